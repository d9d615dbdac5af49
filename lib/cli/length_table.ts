import type { CheckResult, EntryCheck } from "../jobs/check/check.ts";
import { counted } from "../support/printable.ts";
import { wrap } from "../support/wrap.ts";
import { formatPlace } from "./report.ts";

export interface TableStyle {
  readonly inColor: boolean;
  /** Whether to list every entry, and not just the longest of those that fit. */
  readonly isFull: boolean;
}

const ROWS_AT_LEAST = 10;
const CELLS = 12;
const OVERFLOW_CELLS = 4;
const NEARLY_FULL = 0.9;
const [RED, GREEN, YELLOW] = [31, 32, 33];

const DANGERS = {
  "before-expansion": "before tc= expansion: it can crash programs that " +
    "only pass over it",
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
  return `${String(length).padStart(6)} ${
    inColor ? `\x1b[${color}m${bar}\x1b[m` : bar
  }`;
}

function labelled(label: string, items: readonly string[]): string[] {
  if (items.length === 0) return [];
  const text = wrap(items, {
    separator: " ",
    room: 64,
    lineBreak: "\n".padEnd(17),
  });
  return [`    ${label.padEnd(12)}${text}`];
}

function details(entry: EntryCheck): string[] {
  const { danger, chain, largestFields, wouldDrop } = entry;
  if (!danger) return [];
  const links = chain.map(({ name, bytes }, at) =>
    `${at ? "+ " : ""}${name} (${bytes})`
  );
  const fields = largestFields.map(({ code, bytes }) => `${code} (${bytes})`);
  return [
    `    ${formatPlace(entry)}: ${counted(entry.excess, "byte")} over`,
    `    too long ${DANGERS[danger]}`,
    ...labelled("chain:", chain.length > 1 ? links : []),
    ...labelled("largest:", fields),
    ...labelled(
      "would drop:",
      wouldDrop.length > 0
        ? wouldDrop
        : ["nothing; convert can lay it out to fit"],
    ),
  ];
}

function summary({ entries, limit, diagnostics }: CheckResult): string {
  const over = entries.filter(({ fits }) => !fits);
  const early = over.filter(({ length }) => length > limit).length;
  const count = (severity: string): string =>
    counted(
      diagnostics.filter((one) => one.severity === severity).length,
      severity,
    );
  return `${counted(entries.length, "entry", "entries")}, ` +
    `${over.length} over ${limit} bytes` +
    (over.length > 0 ? ` (${early} before expansion)` : "") +
    `; ${count("error")}, ${count("warning")}`;
}

/** The entries, worst first, and a closing summary. */
export function lengthTable(result: CheckResult, style: TableStyle): string {
  const worst = (entry: EntryCheck): number =>
    Math.max(entry.length, entry.expandedLength);
  const rows = result.entries.toSorted((a, b) => worst(b) - worst(a))
    .filter(({ fits }, at) => style.isFull || !fits || at < ROWS_AT_LEAST);
  const width = rows.reduce((most, { name }) => Math.max(most, name.length), 5);
  const heading = `${"entry".padEnd(width)} ${
    "length".padEnd(CELLS + OVERFLOW_CELLS + 8)
  } expanded`;
  const lines = rows.flatMap((entry) => {
    const gauges = [entry.length, entry.expandedLength]
      .map((length) => gauge(length, result.limit, style.inColor));
    return [
      [entry.name.padEnd(width), ...gauges].join(" ").trimEnd(),
      ...details(entry),
    ];
  });
  const hidden = result.entries.length - rows.length;
  if (hidden > 0) {
    lines.push(`and ${hidden} more that fit (--verbose lists all)`);
  }
  return [
    ...rows.length > 0 ? [heading, ...lines, ""] : [],
    summary(result),
    "",
  ]
    .join("\n");
}
