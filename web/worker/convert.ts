import {
  check,
  convert,
  type ConvertReport,
  type Diagnostic,
  type EntryReport,
  formatDiagnostics,
  type Language,
  type NamedSource,
} from "../../mod.ts";
import type {
  Converted,
  Job,
  Lengths,
  Mark,
  Repair,
  Settings,
} from "../protocol.ts";
import { refuseUnreadable } from "./open.ts";

export interface Run {
  readonly input: NamedSource;
  readonly settings: Settings;
  readonly result: ConvertReport;
}

const MESSAGES_IN_A_MARK = 5;

export function runJob({ name, content, settings }: Job): Run {
  const input = { name, content };
  const result = convert(input, settings);
  refuseUnreadable(result.entryCount, result.diagnostics);
  return { input, settings, result };
}

function isShown({ severity, likelyMistake }: Diagnostic): boolean {
  return severity !== "note" || !!likelyMistake;
}

function marksOf(diagnostics: readonly Diagnostic[]): Mark[] {
  const places = new Map<string, Diagnostic[]>();
  for (const one of diagnostics) {
    if (!isShown(one) || one.line === undefined) continue;
    const place = `${one.line}:${one.column}`;
    if (!places.get(place)?.push(one)) places.set(place, [one]);
  }
  return [...places.values()].map((group) => {
    const lines = group.slice(0, MESSAGES_IN_A_MARK).map((
      { severity, likelyMistake, capability, message },
    ) =>
      [likelyMistake ? "likely mistake" : severity, capability, message].filter(
        Boolean,
      ).join(": ")
    );
    if (group.length > lines.length) {
      lines.push(`and ${group.length - lines.length} more`);
    }
    return {
      line: group[0].line!,
      column: group[0].column ?? 1,
      severity: group.some(({ severity }) => severity === "error")
        ? "error"
        : group.every(({ likelyMistake }) => likelyMistake)
        ? "info"
        : "warning",
      message: lines.join("\n"),
    };
  });
}

/** As `check` measures the source; or the termcap before fitting, where options reshape it. */
function lengthsOf(
  { input, settings }: Run,
  ofSource: readonly EntryReport[],
): Lengths[] {
  const { limit, resolve, subset } = settings;

  const lines = new Map(ofSource.map(({ name, line }) => [name, line]));
  const entries = resolve || subset
    ? check(
      convert(input, { to: "termcap", limit: Infinity, resolve, subset }).bytes,
      { from: "termcap", limit },
    ).entries
      .map((entry) => ({ ...entry, line: lines.get(entry.name) }))
    : ofSource;
  const longer = ({ length, expandedLength }: Lengths): number =>
    Math.max(length, expandedLength);
  return entries
    .map(({ name, line, length, expandedLength, excess, chain }) => ({
      name,
      line,
      length,
      expandedLength,
      excess,
      chain,
    }))
    .sort((a, b) => longer(b) - longer(a));
}

/** What converting says, and the mistakes that only `check` finds, in the order of their lines. */
function merged(
  converting: readonly Diagnostic[],
  checking: readonly Diagnostic[],
): Diagnostic[] {
  const idOf = ({ line, column, code, capability }: Diagnostic): string =>
    [line, column, code, capability].join();
  const said = new Set(
    converting.filter(({ severity }) => severity !== "note").map(idOf),
  );
  const mistakes = checking.filter((one) =>
    isShown(one) && !said.has(idOf(one))
  );
  return [...converting, ...mistakes].sort((a, b) =>
    (a.line ?? 0) - (b.line ?? 0)
  );
}

function repairsOf(diagnostics: readonly Diagnostic[]): Repair[] {
  // Several mistakes may have one repair.
  const distinct = new Map(
    diagnostics.filter(({ fix }) => fix).map((
      one,
    ) => [JSON.stringify(one.fix), one]),
  );
  return [...distinct.values()].map(({ line, capability, message, fix }) => (
    { line: line!, capability, message, edits: fix!.edits }
  ));
}

export function summarize(run: Run): Converted {
  const { from = "", to, text, bytes, entryCount, missingBases } = run.result;
  const checked = check(run.input, { limit: run.settings.limit });
  const diagnostics = merged(run.result.diagnostics, checked.diagnostics);
  const count = (wanted: string): number =>
    diagnostics.filter(({ severity }) => severity === wanted).length;
  return {
    from,
    to: to as Language,
    text,
    bytes,
    entryCount,
    missingBases,
    errorCount: count("error"),
    warningCount: count("warning"),
    likelyMistakeCount:
      diagnostics.filter(({ likelyMistake }) => likelyMistake).length,
    messages: formatDiagnostics(diagnostics, { input: run.input }),
    marks: marksOf(diagnostics),
    repairs: repairsOf(checked.diagnostics),
    entries: lengthsOf(run, checked.entries),
  };
}
