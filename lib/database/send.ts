/**
 * Loads an installed terminal and gives the bytes to send to it. A script starts
 * sooner with this module than with the main one and `database`, which also
 * hold the parsers and converters. Loading needs `--allow-env` and `--allow-read`.
 *
 * ```ts
 * import { expand, loadTerminalAsync } from "@termconv/termconv/send";
 *
 * const { terminal, diagnostics } = await loadTerminalAsync(undefined, { fallback: "xterm" });
 * // These tell of the fallback, and of any place that was passed over.
 * for (const { message } of diagnostics) console.error(message);
 * const toRow5 = expand(terminal, "cup", [5, 0]); // the bytes to send
 * ```
 *
 * @module
 */

import { variable } from "../host/environment.ts";
import { quietly } from "../host/files.ts";
import { optionsOf, STRING } from "../support/option_checks.ts";
import type { LoadOptions } from "./load.ts";
import { loadCompiled } from "./load_compiled.ts";
import { SEARCH_OPTIONS, type SearchOptions } from "./search_path.ts";
import type { FoundTerminal } from "./store.ts";

export type { Diagnostic } from "../model/diagnostic.ts";
export type { Terminal } from "../model/terminal.ts";
export { type ColorOptions, colorSequence, type Rgb } from "../send/color.ts";
export { withCommandCharacter } from "../send/command_character.ts";
export { evaluate, type EvaluateOptions } from "../send/evaluate.ts";
export { expand, type ExpandOptions } from "../send/expand.ts";
export { type Key, type KeyMatch, matchKey } from "../send/keys.ts";
export {
  type Glyph,
  type GlyphName,
  lineDrawing,
  type LineDrawingOptions,
  type UnicodeGlyph,
} from "../send/line_drawing.ts";
export {
  flagOf,
  type LookupOptions,
  numberOf,
  stringOf,
} from "../send/lookup.ts";
export type { PaddingOptions } from "../send/padding.ts";
export { prepare, type Prepared } from "../send/prepare.ts";
export {
  initSequence,
  resetSequence,
  type StartupOptions,
  type StartupSequence,
} from "../send/startup.ts";
export { TermconvError } from "../support/error.ts";
export {
  type FoundTerminal,
  loadCompiled,
  type LoadOptions,
  type SearchOptions,
};

/**
 * Gives just what `loadTerminal` of the `database` module gives, as a promise.
 * It imports the parsers only when no compiled file settles the search: for a
 * termcap file, a variable, a one-file database, a built-in entry or `fallback`.
 *
 * @throws {TermconvError} `not-found`, listing where it looked, or
 * `permission-denied` if a place that was denied may have had it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminalAsync } from "@termconv/termconv/send";
 *
 * const env = { TERM: "mine", TERMCAP: "mine|my terminal:co#100:" };
 * const { terminal, source } = await loadTerminalAsync(undefined, { env });
 * assertEquals([terminal.numbers.cols, source], [100, "$TERMCAP"]);
 * ```
 */
export async function loadTerminalAsync(
  name?: string,
  options: LoadOptions = {},
): Promise<FoundTerminal> {
  // Whatever goes wrong here, the whole search meets again and explains.
  const compiled = quietly(() => {
    const { env } = optionsOf(options, { ...SEARCH_OPTIONS, fallback: STRING });
    return loadCompiled(name ?? variable("TERM", env) ?? "", options);
  });
  return compiled ?? (await import("./load.ts")).loadTerminal(name, options);
}
