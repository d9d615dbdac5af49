import { compute, type Expression, leaves } from "../strings/expression.ts";
import type { Format } from "../strings/printf.ts";
import {
  type Print,
  printsOf,
  type Program,
  Untranslatable,
} from "../strings/program.ts";
import { protectText } from "./delays.ts";

/** A character constant where that reads well and needs no escape. */
function writeConstant(value: number): string {
  if (value < 0) return `%{0}%{${-value}}%-`;
  const char = String.fromCharCode(value);
  const readsWell = value >= 32 && value < 127 && !"\\',:^%".includes(char);
  return readsWell ? `%'${char}'` : `%{${value}}`;
}

function writeExpression(node: Expression, afterIncrement: boolean): string {
  const write = (operand: Expression): string =>
    writeExpression(operand, afterIncrement);
  switch (node.kind) {
    case "constant":
      return writeConstant(node.value);
    case "argument":
      if (node.index > 8) {
        throw new Untranslatable("terminfo passes at most nine arguments");
      }
      return `%p${node.index + 1}` +
        (node.incremented && !afterIncrement ? "%{1}%+" : "");
    case "operation":
      return `${node.operands.map(write).join("")}%${node.operator}`;
    case "choice": {
      const [condition, whenTrue, whenFalse] = node.operands.map(write);
      return `%?${condition}%t${whenTrue}%e${whenFalse}%;`;
    }
  }
}

/** Only termcap's formats arrive here: no precision, and no flag but zero. */
function writeFormat({ flags, width, conversion }: Format): string {
  return `%${flags}${width || ""}${conversion}`;
}

/** tparm turns a `%c` of 0 into 0200, but one of 256 ends its output. */
function wrapsAround({ value, format }: Print): boolean {
  // No screen reaches 256 unless its first position is past 128 already.
  return format.conversion === "c" && compute(value, []) > 128;
}

/** Writes a program in terminfo's notation. Throws `Untranslatable`. */
export function writeProgram(program: Program): string {
  const prints = printsOf(program);
  const firstTwo = prints.flatMap(({ value }) => leaves(value))
    .filter((leaf) => leaf.kind === "argument").filter(({ index }) =>
      index < 2
    );
  // Terminfo's %i acts on both arguments for good, so it must suit every use.
  const increments = firstTwo.length > 0 &&
    firstTwo.every(({ incremented }) => incremented);
  return program.map((piece) => {
    if (typeof piece === "string") {
      return protectText(piece).replaceAll("%", "%%");
    }
    return (increments && piece === prints[0] ? "%i" : "") +
      writeExpression(piece.value, increments) +
      (wrapsAround(piece) ? "%{255}%&" : "") + writeFormat(piece.format);
  }).join("");
}
