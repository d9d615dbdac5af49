// The command line as the library's options. Each is left out unless its flag is
// given, and a command has only its job's flags: so a job gets only its own.
import type { InstallOptions } from "../../database/install.ts";
import type { SearchOptions } from "../../database/search_path.ts";
import type { CheckOptions } from "../../jobs/check/check.ts";
import type { ConvertOptions } from "../../jobs/convert.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import { OptionConflict } from "../../support/error.ts";
import { type Arguments, UsageError } from "./arguments.ts";

export type JobOptions = ConvertOptions<System> & CheckOptions<System>;

export function limitOf(args: Arguments): number | undefined {
  if (!args.has("no-limit")) return args.number("limit");
  if (args.has("limit")) throw new OptionConflict("limit", "noLimit");
  return Infinity;
}

export function widthOf(args: Arguments): number | undefined {
  if (args.has("one-line")) return Infinity;
  return args.has("one-column") ? 1 : args.number("width");
}

export function subsetOf(args: Arguments): System | undefined {
  return args.choice("subset") ?? args.choice("system");
}

/** The systems that a subset is for all have letters. */
export function foldersOf(args: Arguments): InstallOptions["folders"] {
  return args.choice("folders") ?? (subsetOf(args) && "letters");
}

export function searchOptions(args: Arguments): SearchOptions {
  return { order: args.choice("search-order") };
}

export async function jobOptions(args: Arguments): Promise<JobOptions> {
  const isCompiled = args.command === "compile" ||
    /^(hex|b64)$/.test(args.text("to") ?? "");
  if (args.has("legacy") && !isCompiled) {
    throw new UsageError(
      "--legacy is for compiled output: add --to hex or --to b64",
    );
  }
  const keep = args.list("keep");
  const ignore = args.list("ignore") as DiagnosticCode[] | undefined;
  // A job on nothing refuses a wrong name or code before any input is waited for.
  if (keep) {
    const { convert } = await import("../../jobs/convert.ts");
    convert([], { to: "termcap", keep });
  }
  if (ignore) {
    const { check } = await import("../../jobs/check/check.ts");
    check([], { ignore });
  }
  return {
    from: args.choice("from"),
    entries: args.list("entries"),
    subset: subsetOf(args),
    layout: args.choice("layout"),
    width: widthOf(args),
    limit: limitOf(args),
    base: args.text("base"),
    missingBase: args.choice("missing-base"),
    resolve: args.flag("resolve"),
    keepLayout: args.flag("keep-layout"),
    legacy: args.flag("legacy"),
    lengthsOnly: args.flag("lengths"),
    keep,
    ignore,
  };
}
