import { octalEscape } from "../support/bytes.ts";
import { quote } from "../support/printable.ts";
import { compute, type Expression } from "./expression.ts";
import { type Format, printf } from "./printf.ts";

export interface Print {
  readonly value: Expression;
  readonly format: Format;
}

/** What a string sends, in neither notation: text and printed values. */
export type Program = readonly (string | Print)[];

/** Why a string has no form in the other notation. */
export class Untranslatable {
  /** `kind` is set for the common reasons, which a summary keeps apart. */
  constructor(readonly reason: string, readonly kind?: string) {}
}

/** Adds a piece, keeping text in whole runs and printing constants at once. */
export function append(
  program: (string | Print)[],
  piece: string | Print,
): void {
  if (typeof piece !== "string" && piece.value.kind === "constant") {
    piece = printf(piece.format, piece.value.value);
  }
  if (piece === "") return;
  const last = program.length - 1;
  if (typeof piece === "string" && typeof program[last] === "string") {
    program[last] += piece;
  } else {
    program.push(piece);
  }
}

export function printsOf(program: Program): Print[] {
  return program.filter((piece) => typeof piece !== "string");
}

/** What a program would send for some numbers, for reasoning about it. */
export function sample(program: Program, args: readonly number[]): string {
  return program.map((piece) =>
    typeof piece === "string"
      ? piece
      : printf(piece.format, compute(piece.value, args))
  ).join("");
}

/** A mistake in the % codes of a string. */
export interface Problem {
  readonly cause: string;
  readonly remedy: string;
}

/** `what` is the kind of code that `token` is not. It may end inside a character of UTF-8. */
export function unknownCode(token: string, what: string): Problem {
  const shown = quote(token.replace(/[\x80-\xff]/g, octalEscape));
  const remedy = "fix the code, or write %% for a percent sign";
  return { cause: `${shown} is not a ${what} % code`, remedy };
}
