import { check } from "../../jobs/check/check.ts";
import type { Arguments } from "../arguments.ts";
import { readOperands, readOptions } from "../inputs.ts";
import { lengthTable } from "../length_table.ts";
import { exitStatus, listDiagnostics } from "../report.ts";
import { print, printJson } from "../streams.ts";

export function run(args: Arguments): number {
  const options = { ...readOptions(args), limit: args.number("limit") };
  const result = check(readOperands(args), options);
  const isFull = args.has("verbose");
  if (args.has("json")) {
    printJson(result);
  } else {
    listDiagnostics(
      result.diagnostics.filter(({ severity }) =>
        isFull || severity !== "note"
      ),
    );
    const inColor = Deno.stdout.isTerminal() && !Deno.noColor;
    print(lengthTable(result, { inColor, isFull }));
  }
  if (result.entries.some(({ fits }) => !fits)) return 1;
  return exitStatus(result.diagnostics, args);
}
