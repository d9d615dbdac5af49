import { fix } from "../../jobs/fix/fix.ts";
import { toText } from "../../support/bytes.ts";
import { OptionConflict } from "../../support/error.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { deliver } from "../io/output_file.ts";
import { exitStatus, printAccount } from "../io/report.ts";
import { print, printError, printJson } from "../io/streams.ts";

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 1, "one file at most");
  const showsDiff = args.has("diff");
  if (showsDiff && args.has("output")) {
    throw new OptionConflict("diff", "output");
  }
  const options = await readOptions(args);
  const sources = readOperands(args);
  // A folder's first file tells that it is no source.
  const result = fix(sources[0], options);
  const { diagnostics, from: to = "terminfo" } = result;
  const diff = showsDiff ? result.diff : undefined;
  const { refusal, file } = diff
    ? {}
    : deliver({ ...result, to, omittedCount: 0 }, sources, args);
  if (args.has("json")) {
    printJson({ ...result, bytes: undefined, diff: diff && toText(diff) });
  } else if (diff) print(diff);
  await printAccount(result, args, { output: file });
  if (refusal) printError(`termconv: ${refusal}\n`);
  if (!diff?.length) return refusal ? 1 : exitStatus(diagnostics, args);
  if (!args.has("json")) {
    printError("No file is changed: patch applies the diff.\n");
  }
  return 1;
}
