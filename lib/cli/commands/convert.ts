import { convert, type ConvertOptions } from "../../jobs/convert.ts";
import type { System } from "../../model/capabilities/systems.ts";
import { OptionConflict } from "../../support/error.ts";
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

/** The flag with which the user gave one of the library's options. */
function flagFor(option: string, args: Arguments): string {
  const shorthand = option === "width" &&
    (["one-line", "one-column"] as const).find((name) => args.has(name));
  return "--" + (shorthand || option.replace(/[A-Z]/g, "-$&").toLowerCase());
}

/** Converting nothing finds a conflict before any input is waited for. */
function refuseConflict(
  options: ConvertOptions<System>,
  args: Arguments,
): void {
  try {
    convert([], { ...options, to: undefined });
  } catch (cause) {
    if (!(cause instanceof OptionConflict)) throw cause;
    const flags = [cause.first, cause.second].map((name) =>
      flagFor(name, args)
    );
    throw new UsageError(`${flags.join(" and ")} cannot go together`);
  }
}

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
  if (options.keepLayout) refuseConflict(options, args);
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
