// The modes that one string sets, against what the rest of the entry says of them.
import { MODES } from "../../model/capabilities/pairs.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { excerpt } from "../../support/printable.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { effectOf, modesIn } from "../controls/effects.ts";
import {
  type EntryMistake,
  type EntryRule,
  FAINT,
  type Subject,
} from "../rule.ts";
import { sent, written } from "./sent.ts";

const modesSetBy = memoizeShort((value) =>
  modesIn(effectOf(/[hl]/.test(value) ? withoutDelays(value) : ""))
);

const NO_MODES = modesSetBy("");
const HALVES = MODES.concat([["smcup", "rmcup"], ["civis", "cnorm"], [
  "cvvis",
  "cnorm",
]]);
/** The steps of starting and of resetting, from the last. */
const SET_UPS = [["is3", "is2", "is1"], ["rs3", "rs2", "rs1"]];
const COMMON_MODES = /^(4|\?([17]|12|25|47|10[034]\d|2004))$/;
const AUTOWRAP = "?7";
const SYNCHRONIZED = "?2026";

function modesOf(
  { capabilities }: Subject,
  name: string,
): ReadonlyMap<string, boolean> {
  const value = written(capabilities, name);
  return value ? modesSetBy(value) : NO_MODES;
}

function listed(modes: ReadonlyMap<string, boolean>): string {
  return excerpt(
    [...modes].map(([mode, isSet]) => `\\E[${mode}${isSet ? "h" : "l"}`).join(
      "",
    ),
  );
}

function disagreeingHalves(subject: Subject): EntryMistake[] {
  const { shown, speaksAnsi } = subject;
  if (!speaksAnsi) return [];
  return HALVES.filter(([start, end]) => {
    const started = modesOf(subject, start);
    const ended = started.size > 0 ? modesOf(subject, end) : NO_MODES;
    for (const [mode, isSet] of started) {
      // Either half may also set a mode for good, so one that is undone is enough.
      if (ended.get(mode) === !isSet) return false;
      // cvvis may only show the cursor, as cnorm does.
      if (start === "cvvis" && ended.has(mode)) return false;
    }
    return ended.size > 0;
  }).map(([start, end]) => {
    const [started, ended] = [start, end].map((name) => modesOf(subject, name));
    const message =
      `${shown(start)} sends ${listed(started)}, and ${shown(end)} ` +
      `sends ${listed(ended)}, which does not undo that; correct one`;
    // One of a vendor's own modes may well end another.
    const isClear = [...started.keys()].some((mode) =>
      COMMON_MODES.test(mode) ||
      [...ended.keys()].some((one) =>
        one === mode || (ended.size === 1 && isOneSlipFrom(one, mode))
      )
    );
    return [[start, end], isClear ? message : { message, ...FAINT }];
  });
}

function wrappingOff(subject: Subject): EntryMistake[] {
  const { capabilities, shown, speaksAnsi } = subject;
  if (!speaksAnsi || capabilities.get("am?") !== true) return [];
  return SET_UPS.flatMap((steps): EntryMistake[] => {
    const last = steps.find((name) => modesOf(subject, name).has(AUTOWRAP));
    if (!last || modesOf(subject, last).get(AUTOWRAP)) return [];
    const message = `${shown(last)} turns off the wrapping that am promises; ` +
      `send \\E[${AUTOWRAP}h, or remove am`;
    return [[[last, "am"], message]];
  });
}

/** tmux passes 1 before it draws, and 2 after. */
function reversedSync({ capabilities }: Subject): EntryMistake[] {
  if (!written(capabilities, "Sync")) return [];
  const isHeld = (step: string): boolean | undefined =>
    modesSetBy(sent(capabilities, "Sync", step) ?? "").get(SYNCHRONIZED);
  if (isHeld("1") !== false && isHeld("2") !== true) return [];
  const message = "programs pass 1 to hold the display and 2 to show it, and " +
    "this does otherwise; write \\E[?2026%?%p1%{1}%-%tl%eh%;";
  return [[["Sync"], message]];
}

function unseenFlash({ capabilities, language }: Subject): EntryMistake[] {
  // Termcap has no delay inside a string.
  const value = language === "terminfo" && written(capabilities, "flash") ||
    "";
  // With nothing between them, not even pad characters.
  const [, , first, second] =
    /^\x1b\[([?\d]+)([hl])\x1b\[\1([hl])(?:\$<[^>]*>)?$/.exec(value) ?? [];
  if (first === second) return [];
  const message = "it switches the screen and back with no pause, so nobody " +
    "sees it; put a delay such as $<100/> between the two";
  return [[["flash"], message]];
}

export const MODE_RULES: readonly EntryRule[] = [
  { code: "wrong-sequence", kind: "halves", ...GUESS, find: disagreeingHalves },
  { code: "wrong-sequence", kind: "wrapping", ...GUESS, find: wrappingOff },
  { code: "wrong-sequence", kind: "sync", ...GUESS, find: reversedSync },
  { code: "wrong-sequence", kind: "flash", ...GUESS, find: unseenFlash },
];
