import { host } from "../../host/current.ts";
import { check } from "../../jobs/check/check.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { exitStatus, printAccount } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { lengthTable, MOST_WITH_DETAILS } from "./length_table.ts";

export async function run(args: Arguments): Promise<number> {
  const options = await readOptions(args);
  const input = readOperands(args);
  const isFull = args.has("verbose") || args.has("json");
  const detailLimit = isFull ? undefined : MOST_WITH_DETAILS;
  const result = check(input, { ...options, detailLimit });
  if (args.has("json")) printJson(result);
  else if (result.limit !== Infinity) {
    print(lengthTable(result, {
      inColor: host.stdout.isTerminal() && !host.shunsColor(),
      isFull,
      listsAllLong: args.has("lengths"),
      isNewOnly: args.has("baseline"),
    }));
  }
  await printAccount(result, args, { input }, print);
  return result.ok ? exitStatus(result.diagnostics, args) : 1;
}
