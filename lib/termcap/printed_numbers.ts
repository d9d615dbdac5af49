import { compute } from "../strings/expression.ts";
import type { Program } from "../strings/program.ts";
import { QUIRKS } from "./readers.ts";

/** Says which libraries cannot print a program's numbers, for these arguments. */
export function numberTooLarge(
  program: Program,
  args: readonly number[],
): string | undefined {
  for (const piece of program) {
    if (typeof piece === "string" || piece.format.conversion !== "d") continue;
    const { width } = piece.format;
    const { reader, most } = width === 2
      ? QUIRKS.twoDigits
      : QUIRKS.threeDigits;
    const value = compute(piece.value, args);
    if (value > most) {
      return `its %${width || "d"} must print up to ${value}, and ${reader} ` +
        `print other characters past ${most}`;
    }
  }
}
