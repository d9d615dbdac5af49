// The colour capabilities, which only work as a set.

import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import { numberAt, stringAt } from "../../model/capability_set.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { hasValue } from "../../model/field.ts";
import { effectOf } from "../controls/effects.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { sent, written } from "./sent.ts";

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

const RED_AND_BLUE = ["1", "4"];
const LARGEST_PALETTE = 256;

function unmet(needs: readonly Need[]): EntryRule["find"] {
  return ({ capabilities, shown, isCancelled }) => {
    // Cancelling this one is the usual way to make an entry without colour.
    if (isCancelled("colors")) return [];
    const has = (name: string): boolean => {
      const value = capabilities.get(byTerminfoName(name)!.terminfoKey);
      return hasValue(value) && value !== 0;
    };
    return needs.filter(([name, anyOf]) =>
      has(name) && !anyOf.split(" ").some(has)
    )
      .map(([name, anyOf, consequence]) => {
        const others = anyOf.split(" ");
        return [
          [name, ...others],
          `there is no ${others.map(shown).join(" or ")}, so ${consequence}; ` +
          `add one, or remove ${shown(name)}`,
        ];
      });
  };
}

function sameNumbering({ capabilities, shown }: Subject): EntryMistake[] {
  return [["setf", "setaf"], ["setb", "setab"]].filter(([other, ansi]) => {
    if (!written(capabilities, other)) return false;
    const [theirs, ansis] = [other, ansi].map((name) =>
      RED_AND_BLUE.map((color) => sent(capabilities, name, color))
    );
    return ansis[0] !== ansis[1] &&
      theirs.every((bytes, at) => bytes === ansis[at]);
  }).map(([other, ansi]) => [
    [other, ansi],
    `${shown(other)} sends the same as ${
      shown(ansi)
    }, but programs pass it 1 for blue ` +
    `and 4 for red, so those two come out swapped; remove ${shown(other)}`,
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
    "RGB says that a colour's number holds red, green and blue, but " +
    `${shown("colors")} is only ${colors}; raise that, or remove RGB`,
  ]];
}

function tooManyForPalette({ capabilities, shown }: Subject): EntryMistake[] {
  const colors = numberAt(capabilities, "colors#") ?? 0;
  if (colors <= LARGEST_PALETTE) return [];
  const { facts } = effectOf(
    sent(capabilities, "setaf", `${colors - 1}`) ?? "",
  );
  if (typeof facts.get("color 3") !== "number") return [];
  const message = `${shown("colors")} is ${colors}, but ${shown("setaf")} ` +
    `chooses from a palette, which has at most ${LARGEST_PALETTE}; write ` +
    `${shown("colors")}#${LARGEST_PALETTE}, or send red, green and blue`;
  return [[["colors", "setaf"], message]];
}

/** White on black may well be the defaults, and two fixed colours are for a terminal with none. */
function halfDefault({ capabilities }: Subject): EntryMistake[] {
  const { facts } = effectOf(sent(capabilities, "op") ?? "");
  const isHalf = facts.has("rendition 39") !== facts.has("rendition 49");
  return isHalf && ((facts.get("color 3") ?? 7) !== 7 || facts.get("color 4"))
    ? [[
      ["op"],
      "it restores only one default colour, and sets another; write \\E[39;49m",
    ]]
    : [];
}

const MISMATCH = { code: "color-mismatch", severity: "warning" } as const;
const OF_WHOLE = { ...MISMATCH, needsWholeEntry: true };

export const COLOR_RULES: readonly EntryRule[] = [
  { ...OF_WHOLE, code: "missing-color-setter", find: unmet(SETTERS) },
  { ...OF_WHOLE, find: unmet(NEEDS) },
  { ...MISMATCH, kind: "same-numbering", find: sameNumbering },
  { ...MISMATCH, kind: "too-few-for-rgb", find: tooFewForRgb },
  { ...MISMATCH, ...GUESS, kind: "palette", find: tooManyForPalette },
  { ...MISMATCH, ...GUESS, kind: "default", find: halfDefault },
];
