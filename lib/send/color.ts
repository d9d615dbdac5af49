import type { Terminal } from "../model/terminal.ts";
import { refuseOption } from "../support/option_checks.ts";
import { expand, type ExpandOptions } from "./expand.ts";
import { flagOf, numberOf, stringOf } from "./lookup.ts";

/** A direct colour, with each part from 0 to 255. */
export interface Rgb {
  /** How much red it has. */
  readonly red: number;
  /** How much green it has. */
  readonly green: number;
  /** How much blue it has. */
  readonly blue: number;
}

/** Options for {@linkcode colorSequence}. */
export interface ColorOptions extends Omit<ExpandOptions, "language"> {
  /** Whether to set the background, and not the foreground. */
  readonly background?: boolean;
}

const SWAPPED_COLORS = 16;
const MOST_BITS = 31;

/** The bits for red, green and blue, as user_caps(5) gives them from `RGB`. */
function channelBits(terminal: Terminal): number[] | undefined {
  const listed = stringOf(terminal, "RGB");
  if (listed !== undefined) {
    return /^\d+\/\d+\/\d+$/.test(listed)
      ? listed.split("/").map(Number)
      : undefined;
  }
  const total = 32 - Math.clz32((numberOf(terminal, "colors") || 1) - 1);
  const each = flagOf(terminal, "RGB")
    ? Math.ceil(total / 3)
    : numberOf(terminal, "RGB");
  // Where the bits run out, blue goes short first.
  return each
    ? [0, 1, 2].map((at) => Math.max(0, Math.min(each, total - at * each)))
    : undefined;
}

function directColor(
  terminal: Terminal,
  { red, green, blue }: Rgb,
): number | undefined {
  const parts = [red, green, blue];
  for (const part of parts) {
    if (!(part >= 0 && part <= 255)) {
      refuseOption("each part of a colour", part, "from 0 to 255");
    }
  }
  const bits = channelBits(terminal);
  if (!bits || bits[0] + bits[1] + bits[2] > MOST_BITS) return undefined;
  const packed = parts.reduce(
    (sum, part, at) =>
      sum << bits[at] | Math.round(part * (2 ** bits[at] - 1) / 255),
    0,
  );
  // The lowest values are still palette numbers: a trace of green avoids them.
  return packed < (numberOf(terminal, "CO") ?? 0)
    ? packed | 1 << bits[2]
    : packed;
}

/** `setf` and `setb` count blue as 1 and red as 4. */
function withRedAndBlueSwapped(index: number): number {
  return index < SWAPPED_COLORS
    ? index & ~5 | (index & 1) << 2 | (index & 4) >> 2
    : index;
}

/**
 * The bytes that set a colour; `undefined` if the terminal cannot. A number is
 * an ANSI index, with 1 for red. Red, green and blue need the capability `RGB`.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { colorSequence, parse } from "@termconv/termconv";
 *
 * const [old] = parse("t, colors#8, setf=F%p1%d,").terminals;
 * assertEquals(new TextDecoder().decode(colorSequence(old, 1)), "F4");
 * assertEquals(colorSequence(old, { red: 255, green: 128, blue: 0 }), undefined);
 * ```
 */
export function colorSequence(
  terminal: Terminal,
  color: number | Rgb,
  options: ColorOptions = {},
): Uint8Array<ArrayBuffer> | undefined {
  const [ansi, other] = options.background
    ? ["setab", "setb"]
    : ["setaf", "setf"];
  if (typeof color !== "number") {
    const packed = directColor(terminal, color);
    return packed === undefined
      ? undefined
      : expand(terminal, ansi, [packed], options);
  }
  if (!Number.isInteger(color) || color < 0) {
    refuseOption("a colour's index", color, "a whole number from 0");
  }
  if (color >= (numberOf(terminal, "colors") ?? Infinity)) return undefined;
  return expand(terminal, ansi, [color], options) ??
    expand(terminal, other, [withRedAndBlueSwapped(color)], options);
}
