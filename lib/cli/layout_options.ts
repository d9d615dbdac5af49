import type { ConvertOptions } from "../jobs/convert.ts";
import { termcapCodesFor } from "../write/keep.ts";
import { type Arguments, UsageError } from "./arguments.ts";

export function limitOf(args: Arguments): number | undefined {
  if (!args.has("no-limit")) return args.number("limit");
  if (!args.has("limit")) return Infinity;
  throw new UsageError("--limit and --no-limit cannot go together");
}

/** The options that shape the text of entries. */
export function layoutOptions(
  args: Arguments,
  defaultWidth?: number,
): ConvertOptions {
  const keep = args.list("keep");
  // A wrong name is refused before any input is waited for.
  termcapCodesFor(keep ?? []);
  const width = args.has("one-line")
    ? Infinity
    : args.has("one-column")
    ? 1
    : args.number("width") ?? defaultWidth;
  return {
    width,
    keep,
    limit: limitOf(args),
  };
}
