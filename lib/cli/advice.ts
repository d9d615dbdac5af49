import type { ConvertReport } from "../jobs/convert.ts";
import type { Diagnostic, DiagnosticCode } from "../model/diagnostic.ts";
import { counted } from "../support/printable.ts";

const NAMED = 3;

/** What to do about a result that tic will not take. */
export function missingBaseAdvice(
  { to, missingBases }: ConvertReport,
): string[] {
  if (to !== "terminfo" || missingBases.length === 0) return [];
  const names = missingBases.slice(0, NAMED).join(", ") +
    (missingBases.length > NAMED ? ", ..." : "");
  return [
    "tic will refuse the whole file: it lacks " +
    `${counted(missingBases.length, "base")} (${names}).`,
    "Add what is lacking, or run termconv convert with --missing-base omit.",
  ];
}

/** Which of ncurses's flags would have kept what was dropped. */
export function flagAdvice(
  diagnostics: readonly Diagnostic[],
  isBsdByDefault = false,
): string[] {
  const lost = (code: DiagnosticCode): (string | undefined)[] =>
    diagnostics.filter((one) => one.code === code).map(({ capability }) =>
      capability
    );
  const notInBsd = isBsdByDefault ? lost("not-in-subset") : [];
  return [
    lost("user-defined-dropped").length > 0 &&
    "-x keeps user-defined capabilities.",
    notInBsd.length > 0 &&
    `-C keeps only 4.4BSD's codes${
      notInBsd.includes("colors") ? ", so all colour is lost" : ""
    }; add -r to keep the rest.`,
  ].filter((line) => typeof line === "string");
}
