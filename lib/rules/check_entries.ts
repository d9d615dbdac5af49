import { byTerminfoName } from "../model/capabilities/lookup.ts";
import { ignore } from "../model/diagnostic.ts";
import { isBuildingBlock } from "../model/entry.ts";
import type { Catalog } from "../read/catalog.ts";
import type { LinkedEntry } from "../read/link.ts";
import { excerpt } from "../support/printable.ts";
import type { Subject } from "./rule.ts";
import { ENTRY_RULES } from "./table.ts";

/** The entry without what translating it assumes, for which nobody is to blame. */
function subjectOf(
  { meanings }: Catalog,
  linked: LinkedEntry,
  cancelled: Set<string>,
): Subject {
  const { language } = linked.entry;
  const implied: string[] = [];
  const whole = meanings.inTerminfo(linked, ignore, implied);
  for (const { name, value } of whole.fields) {
    if (value === null) cancelled.add(name);
    else if (value !== false) cancelled.delete(name);
  }
  return {
    isCancelled: (name) => cancelled.has(name),
    capabilities: whole.filter(({ key }) =>
      key === "acsc=" || !implied.includes(key)
    ),
    shown: (name) => byTerminfoName(name)?.[language] ?? excerpt(name),
    language,
  };
}

/** Runs the entry rules, and reports each mistake in the entry that makes it. */
export function checkEntries(catalog: Catalog): void {
  const mistakesOf = new Map<LinkedEntry, Set<string>>();
  // Terminfo does not pass a cancellation on, but the author's intent goes on.
  const cancelledIn = new Map<LinkedEntry, Set<string>>();
  for (const linked of catalog.reached) {
    const { entry, references, trouble } = linked;
    if (!catalog.meanings.isAdmitted(linked)) continue;
    const cancelled = new Set(
      references.flatMap((
        { base },
      ) => [...base && cancelledIn.get(base) || []]),
    );
    if (linked.isBase) cancelledIn.set(linked, cancelled);
    const subject = subjectOf(catalog, linked, cancelled);
    const report = catalog.external.has(entry)
      ? ignore
      : catalog.reportFor(linked);
    const isWhole = !trouble && !isBuildingBlock(entry);
    const stated = new Set(entry.fields.map(({ name }) => name));
    const inherited = references.flatMap(({ base }) =>
      base && mistakesOf.get(base) || []
    );
    const found = new Set<string>();
    for (const { code, kind, severity, needsWholeEntry, find } of ENTRY_RULES) {
      for (
        const [names, message] of needsWholeEntry && !isWhole
          ? []
          : find(subject)
      ) {
        const id = [code, severity, ...names].join();
        found.add(id);
        const shown = names.map(subject.shown);
        const own = shown.find((name) => stated.has(name));
        if (own === undefined && inherited.some((set) => set.has(id))) continue;
        report({ code, kind, severity, message }, own ?? shown[0]);
      }
    }
    mistakesOf.set(linked, found);
  }
}
