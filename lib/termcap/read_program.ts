import {
  argument,
  choice,
  constant,
  type Expression,
  increment,
  operation,
  type Operator,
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

const FORMATS: Readonly<Record<string, Format>> = {
  "%d": DECIMAL,
  "%2": zeroPadded(2),
  "%02": zeroPadded(2),
  "%3": zeroPadded(3),
  "%03": zeroPadded(3),
  "%.": BYTE,
  "%s": TEXT,
};

/** What the codes that have operands, `x` and `y`, make of a value, and those that recode it. */
const CHANGES: Readonly<
  Record<string, (value: Expression, x: number, y: number) => Expression>
> = {
  "+": (value, x) => operation(value, "+", x),
  "a": (value, x) => operation(value, "+", x),
  "-": (value, x) => operation(constant(x), "-", value),
  ">": (value, x, y) =>
    choice(operation(value, ">", x), operation(value, "+", y), value),
  "%B": binaryCodedDecimal,
  "%6": binaryCodedDecimal,
  "%D": deltaData,
  "%8": deltaData,
  "%\x068": deltaData,
};

const MASKS: Readonly<Record<string, number>> = { "%n": 0o140, "%m": 0o177 };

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
          : operation(value, operator as Operator, right),
    );
  }

  const tokens = text.match(TOKEN) ?? [];
  for (const token of tokens) {
    // A code that takes operands is told apart from one that lacks them.
    const hasOperands = token.length > 2 && "+->a".includes(token[1]);
    const code = hasOperands ? token[1] : token;
    if (token[0] !== "%") append(program, token);
    else if (code === "%%") append(program, "%");
    else if (code in FORMATS) print(FORMATS[code]);
    else if (code === "a" && token.length > 3) arithmetic(token);
    else if (code in CHANGES) {
      const [x, y] = [token.charCodeAt(2), token.charCodeAt(3)];
      change(current, (value) => CHANGES[code](value, x, y));
      if (code === "+" || code === "-") print(BYTE);
    } else if (code in MASKS) {
      changeFirstTwo((value) => operation(value, "^", MASKS[code]));
    } else if (code === "%i") {
      changeFirstTwo(increment);
      increments.push(argumentCount);
    } else if (code === "%r") {
      const first = valueAt(0);
      values.set(0, valueAt(1)).set(1, first);
    } else if (code === "%f") current++;
    else if (code === "%b") current = Math.max(0, current - 1);
    else {
      problems.push(unknownCode(token, "complete termcap"));
      append(program, token);
    }
  }
  const recoding = tokens.find((token) => /^%[BD>]/.test(token))?.slice(0, 2);
  return { program, argumentCount, problems, increments, recoding };
}
