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
export type { LoadOptions } from "./load.ts";
export { loadCompiled, loadTerminalAsync } from "./load_compiled.ts";
export type { SearchOptions } from "./search_path.ts";
export type { FoundTerminal } from "./store.ts";
