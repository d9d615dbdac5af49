import { type Diagnostic, isError } from "../diagnostic.ts";
import { counted, printable } from "../printable.ts";
import type { Arguments } from "./arguments.ts";
import { printError } from "./streams.ts";

const ERRORS_LISTED = 20;
const WARNINGS_LISTED = 10;

export function formatPlace(
  { file, line, column }: Pick<Diagnostic, "file" | "line" | "column">,
): string {
  return [printable(file ?? "termconv"), line, column].filter(Boolean).join(
    ":",
  );
}

function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, entry, capability, message, code } = diagnostic;
  const parts = [formatPlace(diagnostic), severity, entry, capability, message];
  return `${parts.filter(Boolean).join(": ")} [${code}]\n`;
}

export function listDiagnostics(diagnostics: readonly Diagnostic[]): void {
  printError(diagnostics.map(formatDiagnostic).join(""));
}

/** The first warning of each kind, with a count of the others. */
function byKind(warnings: readonly Diagnostic[]): string[] {
  return [...Map.groupBy(warnings, ({ code }) => code).values()].map((kind) =>
    formatDiagnostic(kind[0]) +
    (kind.length > 1 ? `  and ${kind.length - 1} more of this kind\n` : "")
  );
}

/** Writes a short account to standard error, or under --verbose every item. */
export function report(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
): void {
  if (diagnostics.length === 0 || args.has("json")) return;
  const { error: errors = [], warning: warnings = [], note: notes = [] } =
    Object
      .groupBy(diagnostics, ({ severity }) => severity);
  const counts = `termconv: ${counted(errors.length, "error")}, ` +
    `${counted(warnings.length, "warning")}, ${counted(notes.length, "note")}`;
  if (args.has("verbose")) {
    listDiagnostics(diagnostics);
    printError(counts + "\n");
    return;
  }
  const isShort = warnings.length <= WARNINGS_LISTED;
  const lines = [
    ...isShort ? warnings.map(formatDiagnostic) : byKind(warnings),
    ...errors.slice(0, ERRORS_LISTED).map(formatDiagnostic),
  ];
  const isAll = isShort && errors.length <= ERRORS_LISTED && notes.length === 0;
  printError(
    lines.join("") + counts + (isAll ? "\n" : " (--verbose lists all)\n"),
  );
}

export function exitStatus(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
): number {
  const fails = args.has("strict")
    ? diagnostics.some(({ severity }) => severity !== "note")
    : diagnostics.some(isError);
  return fails ? 1 : 0;
}
