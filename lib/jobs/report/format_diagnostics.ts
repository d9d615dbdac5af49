import {
  type Diagnostic,
  isError,
  sortByPlace,
} from "../../model/diagnostic.ts";
import { isShortNameClash } from "../../read/name_owners.ts";
import { groupBy } from "../../support/group_by.ts";
import {
  argumentOf,
  FLAG,
  listOf,
  optionsOf,
} from "../../support/option_checks.ts";
import { counted, printable } from "../../support/printable.ts";
import { wrap } from "../../support/wrap.ts";
import {
  type FormatDiagnosticOptions,
  formatWithLine,
  INPUT,
  isDiagnostic,
} from "./format_diagnostic.ts";
import { rankOfCapability, rankOfKind } from "./importance.ts";
import { lineFinder } from "./source_line.ts";

/** Options for {@linkcode formatDiagnostics}. */
export interface FormatDiagnosticsOptions extends FormatDiagnosticOptions {
  /** Whether to list every one in order, notes too, and not a summary. */
  readonly all?: boolean;
  /**
   * Whether to sum up many warnings in one screen, as `termconv check` does. There
   * are fewer examples, and what only some library misreads is counted by library.
   */
  readonly brief?: boolean;
}

type Format = (diagnostic: Diagnostic) => string;

const MOST_ONE_BY_ONE = 15;
const MOST_ENTRIES_NAMED = 5;
const MOST_GROUPS = 20;
const MOST_KINDS = 24;
const MOST_KINDS_IN_BRIEF = 5;
const MOST_KINDS_OF_GUESS = 1;
const MOST_IN_A_COUNT = 8;
const MOST_NAMES = 150;
const MOST_ERRORS = 10;
const NAMES = { separator: " ", room: 75, lineBreak: "\n    " };

function sortedBy<Item>(
  items: Iterable<Item>,
  rank: (item: Item) => number,
): Item[] {
  return Array.from(items, (item) => ({ item, rank: rank(item) }))
    .sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

function groupsOf<Key>(
  diagnostics: readonly Diagnostic[],
  keyOf: (diagnostic: Diagnostic) => Key,
): Diagnostic[][] {
  return [...groupBy(diagnostics, keyOf).values()];
}

/** The first few groups, and a count of what the others hold. */
function capped(
  groups: readonly Diagnostic[][],
  most: number,
  format: (group: Diagnostic[]) => string,
): string[] {
  const rest = groups.slice(most).flat();
  const more = rest.length > 0
    ? [`and ${counted(rest.length, `more ${rest[0].severity}`)}`]
    : [];
  return groups.slice(0, most).map(format).concat(more);
}

function namesIn(ofEntry: readonly Diagnostic[]): string {
  const names = ofEntry.slice(0, MOST_NAMES).map(({ capability }) =>
    capability!
  );
  const rest = ofEntry.length - names.length;
  const words = [
    `${ofEntry[0].entry}:`,
    ...names,
    ...rest ? [`and ${rest} more`] : [],
  ];
  return "  " + wrap(words.map(printable), NAMES);
}

/** For a few terminals: each reason once, with every capability that it cost. */
function byReason(warnings: readonly Diagnostic[], format: Format): string[] {
  const groups = groupsOf(
    warnings,
    (one) => one.entry && one.capability ? one.code + one.message : one,
  );
  return capped(groups, MOST_GROUPS, (group) => {
    const [first] = group;
    if (group.length === 1) return format(first);
    const { severity, code, message, file } = first;
    const entries = groupsOf(group, ({ entry }) => entry);
    return [format({ severity, code, message, file }), ...entries.map(namesIn)]
      .join("\n");
  });
}

function withCount(
  [first, ...rest]: readonly Diagnostic[],
  format: Format,
): string {
  if (rest.length === 0) return format(first);
  const names = [
    ...new Set(rest.flatMap(({ capability }) => capability ?? [])),
  ];
  const listed = names.length > MOST_IN_A_COUNT
    ? [...names.slice(0, MOST_IN_A_COUNT), "..."]
    : names;
  return `${format(first)}\n  and ${rest.length} more of this kind` +
    (listed.length > 0 ? printable(`, for ${listed.join(" ")}`) : "");
}

/** For a database: one example of each kind of message, and a count. */
function byKind(
  warnings: readonly Diagnostic[],
  format: Format,
  most: number,
): string[] {
  const kinds = sortedBy(
    groupsOf(
      warnings,
      ({ code, kind }) => `${code} ${kind}`,
    ),
    ([first]) => isShortNameClash(first) ? Number.MAX_VALUE : rankOfKind(first),
  );
  // Where there are too many, each code gets its turn before any gets another.
  const turns = new Map<string, number>();
  const shown = new Set(
    sortedBy(
      kinds,
      ([{ code }]) => turns.set(code, (turns.get(code) ?? 0) + 1).get(code)!,
    )
      .slice(0, most),
  );
  const rest = kinds.filter((kind) => !shown.has(kind)).flat();
  const counts = groupsOf(rest, ({ code }) => code)
    .map((group) => `${group.length} [${group[0].code}]`);
  return [
    ...kinds.filter((kind) => shown.has(kind)).map((kind) =>
      withCount(kind, format)
    ),
    ...rest.length > 0
      ? [
        wrap([
          `and ${
            counted(
              rest.length,
              rest[0].likelyMistake ? "likely mistake" : "warning",
            )
          } of other kinds:`,
          ...counts,
        ], NAMES),
      ]
      : [],
  ];
}

/** Where there are no lines, the order stays. The files are in the order that `given` has. */
function inOrderOfLines(
  diagnostics: Diagnostic[],
  given: readonly Diagnostic[],
): Diagnostic[] {
  const files = [...new Set(given.map(({ file }) => file))];
  return sortByPlace(sortedBy(diagnostics, ({ column }) => column ?? 0), files);
}

/** One by one if they are few, and else by their reasons or their kinds. */
function listed(
  diagnostics: readonly Diagnostic[],
  format: Format,
  mostKinds: number,
): string[] {
  const entries = new Set<string | undefined>();
  const isDatabase = diagnostics.some(({ entry }) =>
    entries.add(entry).size > MOST_ENTRIES_NAMED
  );
  const rank = (one: Diagnostic): number =>
    isShortNameClash(one) ? Number.MAX_VALUE : rankOfCapability(one);
  if (diagnostics.length <= MOST_ONE_BY_ONE) {
    return inOrderOfLines(sortedBy(diagnostics, rank), diagnostics).map(format);
  }
  return isDatabase
    ? byKind(diagnostics, format, mostKinds)
    : byReason(sortedBy(diagnostics, rank), format);
}

function byLibrary(misread: readonly Diagnostic[]): string[] {
  const libraries = new Set(misread.flatMap(({ misreadBy }) => misreadBy!));
  return [...libraries].sort().map((library) => {
    const own = misread.filter(({ misreadBy }) => misreadBy!.includes(library));
    const entries = counted(
      groupsOf(own, ({ entry }) => entry).length,
      "entry",
      "entries",
    );
    const [[{ code }]] = sortedBy(
      groupsOf(own, ({ code }) => code),
      ({ length }) => -length,
    );
    return printable(
      `${library} misreads ${
        counted(own.length, "thing")
      } in ${entries}, most often [${code}]`,
    );
  });
}

function summary(
  diagnostics: readonly Diagnostic[],
  format: Format,
  brief = false,
): string[] {
  const guesses = diagnostics.filter(({ likelyMistake }) => likelyMistake);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  const isCounted = ({ misreadBy }: Diagnostic): boolean =>
    brief && warnings.length > MOST_ONE_BY_ONE && !!misreadBy;
  return [
    ...listed(guesses, format, MOST_KINDS_OF_GUESS),
    ...listed(
      warnings.filter((one) => !isCounted(one)),
      format,
      brief ? MOST_KINDS_IN_BRIEF : MOST_KINDS,
    ),
    ...byLibrary(warnings.filter(isCounted)),
    ...capped(
      diagnostics.filter(isError).map((one) => [one]),
      MOST_ERRORS,
      ([one]) => format(one),
    ),
  ];
}

/**
 * Diagnostics as the command line sums them up: the likely mistakes, the warnings,
 * and then the errors. A few come in the order of their lines; many are grouped,
 * the most important first. Each line ends with a newline.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { convert, formatDiagnostics } from "@termconv/termconv";
 *
 * const { diagnostics } = convert("t|a test, Smulx=a,");
 * assertStringIncludes(formatDiagnostics(diagnostics), "t: Smulx: dropped");
 * ```
 */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  options: FormatDiagnosticsOptions = {},
): string {
  diagnostics = argumentOf(
    "diagnostics",
    diagnostics,
    listOf(isDiagnostic, "an array of diagnostics"),
  );
  options = optionsOf(options, { all: FLAG, brief: FLAG, input: INPUT });
  const findLine = lineFinder(options.input);
  const format: Format = (diagnostic) => formatWithLine(diagnostic, findLine);
  const lines = options.all
    ? diagnostics.map(format)
    : summary(diagnostics, format, options.brief);
  return lines.map((line) => line + "\n").join("");
}
