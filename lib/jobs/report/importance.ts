import {
  byTermcapCode,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { groupBy } from "../../support/group_by.ts";
import { UNNAMED, WORTH } from "../../write/fit/worth.ts";

/** What has no termcap form, and so no worth of its own, ranks with its kin. */
const KIN: readonly [RegExp, string][] = [
  [/^sgr$/, "me"],
  [/^(setrgb[fb]|Tc|RGB)$/, "AX"],
  [/^(Smulx|Setulc|smxx|rmxx)$/, "ZH"],
  [/^(Ms|Sync|E3)$/, "rp"],
  [/^k[A-Z]/, "!3"],
];

const CODES = WORTH.flatMap(({ groups }) => groups.split(/[ +]/));

/** Lower is more important. What is about the whole entry comes first. */
function rankOf(name: string | undefined): number {
  if (name === undefined) return -1;
  const standard = byTerminfoName(name) ?? byTermcapCode(name);
  const kin = KIN.find(([like]) => like.test(name))?.[1];
  const candidates = standard
    ? [standard.termcap, kin, UNNAMED.standard]
    : [kin, name, UNNAMED.userDefined];
  return CODES.indexOf(
    candidates.find((code) => code && CODES.includes(code))!,
  );
}

function byWorth(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  return [...groupBy(diagnostics, ({ capability }) => capability)]
    .map(([name, group]) => ({ rank: rankOf(name), group }))
    .sort((a, b) => a.rank - b.rank).map(({ group }) => group);
}

/** Sorts by the worth of the capabilities, and else keeps the order. */
export function byImportance(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return byWorth(diagnostics).flat();
}

/** The first few by importance, in which no capability crowds the others out. */
export function mostImportant(
  diagnostics: readonly Diagnostic[],
  most: number,
): Diagnostic[] {
  const groups = byWorth(diagnostics).slice(0, most);
  const each = Math.ceil(most / groups.length);
  return groups.flatMap((group) => group.slice(0, each)).slice(0, most);
}
