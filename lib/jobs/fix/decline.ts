// Finds out, by trying, which repair brings a new warning.
import { type Diagnostic, entryLabel } from "../../model/diagnostic.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { groupBy } from "../../support/group_by.ts";
import { cutter, originOf } from "./apply.ts";
import { type Checked, type Examine, settled } from "./rounds.ts";

/** Past this much text in trials, the repairs that are still suspect are declined together. */
const MOST_BYTES_TRIED = 50_000_000;

/** The nearest bases are tried. A cause beyond them is looked for in the whole file. */
const MOST_IN_A_FAMILY = 32;

/** The same for a warning in every round, wherever it has moved. */
function warningId({ entry, code, capability }: Diagnostic): string {
  return JSON.stringify([entry, code, capability]);
}

function warningsOf({ diagnostics }: Checked): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity !== "note");
}

/** Returns a function that gives the input's lines for entries of the result and their bases. */
function familyFinder(
  result: Checked,
): (name?: string) => [first: number, end: number][] {
  const { selected } = result.catalog;
  const named = groupBy(selected, ({ entry }) => entryLabel(entry));
  const ends = selected.map(({ entry }) =>
    originOf(entry.lastLine! + 1, result)
  );
  const positions = new Map(selected.map((linked, at) => [linked, at]));
  return (name = "") => {
    const family = new Set<LinkedEntry>(named.get(name));
    for (const { references } of family) {
      if (family.size >= MOST_IN_A_FAMILY) break;
      for (const { base } of references) if (base) family.add(base);
    }
    return [...family].flatMap((linked) => positions.get(linked) ?? []).sort((
      a,
      b,
    ) => a - b)
      .map((at) => [ends[at - 1] ?? 1, ends[at]]);
  };
}

/**
 * Makes all the repairs but those that bring a new warning. `declined` has the id
 * of each of those, with its warning.
 */
export function repairHarmlessly(
  input: Checked,
  examine: Examine,
): { result: Checked; declined: Map<string, Diagnostic> } {
  const known = new Set(warningsOf(input).map(warningId));
  const harmIn = (checked: Checked): Diagnostic[] =>
    warningsOf(checked).filter((one) => !known.has(warningId(one)));
  const declined = new Map<string, Diagnostic>();
  const isAllowed = (id: string): boolean => !declined.has(id);
  let tried = 0;
  const tryOut: Examine = (bytes) => {
    tried += bytes.length;
    return examine(bytes);
  };

  /** Declines the first repair with which the warning appears, if it does in this text. */
  function declineCause(start: Checked, harm: Diagnostic): void {
    const shows = (checked: Checked): boolean =>
      harmIn(checked).some((one) => warningId(one) === warningId(harm));
    if (shows(start)) return;
    const all = settled(start, isAllowed, tryOut);
    if (!shows(all)) return;
    const ids = all.repairs.map(({ id }) => id);
    let [harmless, harmful] = [0, ids.length];
    while (harmful - harmless > 1 && tried < MOST_BYTES_TRIED) {
      const middle = (harmless + harmful) >> 1;
      const first = new Set(ids.slice(0, middle));
      if (shows(settled(start, (id) => first.has(id), tryOut))) {
        harmful = middle;
      } else harmless = middle;
    }
    for (const id of ids.slice(harmless, harmful)) declined.set(id, harm);
  }

  for (;;) {
    const result = settled(input, isAllowed, examine);
    const harms = harmIn(result);
    if (harms.length === 0) return { result, declined };
    const [before, linesOf, cut] = [
      declined.size,
      familyFinder(result),
      cutter(input.bytes),
    ];
    // An entry's warnings nearly always come from itself and its bases, which are quick to check.
    for (const [entry, own] of groupBy(harms, ({ entry }) => entry)) {
      const draft = cut(linesOf(entry));
      const family = { ...draft, ...tryOut(draft.bytes) };
      for (const harm of own) declineCause(family, harm);
    }
    if (declined.size === before) declineCause(input, harms[0]);
  }
}
