import { type Terminal, terminalOf } from "../model/terminal.ts";
import { toBytes } from "../support/bytes.ts";
import {
  argumentOf,
  FLAG,
  optionsOf,
  RECORD,
  refuseOption,
} from "../support/option_checks.ts";
import { expand, EXPAND_OPTIONS, type ExpandOptions } from "./expand.ts";
import { flagOf, numberOf, stringOf } from "./lookup.ts";
import { type Channels, nearestIndex, PALETTE_256 } from "./palette.ts";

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
  /** Whether to take the nearest colour of its palette where the terminal lacks this one. */
  readonly nearest?: boolean;
}

const SWAPPED_COLORS = 16;
const MOST_BITS = 31;
/** How many of a direct terminal's values are palette numbers, unless `CO` says. */
const USUAL_PALETTE = 8;

/** The capabilities, and the ANSI code, that set one of the two colours. */
const GROUNDS = {
  foreground: { ansi: "setaf", other: "setf", rgb: "setrgbf", code: 38 },
  background: { ansi: "setab", other: "setb", rgb: "setrgbb", code: 48 },
};
type Ground = typeof GROUNDS.foreground;
type Bytes = Uint8Array<ArrayBuffer> | undefined;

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

function paletteSize(terminal: Terminal): number {
  return numberOf(terminal, "CO") ?? USUAL_PALETTE;
}

/** The one number that `setaf` takes for red, green and blue, if it takes such. */
function packed(terminal: Terminal, color: Channels): number | undefined {
  const bits = channelBits(terminal);
  if (!bits || bits[0] + bits[1] + bits[2] > MOST_BITS) return undefined;
  const value = color.reduce(
    (sum, part, at) =>
      sum << bits[at] | Math.round(part * (2 ** bits[at] - 1) / 255),
    0,
  );
  // The lowest values are still palette numbers: a trace of green avoids them.
  return value < paletteSize(terminal) ? value + (1 << bits[2]) : value;
}

function directColor(
  terminal: Terminal,
  color: Channels,
  ground: Ground,
  options: ColorOptions,
): Bytes {
  // People add RGB to a 256-colour entry to mean what Tc means.
  const isPalette = (numberOf(terminal, "colors") ?? 0) <= PALETTE_256.length &&
    /8[;:]5[;:]/.test(stringOf(terminal, ground.ansi) ?? "");
  const value = isPalette ? undefined : packed(terminal, color);
  const levels = color.map(Math.round);
  const takesAnsi = flagOf(terminal, "Tc") ||
    (isPalette && !!channelBits(terminal));
  return (value === undefined
    ? undefined
    : expand(terminal, ground.ansi, [value], options)) ??
    expand(terminal, ground.rgb, levels, options) ??
    (takesAnsi
      ? toBytes(`\x1b[${ground.code};2;${levels.join(";")}m`)
      : undefined);
}

function indexedColor(
  terminal: Terminal,
  index: number,
  ground: Ground,
  options: ColorOptions,
): Bytes {
  const colors = numberOf(terminal, "colors") ?? Infinity;
  if (index >= colors) return undefined;
  // Past its palette, a direct terminal would take the index for a shade of blue.
  const isPastPalette = colors > PALETTE_256.length &&
    index >= paletteSize(terminal) &&
    index < PALETTE_256.length;
  const value =
    (isPastPalette ? packed(terminal, PALETTE_256[index]) : undefined) ?? index;
  return expand(terminal, ground.ansi, [value], options) ??
    expand(terminal, ground.other, [withRedAndBlueSwapped(index)], options);
}

function channelsOf(color: Rgb): Channels {
  argumentOf("color", color, {
    ...RECORD,
    expected: "a number or { red, green, blue }",
  });
  const channels = [color.red, color.green, color.blue];
  for (const part of channels) {
    if (!(typeof part === "number" && part >= 0 && part <= 255)) {
      refuseOption("each part of color", part, "a number from 0 to 255");
    }
  }
  return channels;
}

/** `setf` and `setb` count blue as 1 and red as 4. */
function withRedAndBlueSwapped(index: number): number {
  return index < SWAPPED_COLORS
    ? index & ~5 | (index & 1) << 2 | (index & 4) >> 2
    : index;
}

/**
 * The bytes that set a colour; `undefined` if the terminal cannot. A number is
 * an ANSI index, with 1 for red. Red, green and blue need `RGB`, `setrgbf` or
 * `Tc`, or else the option `nearest`.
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
  terminal = terminalOf(terminal);
  options = optionsOf(options, {
    ...EXPAND_OPTIONS,
    background: FLAG,
    nearest: FLAG,
  });
  const isIndex = typeof color === "number";
  if (isIndex && !(Number.isInteger(color) && color >= 0)) {
    refuseOption("color", color, "a whole number from 0");
  }
  const ground = GROUNDS[options.background ? "background" : "foreground"];
  const channels: Channels | undefined = isIndex
    ? PALETTE_256[color]
    : channelsOf(color);
  const exact = isIndex
    ? indexedColor(terminal, color, ground, options)
    : directColor(terminal, channels, ground, options);
  const colors = numberOf(terminal, "colors");
  if (exact || !options.nearest || !channels || !colors) return exact;
  return indexedColor(
    terminal,
    nearestIndex(channels, colors),
    ground,
    options,
  );
}
