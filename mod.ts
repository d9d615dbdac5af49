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
} from "./lib/capabilities/lookup.ts";
export type { ReadOptions } from "./lib/catalog.ts";
export {
  check,
  type CheckOptions,
  type CheckResult,
  type EntryCheck,
} from "./lib/check/check.ts";
export type { ChainLink, FieldSize } from "./lib/check/lengths.ts";
export {
  type Comparison,
  diff,
  type Difference,
  type DiffOptions,
} from "./lib/compare/diff.ts";
export {
  type Compilation,
  compile,
  type CompileOptions,
} from "./lib/compile.ts";
export { decode } from "./lib/compiled/decode.ts";
export { encode } from "./lib/compiled/encode.ts";
export {
  type Conversion,
  convert,
  type ConvertOptions,
  type OutputFormat,
} from "./lib/convert.ts";
export type { Diagnostic, DiagnosticCode, Severity } from "./lib/diagnostic.ts";
export type { CapabilityType, Language } from "./lib/entry.ts";
export { type ErrorCode, TermconvError } from "./lib/error.ts";
export { evaluate, type EvaluateOptions } from "./lib/evaluate.ts";
export { expand, type ExpandOptions } from "./lib/expand.ts";
export type {
  Input,
  InputFormat,
  NamedSource,
  Source,
} from "./lib/input/read.ts";
export type { CompiledEntry } from "./lib/output/compiled.ts";
export { parse, type Parsed } from "./lib/parse.ts";
export type { Terminal } from "./lib/terminal.ts";
