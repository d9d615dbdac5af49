import { host } from "../../host/current.ts";
import { check, type CheckReport } from "../../jobs/check/check.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { ignoredCodes, limitOf } from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { countBySeverity, exitStatus, listDiagnostics } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { FINDING_CLASSES } from "./findings.ts";
import { lengthTable } from "./length_table.ts";

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** A line for each class of finding that there is. */
function tallies(diagnostics: readonly Diagnostic[]): string[] {
  return FINDING_CLASSES.flatMap(({ holds, names }) => {
    const found = diagnostics.filter(holds);
    if (found.length === 0) return [];
    const repairs = found.filter(({ fix }) => fix).length;
    const remedy = found[0].likelyMistake
      ? ""
      : `; termconv fix repairs ${repairs || "none"}`;
    return `Found ${counted(found.length, ...names)}${remedy}`;
  });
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
  args: Arguments,
): string {
  const { entries, limit, diagnostics } = result;
  const over = entries.filter(({ fits }) => !fits);
  const early = over.filter(({ length }) => length > limit).length;
  const lengths = `, ${over.length} over ${limit} bytes` +
    (over.length > 0 ? ` (${early} before expansion)` : "");
  const { error: errors, warning: warnings } = countBySeverity(diagnostics);
  const counts = [counted(errors, "error"), counted(warnings, "warning")];
  const needsHand = diagnostics.some((one) => isError(one) && !one.fix);
  const steps = remedies(result, needsHand ? errors : 0, args).join("; ") ||
    (errors > 0 ? "run termconv fix" : "--strict counts the warnings");
  const outcome = status !== 0
    ? [`Failed: ${steps}`]
    : errors + warnings > 0
    ? []
    : ["Passed"];
  return [...outcome, ...tallies(diagnostics)].map((line) => line + ".\n").join(
    "",
  ) +
    counted(entries.length, "entry", "entries") +
    `${limit === Infinity ? "" : lengths}; ${counts.join(", ")}\n`;
}

export async function run(args: Arguments): Promise<number> {
  const options = {
    ...readOptions(args),
    limit: limitOf(args),
    ignore: await ignoredCodes(args),
    lengthsOnly: args.has("lengths"),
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
  await listDiagnostics(diagnostics.filter((one) => !isError(one)), args, {
    brief: true,
  });
  if (limit !== Infinity) {
    const inColor = host.stdout.isTerminal() && !host.shunsColor();
    print(
      lengthTable(result, {
        inColor,
        isFull: args.has("verbose"),
        listsAllLong: args.has("lengths"),
      }),
    );
  }
  await listDiagnostics(diagnostics.filter(isError), args, { input });
  print(verdict(result, status, args));
  return status;
}
