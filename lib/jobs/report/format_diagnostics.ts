import type { Diagnostic } from "../../model/diagnostic.ts";
import {
  argumentOf,
  FLAG,
  listOf,
  optionsOf,
} from "../../support/option_checks.ts";
import { details, type Format } from "./details.ts";
import {
  type FormatDiagnosticOptions,
  formatWithLine,
  INPUT,
  isDiagnostic,
} from "./format_diagnostic.ts";
import { rowsFor } from "./rows.ts";
import { lineFinder } from "./source_line.ts";

/** Options for {@linkcode formatDiagnostics}. */
export interface FormatDiagnosticsOptions extends FormatDiagnosticOptions {
  /** Whether to list every one in order, notes too, and not a summary. */
  readonly all?: boolean;
  /** Whether the tables must fit one screen, by counting their rarer kinds together. */
  readonly brief?: boolean;
}

const BRIEF_LINES = 20;

/**
 * Any diagnostics, summed up. A few come in the order of their lines, with the errors
 * last; many are counted in tables. Notes are left out, apart from likely mistakes.
 * Each line ends with a newline. For a job's result, see {@linkcode formatAccount}.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { convert, formatDiagnostics } from "@termconv/termconv";
 *
 * const { diagnostics } = convert("t|a test, Smulx=a,");
 * assertStringIncludes(formatDiagnostics(diagnostics), "t: Smulx: dropped");
 * ```
 */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  options: FormatDiagnosticsOptions = {},
): string {
  diagnostics = argumentOf(
    "diagnostics",
    diagnostics,
    listOf(isDiagnostic, "an array of diagnostics"),
  );
  options = optionsOf(options, { all: FLAG, brief: FLAG, input: INPUT });
  const findLine = lineFinder(options.input);
  const format: Format = (diagnostic) => formatWithLine(diagnostic, findLine);
  const lines = options.all
    ? diagnostics.map(format)
    : details(rowsFor(diagnostics), {
      isWanted: () => true,
      mostLines: options.brief ? BRIEF_LINES : Infinity,
    }, format).lines;
  return lines.map((line) => line + "\n").join("");
}
