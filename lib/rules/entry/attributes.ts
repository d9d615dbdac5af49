// sgr and sgr0 against the strings that turn on one attribute each.

import { GUESS } from "../../model/diagnostic.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { attributesOn, effectOf } from "../controls/effects.ts";
import type { EntryCheck, EntryRule, Subject } from "../rule.ts";

/** In the order of sgr's arguments. */
export const SGR_ORDER = "smso smul rev blink dim bold invis prot smacs".split(
  " ",
);

const ALONE = new Map(
  ["sgr0", ...SGR_ORDER].map((name) => [
    name,
    SGR_ORDER.map((one) => Number(one === name)).join(),
  ]),
);

/** What sgr sends in place of the string for one attribute, or of sgr0. */
export function sentBySgr({ sent }: Subject, name: string): string | undefined {
  return ALONE.get(name) && sent("sgr", ALONE.get(name));
}

const ansiAttributes = memoizeShort((bytes) => attributesOn(effectOf(bytes)));

const LEAVES_OUT = "leaves out";
const SENDS_ANOTHER = "sends another attribute than";

/** `off` is what sgr sends for no attribute. */
function faultOf(name: string, off: string, subject: Subject): string | false {
  const own = subject.sent(name);
  if (!own) return false;
  const on = sentBySgr(subject, name) ?? off;
  if (on === off) return !off.includes(own) && LEAVES_OUT;
  const wanted = ansiAttributes(own);
  const always = ansiAttributes(off);
  const got = ansiAttributes(on).filter((code) => !always.includes(code));
  if (wanted.length > 0 && got.length > 0) {
    // Standout is whatever looks best, so any part in common will do.
    const isWrong = name === "smso"
      ? !got.some((code) => wanted.includes(code))
      : got.some((code) => !wanted.includes(code));
    return isWrong && SENDS_ANOTHER;
  }
  if (on.includes(own)) return false;
  if (off.includes(own)) return LEAVES_OUT;
  const hasAnother = SGR_ORDER.map((other) => subject.sent(other))
    .some((other) => other && on.includes(other) && !off.includes(other));
  return name !== "smso" && hasAnother && SENDS_ANOTHER;
}

const mismatches: EntryCheck = (subject, report) => {
  const off = sentBySgr(subject, "sgr0");
  SGR_ORDER.forEach((name, at) => {
    const fault = off && faultOf(name, off, subject);
    if (!fault) return;
    const [sgr, own] = ["sgr", name].map(subject.shown);
    const message = `${sgr} ${fault} what ${own} turns on, and curses ` +
      `programs use ${sgr}; make its argument ${
        at + 1
      } send the same as ${own}`;
    report(["sgr", name], message);
  });
};

/** Differences from sgr that are less sure to show. */
const unlikeSgr: EntryCheck = (subject, report) => {
  const { sent, shown, language, speaksAnsi } = subject;
  const off = sentBySgr(subject, "sgr0");
  if (off === undefined) return;
  const [reset, start = "", end] = [sent("sgr0"), sent("smacs"), sent("rmacs")];
  const [sgr, sgr0, smacs] = ["sgr", "sgr0", "smacs"].map(shown);
  if (off === "" && reset) {
    const message = `with no attribute to turn on, ${sgr} sends nothing, so ` +
      `it turns none off; start it with what ${sgr0} sends`;
    return report(["sgr", "sgr0"], message);
  }
  // A font, as of \E[11m, is spelled in many ways, and \E[m ends it.
  if (!end || end.endsWith("m") || !off.includes(end)) return;
  // Termcap programs do not expect me to end line drawing.
  if (language === "terminfo" && reset && !reset.includes(end)) {
    const message = "sgr0 does not end line drawing, as sgr does, so text " +
      "may come out as lines; add what rmacs sends";
    return report(["sgr0", "sgr", "rmacs"], message);
  }
  const on = sentBySgr(subject, "smacs") ?? off;
  const isTold = on === off || off.includes(start);
  if (!speaksAnsi || isTold || on.includes(start)) return;
  const message =
    `${smacs} and ${sgr} start line drawing with different bytes; correct one`;
  report(["smacs", "sgr"], message);
};

export const ATTRIBUTE_RULES: readonly EntryRule[] = [
  { code: "attribute-mismatch", find: mismatches },
  { code: "attribute-mismatch", kind: "unsure", ...GUESS, find: unlikeSgr },
];
