// Cursor movement and line drawing.

import { numberAt } from "../../model/capability_set.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { effectOf, placeIn } from "../controls/effects.ts";
import type { EntryCheck, EntryRule } from "../rule.ts";

/** Movements that cannot be the same, with arguments to try them on. */
const OPPOSITES: readonly [string, string, args?: string][] = [
  ["cuu1", "cud1"],
  ["cub1", "cuf1"],
  ["ind", "ri"],
  ["cuu", "cud", "3"],
  ["cub", "cuf", "3"],
  ["indn", "rin", "3"],
  ["hpa", "vpa", "3"],
];

const sameMovement: EntryCheck = ({ sent, shown }, report) => {
  for (const [one, other, args] of OPPOSITES) {
    const bytes = sent(one, args);
    if (!bytes || bytes !== sent(other, args)) continue;
    const message = `${shown(one)} and ${shown(other)} send the same bytes, ` +
      "so one of them moves the wrong way; correct it";
    report([other, one], message);
  }
};

/** With more rows than this, ll counts on the cursor to stop at the edge. */
const FAR_BELOW = 10;

const belowLastRow: EntryCheck = ({ capabilities, sent, shown }, report) => {
  const lines = numberAt(capabilities, "lines#");
  const bytes = lines && sent("ll");
  if (!bytes) return;
  const row = bytes === sent("cup", `${lines},0`)
    ? lines
    : placeIn(effectOf(bytes).facts)[0];
  if (row < lines || row >= lines + FAR_BELOW) return;
  const message =
    `${shown("ll")} goes to row ${row + 1}, and ${shown("lines")} ` +
    `says that the last is ${lines}; correct one`;
  report(["ll", "lines"], message);
};

const wrongShapes: EntryCheck = ({ written }, report) => {
  const pairs = written("acsc") ?? "";
  if (pairs.length % 2 === 1) {
    const message = "its length is odd, so some shapes get the wrong " +
      "character; write pairs of a VT100 letter and this terminal's character";
    report(["acsc"], message);
  }
  // Some manuals misprint the lantern's letter.
  const letters = pairs.includes("I") ? pairs.replace(/([^])[^]/g, "$1") : "";
  if (letters.includes("I") && !letters.includes("i")) {
    const message = "no shape has the letter I; did you mean i, the lantern?";
    report(["acsc"], { kind: "letter", ...GUESS, message });
  }
};

export const DRAWING_RULES: readonly EntryRule[] = [
  { code: "movement-conflict", find: sameMovement },
  { code: "wrong-sequence", kind: "last-row", ...GUESS, find: belowLastRow },
  { code: "malformed-acsc", find: wrongShapes },
];
