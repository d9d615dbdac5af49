/**
 * Translates terminal descriptions between termcap, terminfo and compiled
 * terminfo, by what they make a terminal receive. It needs no permissions.
 *
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { convert } from "@termconv/termconv";
 *
 * const { text, diagnostics } = convert("tty|my terminal:co#80:", {
 *   to: "terminfo",
 * });
 * assertStringIncludes(text, "cols#80,");
 * ```
 *
 * @module
 */

export {
  type Capability,
  type CapabilityQuery,
  findCapabilities,
} from "./lib/model/capabilities/lookup.ts";
export type { ExternalBase, ReadOptions } from "./lib/read/catalog.ts";
export {
  check,
  type CheckOptions,
  type CheckReport,
  type CheckResult,
  type EntryCheck,
  type EntryReport,
} from "./lib/jobs/check/check.ts";
export type { ChainLink, FieldSize } from "./lib/jobs/check/lengths.ts";
export {
  type Comparison,
  diff,
  type Difference,
  type DiffOptions,
} from "./lib/jobs/diff/diff.ts";
export {
  type Compilation,
  compile,
  type CompileOptions,
} from "./lib/jobs/compile.ts";
export { decode } from "./lib/compiled/decode.ts";
export { encode } from "./lib/compiled/encode.ts";
export {
  type Conversion,
  convert,
  type ConvertOptions,
  type OutputFormat,
} from "./lib/jobs/convert.ts";
export type {
  Diagnostic,
  DiagnosticCode,
  Severity,
} from "./lib/model/diagnostic.ts";
export type { CapabilityType, Language } from "./lib/model/entry.ts";
export { type ErrorCode, TermconvError } from "./lib/support/error.ts";
export { evaluate, type EvaluateOptions } from "./lib/send/evaluate.ts";
export { expand, type ExpandOptions } from "./lib/send/expand.ts";
export type {
  Input,
  InputFormat,
  NamedSource,
  Source,
} from "./lib/read/input.ts";
export type { CompiledEntry } from "./lib/compiled/compiled_entry.ts";
export { parse, type Parsed } from "./lib/jobs/parse.ts";
export type { Terminal } from "./lib/model/terminal.ts";

export {
  formatDiagnostic,
  type FormatDiagnosticOptions,
} from "./lib/jobs/messages/format_diagnostic.ts";
export {
  formatDiagnostics,
  type FormatDiagnosticsOptions,
} from "./lib/jobs/messages/format_diagnostics.ts";
