// The strings of an entry that speaks ANSI, each read as its terminal will read it.
import { isKey, usageOf } from "../../model/capabilities/usage.ts";
import {
  numberAt,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { type Finding, GUESS } from "../../model/diagnostic.ts";
import type { Field } from "../../model/field.ts";
import { memoize, memoizeWeakly } from "../../support/memoize.ts";
import { flawIn } from "../controls/judge.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";

const LEAST_SHARE = 0.6;
const USUAL_COLORS = 8;

/** Whether a sent string has a control sequence, or only another kind of command. */
function styleOf({ key, value }: Field): "ansi" | "other" | undefined {
  if (typeof value !== "string" || !usageOf(key).isSent) return undefined;
  if (/\x1b\[|\x9b/.test(value)) return "ansi";
  // ANSI terminals have these short commands too.
  return /\x1b(?![78=>cDEHM()])|[\x01-\x06\x10-\x1a\x1c-\x1f]./.test(value)
    ? "other"
    : undefined;
}

const STYLES = memoizeWeakly(styleOf);

export function speaksAnsi({ fields }: ReadonlyCapabilities): boolean {
  const counts = { ansi: 0, other: 0 };
  for (const field of fields) {
    const style = STYLES(field);
    if (style) counts[style]++;
  }
  return counts.ansi > 0 &&
    counts.ansi >= LEAST_SHARE * (counts.ansi + counts.other);
}

/** What a key sends is the terminal's choice, so only a lost bracket stands out. */
function flawInKey(value: string): Finding | undefined {
  return /^\x1b\d[\d;]+[A-Z~]$/.test(value)
    ? {
      ...GUESS,
      code: "malformed-sequence",
      kind: "key",
      message:
        "the rest of the entry speaks ANSI, and this key does not; is a [ missing after the \\E?",
    }
    : undefined;
}

/** By field, and then by the number of colours if that matters to it. */
const FLAWS = memoizeWeakly(({ key, name, value }: Field) =>
  memoize((colors: number) => {
    if (typeof value !== "string") return undefined;
    if (isKey(key)) return flawInKey(value);
    return usageOf(key).isSent ? flawIn(name, value, colors) : undefined;
  })
);

type Flaw = [names: string[], finding: Finding];

const SWAPPED_BY_REVERSE = ["rev", "sgr0", "smso", "rmso", "rmul"];

/** What several strings do alike is meant, and no slip. */
function withoutHabits(flaws: Flaw[]): Flaw[] {
  const lacksBracket = ([, { kind }]: Flaw): boolean =>
    kind === "lacks-bracket";
  const isSwapped = ([[name], { kind }]: Flaw): boolean =>
    kind === "other-function" && SWAPPED_BY_REVERSE.includes(name);
  // As a VT52's commands do.
  if (flaws.filter(lacksBracket).length > 1) {
    flaws = flaws.filter((one) => !lacksBracket(one));
  }
  // An entry for a screen in reverse video swaps on and off.
  return flaws.filter(isSwapped).length > 2
    ? flaws.filter((one) => !isSwapped(one))
    : flaws;
}

function flawedStrings({ capabilities, speaksAnsi }: Subject): EntryMistake[] {
  if (!speaksAnsi) return [];
  const colors = numberAt(capabilities, "colors#") || USUAL_COLORS;
  const found: Flaw[] = [];
  for (const field of capabilities.fields) {
    const flaw = FLAWS(field)(
      /^[sS]et/.test(field.name) ? colors : USUAL_COLORS,
    );
    if (flaw) found.push([[field.name], flaw]);
  }
  return withoutHabits(found);
}

export const SEQUENCE_RULES: readonly EntryRule[] = [
  { code: "malformed-sequence", severity: "warning", find: flawedStrings },
];
