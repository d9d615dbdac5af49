import {
  check,
  convert,
  type ConvertReport,
  type Diagnostic,
  formatDiagnostics,
  type Language,
  type NamedSource,
} from "../../mod.ts";
import type { Converted, Job, Lengths, Mark, Settings } from "../protocol.ts";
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

function marksOf(diagnostics: readonly Diagnostic[]): Mark[] {
  const places = new Map<string, Diagnostic[]>();
  for (const one of diagnostics) {
    if (one.severity === "note" || one.line === undefined) continue;
    const place = `${one.line}:${one.column}`;
    if (!places.get(place)?.push(one)) places.set(place, [one]);
  }
  return [...places.values()].map((group) => {
    const lines = group.slice(0, MESSAGES_IN_A_MARK).map((
      { severity, capability, message },
    ) => [severity, capability, message].filter(Boolean).join(": "));
    if (group.length > lines.length) {
      lines.push(`and ${group.length - lines.length} more`);
    }
    return {
      line: group[0].line!,
      column: group[0].column ?? 1,
      severity: group.some(({ severity }) => severity === "error")
        ? "error"
        : "warning",
      message: lines.join("\n"),
    };
  });
}

/** As `check` measures the source; or the termcap before fitting, where options reshape it. */
function lengthsOf({ input, settings }: Run): Lengths[] {
  const { limit, resolve, subset } = settings;
  const ofSource = check(input, { limit }).entries;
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

export function summarize(run: Run): Converted {
  const { from = "", to, text, bytes, entryCount, missingBases, diagnostics } =
    run.result;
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
    messages: formatDiagnostics(diagnostics, { input: run.input }),
    marks: marksOf(diagnostics),
    entries: lengthsOf(run),
  };
}
