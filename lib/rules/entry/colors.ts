// The colour capabilities, which only work as a set.

import { numberAt, stringAt } from "../../model/capability_set.ts";
import { keysNamed } from "../../model/entry.ts";
import { hasValue } from "../../model/field.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { sent } from "./sent.ts";

/** A capability, those of which it needs one, and what happens without. */
type Need = readonly [name: string, anyOf: string, consequence: string];

const SETTERS: Need[] = [[
  "colors",
  "setaf setab setf setb scp",
  "nothing sets the colours",
]];

const NEEDS: Need[] = [
  ["colors", "pairs", "curses will not use colour"],
  ["colors", "op oc", "programs cannot go back to the default colours"],
  ...["pairs", "setaf", "setf"].map((
    name,
  ): Need => [name, "colors", "curses will not use colour"]),
  ["ccc", "initc initp", "nothing changes a colour"],
  ...["initc", "initp"].map((
    name,
  ): Need => [name, "ccc", "curses will never send it"]),
];

const RED_AND_BLUE = [1, 4];
const LARGEST_PALETTE = 256;

function unmet(needs: readonly Need[]): EntryRule["find"] {
  return ({ capabilities, shown, isCancelled }) => {
    // Cancelling this one is the usual way to make an entry without colour.
    if (isCancelled("colors")) return [];
    const has = (name: string): boolean =>
      keysNamed(name).some((key) =>
        hasValue(capabilities.get(key)) && capabilities.get(key) !== 0
      );
    return needs.flatMap(([name, anyOf, consequence]): EntryMistake[] => {
      const others = anyOf.split(" ");
      if (!has(name) || others.some(has)) return [];
      const list = others.map(shown).join(" or ");
      return [[
        [name, ...others],
        `there is no ${list}, so ${consequence}; add one, or remove ${
          shown(name)
        }`,
      ]];
    });
  };
}

function sameNumbering({ capabilities, shown }: Subject): EntryMistake[] {
  return [["setf", "setaf"], ["setb", "setab"]].filter(([other, ansi]) => {
    const [theirs, ansis] = [other, ansi].map((name) =>
      RED_AND_BLUE.map((color) => sent(capabilities, name, [color]))
    );
    return ansis[0] !== ansis[1] &&
      theirs.every((bytes, at) => bytes === ansis[at]);
  }).map(([other, ansi]) => [
    [other, ansi],
    `${shown(other)} sends what ${
      shown(ansi)
    } sends, but counts blue as 1 and ` +
    `red as 4, so they come out swapped; remove ${shown(other)}`,
  ]);
}

function tooFewForRgb({ capabilities, shown }: Subject): EntryMistake[] {
  const colors = numberAt(capabilities, "colors#");
  const listed = stringAt(capabilities, "RGB=")?.split("/").map(Number);
  const bits = listed?.reduce((sum, each) => sum + each) ??
    3 * (numberAt(capabilities, "RGB#") ?? 0);
  const least = capabilities.get("RGB?") ? LARGEST_PALETTE + 1 : 2 ** bits;
  if (!colors || !(colors < least)) return [];
  return [[
    ["RGB", "colors"],
    `RGB says that a colour's number holds red, green and blue, but ${
      shown("colors")
    } ` +
    `is only ${colors}; raise that, or remove RGB`,
  ]];
}

export const COLOR_RULES: readonly EntryRule[] = [
  {
    code: "missing-color-setter",
    severity: "warning",
    needsWholeEntry: true,
    find: unmet(SETTERS),
  },
  {
    code: "color-mismatch",
    severity: "warning",
    needsWholeEntry: true,
    find: unmet(NEEDS),
  },
  {
    code: "color-mismatch",
    severity: "warning",
    kind: "same-numbering",
    find: sameNumbering,
  },
  {
    code: "color-mismatch",
    severity: "warning",
    kind: "too-few-for-rgb",
    find: tooFewForRgb,
  },
];
