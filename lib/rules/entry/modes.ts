// The modes that one string sets, against what the rest of the entry says of them.
import { MODES } from "../../model/capabilities/pairs.ts";
import { stringAt } from "../../model/capability_set.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { sequencesIn } from "../../strings/controls.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { excerpt } from "../../support/printable.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";

/** Each mode that a string names, such as `?7`, and whether it leaves that set. */
const modesIn = memoizeShort((value) => {
  const modes = new Map<string, boolean>();
  for (
    const { marker, parameters, final } of sequencesIn(withoutDelays(value))
  ) {
    if (final !== "h" && final !== "l") continue;
    for (const number of parameters) {
      modes.set(marker + (number || "0"), final === "h");
    }
  }
  return modes;
});

const HALVES = [...MODES, ["smcup", "rmcup"], ["civis", "cnorm"], [
  "cvvis",
  "cnorm",
]];
const AUTOWRAP = "?7";

function modesOf(
  { capabilities }: Subject,
  name: string,
): ReadonlyMap<string, boolean> {
  return modesIn(stringAt(capabilities, name + "=") ?? "");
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
  return HALVES.flatMap(([start, end]): EntryMistake[] => {
    const started = modesOf(subject, start);
    if (!speaksAnsi || started.size === 0) return [];
    const ended = modesOf(subject, end);
    // Either half may also set a mode for good, so one that is undone is enough.
    const isUndone = [...started].some(([mode, isSet]) =>
      ended.get(mode) === !isSet
    );
    // cvvis may only show the cursor, as cnorm does.
    const isAlike = start === "cvvis" &&
      [...started.keys()].some((mode) => ended.has(mode));
    if (ended.size === 0 || isUndone || isAlike) return [];
    const message =
      `${shown(start)} sends ${listed(started)}, and ${shown(end)} ` +
      `sends ${listed(ended)}, which does not undo that; correct one`;
    return [[[start, end], message]];
  });
}

function wrappingOff(subject: Subject): EntryMistake[] {
  const { capabilities, shown, speaksAnsi } = subject;
  if (!speaksAnsi || capabilities.get("am?") !== true) return [];
  return ["is", "rs"].flatMap((stem): EntryMistake[] => {
    const last = [3, 2, 1].map((step) => stem + step)
      .find((name) => modesOf(subject, name).has(AUTOWRAP));
    if (!last || modesOf(subject, last).get(AUTOWRAP)) return [];
    const message = `${shown(last)} turns off the wrapping that am promises; ` +
      `send \\E[${AUTOWRAP}h, or remove am`;
    return [[[last, "am"], message]];
  });
}

export const MODE_RULES: readonly EntryRule[] = [
  { code: "wrong-sequence", kind: "halves", ...GUESS, find: disagreeingHalves },
  { code: "wrong-sequence", kind: "wrapping", ...GUESS, find: wrappingOff },
];
