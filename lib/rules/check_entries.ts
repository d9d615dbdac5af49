import { byTerminfoName } from "../model/capabilities/lookup.ts";
import { type Finding, ignore } from "../model/diagnostic.ts";
import { isBuildingBlock } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import type { Catalog } from "../read/catalog.ts";
import type { LinkedEntry } from "../read/link.ts";
import { memoizeWeakly } from "../support/memoize.ts";
import { excerpt } from "../support/printable.ts";
import { speaksAnsi } from "./entry/sequences.ts";
import { findingOf, type Subject } from "./rule.ts";
import { ENTRY_RULES, VALUE_RULES } from "./table.ts";

type Mistake = readonly [names: readonly string[], finding: Finding];

/** Entries share their fields, so each is judged once. */
const valueMistakes = memoizeWeakly((field: Field) =>
  VALUE_RULES.flatMap((rule): Mistake[] => {
    const advice = rule.find(field);
    return advice ? [[[field.name], findingOf(rule, advice)]] : [];
  })
);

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
  const capabilities = implied.length === 0
    ? whole
    : whole.filter(({ key }) => key === "acsc=" || !implied.includes(key));
  return {
    isCancelled: (name) => cancelled.has(name),
    capabilities,
    speaksAnsi: speaksAnsi(capabilities),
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
    const mistakes = [
      ...subject.capabilities.fields.flatMap(valueMistakes),
      ...ENTRY_RULES.filter((rule) => isWhole || !rule.needsWholeEntry).flatMap(
        (rule) =>
          rule.find(subject).map((
            [names, advice],
          ): Mistake => [names, findingOf(rule, advice)]),
      ),
    ];
    for (const [names, finding] of mistakes) {
      const id = [finding.code, finding.severity, ...names].join();
      found.add(id);
      const shown = names.map(subject.shown);
      const own = shown.find((name) => stated.has(name));
      if (own === undefined && inherited.some((set) => set.has(id))) continue;
      const capability = own ?? shown[0];
      const related = shown.filter((name) => name !== capability);
      report(
        related.length > 0 ? { ...finding, related } : finding,
        capability,
      );
    }
    mistakesOf.set(linked, found);
  }
}
