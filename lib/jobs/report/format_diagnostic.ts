import type { Diagnostic } from "../../model/diagnostic.ts";
import type { InputOrEntries } from "../../read/sources.ts";
import {
  argumentOf,
  isRecord,
  isString,
  kindOf,
  optionsOf,
} from "../../support/option_checks.ts";
import { printable } from "../../support/printable.ts";
import { type FindLine, lineFinder, withCaret } from "./source_line.ts";

/** Options for {@linkcode formatDiagnostic}. */
export interface FormatDiagnosticOptions {
  /** The input that was read. With it, an error shows its line and a caret. */
  readonly input?: InputOrEntries;
}

export function isDiagnostic(one: unknown): boolean {
  return isRecord(one) && isString(one.severity) && isString(one.code) &&
    isString(one.message);
}

export const INPUT = kindOf(
  "the input that was read",
  (input) => isString(input) || typeof input === "object",
);

export function formatWithLine(
  diagnostic: Diagnostic,
  findLine: FindLine,
  verdict: string = diagnostic.severity,
): string {
  const { file = "termconv", line, column, severity, code } = diagnostic;
  const place = [file, line, column].filter(Boolean).join(":");
  const { entry, capability, message } = diagnostic;
  const mark = diagnostic.likelyMistake && "likely mistake";
  const parts = [place, verdict, entry, capability, mark, message].filter(
    Boolean,
  );
  const heading = printable(`${parts.join(": ")} [${code}]`);
  const text = severity === "error" && line && findLine(diagnostic);
  return text ? `${heading}\n${withCaret(text, line, column ?? 1)}` : heading;
}

/**
 * A diagnostic as the command line prints it, safe for a terminal and with no
 * final newline: `file:line:column: severity: entry: capability: message [code]`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { check, formatDiagnostic } from "@termconv/termconv";
 *
 * const input = { name: "my.tc", content: "tty:co#x:" };
 * const [diagnostic] = check(input).diagnostics;
 * assertEquals(formatDiagnostic(diagnostic, { input }).split("\n"), [
 *   'my.tc:1:5: error: tty: co: "x" is not a number [syntax-error]',
 *   "  1 | tty:co#x:",
 *   "    |     ^",
 * ]);
 * ```
 */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  options: FormatDiagnosticOptions = {},
): string {
  argumentOf("diagnostic", diagnostic, kindOf("a diagnostic", isDiagnostic));
  options = optionsOf(options, { input: INPUT });
  return formatWithLine(diagnostic, lineFinder(options.input));
}
