import {
  convert,
  type ConvertOptions,
  type ConvertReport,
  type OutputFormat,
} from "../../jobs/convert.ts";
import type { Accounted } from "../../jobs/report/account.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { InputOrEntries } from "../../read/sources.ts";
import type { SortOrder } from "../../source/field_order.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { limitOf, widthOf } from "../arguments/job_options.ts";
import { print } from "../io/streams.ts";
import { existingFolders } from "../io/terminals.ts";

// What tic and infocmp have in common: their flags, in terms of our options.

const NCURSES_WIDTH = 60;
const SORT_ORDERS = {
  d: "compiled",
  i: "terminfo",
  l: "longName",
  c: "termcap",
} as const;
const ENCODINGS = { 1: ["hex"], 2: ["b64"], 3: ["hex", "b64"] } as const;

/** Of flags that clash, the last wins. */
export function settleClashes(args: Arguments): void {
  args.keepLastOf(["differences", "common", "neither", "relative"]);
  args.keepLastOf(["one-line", "one-column", "width"]);
  args.keepLastOf(["decimal", "quoted"]);
  const formats = ["terminfo", "long-names", "short-names", "termcap"] as const;
  // To tic, -K asks for no text.
  args.keepLastOf(args.command === "infocmp" ? [...formats, "bsd"] : formats);
}

export function isExtended(args: Arguments): boolean {
  return args.has("extended") || args.has("commented");
}

export function showsObsolete(args: Arguments): boolean {
  return isExtended(args) || args.has("literal") || args.has("long-names") ||
    (args.has("terminfo") && args.command === "infocmp");
}

/** The formats that the flags ask for; none if they ask for no text. */
export function formatsOf(args: Arguments): readonly OutputFormat[] {
  const encoded = args.choice("encoded");
  if (encoded) return ENCODINGS[encoded];
  if (args.has("termcap") || (args.has("bsd") && args.command === "infocmp")) {
    return ["termcap"];
  }
  const names = ["terminfo", "long-names", "short-names"] as const;
  return names.some((name) => args.has(name)) ? ["terminfo"] : [];
}

/** What the flags say of reading, where ncurses's defaults are not ours. */
export function ncursesReadOptions(args: Arguments): ReadOptions<System> {
  return {
    derive: !args.has("literal") && !args.has("no-defaults"),
    extensions: isExtended(args),
  };
}

export function sortOrderOf(args: Arguments): SortOrder | undefined {
  const letter = args.choice("sort");
  return letter && SORT_ORDERS[letter];
}

/** Prints the input in each format, and returns the first result. */
export function printConverted(
  input: InputOrEntries,
  formats: readonly OutputFormat[],
  options: ConvertOptions<System>,
  args: Arguments,
): ConvertReport & Accounted {
  const style: ConvertOptions<System> = {
    // No field has room beside another at a width of 0.
    width: Number(args.text("width")) === 0 ? 1 : widthOf(args),
    limit: limitOf(args),
    preferredWidth: NCURSES_WIDTH,
    ...ncursesReadOptions(args),
    longNames: args.has("long-names"),
    splitConditions: args.has("split"),
    breakStrings: args.has("break-strings"),
    // The tools do this, though their manuals say the reverse.
    constants: args.has("decimal")
      ? "decimal"
      : args.has("quoted")
      ? "quoted"
      : undefined,
    sortBy: sortOrderOf(args),
    comments: !args.has("quiet"),
    commentedOut: args.lastOf(["commented", "no-commented"]) === "commented",
    obsolete: showsObsolete(args),
    keepBases: true,
    hexNumbers: true,
  };
  const results = formats.map((to) =>
    convert(input, { ...style, ...options, to })
  );
  for (const { bytes } of results) print(bytes);
  return results[0];
}

/** Lists the folders that exist, after the one that would be written to. */
export function printLocations(target?: string): number {
  const folders = new Set([...target ? [target] : [], ...existingFolders()]);
  print([...folders].map((folder) => printable(folder) + "\n").join(""));
  return 0;
}

/** Which of ncurses's flags would have kept what was dropped. */
export function flagAdvice(
  diagnostics: readonly Diagnostic[],
  isBsdByDefault = false,
): string[] {
  const advice = [];
  if (diagnostics.some(({ code }) => code === "user-defined-dropped")) {
    advice.push("-x keeps user-defined capabilities.");
  }
  const lost = diagnostics.filter(({ code }) => code === "not-in-subset");
  if (isBsdByDefault && lost.length > 0) {
    const hadColor = lost.some(({ capability }) => capability === "colors");
    const cost = hadColor ? ", so all colour is lost" : "";
    advice.push(
      `-C keeps only 4.4BSD's codes${cost}; add -r to keep the rest.`,
    );
  }
  return advice;
}
