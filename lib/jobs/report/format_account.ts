import { type Diagnostic, sortByPlace } from "../../model/diagnostic.ts";
import {
  argumentOf,
  FLAG,
  isRecord,
  listOf,
  oneOf,
  optionsOf,
  STRING,
} from "../../support/option_checks.ts";
import { counted, printable } from "../../support/printable.ts";
import { fold } from "../../support/wrap.ts";
import type { Account, Accounted, AccountRow } from "./account.ts";
import {
  COLUMNS,
  details,
  diagnosticsIn,
  type Format,
  isShown,
  type Tables,
} from "./details.ts";
import {
  type FormatDiagnosticOptions,
  formatWithLine,
  INPUT,
} from "./format_diagnostic.ts";
import { lineFinder } from "./source_line.ts";

/** Options for {@linkcode formatAccount}. */
export interface FormatAccountOptions extends FormatDiagnosticOptions {
  /** Whether to list every diagnostic above the account, notes too. */
  readonly all?: boolean;
  /** Gives only the `details` above the account, or only the closing `summary`. */
  readonly only?: "details" | "summary";
  /** The name of the file that the result went to. */
  readonly output?: string;
  /** Whether warnings fail the job, as under `--strict`. */
  readonly strict?: boolean;
}

const INDENT = 14;
const ALWAYS_NAMED = 3;

/** The input's own faults are the subject of check and fix, and one line elsewhere. */
function tablesFor({ job }: Account): Tables {
  if (job === "check") return { isWanted: () => true, mostLines: 20 };
  if (job === "diff") return { isWanted: () => false, mostLines: 0 };
  const isWanted: Tables["isWanted"] = job === "fix"
    ? ({ topic }) => topic === "repaired" || topic === "mistakes"
    : ({ topic, causes }) =>
      causes.length > 1 && topic !== "mistakes" && topic !== "guesses";
  return { isWanted, mostLines: 16 };
}

function folded(text: string, indent: number): string {
  return fold(printable(text).split(" "), COLUMNS, indent);
}

/** A row with as many examples as its line has room for, and all of a few. */
function rowLine({ label, text, count, examples }: AccountRow): string {
  const lines = examples.map((_, at) =>
    `${text}: ${examples.slice(0, at + 1).join(", ")}` +
    (at + 1 < count ? ", ..." : "")
  );
  const line = count <= ALWAYS_NAMED
    ? lines.at(-1)
    : lines.findLast(({ length }) => INDENT + length <= COLUMNS) ??
      (examples[0] && `${text}, such as ${examples[0]}`);
  return `  ${label}`.padEnd(INDENT) + folded(line ?? text, INDENT);
}

function verdict(
  accounts: readonly Account[],
  diagnostics: readonly Diagnostic[],
  strict?: boolean,
): string[] {
  const warnings =
    diagnostics.filter(({ severity }) => severity === "warning").length;
  const checks = accounts.filter(({ job }) => job === "check");
  const faults = checks.flatMap(({ rows }) => rows).filter(({ topic }) =>
    topic === "errors" || topic === "too-long"
  );
  if (faults.length > 0) {
    const what = faults.map(({ topic, count }) =>
      topic === "errors"
        ? counted(count, "error")
        : counted(count, "long entry", "long entries")
    );
    return [`Failed, for ${what.join(" and ")}.`];
  }
  if (strict && warnings > 0) {
    return [`Failed: --strict allows no warning, and got ${warnings}.`];
  }
  if (checks.length === 0) return [];
  return [warnings > 0 ? "Passed, but --strict would fail." : "Passed."];
}

const RESULTS = listOf(
  (one) =>
    isRecord(one) && Array.isArray(one.diagnostics) && isRecord(one.account) &&
    Array.isArray(one.account.rows),
  "the result of a job, with its account",
);

/** The lines above an account, and whether they leave anything out. */
function detailsOf(
  { account, diagnostics }: Accounted,
  { all, output, input }: FormatAccountOptions,
): { lines: () => string[]; isWhole: boolean } {
  const { job, rows } = account;
  const repairs = new Set(
    rows.filter(({ topic }) => topic === "repaired").flatMap(diagnosticsIn),
  );
  const findLine = lineFinder(job === "fix" ? undefined : input);
  const format: Format = (one) => {
    if (repairs.has(one)) return formatWithLine(one, findLine, "repaired");
    // What fix leaves is at its line of the result.
    const file =
      job === "fix" && (output ?? (repairs.size > 0 && "<stdout>")) || one.file;
    return formatWithLine({ ...one, file }, findLine);
  };
  if (all) {
    const each = [...sortByPlace([...repairs], []), ...diagnostics];
    return { lines: () => each.map(format), isWhole: true };
  }
  const hasUnnamed = rows.some((row) =>
    row.topic !== "notes" && row.count > ALWAYS_NAMED &&
    !diagnosticsIn(row).every(isShown) && row.topic !== "repaired"
  );
  const { lines, isWhole } = details(rows, tablesFor(account), format);
  return { lines: () => lines, isWhole: isWhole && !hasUnnamed };
}

/**
 * A result as the command line reports it, in 80 columns: the findings, one by one
 * if they are few and else in tables, and then the account. Several results, such as
 * those of `compile` and `install`, make one report.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { convert, formatAccount } from "@termconv/termconv";
 *
 * const report = formatAccount(convert("t|a test, Smulx=a,"));
 * assertStringIncludes(report, "Converted 1 entry to termcap.");
 * ```
 */
export function formatAccount(
  result: Accounted | readonly Accounted[],
  options: FormatAccountOptions = {},
): string {
  const results = argumentOf("result", [result].flat(), RESULTS);
  options = optionsOf(options, {
    all: FLAG,
    only: oneOf(["details", "summary"]),
    output: STRING,
    strict: FLAG,
    input: INPUT,
  });
  const { only, output, strict } = options;
  const parts = results.map((one) => detailsOf(one, options));
  const accounts = results.map(({ account }) => account);
  const notes = accounts.flatMap(({ rows }) => rows)
    .reduce(
      (sum, { topic, count }) => sum + (topic === "notes" ? count : 0),
      0,
    );
  const more = options.all ? "" : [
    parts.some(({ isWhole }) => !isWhole) && "each one",
    notes > 0 && counted(notes, "minor note"),
  ].filter(Boolean).join(", and ");
  const summary = [
    ...accounts.flatMap(({ headline, rows }) => [
      folded(`${headline}${output ? `, and wrote ${output}` : ""}.`, 0),
      ...rows.filter(({ topic }) => topic !== "notes").map(rowLine),
    ]),
    ...more ? [`--verbose lists ${more}.`] : [],
    ...accounts.flatMap(({ advice }) => advice).map((step) => folded(step, 0)),
    ...verdict(
      accounts,
      results.flatMap(({ diagnostics }) => diagnostics),
      strict,
    ),
  ];
  return [
    ...only === "summary" ? [] : parts.flatMap(({ lines }) => lines()),
    ...only === "details" ? [] : summary,
  ].map((line) => line + "\n").join("");
}
