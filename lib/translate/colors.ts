import {
  COLOR_SETTER_PAIRS,
  COLOR_SETTERS,
} from "../model/capabilities/usage.ts";
import {
  numberAt,
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { warning } from "../model/diagnostic.ts";
import { memoize, memoizeShort } from "../support/memoize.ts";
import { readProgram } from "../termcap/read_program.ts";
import { numberTooLarge, QUIRKS } from "../termcap/readers.ts";
import { stringToTermcap } from "./string_to_termcap.ts";
import type { Translation } from "./translation.ts";

interface Planned extends Omit<Translation, "value"> {
  readonly value?: string | number;
}

const SETTER = { parameters: 1, isSent: true };
const BASIC_COLORS = 8;
const PALETTE = { from: 16, to: 255 };
const GENERAL_FORM = /^[\d.*]*(\x1b\[|\x9b)[34]8[;:]5[;:]%dm$/;

/**
 * A form that is right for the first `count` colours, if there is one.
 * `always` is the attempt at one that is right for all.
 */
function narrowed(
  value: string,
  always: Translation,
  count: number,
): Translation {
  if (always.value !== undefined) return always;
  const exact = stringToTermcap(value, SETTER, { from: 0, to: count - 1 });
  if (exact.value !== undefined) return exact;
  if (count <= PALETTE.from || count > PALETTE.to + 1) return always;
  const general = stringToTermcap(value, SETTER, { ...PALETTE, to: count - 1 });
  if (!GENERAL_FORM.test(general.value ?? "")) return always;
  const message = "the first 16 colours are set by palette number too, " +
    "as termcap has no conditions";
  return { ...general, finding: warning("color-generalized", message) };
}

const REMEMBERED_COUNTS = 16;

/** A setter's form for a number of colours, and whether every library prints its numbers right. */
const formOf = memoizeShort((value) => {
  const always = stringToTermcap(value, SETTER);
  return memoize((count: number) => {
    const form = narrowed(value, always, count);
    const isExact = form.value !== undefined &&
      (count <= QUIRKS.twoDigits.most ||
        !numberTooLarge(readProgram(form.value).program, [count - 1]));
    return { ...form, isExact };
  }, REMEMBERED_COUNTS);
});

function mostColors(values: string[], colors: number): number | undefined {
  const counts = [colors, PALETTE.to + 1, BASIC_COLORS]
    .filter((count) => count <= colors);
  const best = values.flatMap((value) =>
    counts.find((count) => formOf(value)(count).isExact) ?? []
  );
  return best.length > 0 ? Math.min(...best) : undefined;
}

/**
 * How an entry's colour capabilities come out in termcap, by terminfo key. It
 * keeps as many colours as have an exact form.
 */
export function planColors(
  capabilities: ReadonlyCapabilities,
): Map<string, Planned> {
  const plan = new Map<string, Planned>();
  if (!COLOR_SETTERS.some((key) => capabilities.has(key))) return plan;
  const stated = numberAt(capabilities, "colors#");
  const colors = stated || BASIC_COLORS;
  const [ansi, other] = COLOR_SETTER_PAIRS.map((keys) =>
    keys.flatMap((key) => stringAt(capabilities, key) ?? [])
  );
  const count = mostColors(ansi, colors) ?? mostColors(other, colors) ?? colors;
  const reduced = warning(
    "colors-reduced",
    `exact for the first ${count} colours only`,
  );
  for (const key of COLOR_SETTERS) {
    const value = stringAt(capabilities, key);
    if (value === undefined) continue;
    const form = formOf(value)(count);
    // With no number of colours, a base or an heir may bring any.
    const isNarrowed = !form.finding &&
      form.value !== formOf(value)(stated || PALETTE.to + 1).value;
    plan.set(key, isNarrowed ? { ...form, finding: reduced } : form);
  }
  if (count === colors) return plan;
  const most = { "colors#": count, "pairs#": count ** 2 };
  for (const [key, value] of Object.entries(most)) {
    const old = numberAt(capabilities, key) ?? 0;
    if (old <= value) continue;
    const message = `lowered from ${old} to ${value}: ` +
      `termcap can set only the first ${count} colours exactly`;
    const finding = warning("colors-reduced", message, "count");
    plan.set(key, { value, finding });
  }
  return plan;
}
