// sgr and sgr0 against the strings that turn on one attribute each.

import { GUESS } from "../../model/diagnostic.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { attributesOn, effectOf } from "../controls/effects.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { sent, sentBySgr, SGR_ORDER } from "./sent.ts";

const ansiAttributes = memoizeShort((bytes) => attributesOn(effectOf(bytes)));

/** What sgr sends for one attribute alone, and what it sends for none. */
interface Probe {
  readonly name: string;
  readonly own: string;
  readonly on: string;
  readonly off: string;
}

function probes({ capabilities }: Subject): Probe[] {
  const off = sentBySgr(capabilities, "sgr0");
  if (!off) return [];
  return SGR_ORDER.filter((name) => sent(capabilities, name)).map((name) => ({
    name,
    own: sent(capabilities, name)!,
    on: sentBySgr(capabilities, name) ?? off,
    off,
  }));
}

const LEAVES_OUT = "leaves out";
const SENDS_ANOTHER = "sends another attribute than";

function faultOf(
  { name, own, on, off }: Probe,
  all: readonly Probe[],
): string | false {
  if (on === off) return !off.includes(own) && LEAVES_OUT;
  const [wanted, always] = [own, off].map(ansiAttributes);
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
  return name !== "smso" &&
    all.some((other) => on.includes(other.own) && !off.includes(other.own)) &&
    SENDS_ANOTHER;
}

function mismatches(subject: Subject): EntryMistake[] {
  const { shown } = subject;
  const all = probes(subject);
  return all.filter((probe) => faultOf(probe, all)).map((probe) => {
    const [sgr, name] = ["sgr", probe.name].map(shown);
    const message =
      `${sgr} ${faultOf(probe, all)} what ${name} turns on, and ` +
      `curses programs use ${sgr}; make its argument ` +
      `${SGR_ORDER.indexOf(probe.name) + 1} send the same as ${name}`;
    return [["sgr", probe.name], message];
  });
}

/** Differences from sgr that are less sure to show. */
function unlikeSgr(subject: Subject): EntryMistake[] {
  const { capabilities, shown, language, speaksAnsi } = subject;
  const off = sentBySgr(capabilities, "sgr0");
  if (off === undefined) return [];
  const [reset, start, end] = ["sgr0", "smacs", "rmacs"].map((name) =>
    sent(capabilities, name) ?? ""
  );
  const [sgr, sgr0, smacs] = ["sgr", "sgr0", "smacs"].map(shown);
  if (off === "" && reset !== "") {
    const message = `with no attribute to turn on, ${sgr} sends nothing, so ` +
      `it turns none off; start it with what ${sgr0} sends`;
    return [[["sgr", "sgr0"], message]];
  }
  // A font, as of \E[11m, is spelled in many ways, and \E[m ends it.
  if (!end || end.endsWith("m") || !off.includes(end)) return [];
  // Termcap programs do not expect me to end line drawing.
  if (language === "terminfo" && reset && !reset.includes(end)) {
    const message = "sgr0 does not end line drawing, as sgr does, so text " +
      "may come out as lines; add what rmacs sends";
    return [[["sgr0", "sgr", "rmacs"], message]];
  }
  const on = sentBySgr(capabilities, "smacs") ?? off;
  const isTold = on === off || off.includes(start);
  if (!speaksAnsi || isTold || on.includes(start)) return [];
  const message =
    `${smacs} and ${sgr} start line drawing with different bytes; correct one`;
  return [[["smacs", "sgr"], message]];
}

export const ATTRIBUTE_RULES: readonly EntryRule[] = [
  { code: "attribute-mismatch", severity: "warning", find: mismatches },
  { code: "attribute-mismatch", kind: "unsure", ...GUESS, find: unlikeSgr },
];
