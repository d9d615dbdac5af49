import { type Diagnostic, isError } from "../model/diagnostic.ts";
import { counted, printable } from "../support/printable.ts";
import type { Arguments } from "./arguments.ts";
import { printError } from "./streams.ts";

const MOST_LISTED = 15;
const SEVERITIES = ["error", "warning", "note"];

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

interface Tally {
  readonly first: Diagnostic[];
  count: number;
}

/** Counts diagnostics by one of their properties, keeping the first of each. */
function tally(
  diagnostics: readonly Diagnostic[],
  by: (diagnostic: Diagnostic) => string | undefined,
): Map<string | undefined, Tally> {
  const tallies = new Map<string | undefined, Tally>();
  diagnostics.forEach((diagnostic) => {
    const name = by(diagnostic);
    let sum = tallies.get(name);
    if (!sum) tallies.set(name, sum = { first: [], count: 0 });
    if (sum.count++ < MOST_LISTED) sum.first.push(diagnostic);
  });
  return tallies;
}

/** The first warning of each kind, with a count of the others. */
function warningsByKind(diagnostics: readonly Diagnostic[]): string[] {
  const kinds = tally(
    diagnostics,
    ({ severity, code }) => severity === "warning" ? code : undefined,
  );
  kinds.delete(undefined);
  return [...kinds.values()].map(({ first, count }) =>
    formatDiagnostic(first[0]) +
    (count > 1 ? `  and ${count - 1} more of this kind\n` : "")
  );
}

/** Writes a short account to standard error, or under --verbose every item. */
export function report(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
  advice: readonly string[] = [],
): void {
  if (diagnostics.length === 0 || args.has("json")) return;
  const tallies = tally(diagnostics, ({ severity }) => severity);
  const [errors, warnings, notes] = SEVERITIES
    .map((severity) => tallies.get(severity) ?? { first: [], count: 0 });
  const counts = [errors, warnings, notes]
    .map(({ count }, at) => counted(count, SEVERITIES[at])).join(", ");
  const lines = args.has("verbose") ? diagnostics.map(formatDiagnostic) : [
    ...warnings.count > MOST_LISTED
      ? warningsByKind(diagnostics)
      : warnings.first.map(formatDiagnostic),
    ...errors.first.map(formatDiagnostic),
  ];
  const hint = lines.length < diagnostics.length
    ? " (--verbose lists all)"
    : "";
  printError(`${lines.join("")}termconv: ${counts}${hint}\n`);
  for (const line of advice) printError(`termconv: ${line}\n`);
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
