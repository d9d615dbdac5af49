// The names that a termcap code goes by in a terminal, which has terminfo's.
import { memoizeShort } from "../../support/memoize.ts";
import { type CapabilityType, nameOf, SIGNS } from "../entry.ts";
import {
  byTermcapKey,
  findCapabilities,
  meaningIn,
  meaningInTerminfo,
} from "./lookup.ts";
import { isMistyped } from "./user_defined.ts";

/** Marks a termcap code that cannot keep its own name in terminfo. */
export const TERMCAP_PREFIX = "TC";

/** 4.4BSD's codes for is3 and rs2, each with the code that came later. */
export const OLD_SPELLINGS = [
  { old: "i2=", later: "i3=" },
  { old: "rs=", later: "r2=" },
] as const;

function laterMeaningOf(code: string): string | undefined {
  const spelling = OLD_SPELLINGS.find(({ old }) => nameOf(old) === code);
  return spelling && byTermcapKey(spelling.later)!.terminfo;
}

/** The name for the key of a code that is not standard. */
export const userDefinedName = memoizeShort((termcapKey) => {
  const code = nameOf(termcapKey);
  return meaningInTerminfo(code) || isMistyped(termcapKey)
    ? TERMCAP_PREFIX + code
    : code;
});

/** The name for a code that a terminal does not hold yet. */
export function newName(code: string, type: CapabilityType): string {
  return laterMeaningOf(code) ?? meaningIn("termcap", code, type)?.terminfo ??
    userDefinedName(code + SIGNS[type]);
}

/** One code can stand for two strings, or for one that `convert` had to rename. */
const possibleNames = memoizeShort((code) =>
  [
    ...findCapabilities({ termcap: code }).map(({ terminfo }) => terminfo),
    laterMeaningOf(code),
    meaningInTerminfo(code) ? undefined : code,
    TERMCAP_PREFIX + code,
  ].filter((name) => name !== undefined)
);

/** The name under which a group of a terminal's values holds a code, if it does. */
export function heldName(
  group: Readonly<Record<string, unknown>>,
  code: string,
): string | undefined {
  return possibleNames(code).find((name) => (group[name] ?? null) !== null);
}
