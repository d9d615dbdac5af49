import { defaultDirectory } from "../database/install.ts";
import { searchPath } from "../database/search_path.ts";
import { inspect } from "../database/system.ts";
import {
  type ConvertOptions,
  convertTuned,
  type ConvertTuning,
  type OutputFormat,
} from "../jobs/convert.ts";
import { byTermcapKey, byTerminfoKey } from "../model/capabilities/lookup.ts";
import { type Diagnostic, type Report, warning } from "../model/diagnostic.ts";
import {
  ANY_TYPE,
  type Entry,
  keysNamed,
  mapFields,
  nameOf,
  REFERENCE_KEY,
} from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import type { Input } from "../read/input.ts";
import { printable } from "../support/printable.ts";
import { VENDOR_CODES } from "../translate/dialects.ts";
import type { Arguments } from "./arguments.ts";
import { layoutOptions } from "./layout_options.ts";
import { print } from "./streams.ts";

// What tic and infocmp have in common: their flags, in terms of our options.

type Amend = (entry: Entry) => Entry;

const NCURSES_WIDTH = 60;
const NEEDS_X = warning(
  "user-defined-dropped",
  "dropped: it is not standard; -x keeps it",
);

export function isExtended(args: Arguments): boolean {
  return args.has("extended") || args.has("commented");
}

export function showsObsolete(args: Arguments): boolean {
  return isExtended(args) || args.has("literal") || args.has("long-names") ||
    (args.has("terminfo") && args.command === "infocmp");
}

/** The formats that the flags ask for; none if they ask for no text. */
export function formatsOf(args: Arguments): OutputFormat[] {
  const encoded = args.choice("encoded", ["1", "2", "3"]);
  if (encoded) {
    return encoded === "3" ? ["hex", "b64"] : [encoded === "1" ? "hex" : "b64"];
  }
  // To tic, -K alone asks for no text.
  if (args.has("termcap") || (args.has("bsd") && args.command === "infocmp")) {
    return ["termcap"];
  }
  return args.has("terminfo") || args.has("long-names") ? ["terminfo"] : [];
}

function isStandard({ key }: Field, { language }: Entry): boolean {
  if (key === REFERENCE_KEY[language]) return true;
  if (language === "terminfo") return !!byTerminfoKey(key);
  const keys = key.endsWith(ANY_TYPE) ? keysNamed(nameOf(key)) : [key];
  return keys.some(byTermcapKey) || VENDOR_CODES.has(nameOf(key));
}

function prepare(entry: Entry, args: Arguments, report: Report): Entry {
  const kept = mapFields(entry, (field) => {
    if (isExtended(args) || isStandard(field, entry)) return field;
    if (field.value) report(NEEDS_X, field.name);
    return undefined;
  });
  return args.has("commented") ? kept : { ...kept, commentedOut: [] };
}

export function tuningOf(args: Arguments, amend?: Amend): ConvertTuning {
  return {
    prepare: (parsed, report) => {
      const entry = prepare(parsed, args, report);
      return amend?.(entry) ?? entry;
    },
    literal: args.has("literal") || args.has("no-defaults"),
    longNames: args.has("long-names"),
    splitConditions: args.has("split"),
    omitsComments: args.has("quiet"),
    omitsObsolete: !showsObsolete(args),
    omitsExtensions: !isExtended(args),
    refersOutside: true,
  };
}

/** Prints the input in each format, and returns the diagnostics. */
export function printConverted(
  input: Input,
  formats: readonly OutputFormat[],
  options: ConvertOptions,
  args: Arguments,
  amend?: Amend,
): readonly Diagnostic[] {
  const layout = layoutOptions(args, NCURSES_WIDTH);
  const conversions = formats.map((to) =>
    convertTuned(input, { ...options, ...layout, to }, tuningOf(args, amend))
  );
  for (const { bytes } of conversions) print(bytes);
  return conversions[0].diagnostics;
}

/** Lists the folders that exist; for tic, first the one that it would write to. */
export function printLocations(args: Arguments): number {
  const folders = searchPath()
    .filter(({ kind, name }) => kind === "folder" && inspect(name)?.isDirectory)
    .map(({ name }) => name);
  if (args.command !== "infocmp") {
    folders.unshift(args.text("output") ?? defaultDirectory());
  }
  print(
    [...new Set(folders)].map((folder) => printable(folder) + "\n").join(""),
  );
  return 0;
}
