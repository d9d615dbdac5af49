import type { ConvertReport } from "../../jobs/convert.ts";
import { counted } from "../../support/printable.ts";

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
    "Add the missing entries, or run termconv convert with --missing-base omit.",
  ];
}
