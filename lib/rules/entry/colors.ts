// The colour capabilities, which only work as a set.

import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import { numberAt, stringAt } from "../../model/capability_set.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { hasValue } from "../../model/field.ts";
import { effectOf } from "../controls/effects.ts";
import type { EntryCheck, EntryRule } from "../rule.ts";

/** A capability, those of which it needs one, and what happens without. */
type Need = readonly [name: string, anyOf: string, consequence: string];

const NO_COLOR = "curses will not use colour";
const SETTERS: readonly Need[] = [
  ["colors", "setaf setab setf setb scp", "nothing sets the colours"],
];
const NEEDS: readonly Need[] = [
  ["colors", "pairs", NO_COLOR],
  ["colors", "op oc", "programs cannot go back to the default colours"],
  ["pairs", "colors", NO_COLOR],
  ["setaf", "colors", NO_COLOR],
  ["setf", "colors", NO_COLOR],
  ["ccc", "initc initp", "nothing changes a colour"],
  ["initc", "ccc", "curses will never send it"],
  ["initp", "ccc", "curses will never send it"],
];

const RED_AND_BLUE = ["1", "4"];
const LARGEST_PALETTE = 256;

function unmet(needs: readonly Need[]): EntryCheck {
  return ({ capabilities, shown, isCancelled }, report) => {
    // Cancelling this one is the usual way to make an entry without colour.
    if (isCancelled("colors")) return;
    const has = (name: string): boolean => {
      const value = capabilities.get(byTerminfoName(name)!.terminfoKey);
      return hasValue(value) && value !== 0;
    };
    for (const [name, anyOf, consequence] of needs) {
      if (!has(name) || anyOf.split(" ").some(has)) continue;
      const others = anyOf.split(" ");
      const message = `there is no ${others.map(shown).join(" or ")}, so ` +
        `${consequence}; add one, or remove ${shown(name)}`;
      report([name, ...others], message);
    }
  };
}

const sameNumbering: EntryCheck = ({ written, sent, shown }, report) => {
  for (const [other, ansi] of [["setf", "setaf"], ["setb", "setab"]]) {
    if (!written(other)) continue;
    const [red, blue] = RED_AND_BLUE.map((color) => sent(ansi, color));
    const [first, second] = RED_AND_BLUE.map((color) => sent(other, color));
    if (red === blue || first !== red || second !== blue) continue;
    const message = `${shown(other)} sends the same as ${shown(ansi)}, but ` +
      "programs pass it 1 for blue and 4 for red, so those two come out " +
      `swapped; remove ${shown(other)}`;
    report([other, ansi], message);
  }
};

const tooFewForRgb: EntryCheck = ({ capabilities, shown }, report) => {
  const colors = numberAt(capabilities, "colors#");
  const listed = stringAt(capabilities, "RGB=")?.split("/").map(Number);
  const bits = listed?.reduce((sum, each) => sum + each) ??
    3 * (numberAt(capabilities, "RGB#") ?? 0);
  const least = capabilities.get("RGB?") ? LARGEST_PALETTE + 1 : 2 ** bits;
  if (!colors || !(colors < least)) return;
  const message = "RGB says that a colour's number holds red, green and " +
    `blue, but ${shown("colors")} is only ${colors}; raise that, or remove RGB`;
  report(["RGB", "colors"], message);
};

const pastPalette: EntryCheck = ({ capabilities, sent, shown }, report) => {
  const colors = numberAt(capabilities, "colors#") ?? 0;
  if (colors <= LARGEST_PALETTE) return;
  const { facts } = effectOf(sent("setaf", `${colors - 1}`) ?? "");
  if (typeof facts.get("color 3") !== "number") return;
  const message = `${shown("colors")} is ${colors}, but ${shown("setaf")} ` +
    `chooses from a palette, which has at most ${LARGEST_PALETTE}; write ` +
    `${shown("colors")}#${LARGEST_PALETTE}, or send red, green and blue`;
  report(["colors", "setaf"], message);
};

/** White on black may well be the defaults, and two fixed colours are for a terminal with none. */
const halfDefault: EntryCheck = ({ sent }, report) => {
  const { facts } = effectOf(sent("op") ?? "");
  if (facts.has("rendition 39") === facts.has("rendition 49")) return;
  if ((facts.get("color 3") ?? 7) === 7 && !facts.get("color 4")) return;
  const message =
    "it restores only one default colour, and sets another; write \\E[39;49m";
  report(["op"], message);
};

export const COLOR_RULES: readonly EntryRule[] = [
  { code: "missing-color-setter", needsWholeEntry: true, find: unmet(SETTERS) },
  { code: "color-mismatch", needsWholeEntry: true, find: unmet(NEEDS) },
  { code: "color-mismatch", kind: "same-numbering", find: sameNumbering },
  { code: "color-mismatch", kind: "too-few-for-rgb", find: tooFewForRgb },
  { code: "color-mismatch", kind: "palette", ...GUESS, find: pastPalette },
  { code: "color-mismatch", kind: "default", ...GUESS, find: halfDefault },
];
