import { host } from "../../host/current.ts";
import { check, type CheckReport } from "../../jobs/check/check.ts";
import { fix, type FixOptions } from "../../jobs/fix/fix.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { NamedSource } from "../../read/sources.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { ignoredCodes, limitOf } from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { countBySeverity, exitStatus, listDiagnostics } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { lengthTable } from "./length_table.ts";

/** How many of the mistakes `termconv fix` does away with, found by trying it. */
function countRepairs(
  input: readonly NamedSource[],
  { diagnostics }: CheckReport,
  options: FixOptions,
): number {
  const idOf = ({ entry, code, capability }: Diagnostic): string =>
    [entry, code, capability].join();
  return input.flatMap((source) => {
    const own = diagnostics.filter(({ file, severity }) =>
      file === source.name && severity !== "note"
    );
    if (!own.some(({ fix }) => fix)) return [];
    const result = fix(source, options);
    const left = new Set(result.diagnostics.map(idOf));
    const touched = new Set(result.fixed.map(({ entry }) => entry));
    return own.filter((one) => touched.has(one.entry) && !left.has(idOf(one)));
  }).length;
}

function remedies(
  { entries, limit }: CheckReport,
  errors: number,
  args: Arguments,
): string[] {
  const isInPlace = entries.every(({ canFit, canFitInPlace }) =>
    canFitInPlace || !canFit
  );
  const command = `convert ${isInPlace ? "--keep-layout" : "--to termcap"}` +
    (args.has("limit") ? ` --limit ${limit}` : "");
  return [
    errors > 0 && `fix the ${errors > 1 ? `${errors} errors` : "error"} above`,
    entries.some(({ fits, canFit }) => !fits && canFit) &&
    `termconv ${command} makes the long entries fit`,
    entries.some(({ canFit }) => !canFit) && "shorten what cannot fit",
  ].filter((step) => typeof step === "string");
}

function verdict(
  result: CheckReport,
  status: number,
  repairs: number,
  args: Arguments,
): string {
  const { entries, limit, diagnostics } = result;
  const over = entries.filter(({ fits }) => !fits);
  const early = over.filter(({ length }) => length > limit).length;
  const lengths = `, ${over.length} over ${limit} bytes` +
    (over.length > 0 ? ` (${early} before expansion)` : "");
  const { error: errors, warning: warnings } = countBySeverity(diagnostics);
  const counts = [counted(errors, "error"), counted(warnings, "warning")];
  const mistakes = errors + warnings;
  const tally = `${counted(mistakes, "mistake")}; termconv fix repairs ${
    repairs || "none"
  }`;
  const steps = remedies(result, repairs < mistakes ? errors : 0, args);
  const outcome = status === 0
    ? mistakes > 0 ? `Found ${tally}` : "Passed"
    : "Failed: " +
      (steps.join("; ") ||
        (errors > 0 ? "run termconv fix" : "--strict counts the warnings")) +
      (mistakes > 0 ? `.\nFound ${tally}` : "");
  return `${outcome}.\n` +
    counted(entries.length, "entry", "entries") +
    `${limit === Infinity ? "" : lengths}; ${counts.join(", ")}\n`;
}

export async function run(args: Arguments): Promise<number> {
  const options = {
    ...readOptions(args),
    limit: limitOf(args),
    ignore: await ignoredCodes(args),
  };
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
  print(verdict(result, status, countRepairs(input, result, options), args));
  return status;
}
