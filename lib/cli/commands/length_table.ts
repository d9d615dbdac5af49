import type { CheckReport } from "../../jobs/check/check.ts";
import type { EntryReport } from "../../jobs/check/entry_lengths.ts";
import { counted, printable } from "../../support/printable.ts";
import { fold } from "../../support/wrap.ts";

interface TableStyle {
  readonly inColor: boolean;
  /** Whether to list every entry, in full, and not just the longest. */
  readonly isFull: boolean;
  /** Whether each entry that is too long gets a row, however many they are. */
  readonly listsAllLong: boolean;
  /** Whether to leave out all but the entries that fail. */
  readonly isNewOnly: boolean;
}

// What a summary shows.
const ROWS = 5;
const ROWS_OF_MANY = 3;
export const MOST_WITH_DETAILS = 3;
const MOST_WARNINGS_BESIDE = 15;
const LINKS = 4;
const DROPS = 16;

const CELLS = 12;
const OVERFLOW_CELLS = 4;
const NEARLY_FULL = 0.9;
const [RED, GREEN, YELLOW] = [31, 32, 33];

const DANGERS = {
  "before-expansion":
    "before tc= expansion: it can crash programs that pass over it",
  "after-expansion": "after tc= expansion: it harms only this terminal's users",
};

/** The limit is the bar's right edge; what is over sticks out past it. */
function gauge(length: number, limit: number, inColor: boolean): string {
  const cells = length / limit * CELLS;
  const filled = Math.min(CELLS, Math.max(1, Math.floor(cells)));
  const over = Math.min(OVERFLOW_CELLS, Math.ceil(Math.max(0, cells - CELLS)));
  const bar = `${"#".repeat(filled).padEnd(CELLS, ".")}|` +
    ">".repeat(over).padEnd(OVERFLOW_CELLS);
  const color = length > limit
    ? RED
    : length > limit * NEARLY_FULL
    ? YELLOW
    : GREEN;
  const shown = inColor ? `\x1b[${color}m${bar}\x1b[m` : bar;
  return `${String(length).padStart(6)} ${shown}`;
}

function labelled(
  label: string,
  items: readonly string[],
  most: number,
): string[] {
  if (items.length === 0) return [];
  const rest = items.length - most;
  const words = rest > 0
    ? [...items.slice(0, most), `and ${rest} more`]
    : items;
  return [`    ${label.padEnd(12)}${fold(words, 79, 16)}`];
}

function remedyLines(
  entry: EntryReport,
  limit: number,
  most: number,
): string[] {
  const { canFit, wouldDrop, namesLength } = entry;
  if (!canFit) {
    return [
      namesLength >= limit
        ? `    its names alone take ${namesLength} bytes: shorten them`
        : "    convert cannot make it fit, and would leave it out",
    ];
  }
  const nothing = ["nothing; convert can lay it out to fit"];
  return labelled(
    "would drop:",
    wouldDrop.length > 0 ? wouldDrop : nothing,
    most,
  );
}

function details(entry: EntryReport, limit: number, isFull: boolean): string[] {
  const { danger, chain, largestFields, file, line } = entry;
  if (!danger) return [];
  const links = chain.map(({ name, bytes }, at) =>
    `${at ? "+ " : ""}${name} (${bytes})`
  );
  const fields = largestFields.map(({ code, bytes }) => `${code} (${bytes})`);
  const place = printable([file, line].filter(Boolean).join(":"));
  return [
    `    ${place}${place && ": "}${counted(entry.excess, "byte")} over`,
    `    too long ${DANGERS[danger]}`,
    ...labelled(
      "chain:",
      chain.length > 1 ? links : [],
      isFull ? Infinity : LINKS,
    ),
    ...labelled("largest:", fields, Infinity),
    ...remedyLines(entry, limit, isFull ? Infinity : DROPS),
  ];
}

/** The entries, worst first. */
export function lengthTable(
  { entries: all, limit, diagnostics }: CheckReport,
  { inColor, isFull, listsAllLong, isNewOnly }: TableStyle,
): string {
  const entries = all.filter(({ fits, excused }) =>
    !excused && !(fits && isNewOnly)
  );
  const worst = (entry: EntryReport): number =>
    Math.max(entry.length, entry.expandedLength);
  const sorted = entries.toSorted((a, b) => worst(b) - worst(a));
  const long = entries.filter(({ fits }) => !fits).length;
  const warnings = diagnostics.filter(({ severity }) => severity !== "note");
  const hasRoom = long <= MOST_WITH_DETAILS &&
    warnings.length <= MOST_WARNINGS_BESIDE;
  const rows = isFull ? sorted : sorted.slice(
    0,
    listsAllLong ? Math.max(ROWS, long) : hasRoom ? ROWS : ROWS_OF_MANY,
  );
  if (rows.length === 0) return "";
  const width = rows.reduce((most, { name }) => Math.max(most, name.length), 5);
  const heading = `${"entry".padEnd(width)} ${
    "length".padEnd(CELLS + OVERFLOW_CELLS + 8)
  } expanded`;
  const lines = rows.flatMap((entry) => {
    const gauges = [entry.length, entry.expandedLength]
      .map((length) => gauge(length, limit, inColor));
    return [
      [entry.name.padEnd(width), ...gauges].join(" ").trimEnd(),
      ...isFull || hasRoom ? details(entry, limit, isFull) : [],
    ];
  });
  const [hidden, over] = [sorted.length - rows.length, long - rows.length];
  if (over > 0) {
    lines.push(
      `and ${hidden} more, ${over} of them too long (--lengths lists those)`,
    );
  } else if (hidden > 0) {
    lines.push(`and ${hidden} more that fit (--verbose lists all)`);
  }
  return [heading, ...lines, ""].join("\n");
}
