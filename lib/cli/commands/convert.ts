import { convert } from "../../jobs/convert.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { deliver } from "../io/output_file.ts";
import {
  exitStatus,
  listDiagnostics,
  printAccount,
  without,
} from "../io/report.ts";
import { printError, printJson } from "../io/streams.ts";

export async function run(args: Arguments): Promise<number> {
  const to = args.choice("to", ["terminfo", "termcap", "hex", "b64"]);
  const options = await readOptions(args);
  // Converting nothing finds a conflict before any input is waited for.
  if (options.keepLayout) convert([], options);
  const sources = readOperands(args);
  const result = convert(sources, { ...options, to });
  const { refusal, file, warnings = [] } = deliver(result, sources, args);
  const ofFile = without(options.ignore, warnings);
  const diagnostics = [...ofFile, ...result.diagnostics];
  if (args.has("json")) printJson({ ...result, bytes: undefined, diagnostics });
  const context = { input: sources, output: file };
  await printAccount({ ...result, diagnostics }, args, context);
  if (!args.has("json") && !args.has("verbose")) {
    await listDiagnostics(ofFile, args);
  }
  if (refusal) printError(`termconv: ${refusal}\n`);
  return refusal ? 1 : exitStatus(diagnostics, args);
}
