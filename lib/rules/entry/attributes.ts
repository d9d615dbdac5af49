// sgr against the strings that turn on one attribute each.

import { sequencesIn } from "../../strings/controls.ts";
import { renditionsOf } from "../controls/renditions.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { sent } from "./sent.ts";

/** In the order of sgr's arguments. */
const ATTRIBUTES = "smso smul rev blink dim bold invis prot smacs".split(" ");
const LAST_ANSI_ATTRIBUTE = 9;

/** The ANSI attributes, from 1 for bold, that are on after these bytes. */
function ansiAttributes(bytes: string): number[] {
  const on = new Set<number>();
  for (const code of sequencesIn(bytes).flatMap(renditionsOf).map(Number)) {
    if (code === 0) on.clear();
    else if (code <= LAST_ANSI_ATTRIBUTE) on.add(code);
  }
  return [...on];
}

/** What sgr sends for one attribute alone, and what it sends for none. */
interface Probe {
  readonly name: string;
  readonly own: string;
  readonly on: string;
  readonly off: string;
}

function probes({ capabilities }: Subject): Probe[] {
  const sgr = (index: number): string | undefined =>
    sent(capabilities, "sgr", ATTRIBUTES.map((_, at) => Number(at === index)));
  const off = sgr(-1);
  if (!off) return [];
  return ATTRIBUTES.flatMap((name, at) => {
    const [own, on] = [sent(capabilities, name), sgr(at)];
    return own && on !== undefined ? [{ name, own, on, off }] : [];
  });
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
  return probes(subject).flatMap((probe, _, all): EntryMistake[] => {
    const { name } = probe;
    const fault = faultOf(probe, all);
    if (!fault) return [];
    const message =
      `${shown("sgr")} ${fault} what ${shown(name)} turns on, and ` +
      `curses programs use ${shown("sgr")}; make its argument ${
        ATTRIBUTES.indexOf(name) + 1
      } send the same as ${shown(name)}`;
    return [[["sgr", name], message]];
  });
}

export const ATTRIBUTE_RULES: readonly EntryRule[] = [
  {
    code: "attribute-mismatch",
    severity: "warning",
    find: mismatches,
  },
];
