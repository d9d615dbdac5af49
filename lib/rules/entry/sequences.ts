// The strings of an entry that speaks ANSI, each read as its terminal will read it.
import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import { numberAt } from "../../model/capability_set.ts";
import type { Field } from "../../model/field.ts";
import { readPieces } from "../../strings/controls.ts";
import { memoize, memoizeWeakly } from "../../support/memoize.ts";
import { attributesOn, effectOf, includes } from "../controls/effects.ts";
import { describeRenaming, nameForValue } from "../controls/functions.ts";
import { type Flaw, flawIn } from "../controls/judge.ts";
import { type EntryCheck, FAINT, type Subject } from "../rule.ts";
import { sentBySgr, SGR_ORDER } from "./attributes.ts";

const USUAL_COLORS = 8;

/** By the number of colours, and then by field. */
const FLAWS = memoize(
  (colors: number) =>
    memoizeWeakly(({ name, value }: Field) =>
      flawIn(name, String(value), colors)
    ),
  32,
);

const SWAPPED_BY_REVERSE = ["rev", "sgr0", "smso", "rmso", "rmul"];

/** An entry for a screen in reverse video swaps on and off. */
function isInReverse({ sent }: Subject): boolean {
  const reverses = (name: string): boolean =>
    attributesOn(effectOf(sent(name) ?? "")).includes(7);
  return (reverses("sgr0") || reverses("rmso")) && !reverses("smso");
}

/** Whether the rest of the entry shows that an odd string is meant. */
function isBorneOut(name: string, { kind }: Flaw, subject: Subject): boolean {
  const { written, sent, isWhole } = subject;
  const bytes = sent(name) ?? "";
  // Like tsl, it is left open for the program's text, as tmux's Swd is.
  if (kind === "unfinished" && bytes.endsWith(";")) {
    // A building block may leave fsl to another.
    const ended = bytes +
      (sent("fsl") ?? (isWhole ? "" : "\x1b\\"));
    return !byTerminfoName(name) && !WELL_KNOWN.has(name + "=") &&
      readPieces(ended).at(-1)?.kind === "string";
  }
  if (kind !== "other-function") return false;
  // If nothing hides the cursor, cnorm only has to undo cvvis.
  if (name === "cnorm") {
    return !written("civis") && !bytes.includes("25");
  }
  if (SWAPPED_BY_REVERSE.includes(name) && isInReverse(subject)) return true;
  const bySgr = sentBySgr(subject, name);
  const { facts } = effectOf(bytes);
  return !!bySgr && [...facts.values()].some((fact) => fact !== false) &&
    includes(effectOf(bySgr), effectOf(bytes));
}

/** Terminals that lack an attribute often show another, which no other string contradicts. */
function mayBeStandIn(name: string, { written, sent }: Subject): boolean {
  const effect = effectOf(sent(name) ?? "");
  if (!SGR_ORDER.includes(name) || written("sgr")) return false;
  const [attribute] = attributesOn(effect);
  const end = name.startsWith("sm") &&
    sent(name.replace("s", "r"));
  return attribute
    ? !end || effectOf(end).facts.get(`attribute ${attribute}`) === false
    : [...effect.facts.keys()].some((key) => key.startsWith("rendition"));
}

export const flawedStrings: EntryCheck = (subject, report) => {
  const { capabilities, commands, speaksAnsi, shown } = subject;
  if (!speaksAnsi) return;
  const usual = FLAWS(USUAL_COLORS);
  const ofColor = FLAWS(numberAt(capabilities, "colors#") || USUAL_COLORS);
  const flawed: [Field, Flaw][] = [];
  const habits = new Map<string | undefined, number>();
  commands.forEach((field) => {
    const flaw = (field.name.startsWith("seta") ? ofColor : usual)(field);
    if (!flaw) return;
    flawed.push([field, flaw]);
    habits.set(flaw.habit, (habits.get(flaw.habit) ?? 0) + 1);
  });
  for (const [{ name, value }, { habit, ...flaw }] of flawed) {
    const isHabit = habit && habits.get(habit)! > 1;
    if (isHabit || isBorneOut(name, flaw, subject)) continue;
    if (flaw.kind !== "other-function") report([name], flaw);
    else if (mayBeStandIn(name, subject)) report([name], { ...flaw, ...FAINT });
    else {
      const meant = nameForValue(String(value));
      const advice = meant && !capabilities.has(meant + "=")
        ? `; ${describeRenaming(shown(meant))}`
        : "";
      report([name], { ...flaw, message: flaw.message + advice });
    }
  }
};
