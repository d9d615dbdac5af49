import type { Accounted } from "../../jobs/report/account.ts";
import type { FormatAccountOptions } from "../../jobs/report/format_account.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import type { Input } from "../../read/sources.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { printError } from "./streams.ts";

const ALWAYS_LISTED = 10;

export function listsAll(args: Arguments): boolean {
  return args.has("verbose") || args.has("trace");
}

/** Errors are always reported. */
export function without(
  ignored: readonly DiagnosticCode[] | undefined,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  return diagnostics.filter(({ severity, code }) =>
    severity === "error" || !ignored?.includes(code)
  );
}

/** Writes a summary to standard error, or under --verbose every item. */
export async function listDiagnostics(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
  input?: Input,
): Promise<void> {
  const all = listsAll(args);
  const isShown = ({ severity, likelyMistake }: Diagnostic): boolean =>
    all || severity !== "note" || !!likelyMistake;
  if (!diagnostics.some(isShown)) return;
  const { formatDiagnostics } = await import(
    "../../jobs/report/format_diagnostics.ts"
  );
  printError(formatDiagnostics(diagnostics, { input, all }));
}

/** Ends a command that has no account: the same, and then a count and any advice. */
export async function report(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
  advice: readonly string[] = [],
  input?: Input,
): Promise<void> {
  if (diagnostics.length === 0 || args.has("json")) return;
  await listDiagnostics(diagnostics, args, input);
  const count = (severity: string): number =>
    diagnostics.filter((one) => one.severity === severity).length;
  const isWhole = listsAll(args) ||
    (diagnostics.length <= ALWAYS_LISTED && count("note") === 0);
  const counts = ["error", "warning", "note"].map((severity) =>
    counted(count(severity), severity)
  ).join(", ");
  const closing = isWhole ? counts : `${counts} (--verbose lists all)`;
  for (const line of [closing, ...advice]) printError(`termconv: ${line}\n`);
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
