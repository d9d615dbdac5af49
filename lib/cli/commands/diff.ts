import { baseFinder } from "../../database/load.ts";
import { inspect } from "../../host/files.ts";
import {
  type Comparison,
  diff,
  type Difference,
} from "../../jobs/diff/diff.ts";
import { escapeString } from "../../jobs/escapes.ts";
import type { Source } from "../../read/sources.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { counted, printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { isCompiledOperand, readOperand, readOptions } from "../io/inputs.ts";
import { exitStatus, listDiagnostics } from "../io/report.ts";
import { searchOptions } from "../arguments/shared_options.ts";
import { print, printError, printJson } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";

async function sourcesFor(operand: string, args: Arguments): Promise<Source[]> {
  const info = operand.includes("/") ? undefined : inspect(operand);
  const isPath = operand === "-" || operand.includes("/") ||
    isCompiledOperand(operand) ||
    // A folder may have the name of its terminal, as in a project for one.
    (info && !(info.isDirectory && baseFinder()(fromUnicode(operand))));
  return isPath
    ? readOperand(operand)
    : [(await findNamed(operand, searchOptions(args))).terminal];
}

function formatValue(value: Difference["first"]): string {
  if (value === null) return "(none)";
  return typeof value === "string" ? escapeString(value) : String(value);
}

function formatComparison(
  { differences, onlyInFirst, onlyInSecond }: Comparison,
  [first, second]: readonly string[],
): string {
  return [
    ...differences.map((one) =>
      `${one.entry}: ${one.capability}: ` +
      `${formatValue(one.first)} -> ${formatValue(one.second)}\n`
    ),
    ...onlyInFirst.map((name) => `${name}: only in ${first}\n`),
    ...onlyInSecond.map((name) => `${name}: only in ${second}\n`),
  ].join("");
}

function count({ differences, onlyInFirst, onlyInSecond }: Comparison): string {
  const unpaired = onlyInFirst.length + onlyInSecond.length;
  const entries = new Set(differences.map(({ entry }) => entry)).size;
  return counted(differences.length, "difference") +
    (entries > 1 ? ` in ${entries} entries` : "") +
    (unpaired > 0
      ? `, and ${counted(unpaired, "entry", "entries")} on one side only`
      : "");
}

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(2, 2, "two terminals or files");
  const input = [
    await sourcesFor(args.operands[0], args),
    await sourcesFor(args.operands[1], args),
  ];
  const comparison = diff(input[0], input[1], readOptions(args));
  const { equal, diagnostics } = comparison;
  if (args.has("json")) printJson(comparison);
  else {
    // Standard output holds the differences alone, for scripts to read.
    const [first, second] = args.operands.map((operand) =>
      printable(isCompiledOperand(operand) ? operand.slice(0, 4) : operand)
    );
    if (!equal) printError(`termconv: comparing ${first} -> ${second}\n`);
    print(formatComparison(comparison, [first, second]));
    await listDiagnostics(diagnostics, args, { input: input.flat() });
    printError(`termconv: ${first} -> ${second}: ${count(comparison)}\n`);
  }
  return equal ? exitStatus(diagnostics, args) : 1;
}
