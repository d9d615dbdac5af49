import { convert } from "../../jobs/convert.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import {
  ignoredCodes,
  isLegacy,
  layoutOptions,
  namesToKeep,
} from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { exitStatus, report, without } from "../io/report.ts";
import { deliver } from "../io/result.ts";
import { printError, printJson } from "../io/streams.ts";
import { missingBaseAdvice } from "./advice.ts";

const REWRITING = [
  "entries",
  "resolve",
  "subset",
  "width",
  "one-line",
  "one-column",
] as const;

export async function run(args: Arguments): Promise<number> {
  const options = {
    ...readOptions(args),
    ...layoutOptions(args),
    keep: await namesToKeep(args),
    to: args.choice("to", ["terminfo", "termcap", "hex", "b64"]),
    legacy: isLegacy(args),
    resolve: args.has("resolve"),
    missingBase: args.choice("missing-base", ["keep", "omit"]),
    keepLayout: args.has("keep-layout"),
  };
  const rewriting = options.keepLayout &&
    REWRITING.find((name) => args.has(name));
  if (rewriting) {
    throw new UsageError(`--keep-layout and --${rewriting} cannot go together`);
  }
  const ignored = await ignoredCodes(args);
  const sources = readOperands(args);
  const result = convert(sources, options);
  const { refusal, warnings = [] } = await deliver(result, sources, args);
  const diagnostics = without(ignored, [...warnings, ...result.diagnostics]);
  if (args.has("json")) printJson({ ...result, bytes: undefined, diagnostics });
  await report(diagnostics, args, {
    input: sources,
    advice: refusal ? [] : missingBaseAdvice(result),
  });
  if (refusal) printError(`termconv: ${refusal}\n`);
  return refusal ? 1 : exitStatus(diagnostics, args);
}
