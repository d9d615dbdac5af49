// What stands above an account: each finding if they are few, and else tables.
import {
  type Diagnostic,
  isError,
  sortByPlace,
} from "../../model/diagnostic.ts";
import { groupBy } from "../../support/group_by.ts";
import { counted, printable } from "../../support/printable.ts";
import { fold } from "../../support/wrap.ts";
import type { AccountCause, AccountRow } from "./account.ts";
import { byImportance } from "./importance.ts";
import { FOUND } from "./rows.ts";

export type Format = (diagnostic: Diagnostic) => string;

/** Which of a report's rows get a table, and how many lines they have together. */
export interface Tables {
  readonly isWanted: (row: AccountRow) => boolean;
  readonly mostLines: number;
}

export const COLUMNS = 79;
const WORDS_COLUMN = 42;

const MOST_ONE_BY_ONE = 15;
/** Up to so many entries are somebody's own work, of which each item matters. */
const FEW_ENTRIES = 5;
const MOST_OF_FEW_ENTRIES = 40;
const MOST_ERRORS_OF_MANY = 2;
const MOST_NAMES = 150;

/** Whether people see it without --verbose. */
export function isShown({ severity, likelyMistake }: Diagnostic): boolean {
  return severity !== "note" || !!likelyMistake;
}

export function diagnosticsIn({ causes }: AccountRow): Diagnostic[] {
  return causes.flatMap(({ diagnostics }) => diagnostics);
}

/** In the order of their lines, but with the errors last, where the eye lands. */
function oneByOne(all: readonly Diagnostic[], format: Format): string[] {
  const files = [...new Set(all.map(({ file }) => file))];
  const sorted = sortByPlace(
    byImportance(all).sort((a, b) => (a.column ?? 0) - (b.column ?? 0)),
    files,
  );
  return [...sorted.filter((one) => !isError(one)), ...sorted.filter(isError)]
    .map(format);
}

/** A row of a table, with the first of `examples` that it has room for. */
function tableRow(count: number, words: string, ...examples: string[]): string {
  const start = `${String(count).padStart(7)}  ${words.padEnd(WORDS_COLUMN)} `;
  const example = examples.find(({ length }) =>
    start.length + length <= COLUMNS
  );
  return (start + (example ?? "")).trimEnd();
}

/** Every capability that a cause is about, for each entry. */
function namesIn({ diagnostics }: AccountCause): string[] {
  const named = byImportance(diagnostics).filter(({ capability }) =>
    capability
  );
  return [...groupBy(named, ({ entry }) => entry)].map(([entry, own]) => {
    const names = [...new Set(own.map(({ capability }) => capability!))];
    const rest = names.length - MOST_NAMES;
    const words = [
      `${entry}:`,
      ...names.slice(0, MOST_NAMES),
      ...rest > 0 ? [`and ${rest} more`] : [],
    ];
    const indent = " ".repeat(11);
    return indent + fold(words.map(printable), COLUMNS, indent.length);
  });
}

function table(
  row: AccountRow,
  mostCauses: number,
  namesAll: boolean,
): string[] {
  const { label, causes } = row;
  const shown = causes.length > mostCauses
    ? causes.slice(0, mostCauses - 1)
    : causes;
  const rest = causes.slice(shown.length);
  const lines = shown.flatMap((cause) => {
    const { count, words, examples, diagnostics: [{ capability, line }] } =
      cause;
    const names = namesAll && count > 1 ? namesIn(cause) : [];
    if (names.length > 0) return [tableRow(count, words), ...names];
    const placed = capability && line && FOUND.includes(row.topic)
      ? [`${examples[0]} line ${line}`]
      : [];
    return [tableRow(count, words, ...placed, ...examples)];
  });
  if (rest.length > 0) {
    const count = rest.reduce((sum, { count }) => sum + count, 0);
    lines.push(tableRow(count, `of ${counted(rest.length, "rarer kind")}`));
  }
  return [`${label}:`, ...lines];
}

/** How many causes each table may have, for all to fit. */
function share(rows: readonly AccountRow[], mostLines: number): number {
  const linesAt = (most: number): number =>
    rows.reduce(
      (sum, { causes }) => sum + 1 + Math.min(most, causes.length),
      0,
    );
  let most = Math.max(0, ...rows.map(({ causes }) => causes.length));
  while (most > 2 && linesAt(most) > mostLines) most--;
  return most;
}

/** The lines, and whether they tell each finding in full. */
export function details(
  rows: readonly AccountRow[],
  { isWanted, mostLines }: Tables,
  format: Format,
): { lines: string[]; isWhole: boolean } {
  const parts = rows.filter(({ topic }) => topic !== "notes").map((row) => ({
    row,
    shown: diagnosticsIn(row).filter((one) =>
      row.topic === "repaired" || isShown(one)
    ),
  }));
  const shownIn = (some: typeof parts): Diagnostic[] =>
    some.flatMap(({ shown }) => shown);
  const total = parts.reduce((sum, { shown }) => sum + shown.length, 0);
  if (total <= MOST_ONE_BY_ONE) {
    return { lines: oneByOne(shownIn(parts), format), isWhole: true };
  }
  const entries = new Set<string | undefined>();
  const isSmall = parts.every(({ shown }) =>
    shown.every(({ entry }) => entries.add(entry).size <= FEW_ENTRIES)
  );
  const errors = parts.flatMap(({ row, shown }) =>
    row.topic === "repaired" ? [] : shown.filter(isError)
  );
  // A mistake's own message says what to write instead, which no table does.
  const findings = shownIn(
    parts.filter(({ row }) =>
      FOUND.includes(row.topic) || row.topic === "repaired"
    ),
  );
  const singles = new Set(
    isSmall && findings.length <= MOST_OF_FEW_ENTRIES
      ? [...findings, ...errors]
      : errors.slice(0, MOST_ERRORS_OF_MANY),
  );
  const tabled = parts.filter(({ row, shown }) =>
    (isSmall || isWanted(row)) && shown.some((one) => !singles.has(one))
  ).map(({ row }) => row);
  const mostCauses = isSmall ? Infinity : share(tabled, mostLines);
  return {
    lines: [
      ...tabled.flatMap((row) => table(row, mostCauses, isSmall)),
      ...oneByOne([...singles], format),
    ],
    isWhole: singles.size === total,
  };
}
