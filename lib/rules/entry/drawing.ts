// Cursor movement and line drawing.

import { stringAt } from "../../model/capability_set.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { sent } from "./sent.ts";

/** Movements that cannot be the same, with arguments to try them on. */
const OPPOSITES: readonly [string, string, number[]][] = [
  ["cuu1", "cud1", []],
  ["cub1", "cuf1", []],
  ["ind", "ri", []],
  ["cuu", "cud", [3]],
  ["cub", "cuf", [3]],
  ["indn", "rin", [3]],
  ["hpa", "vpa", [3]],
];

function sameMovement({ capabilities, shown }: Subject): EntryMistake[] {
  return OPPOSITES.filter(([one, other, args]) => {
    const bytes = sent(capabilities, one, args);
    return bytes && bytes === sent(capabilities, other, args);
  }).map(([one, other]) => [
    [other, one],
    `${shown(one)} and ${
      shown(other)
    } send the same bytes, so one of them moves ` +
    "the wrong way; correct it",
  ]);
}

function oddAcsc({ capabilities }: Subject): EntryMistake[] {
  const { length } = stringAt(capabilities, "acsc=") ?? "";
  if (length % 2 === 0) return [];
  return [[
    ["acsc"],
    "its length is odd, so some shapes get the wrong character; " +
    "write pairs of a VT100 letter and this terminal's character",
  ]];
}

export const DRAWING_RULES: readonly EntryRule[] = [
  {
    code: "movement-conflict",
    severity: "warning",
    find: sameMovement,
  },
  {
    code: "malformed-acsc",
    severity: "warning",
    find: oddAcsc,
  },
];
