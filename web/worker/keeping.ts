// Works out what it costs to keep capabilities that fitting would drop.

import { convert, type Diagnostic } from "../../mod.ts";
import type { Run } from "./run.ts";

/** The capabilities that each entry loses for room. */
type Drops = Map<string, string[]>;

export interface Trade {
  /** What the entry loses for room with nothing kept, and what it loses now. */
  readonly atRisk: readonly string[];
  readonly dropped: readonly string[];
  /** What goes because of each kept capability, beyond what those before it cost. */
  readonly instead: ReadonlyMap<string, readonly string[]>;
  /** The other entries that lose something, since `keep` holds for them all. */
  readonly othersAffected: readonly string[];
}

function dropsIn(diagnostics: readonly Diagnostic[]): Drops {
  const drops: Drops = new Map();
  for (const { code, entry = "", capability = "" } of diagnostics) {
    if (code !== "dropped-to-fit") continue;
    if (!drops.get(entry)?.push(capability)) drops.set(entry, [capability]);
  }
  return drops;
}

function without(
  names: readonly string[],
  others: readonly string[] = [],
): string[] {
  return names.filter((one) => !others.includes(one));
}

export function tradeOf(
  { input, settings, result, unkept }: Run,
  entry: string,
): Trade {
  const before = dropsIn(unkept.diagnostics);
  const after = dropsIn(result.diagnostics);
  const [atRisk = [], dropped = []] = [before.get(entry), after.get(entry)];
  let unexplained = without(dropped, atRisk);
  const instead = new Map(settings.keep.map((name, at) => {
    const keep = settings.keep.slice(0, at + 1);
    const { diagnostics } = convert(input, {
      ...settings,
      keep,
      entries: [entry],
    });
    const later = without(unexplained, dropsIn(diagnostics).get(entry));
    const cost = without(unexplained, later);
    unexplained = later;
    return [name, cost];
  }));
  const othersAffected = [...after].filter(([name, lost]) =>
    name !== entry && without(lost, before.get(name)).length > 0
  ).map(([name]) => name);
  return { atRisk, dropped, instead, othersAffected };
}
