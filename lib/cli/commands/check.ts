import { host } from "../../host/current.ts";
import { check, type CheckReport } from "../../jobs/check/check.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { limitOf } from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { countBySeverity, exitStatus, listDiagnostics } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { lengthTable } from "./length_table.ts";

function remedy(
  { entries, limit }: CheckReport,
  errors: number,
  args: Arguments,
): string {
  const isInPlace = entries.every(({ canFit, canFitInPlace }) =>
    canFitInPlace || !canFit
  );
  const command = `convert ${isInPlace ? "--keep-layout" : "--to termcap"}` +
    (args.has("limit") ? ` --limit ${limit}` : "");
  const steps = [
    errors > 0 && `fix the ${errors > 1 ? `${errors} errors` : "error"} above`,
    entries.some(({ fits, canFit }) => !fits && canFit) &&
    `termconv ${command} makes the long entries fit`,
    entries.some(({ canFit }) => !canFit) && "shorten what cannot fit",
  ].filter(Boolean);
  return steps.join("; ") || "--strict counts the warnings";
}

function verdict(result: CheckReport, status: number, args: Arguments): string {
  const { entries, limit, diagnostics } = result;
  const over = entries.filter(({ fits }) => !fits);
  const early = over.filter(({ length }) => length > limit).length;
  const lengths = `, ${over.length} over ${limit} bytes` +
    (over.length > 0 ? ` (${early} before expansion)` : "");
  const { error: errors, warning: warnings } = countBySeverity(diagnostics);
  const counts = [counted(errors, "error"), counted(warnings, "warning")];
  return (status === 0
    ? "Passed.\n"
    : `Failed: ${remedy(result, errors, args)}.\n`) +
    counted(entries.length, "entry", "entries") +
    `${limit === Infinity ? "" : lengths}; ${counts.join(", ")}\n`;
}

export async function run(args: Arguments): Promise<number> {
  const ignore = args.list("ignore") as DiagnosticCode[] | undefined;
  const options = { ...readOptions(args), limit: limitOf(args), ignore };
  // Checking nothing refuses a wrong code before any input is waited for.
  check([], { ignore });
  const input = readOperands(args);
  const result = check(input, options);
  const { diagnostics, limit } = result;
  const status = result.ok ? exitStatus(diagnostics, args) : 1;
  if (args.has("json")) {
    printJson(result);
    return status;
  }
  // What fails the check comes last, where the eye lands.
  const isError = ({ severity }: Diagnostic): boolean => severity === "error";
  await listDiagnostics(diagnostics.filter((one) => !isError(one)), args);
  if (limit !== Infinity) {
    const inColor = host.stdout.isTerminal() && !host.shunsColor();
    print(lengthTable(result, { inColor, isFull: args.has("verbose") }));
  }
  await listDiagnostics(diagnostics.filter(isError), args, input);
  print(verdict(result, status, args));
  return status;
}
