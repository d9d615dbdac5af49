// Finds the repairs that are to blame for a new warning. The warning names its
// capabilities, and a repair knows its own.
import type { Diagnostic } from "../../model/diagnostic.ts";
import { groupBy } from "../../support/group_by.ts";
import { memoize } from "../../support/memoize.ts";
import { type Draft, LENGTH, originOf, type Repair } from "./apply.ts";
import type { Findings } from "./findings.ts";

export interface Checked extends Draft, Findings {}

/**
 * How far to look for a warning's cause: in those of its capabilities that its entry
 * states, in all of them, in its entry with its bases, or in the file.
 */
export type Scope = "own" | "capabilities" | "family" | "file";

/** The line in the input of the entry at a line of a draft, or 0 outside entries. */
function entryOf({ line = 0 }: Diagnostic, checked: Checked): number {
  const first = checked.entryAt[line];
  return first ? originOf(first, checked) : 0;
}

/** The errors and warnings of `after` that `before` does not have. */
export function harmsIn(after: Checked, before: Checked): Diagnostic[] {
  const warningsOf = ({ diagnostics }: Checked): Diagnostic[] =>
    diagnostics.filter(({ severity }) => severity !== "note");
  const idOf = (one: Diagnostic, checked: Checked): string =>
    [entryOf(one, checked), one.code, one.capability].join();
  const known = groupBy(warningsOf(before), (one) => idOf(one, before));
  return warningsOf(after).filter((one) =>
    // Too long for every library is worse than too long for GNU's.
    !known.get(idOf(one, after))?.some(({ kind }) =>
      one.kind !== "too-long" || kind === one.kind
    )
  );
}

/** The repairs to decline, each with its warning. Where none is found in `scope`, that widens. */
export function blame(
  harms: readonly Diagnostic[],
  repairs: readonly Repair[],
  [input, trial]: readonly [Checked, Checked],
  scope: Scope,
): Map<Repair, Diagnostic> {
  const byEntry = groupBy(repairs, ({ mistake }) => entryOf(mistake, input));
  const repairsIn = (entry: number): Repair[] =>
    byEntry.get(entry && originOf(entry, trial)) ?? [];
  const basesOf = (entry: number): readonly number[] =>
    trial.entries.get(entry)?.bases ?? [];

  /** For each capability that an entry states or has lost, the repairs that touch it. */
  const ownOf = memoize((entry: number) => {
    const names = trial.entries.get(entry)?.names ?? [];
    const own = new Map(names.map((name): [string, Repair[]] => [name, []]));
    for (const repair of repairsIn(entry)) {
      for (const name of repair.touches) {
        if (!own.get(name)?.push(repair)) own.set(name, [repair]);
      }
    }
    return own;
  });

  /** Finds the repairs of a capability in the entry that gives it. */
  const finderOf = memoize((name: string) => {
    const find: (entry: number) => Repair[] | undefined = memoize((entry) =>
      ownOf(entry).get(name) ?? basesOf(entry).map(find).find(Boolean)
    );
    return find;
  });

  // Many warnings share their suspects, and each list is gone through once.
  const suspects = new Map<readonly Repair[], Diagnostic>();
  const families = new Map<number, Diagnostic>();
  for (const harm of harms) {
    const { line = 0, code, capability = [], related = [] } = harm;
    const entry = trial.entryAt[line] ?? 0;
    const names = related.concat(
      code === "unportable-length" ? LENGTH : capability,
    );
    const named = names.map((name) => finderOf(name)(entry) ?? [])
      .filter(({ length }) => length > 0);
    // A base's repair serves its other heirs, so it is declined last.
    const own = names.map((name) => ownOf(entry).get(name) ?? [])
      .filter(({ length }) => scope === "own" && length > 0);
    const lists = [own, named].find(({ length }) => length > 0) ??
      [repairsIn(entry)];
    if ((scope === "own" || scope === "capabilities") && lists[0].length > 0) {
      for (const list of lists) suspects.set(list, harm);
    } else families.set(entry, harm);
  }
  for (const [entry, harm] of families) {
    suspects.set(repairsIn(entry), harm);
    for (const base of basesOf(entry)) {
      if (!families.has(base)) families.set(base, harm);
    }
  }
  const blamed = new Map(
    [...suspects].flatMap(([list, harm]) => list.map((one) => [one, harm])),
  );
  return scope === "file" || blamed.size === 0
    ? new Map(repairs.map((one) => [one, harms[0]]))
    : blamed;
}
