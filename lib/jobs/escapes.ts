import { LANGUAGE, type Language } from "../model/entry.ts";
import { fromUnicode, NUL } from "../support/bytes.ts";
import {
  argumentOf,
  checkBytes,
  optionsOf,
  STRING,
} from "../support/option_checks.ts";
import * as termcap from "../termcap/escapes.ts";
import * as terminfo from "../terminfo/escapes.ts";

/** Options for {@linkcode escapeString} and {@linkcode unescapeString}. */
export interface EscapeOptions {
  /** The language of the escapes. The default is terminfo. */
  readonly language?: Language;
}

// Not through SYNTAX, which would bring the parsers into a bundle of these alone.
function languageOf(options: EscapeOptions): Language | undefined {
  return optionsOf(options, { language: LANGUAGE }).language;
}

/**
 * Spells a string, which holds one byte in each char, as source text would.
 *
 * @throws {TermconvError} `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { escapeString } from "@termconv/termconv";
 *
 * assertEquals(escapeString("\x1b:,"), String.raw`\E:\,`);
 * assertEquals(escapeString("\x1b:,", { language: "termcap" }), String.raw`\E\072,`);
 * ```
 */
export function escapeString(
  value: string,
  options: EscapeOptions = {},
): string {
  checkBytes("value", value);
  const { escape } = languageOf(options) === "termcap" ? termcap : terminfo;
  return escape(value.replaceAll("\0", NUL));
}

/**
 * Decodes the escapes of a string in source text, giving one byte in each char
 * and 0x80 for NUL. Delays and `%` codes stay as they are.
 *
 * @throws {TermconvError} `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { unescapeString } from "@termconv/termconv";
 *
 * assertEquals(unescapeString(String.raw`\E[H^G`), "\x1b[H\x07");
 * ```
 */
export function unescapeString(
  text: string,
  options: EscapeOptions = {},
): string {
  argumentOf("text", text, STRING);
  const source = fromUnicode(text);
  return languageOf(options) === "termcap"
    ? termcap.unescape(source, {})
    : terminfo.unescape(source, []);
}
