// Cursor movement and line drawing.

import { numberAt } from "../../model/capability_set.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { effectOf, placeIn } from "../controls/effects.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { sent, written } from "./sent.ts";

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

function sameMovement({ capabilities, shown }: Subject): EntryMistake[] {
  return OPPOSITES.filter(([one, other, args]) => {
    const bytes = sent(capabilities, one, args);
    return bytes && bytes === sent(capabilities, other, args);
  }).map(([one, other]) => [
    [other, one],
    `${shown(one)} and ${shown(other)} send the same bytes, so one of them ` +
    "moves the wrong way; correct it",
  ]);
}

/** With more rows than this, ll counts on the cursor to stop at the edge. */
const FAR_BELOW = 10;

function belowLastRow({ capabilities, shown }: Subject): EntryMistake[] {
  const lines = numberAt(capabilities, "lines#");
  const bytes = lines && sent(capabilities, "ll");
  if (!bytes) return [];
  const row = bytes === sent(capabilities, "cup", `${lines},0`)
    ? lines
    : placeIn(effectOf(bytes).facts)[0];
  if (row < lines || row >= lines + FAR_BELOW) return [];
  const message =
    `${shown("ll")} goes to row ${row + 1}, and ${shown("lines")} ` +
    `says that the last is ${lines}; correct one`;
  return [[["ll", "lines"], message]];
}

/** Some manuals misprint the lantern's letter. */
function mistypedShape({ capabilities }: Subject): EntryMistake[] {
  const letters = written(capabilities, "acsc")?.replace(/([^])[^]/g, "$1");
  return letters?.includes("I") && !letters.includes("i")
    ? [[["acsc"], "no shape has the letter I; did you mean i, the lantern?"]]
    : [];
}

function oddAcsc({ capabilities }: Subject): EntryMistake[] {
  const { length } = written(capabilities, "acsc") ?? "";
  if (length % 2 === 0) return [];
  return [[
    ["acsc"],
    "its length is odd, so some shapes get the wrong character; " +
    "write pairs of a VT100 letter and this terminal's character",
  ]];
}

export const DRAWING_RULES: readonly EntryRule[] = [
  { code: "movement-conflict", severity: "warning", find: sameMovement },
  { code: "wrong-sequence", kind: "last-row", ...GUESS, find: belowLastRow },
  { code: "malformed-acsc", severity: "warning", find: oddAcsc },
  { code: "malformed-acsc", kind: "letter", ...GUESS, find: mistypedShape },
];
