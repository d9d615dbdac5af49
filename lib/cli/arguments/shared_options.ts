import type { InstallOptions } from "../../database/install.ts";
import type { SearchOptions } from "../../database/search_path.ts";
import type { ConvertOptions } from "../../jobs/convert.ts";
import type { Layout, System } from "../../model/capabilities/systems.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import { type Arguments, UsageError } from "./arguments.ts";

// The options that several commands have, as the library's options.

export function limitOf(args: Arguments): number | undefined {
  if (!args.has("no-limit")) return args.number("limit");
  if (!args.has("limit")) return Infinity;
  throw new UsageError("--limit and --no-limit cannot go together");
}

export function layoutOf(args: Arguments): Layout | undefined {
  return args.choice("layout", ["ncurses", "hp", "aix", "osf"]);
}

export function isLegacy(args: Arguments): boolean {
  if (args.has("legacy") && !/^(hex|b64)$/.test(args.text("to") ?? "")) {
    throw new UsageError(
      "--legacy is for compiled output: add --to hex or --to b64",
    );
  }
  return args.has("legacy");
}

export function subsetOf(args: Arguments): System | undefined {
  const subsets = [
    "svr1",
    "svr4",
    "ultrix",
    "hp",
    "hp11",
    "aix",
    "aix4",
    "osf",
    "bsd",
  ] as const;
  return args.choice("subset", subsets) ?? args.choice("system", subsets, true);
}

/** The systems that a subset is for all have letters. */
export function foldersOf(args: Arguments): InstallOptions["folders"] {
  return args.choice("folders", ["letters", "hex"]) ??
    (subsetOf(args) && "letters");
}

export function searchOptions(args: Arguments): SearchOptions {
  return { order: args.choice("search-order", ["ncurses", "netbsd"]) };
}

export async function ignoredCodes(args: Arguments): Promise<DiagnosticCode[]> {
  const ignore = args.list("ignore") as DiagnosticCode[] | undefined;
  if (!ignore) return [];
  // Checking nothing refuses a wrong code before any input is waited for.
  const { check } = await import("../../jobs/check/check.ts");
  check([], { ignore });
  return ignore;
}

export async function namesToKeep(
  args: Arguments,
): Promise<string[] | undefined> {
  const keep = args.list("keep");
  if (!keep) return undefined;
  // Converting nothing refuses a wrong name before any input is waited for.
  const { convert } = await import("../../jobs/convert.ts");
  convert([], { to: "termcap", keep });
  return keep;
}

/** The options that shape the text of entries. */
export function layoutOptions(
  args: Arguments,
): Pick<ConvertOptions, "width" | "limit"> {
  const width = args.has("one-line")
    ? Infinity
    : args.has("one-column")
    ? 1
    : args.number("width");
  return { width, limit: limitOf(args) };
}
