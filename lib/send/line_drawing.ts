import type { Terminal } from "../model/terminal.ts";
import { fromUnicode, toBytes } from "../support/bytes.ts";
import { FLAG, optionsOf } from "../support/option_checks.ts";
import { acscPairs } from "../translate/box_characters.ts";
import { numberOf, stringOf } from "./lookup.ts";

/** @internal */
type Shapes = typeof SHAPES;

/** A line-drawing shape, as curses names it after `ACS_`: `hline`, `ulcorner` and so on. */
export type GlyphName = keyof Shapes;

/** How a terminal draws a shape. */
export interface Glyph {
  /** The byte to send. */
  readonly byte: number;
  /** True for the terminal's own, sent between `smacs` and `rmacs`; false for ASCII. */
  readonly isAlternate: boolean;
}

/** A {@linkcode Glyph} as {@linkcode lineDrawing} gives it. */
export interface UnicodeGlyph extends Glyph {
  /** The shape as a Unicode character. */
  readonly unicode: string;
  /** What to send: `unicode` if `utf8` is set and `isAlternate` is not, or else `byte`. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Options for {@linkcode lineDrawing}. */
export interface LineDrawingOptions {
  /** Whether the locale is UTF-8, so that the terminal can be sent Unicode. */
  readonly utf8?: boolean;
}

/** For each shape: its letter in `acsc`, its ASCII stand-in, and its Unicode character. */
const SHAPES = {
  rarrow: "+>→",
  larrow: ",<←",
  uarrow: "-^↑",
  darrow: ".v↓",
  block: "0#▮",
  diamond: "`+◆",
  ckboard: "a:▒",
  degree: "f'°",
  plminus: "g#±",
  board: "h#▒",
  lantern: "i#☃",
  lrcorner: "j+┘",
  urcorner: "k+┐",
  ulcorner: "l+┌",
  llcorner: "m+└",
  plus: "n+┼",
  s1: "o~⎺",
  s3: "p-⎻",
  hline: "q-─",
  s7: "r-⎼",
  s9: "s_⎽",
  ltee: "t+├",
  rtee: "u+┤",
  btee: "v+┴",
  ttee: "w+┬",
  vline: "x|│",
  lequal: "y<≤",
  gequal: "z>≥",
  pi: "{*π",
  nequal: "|!≠",
  sterling: "}f£",
  bullet: "~o·",
} as const;

/**
 * How a terminal draws each shape: by its `acsc`, or else in ASCII. With `utf8`,
 * Unicode takes the place of ASCII, and of an `acsc` that would not work there.
 * Send `enacs` once before the first alternate shape.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lineDrawing, parse } from "@termconv/termconv";
 *
 * const { hline, vline } = lineDrawing(parse("t, acsc=qD,").terminals[0]);
 * assertEquals([hline.byte, hline.isAlternate], ["D".charCodeAt(0), true]);
 * assertEquals([vline.byte, vline.unicode], ["|".charCodeAt(0), "│"]);
 * ```
 */
export function lineDrawing(
  terminal: Terminal,
): Readonly<Record<GlyphName, UnicodeGlyph>>;
/** The same, with options. */
export function lineDrawing(
  terminal: Terminal,
  options: LineDrawingOptions,
): Readonly<Record<GlyphName, UnicodeGlyph>>;
export function lineDrawing(
  terminal: Terminal,
  options: LineDrawingOptions = {},
): Readonly<Record<GlyphName, UnicodeGlyph>> {
  const { utf8 = false } = optionsOf(options, { utf8: FLAG });
  // U8 says that the terminal ignores its alternate set in a UTF-8 locale.
  const isUsable = !(utf8 && numberOf(terminal, "U8"));
  const pairs = acscPairs(isUsable && stringOf(terminal, "acsc") || "");

  function glyphFor([letter, ascii, unicode]: string): UnicodeGlyph {
    const own = pairs.get(letter);
    // A byte past ASCII is no character in UTF-8.
    const isAlternate = own !== undefined && !(utf8 && own > "\x7f");
    const char = isAlternate ? own : ascii;
    const bytes = toBytes(utf8 && !isAlternate ? fromUnicode(unicode) : char);
    return { byte: char.charCodeAt(0), isAlternate, unicode, bytes };
  }
  return Object.fromEntries(
    Object.entries(SHAPES).map(([name, shape]) => [name, glyphFor(shape)]),
  ) as Record<GlyphName, UnicodeGlyph>;
}
