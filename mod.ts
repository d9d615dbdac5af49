/**
 * termconv translates terminal descriptions between termcap, terminfo and
 * compiled terminfo. Use it to move an old `/etc/termcap` to Linux, to take a
 * modern terminal to a BSD or an old Unix, to find the mistakes in an entry, or to
 * drive a terminal. **A converted capability sends the same bytes as the original,
 * or you are told what changed and why.**
 *
 * It needs no ncurses. This module needs no permissions, and runs in Deno, Node, Bun
 * and browsers.
 *
 * ## Convert a file
 *
 * An input is a file's content, as text or bytes. Its format is detected. Mistakes
 * and losses are not thrown: they come back as `diagnostics`.
 *
 * ```ts
 * import { convert, formatAccount } from "@termconv/termconv";
 *
 * const result = convert(String.raw`tv|a terminal:cm=\E[%i%d;%dH:`);
 * console.log(result.text); // tv|a terminal, ... cup=\E[%i%p1%d;%p2%dH, ...
 * console.error(formatAccount(result)); // Converted 1 entry to terminfo. ...
 * ```
 *
 * ## Check and repair it
 *
 * {@linkcode check} finds mistakes, and measures each entry against termcap's
 * 1023 bytes. {@linkcode fix} repairs the mistakes that have only one reading.
 *
 * ```ts
 * import { check, fix } from "@termconv/termconv";
 *
 * const typed = "tv|a terminal:am:co=80:\n";
 * console.log(check(typed).diagnostics[0].message); // ... write co#80 ...
 * console.log(fix(typed).text); // tv|a terminal:am:co#80:
 * ```
 *
 * ## Drive a terminal
 *
 * The `send` module loads an installed terminal, with `--allow-read` and
 * `--allow-env`, and has all that a script needs to drive it.
 *
 * ```ts
 * import { expand, loadTerminalAsync } from "@termconv/termconv/send";
 *
 * const { terminal } = await loadTerminalAsync(undefined, { fallback: "xterm" });
 * const toRow5 = expand(terminal, "cup", [5, 0]); // the bytes to send
 * ```
 *
 * ## The rest
 *
 * - {@linkcode compile} makes compiled entries, as `tic` does, and {@linkcode diff}
 *   compares two inputs by what they send.
 * - {@linkcode parse} gives terminals as plain data. {@linkcode parseEntries} and
 *   {@linkcode editEntry} change a file, and leave its layout alone.
 * - {@linkcode prepare}, {@linkcode colorSequence}, {@linkcode matchKey} and
 *   {@linkcode lineDrawing} serve full-screen programs.
 * - The `database` module lists and installs terminals.
 * - The `cli` module is the `termconv` command:
 *   `deno install -q -g -R -W -E -n termconv jsr:@termconv/termconv/cli`.
 *
 * The manual is in the package's `README.md` and its `docs` folder.
 *
 * @module
 */

export {
  type Capability,
  type CapabilityQuery,
  findCapabilities,
} from "./lib/model/capabilities/lookup.ts";
export type { ExternalBase, ReadOptions } from "./lib/read/read_options.ts";
export {
  check,
  type CheckOptions,
  type CheckReport,
} from "./lib/jobs/check/check.ts";
export type { EntryReport } from "./lib/jobs/check/entry_lengths.ts";
export type { ChainLink, FieldSize } from "./lib/jobs/check/entry_lengths.ts";
export {
  type Comparison,
  diff,
  type Difference,
  type DiffOptions,
} from "./lib/jobs/diff/diff.ts";
export {
  compile,
  type CompileOptions,
  type CompileReport,
} from "./lib/jobs/compile.ts";
export { decode, type DecodeOptions } from "./lib/compiled/decode.ts";
export {
  encode,
  encodeText,
  type EncodeTextOptions,
} from "./lib/compiled/encode.ts";
export {
  convert,
  type ConvertOptions,
  type ConvertReport,
  type OutputFormat,
} from "./lib/jobs/convert.ts";
export type { Diagnostic, Outcome, Severity } from "./lib/model/diagnostic.ts";
export {
  DIAGNOSTIC_CODES,
  type DiagnosticCode,
} from "./lib/model/diagnostic_codes.ts";
export type { CapabilityType, Language } from "./lib/model/entry.ts";
export { type ErrorCode, TermconvError } from "./lib/support/error.ts";
export { evaluate, type EvaluateOptions } from "./lib/send/evaluate.ts";
export { expand, type ExpandOptions } from "./lib/send/expand.ts";
export type {
  Input,
  InputFormat,
  InputOrEntries,
  NamedSource,
  Source,
} from "./lib/read/sources.ts";
export type { CompiledFile } from "./lib/compiled/compiled_entry.ts";
export { parse, type Parsed } from "./lib/jobs/parse.ts";
export type { Terminal } from "./lib/model/terminal.ts";

export type {
  Account,
  AccountCause,
  Accounted,
  AccountRow,
  AccountTopic,
} from "./lib/jobs/report/account.ts";
export {
  formatAccount,
  type FormatAccountOptions,
} from "./lib/jobs/report/format_account.ts";
export {
  formatDiagnostic,
  type FormatDiagnosticOptions,
} from "./lib/jobs/report/format_diagnostic.ts";
export {
  formatDiagnostics,
  type FormatDiagnosticsOptions,
} from "./lib/jobs/report/format_diagnostics.ts";

export type {
  BooleanName,
  CapabilityName,
  NumberName,
  OtherName,
  StringName,
  TermcapCode,
} from "./lib/model/capabilities/names.ts";
export type {
  Layout,
  Subset,
  System,
} from "./lib/model/capabilities/systems.ts";
export type { SourceEntry, SourceField } from "./lib/read/source_entry.ts";
export type { SortOrder } from "./lib/source/field_order.ts";
export type { ConstantStyle, TerminfoStyle } from "./lib/terminfo/style.ts";
export { descriptionOf, editTerminal } from "./lib/jobs/edit/edit_terminal.ts";
export type { TerminalChanges } from "./lib/jobs/edit/changes.ts";
export { editEntry } from "./lib/jobs/edit/edit_entry.ts";
export type { EntryLayout } from "./lib/read/source_entry.ts";
export {
  type EscapeOptions,
  escapeString,
  unescapeString,
} from "./lib/jobs/escapes.ts";
export {
  type FormattedTerminal,
  formatTerminal,
  type FormatTerminalOptions,
} from "./lib/jobs/format_terminal.ts";
export {
  type ParsedEntries,
  parseEntries,
  type ParseEntriesOptions,
} from "./lib/jobs/parse_entries.ts";
export { relativeEntry } from "./lib/jobs/edit/relative_entry.ts";
export {
  type StringTranslation,
  translate,
  type TranslateOptions,
} from "./lib/jobs/translate.ts";

export {
  type ColorOptions,
  colorSequence,
  type Rgb,
} from "./lib/send/color.ts";
export { withCommandCharacter } from "./lib/send/command_character.ts";
export { type Key, type KeyMatch, matchKey } from "./lib/send/keys.ts";
export {
  type Glyph,
  type GlyphName,
  lineDrawing,
  type LineDrawingOptions,
  type UnicodeGlyph,
} from "./lib/send/line_drawing.ts";
export {
  flagOf,
  type LookupOptions,
  numberOf,
  stringOf,
} from "./lib/send/lookup.ts";
export type { PaddingOptions } from "./lib/send/padding.ts";
export { prepare, type Prepared } from "./lib/send/prepare.ts";
export {
  initSequence,
  resetSequence,
  type StartupOptions,
  type StartupSequence,
} from "./lib/send/startup.ts";
export { fix, type FixOptions, type FixReport } from "./lib/jobs/fix/fix.ts";
export type { Fix, TextEdit } from "./lib/model/fix.ts";
export type {
  CheckResult,
  Compilation,
  CompiledEntry,
  Conversion,
  EntryCheck,
} from "./lib/jobs/older_types.ts";
