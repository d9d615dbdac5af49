import type { Accounted } from "../../jobs/report/account.ts";
import type { FormatAccountOptions } from "../../jobs/report/format_account.ts";
import type { Diagnostic, Severity } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import type { Input } from "../../read/sources.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { printError } from "./streams.ts";

const ALWAYS_LISTED = 10;

export interface Context {
  /** What was read, for the lines that errors show. */
  readonly input?: Input;
  /** The closing lines: what the user should do. */
  readonly advice?: readonly string[];
}

function listsAll(args: Arguments): boolean {
  return args.has("verbose") || args.has("trace");
}

export function countBySeverity(
  diagnostics: readonly Diagnostic[],
): Record<Severity, number> {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}

/** Whether people see it without --verbose. */
function isShown({ severity, likelyMistake }: Diagnostic): boolean {
  return severity !== "note" || !!likelyMistake;
}

/** Errors are always reported. */
export function without(
  ignored: readonly DiagnosticCode[],
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  return diagnostics.filter(({ severity, code }) =>
    severity === "error" || !ignored.includes(code)
  );
}

/** Writes a summary to standard error, or under --verbose every item. */
export async function listDiagnostics(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
  style: { input?: Input } = {},
): Promise<void> {
  const all = listsAll(args);
  if (!diagnostics.some((one) => all || isShown(one))) return;
  const { formatDiagnostics } = await import(
    "../../jobs/report/format_diagnostics.ts"
  );
  printError(formatDiagnostics(diagnostics, { ...style, all }));
}

/** The same, and then a count and any advice. */
export async function report(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
  { input, advice = [] }: Context = {},
): Promise<void> {
  if (diagnostics.length === 0 || args.has("json")) return;
  await listDiagnostics(diagnostics, args, { input });
  const counts = countBySeverity(diagnostics);
  const isWhole = listsAll(args) ||
    (diagnostics.length <= ALWAYS_LISTED && counts.note === 0);
  const closing =
    Object.entries(counts).map(([severity, count]) => counted(count, severity))
      .join(", ") +
    (isWhole ? "" : " (--verbose lists all)");
  printError(
    [closing, ...advice].map((line) => `termconv: ${line}\n`).join(""),
  );
}

/** Ends a job. Its findings go to standard error, and its account to `printSummary`. */
export async function printAccount(
  result: Accounted | readonly Accounted[],
  args: Arguments,
  context: Pick<FormatAccountOptions, "input" | "output">,
  printSummary = printError,
): Promise<void> {
  if (args.has("json")) return;
  const { formatAccount } = await import("../../jobs/report/format_account.ts");
  const options = {
    ...context,
    all: listsAll(args),
    strict: args.has("strict"),
  };
  if (printSummary === printError) {
    return printError(formatAccount(result, options));
  }
  printError(formatAccount(result, { ...options, only: "details" }));
  printSummary(formatAccount(result, { ...options, only: "summary" }));
}

export function exitStatus(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
): number {
  const fails = diagnostics.some(({ severity }) =>
    severity === "error" || (severity === "warning" && args.has("strict"))
  );
  return fails ? 1 : 0;
}
