// The modes that one string sets, against what the rest of the entry says of them.
import { MODES, pairs } from "../../model/capabilities/pairs.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { excerpt } from "../../support/printable.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { effectOf, modesIn } from "../controls/effects.ts";
import { type EntryCheck, type EntryRule, FAINT } from "../rule.ts";

const modesSetBy = memoizeShort((value) =>
  modesIn(effectOf(/[hl]/.test(value) ? withoutDelays(value) : ""))
);

const HALVES = MODES.concat(pairs("smcup/rmcup civis/cnorm cvvis/cnorm"));
/** The steps of starting and of resetting, from the last. */
const SET_UPS = [["is3", "is2", "is1"], ["rs3", "rs2", "rs1"]];
const COMMON_MODES = /^(4|\?([17]|12|25|47|10[034]\d|2004))$/;
const AUTOWRAP = "?7";
const SYNCHRONIZED = "?2026";

function listed(modes: ReadonlyMap<string, boolean>): string {
  const sent = [...modes].map(([mode, on]) => `\\E[${mode}${on ? "h" : "l"}`);
  return excerpt(sent.join(""));
}

const disagreeingHalves: EntryCheck = (subject, report) => {
  const { written, shown, speaksAnsi } = subject;
  if (!speaksAnsi) return;
  const setsModes = (value?: string): boolean =>
    !!value && modesSetBy(value).size > 0;
  for (const [start, end] of HALVES.filter((it) => setsModes(written(it[0])))) {
    const started = modesSetBy(written(start)!);
    const ended = modesSetBy(written(end) ?? "");
    // Either half may also set a mode for good, so one that is undone is enough.
    // cvvis may only show the cursor, as cnorm does.
    const isUndone = [...started].some(([mode, isSet]) =>
      start === "cvvis" ? ended.has(mode) : ended.get(mode) === !isSet
    );
    if (isUndone || ended.size === 0) continue;
    const message =
      `${shown(start)} sends ${listed(started)}, and ${shown(end)} ` +
      `sends ${listed(ended)}, which does not undo that; correct one`;
    // One of a vendor's own modes may well end another.
    const [only] = ended.keys();
    const isClear = [...started.keys()].some((mode) =>
      COMMON_MODES.test(mode) || ended.has(mode) ||
      (ended.size === 1 && isOneSlipFrom(only, mode))
    );
    report([start, end], isClear ? message : { message, ...FAINT });
  }
};

const wrappingOff: EntryCheck = (subject, report) => {
  const { capabilities, written, shown, speaksAnsi } = subject;
  if (!speaksAnsi || capabilities.get("am?") !== true) return;
  const wraps = (name: string): boolean | undefined =>
    modesSetBy(written(name) ?? "").get(AUTOWRAP);
  for (const steps of SET_UPS) {
    const last = steps.find((name) => wraps(name) !== undefined);
    if (!last || wraps(last)) continue;
    const message = `${shown(last)} turns off the wrapping that am promises; ` +
      `send \\E[${AUTOWRAP}h, or remove am`;
    report([last, "am"], message);
  }
};

/** tmux passes 1 before it draws, and 2 after. */
const reversedSync: EntryCheck = ({ sent }, report) => {
  const isHeld = (step: string): boolean | undefined =>
    modesSetBy(sent("Sync", step) ?? "").get(SYNCHRONIZED);
  if (isHeld("1") !== false && isHeld("2") !== true) return;
  const message = "programs pass 1 to hold the display and 2 to show it, and " +
    "this does otherwise; write \\E[?2026%?%p1%{1}%-%tl%eh%;";
  report(["Sync"], message);
};

/** A mode and its opposite, with nothing between them, not even pad characters. */
const NO_PAUSE = /^\x1b\[([?\d]+)([hl])\x1b\[\1(?!\2)[hl](?:\$<[^>]*>)?$/;

const unseenFlash: EntryCheck = ({ written, language }, report) => {
  // Termcap has no delay inside a string.
  if (language === "termcap" || !NO_PAUSE.test(written("flash") ?? "")) return;
  const message = "it switches the screen and back with no pause, so nobody " +
    "sees it; put a delay such as $<100/> between the two";
  report(["flash"], message);
};

export const MODE_RULES: readonly EntryRule[] = [
  { code: "wrong-sequence", kind: "halves", ...GUESS, find: disagreeingHalves },
  { code: "wrong-sequence", kind: "wrapping", ...GUESS, find: wrappingOff },
  { code: "wrong-sequence", kind: "sync", ...GUESS, find: reversedSync },
  { code: "wrong-sequence", kind: "flash", ...GUESS, find: unseenFlash },
];
