import type { SearchOptions } from "../database/search_path.ts";
import type { ConvertOptions } from "../jobs/convert.ts";
import { findCapabilities } from "../model/capabilities/lookup.ts";
import type { Subset } from "../model/capabilities/subsets.ts";
import { printable } from "../support/printable.ts";
import { type Arguments, UsageError } from "./arguments.ts";

// The options that several commands have, as the library's options.

export function limitOf(args: Arguments): number | undefined {
  if (!args.has("no-limit")) return args.number("limit");
  if (!args.has("limit")) return Infinity;
  throw new UsageError("--limit and --no-limit cannot go together");
}

export function subsetOf(args: Arguments): Subset | undefined {
  const subsets = ["svr1", "ultrix", "hp", "aix", "bsd"] as const;
  return args.choice("subset", subsets) ?? args.choice("system", subsets, true);
}

export function searchOptions(args: Arguments): SearchOptions {
  return { order: args.choice("search-order", ["ncurses", "netbsd"]) };
}

function namesToKeep(args: Arguments): string[] | undefined {
  const names = args.list("keep");
  // A wrong name is refused before any input is waited for.
  const wrong = names?.find((name) =>
    name.length !== 2 &&
    findCapabilities({ terminfo: name }).length +
          findCapabilities({ longName: name }).length === 0
  );
  if (wrong === undefined) return names;
  throw new UsageError(
    `--keep must be termcap codes or standard terminfo names, not ${
      printable(wrong)
    }`,
  );
}

/** The options that shape the text of entries. */
export function layoutOptions(
  args: Arguments,
  defaultWidth?: number,
): Pick<ConvertOptions, "width" | "keep" | "limit"> {
  const width = args.has("one-line")
    ? Infinity
    : args.has("one-column")
    ? 1
    : args.number("width") ?? defaultWidth;
  return { width, keep: namesToKeep(args), limit: limitOf(args) };
}
