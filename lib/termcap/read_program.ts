import {
  argument,
  choice,
  constant,
  type Expression,
  increment,
  operation,
} from "../strings/expression.ts";
import {
  BYTE,
  DECIMAL,
  type Format,
  TEXT,
  zeroPadded,
} from "../strings/printf.ts";
import {
  append,
  type Print,
  type Problem,
  type Program,
  unknownCode,
} from "../strings/program.ts";
import { enforce } from "../support/limits.ts";
import { memoizeShort } from "../support/memoize.ts";
import { quote } from "../support/printable.ts";

export interface TermcapProgram {
  readonly program: Program;
  /** How many arguments it consumes. */
  readonly argumentCount: number;
  /** What is malformed. Such codes are kept as text. */
  readonly problems: readonly Problem[];
  /** For each `%i`, how many values are printed before it. */
  readonly increments: readonly number[];
  /** The first of `%B`, `%D` and `%>` that it has. */
  readonly recoding?: string;
}

// Old libraries took 8 for an octal digit, and so %\068 for %8.
const TOKEN = /[^%]+|%(?:0[23]|\x068|>[^]{2}|a[-+*/=][pc][^]|[-+a][^]|[^]|$)/g;

export function binaryCodedDecimal(value: Expression): Expression {
  const tens = operation(operation(value, "/", 10), "*", 16);
  return operation(tens, "+", operation(value, "m", 10));
}

export function deltaData(value: Expression): Expression {
  return operation(value, "-", operation(operation(value, "m", 16), "*", 2));
}

/** Reads termcap's % codes, with the extensions of GNU and Waterloo. */
export const readProgram: (text: string) => TermcapProgram = memoizeShort(read);

function read(text: string): TermcapProgram {
  enforce("programBytes", text.length);
  const program: (string | Print)[] = [];
  const problems: Problem[] = [];
  const values = new Map<number, Expression>();
  const increments: number[] = [];
  let current = 0;
  let operations = 0;
  let argumentCount = 0;

  const valueAt = (at: number): Expression => values.get(at) ?? argument(at);
  function change(at: number, how: (value: Expression) => Expression): void {
    const value = how(valueAt(at));
    enforce("operations", value.size);
    values.set(at, value);
  }
  function changeFirstTwo(how: (value: Expression) => Expression): void {
    change(0, how);
    change(1, how);
  }
  function print(format: Format): void {
    const value = valueAt(current++);
    enforce("operations", operations += value.size);
    append(program, { value, format });
    argumentCount = Math.max(argumentCount, current);
  }
  function arithmetic([, , operator, source, operand]: string): void {
    // GNU's operand is a character, or another argument counted from @.
    const code = operand.charCodeAt(0);
    const right = source === "p"
      ? valueAt(Math.max(0, current + code - 64))
      : constant(code & 0x7f);
    change(
      current,
      (value) =>
        operator === "="
          ? right
          : operation(value, operator as "+" | "-" | "*" | "/", right),
    );
  }

  const tokens = text.match(TOKEN) ?? [];
  for (const token of tokens) {
    if (token[0] !== "%") {
      append(program, token);
      continue;
    }
    const x = token.charCodeAt(2);
    const y = token.charCodeAt(3);
    // A code that takes operands is told apart from one that lacks them.
    const hasOperands = token.length > 2 && "+->a".includes(token[1]);
    switch (hasOperands ? token[1] : token) {
      case "%%":
        append(program, "%");
        break;
      case "%d":
        print(DECIMAL);
        break;
      case "%2":
      case "%02":
      case "%3":
      case "%03":
        print(zeroPadded(Number(token.at(-1))));
        break;
      case "%.":
        print(BYTE);
        break;
      case "%s":
        print(TEXT);
        break;
      case "+":
        change(current, (value) => operation(value, "+", x));
        print(BYTE);
        break;
      case "-":
        change(current, (value) => operation(constant(x), "-", value));
        print(BYTE);
        break;
      case ">":
        change(
          current,
          (value) =>
            choice(operation(value, ">", x), operation(value, "+", y), value),
        );
        break;
      case "a":
        if (token.length > 3) arithmetic(token);
        else change(current, (value) => operation(value, "+", x));
        break;
      case "%r": {
        const first = valueAt(0);
        values.set(0, valueAt(1)).set(1, first);
        break;
      }
      case "%i":
        changeFirstTwo(increment);
        increments.push(argumentCount);
        break;
      case "%n":
      case "%m":
        changeFirstTwo((value) =>
          operation(value, "^", token === "%n" ? 0o140 : 0o177)
        );
        break;
      case "%B":
      case "%6":
        change(current, binaryCodedDecimal);
        break;
      case "%D":
      case "%8":
      case "%\x068":
        change(current, deltaData);
        break;
      case "%f":
        current++;
        break;
      case "%b":
        current = Math.max(0, current - 1);
        break;
      default:
        problems.push(
          unknownCode(`${quote(token)} is not a complete termcap % code`),
        );
        append(program, token);
    }
  }
  const recoding = tokens.find((token) => /^%[BD>]/.test(token))?.slice(0, 2);
  return { program, argumentCount, problems, increments, recoding };
}
