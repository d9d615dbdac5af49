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
import {
  type EntryMistake,
  type EntryRule,
  FAINT,
  type Subject,
} from "../rule.ts";
import { sent, sentBySgr, SGR_ORDER, written } from "./sent.ts";

const USUAL_COLORS = 8;

/** Whether a sent string has a control sequence, another kind of command, or neither. */
export function styleOf(value: string): "ansi" | "other" | "plain" {
  if (/\x1b\[|\x9b/.test(value)) return "ansi";
  // ANSI terminals have these short commands too.
  return /\x1b(?![78=>cDEHM()])|[\x01-\x06\x10-\x1a\x1c-\x1f]./.test(value)
    ? "other"
    : "plain";
}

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
function isInReverse({ capabilities }: Subject): boolean {
  const reverses = (name: string): boolean =>
    attributesOn(effectOf(sent(capabilities, name) ?? "")).includes(7);
  return (reverses("sgr0") || reverses("rmso")) && !reverses("smso");
}

/** Whether the rest of the entry shows that an odd string is meant. */
function isBorneOut(name: string, { kind }: Flaw, subject: Subject): boolean {
  const { capabilities, isWhole } = subject;
  const bytes = sent(capabilities, name) ?? "";
  // Like tsl, it is left open for the program's text, as tmux's Swd is.
  if (kind === "unfinished" && bytes.endsWith(";")) {
    // A building block may leave fsl to another.
    const ended = bytes +
      (sent(capabilities, "fsl") ?? (isWhole ? "" : "\x1b\\"));
    return !byTerminfoName(name) && !WELL_KNOWN.has(name + "=") &&
      readPieces(ended).at(-1)?.kind === "string";
  }
  if (kind !== "other-function") return false;
  // If nothing hides the cursor, cnorm only has to undo cvvis.
  if (name === "cnorm") {
    return !written(capabilities, "civis") && !bytes.includes("25");
  }
  if (SWAPPED_BY_REVERSE.includes(name) && isInReverse(subject)) return true;
  const bySgr = sentBySgr(capabilities, name);
  const { facts } = effectOf(bytes);
  return !!bySgr && [...facts.values()].some((fact) => fact !== false) &&
    includes(effectOf(bySgr), effectOf(bytes));
}

/** Terminals that lack an attribute often show another, which no other string contradicts. */
function mayBeStandIn(name: string, { capabilities }: Subject): boolean {
  const effect = effectOf(sent(capabilities, name) ?? "");
  if (!SGR_ORDER.includes(name) || written(capabilities, "sgr")) return false;
  const [attribute] = attributesOn(effect);
  const end = name.startsWith("sm") &&
    sent(capabilities, name.replace("s", "r"));
  return attribute
    ? !end || effectOf(end).facts.get(`attribute ${attribute}`) === false
    : [...effect.facts.keys()].some((key) => key.startsWith("rendition"));
}

function flawedStrings(subject: Subject): EntryMistake[] {
  const { capabilities, commands, speaksAnsi, shown } = subject;
  if (!speaksAnsi) return [];
  const usual = FLAWS(USUAL_COLORS);
  const ofColor = FLAWS(numberAt(capabilities, "colors#") || USUAL_COLORS);
  const flawed: [Field, Flaw][] = [];
  const habits = new Map<string | undefined, number>();
  for (const field of commands) {
    const flaw = (field.name.startsWith("seta") ? ofColor : usual)(field);
    if (!flaw) continue;
    flawed.push([field, flaw]);
    habits.set(flaw.habit, (habits.get(flaw.habit) ?? 0) + 1);
  }
  return flawed.flatMap(
    ([{ name, value }, { habit, ...flaw }]): EntryMistake[] => {
      const isHabit = habit && habits.get(habit)! > 1;
      if (isHabit || isBorneOut(name, flaw, subject)) return [];
      if (flaw.kind !== "other-function") return [[[name], flaw]];
      if (mayBeStandIn(name, subject)) return [[[name], { ...flaw, ...FAINT }]];
      const meant = nameForValue(String(value));
      const advice = meant && !capabilities.has(meant + "=")
        ? `; ${describeRenaming(shown(meant))}`
        : "";
      return [[[name], { ...flaw, message: flaw.message + advice }]];
    },
  );
}

export const SEQUENCE_RULES: readonly EntryRule[] = [
  { code: "malformed-sequence", severity: "warning", find: flawedStrings },
];
