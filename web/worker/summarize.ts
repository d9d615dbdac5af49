import { check, type Diagnostic, formatDiagnostic } from "../../mod.ts";
import type { Converted, Mark, Repair } from "../protocol.ts";
import { shownAccount } from "./accounts.ts";
import { lengthsOf } from "./lengths.ts";
import type { Run } from "./run.ts";

const MESSAGES_IN_A_MARK = 5;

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
    const lines = group.slice(0, MESSAGES_IN_A_MARK).map((one) =>
      formatDiagnostic({ ...one, file: "", line: undefined, column: undefined })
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

/** What converting says, and the mistakes that only `check` finds. */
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
  return [...converting, ...mistakes];
}

function repairsOf(diagnostics: readonly Diagnostic[]): Repair[] {
  // Several mistakes may have one repair.
  const distinct = new Map(
    diagnostics.filter(({ fix }) => fix).map((
      one,
    ) => [JSON.stringify(one.fix), one]),
  );
  return [...distinct.values()].map(({ line, capability, message, fix }) => (
    { line: line!, capability, message, fix: fix! }
  ));
}

export function summarize(run: Run): Converted {
  const { from = "", text, bytes, account, missingBases } = run.result;
  const checked = check(run.input, { limit: run.settings.limit });
  return {
    from,
    language: run.language,
    to: run.settings.to,
    text,
    bytes,
    missingBases,
    conversion: shownAccount(account),
    check: shownAccount(checked.account),
    marks: marksOf(merged(run.result.diagnostics, checked.diagnostics)),
    repairs: repairsOf(checked.diagnostics),
    entries: lengthsOf(run, checked.entries),
  };
}
