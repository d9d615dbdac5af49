import type { Terminal } from "../model/terminal.ts";
import { acscPairs } from "../translate/box_characters.ts";
import { stringOf } from "./lookup.ts";

/** A line-drawing shape, as curses names it after `ACS_`. */
export type GlyphName =
  | "rarrow"
  | "larrow"
  | "uarrow"
  | "darrow"
  | "block"
  | "diamond"
  | "ckboard"
  | "degree"
  | "plminus"
  | "board"
  | "lantern"
  | "lrcorner"
  | "urcorner"
  | "ulcorner"
  | "llcorner"
  | "plus"
  | "s1"
  | "s3"
  | "hline"
  | "s7"
  | "s9"
  | "ltee"
  | "rtee"
  | "btee"
  | "ttee"
  | "vline"
  | "lequal"
  | "gequal"
  | "pi"
  | "nequal"
  | "sterling"
  | "bullet";

/** How a terminal draws a shape. */
export interface Glyph {
  /** The byte to send. */
  readonly byte: number;
  /** True for the terminal's own, sent between `smacs` and `rmacs`; false for ASCII. */
  readonly isAlternate: boolean;
}

/** For each shape: its letter in `acsc`, and terminfo(5)'s ASCII stand-in. */
const SHAPES: Readonly<Record<GlyphName, string>> = {
  rarrow: "+>",
  larrow: ",<",
  uarrow: "-^",
  darrow: ".v",
  block: "0#",
  diamond: "`+",
  ckboard: "a:",
  degree: "f\\",
  plminus: "g#",
  board: "h#",
  lantern: "i#",
  lrcorner: "j+",
  urcorner: "k+",
  ulcorner: "l+",
  llcorner: "m+",
  plus: "n+",
  s1: "o~",
  s3: "p-",
  hline: "q-",
  s7: "r-",
  s9: "s_",
  ltee: "t+",
  rtee: "u+",
  btee: "v+",
  ttee: "w+",
  vline: "x|",
  lequal: "y<",
  gequal: "z>",
  pi: "{*",
  nequal: "|!",
  sterling: "}f",
  bullet: "~o",
};

/**
 * How a terminal draws each shape: by its `acsc`, or else in ASCII. Send `enacs`
 * once before the first alternate one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lineDrawing, parse } from "@termconv/termconv";
 *
 * const { hline, vline } = lineDrawing(parse("t, acsc=qD,").terminals[0]);
 * assertEquals(hline, { byte: "D".charCodeAt(0), isAlternate: true });
 * assertEquals(vline, { byte: "|".charCodeAt(0), isAlternate: false });
 * ```
 */
export function lineDrawing(
  terminal: Terminal,
): Readonly<Record<GlyphName, Glyph>> {
  const own = acscPairs(stringOf(terminal, "acsc") ?? "");
  return Object.fromEntries(
    Object.entries(SHAPES).map(([name, [letter, ascii]]) => [
      name,
      {
        byte: (own.get(letter) ?? ascii).charCodeAt(0),
        isAlternate: own.has(letter),
      },
    ]),
  ) as Record<GlyphName, Glyph>;
}
