import { isCompiledText } from "../../compiled/hex_and_base64.ts";
import { loadTerminal } from "../../database/load.ts";
import { inspect } from "../../database/system.ts";
import {
  type Comparison,
  diff,
  type Difference,
} from "../../jobs/diff/diff.ts";
import { isError } from "../../model/diagnostic.ts";
import type { Source } from "../../read/input.ts";
import { printable } from "../../support/printable.ts";
import { escape } from "../../terminfo/escapes.ts";
import type { Arguments } from "../arguments.ts";
import { readOperand, readOptions } from "../inputs.ts";
import { report } from "../report.ts";
import { print, printJson } from "../streams.ts";

function sourceFor(operand: string): Source {
  const isFile = operand === "-" || operand.includes("/") ||
    isCompiledText(operand) || inspect(operand)?.isDirectory === false;
  return isFile ? readOperand(operand) : loadTerminal(operand).terminal;
}

function formatValue(value: Difference["first"]): string {
  if (value === null) return "(none)";
  return typeof value === "string" ? escape(value) : String(value);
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
    ...onlyInFirst.map((name) => `${name}: only in ${printable(first)}\n`),
    ...onlyInSecond.map((name) => `${name}: only in ${printable(second)}\n`),
  ].join("");
}

export function run(args: Arguments): number {
  args.expectOperands(2, 2, "two terminals or files");
  const [first, second] = args.operands.map(sourceFor);
  const comparison = diff(first, second, readOptions(args));
  const { equal, diagnostics } = comparison;
  if (args.has("json")) printJson(comparison);
  else print(formatComparison(comparison, args.operands));
  report(diagnostics, args);
  return equal && !diagnostics.some(isError) ? 0 : 1;
}
