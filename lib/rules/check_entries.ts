import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import { ignore } from "../model/diagnostic.ts";
import type { Catalog } from "../read/catalog.ts";
import { SYNTAX } from "../read/languages.ts";
import type { LinkedEntry } from "../read/link.ts";
import { findingOf } from "./rule.ts";
import { examine } from "./subject.ts";
import { ENTRY_RULES } from "./table.ts";

/** The entry without what translating it assumes, for which nobody is to blame. */
function asStated(
  { meanings }: Catalog,
  linked: LinkedEntry,
): ReadonlyCapabilities {
  const implied: string[] = [];
  const whole = meanings.inTerminfo(linked, ignore, implied);
  return implied.length === 0
    ? whole
    : whole.filter(({ key }) => key === "acsc=" || !implied.includes(key));
}

/** What a base hands down to its heirs, beside its fields. */
interface Legacy {
  /** The mistakes that it has, which are not told again. */
  readonly found: Set<string>;
  /** Terminfo does not pass a cancellation on, but the author's intent goes on. */
  readonly cancelled: Set<string>;
  /** The standard names that are there, behind a dot. */
  readonly commentedOut: Set<string>;
}

function checkEntry(
  catalog: Catalog,
  linked: LinkedEntry,
  bases: readonly Legacy[],
): Legacy {
  const { entry } = linked;
  const legacy: Legacy = {
    found: new Set(),
    cancelled: new Set(bases.flatMap(({ cancelled }) => [...cancelled])),
    commentedOut: new Set([
      ...entry.commentedOut.map(({ name }) => name)
        .filter(SYNTAX[entry.language].byName),
      ...bases.flatMap(({ commentedOut }) => [...commentedOut]),
    ]),
  };
  const capabilities = asStated(catalog, linked);
  const [subject, mistakes] = examine(capabilities, linked, legacy.cancelled);
  for (const rule of ENTRY_RULES) {
    if (rule.needsWholeEntry && !subject.isWhole) continue;
    rule.find(subject, (names, advice) => {
      const finding = findingOf(rule, advice);
      const hidden = rule.needsWholeEntry && names.slice(1).map(subject.shown)
        .find((name) => legacy.commentedOut.has(name));
      const hint = hidden
        ? ` (${hidden} is there, but a dot comments it out)`
        : "";
      mistakes.push([names, { ...finding, message: finding.message + hint }]);
    });
  }
  if (mistakes.length === 0) return legacy;

  const report = catalog.external.has(entry)
    ? ignore
    : catalog.reportFor(linked);
  const stated = new Set(entry.fields.map(({ name }) => name));
  for (const [names, finding] of mistakes) {
    const id = [finding.code, finding.severity, ...names].join();
    legacy.found.add(id);
    const shown = names.map(subject.shown);
    const own = shown.find((name) => stated.has(name));
    if (!own && bases.some(({ found }) => found.has(id))) continue;
    const capability = own ?? shown[0];
    const related = shown.filter((name) => name !== capability);
    report(related.length > 0 ? { ...finding, related } : finding, capability);
  }
  return legacy;
}

/** Runs the entry rules, and reports each mistake in the entry that makes it. */
export function checkEntries(catalog: Catalog): void {
  const legacies = new Map<LinkedEntry | undefined, Legacy>();
  for (const linked of catalog.reached) {
    if (!catalog.meanings.isAdmitted(linked)) continue;
    const bases = linked.references.flatMap(({ base }) =>
      legacies.get(base) ?? []
    );
    const legacy = checkEntry(catalog, linked, bases);
    if (linked.isBase) legacies.set(linked, legacy);
  }
}
