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
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { searchOptions } from "../arguments/job_options.ts";
import { isCompiledOperand, readOperand, readOptions } from "../io/inputs.ts";
import { exitStatus, printAccount } from "../io/report.ts";
import { print, printError, printJson } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";

function isPath(operand: string): boolean {
  if (operand === "-" || operand.includes("/") || isCompiledOperand(operand)) {
    return true;
  }
  const info = inspect(operand);
  // A folder may have the name of its terminal, as in a project for one.
  return !!info && !(info.isDirectory && baseFinder()(fromUnicode(operand)));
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

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(2, 2, "two terminals or files");
  const terminals = args.operands.filter((operand) => !isPath(operand));
  const input: Source[][] = [];
  for (const operand of args.operands) {
    input.push(
      terminals.includes(operand)
        ? [(await findNamed(operand, searchOptions(args))).terminal]
        : readOperand(operand),
    );
  }
  const options = await readOptions(args);
  // Against one terminal, only the file's entry of that name is of interest.
  const entries = options.entries ??
    (terminals.length === 1 ? terminals : undefined);
  const comparison = diff(input[0], input[1], { ...options, entries });
  const { equal, diagnostics } = comparison;
  if (args.has("json")) printJson(comparison);
  else {
    // Standard output holds the differences alone, for scripts to read.
    const [first, second] = args.operands.map((operand) =>
      printable(isCompiledOperand(operand) ? operand.slice(0, 4) : operand)
    );
    if (!equal) printError(`termconv: comparing ${first} -> ${second}\n`);
    print(formatComparison(comparison, [first, second]));
  }
  await printAccount(comparison, args, { input: input.flat() });
  return equal ? exitStatus(diagnostics, args) : 1;
}
