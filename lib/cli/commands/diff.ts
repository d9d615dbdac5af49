import { isCompiledText } from "../../compiled/hex_and_base64.ts";
import { loadTerminal } from "../../database/load.ts";
import { inspect } from "../../database/system.ts";
import {
  type Comparison,
  diff,
  type Difference,
} from "../../jobs/diff/diff.ts";
import type { Source } from "../../read/input.ts";
import { counted, printable } from "../../support/printable.ts";
import { escape } from "../../terminfo/escapes.ts";
import type { Arguments } from "../arguments.ts";
import { readOperand, readOptions } from "../inputs.ts";
import { exitStatus, listDiagnostics } from "../report.ts";
import { print, printError, printJson } from "../streams.ts";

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
  const input = args.operands.map(sourceFor);
  const comparison = diff(input[0], input[1], readOptions(args));
  const { equal, diagnostics } = comparison;
  if (args.has("json")) printJson(comparison);
  else {
    // Standard output holds the differences alone, for scripts to read.
    const [first, second] = args.operands.map((operand) =>
      printable(/^(hex|b64):/.test(operand) ? operand.slice(0, 4) : operand)
    );
    if (!equal) printError(`termconv: comparing ${first} -> ${second}\n`);
    print(formatComparison(comparison, [first, second]));
    await listDiagnostics(diagnostics, args, input);
    printError(`termconv: ${first} -> ${second}: ${count(comparison)}\n`);
  }
  return equal ? exitStatus(diagnostics, args) : 1;
}
