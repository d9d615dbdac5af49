import { convert } from "../../jobs/convert.ts";
import type { Arguments } from "../arguments/arguments.ts";
import {
  ignoredCodes,
  isLegacy,
  layoutOptions,
  namesToKeep,
} from "../arguments/shared_options.ts";
import { readOnto, readOperands, readOptions } from "../io/inputs.ts";
import {
  exitStatus,
  listDiagnostics,
  printAccount,
  without,
} from "../io/report.ts";
import { deliver } from "../io/result.ts";
import { printError, printJson } from "../io/streams.ts";

export async function run(args: Arguments): Promise<number> {
  const options = {
    ...readOptions(args),
    ...layoutOptions(args),
    onto: readOnto(args),
    base: args.text("base"),
    keep: await namesToKeep(args),
    to: args.choice("to", ["terminfo", "termcap", "hex", "b64"]),
    legacy: isLegacy(args),
    resolve: args.has("resolve"),
    missingBase: args.choice("missing-base", ["keep", "omit"]),
    keepLayout: args.has("keep-layout"),
    ignore: await ignoredCodes(args),
  };
  // Converting nothing finds a conflict before any input is waited for.
  if (options.keepLayout) convert([], { ...options, to: undefined });
  const sources = readOperands(args);
  const result = convert(sources, options);
  const { refusal, file, warnings = [] } = await deliver(result, sources, args);
  const ofFile = without(options.ignore, warnings);
  const diagnostics = [...ofFile, ...result.diagnostics];
  if (args.has("json")) printJson({ ...result, bytes: undefined, diagnostics });
  await printAccount({ ...result, diagnostics }, args, {
    input: sources,
    output: file,
  });
  if (!args.has("json") && !args.has("verbose")) {
    await listDiagnostics(ofFile, args);
  }
  if (refusal) printError(`termconv: ${refusal}\n`);
  return refusal ? 1 : exitStatus(diagnostics, args);
}
