import { OPERATORS } from "../strings/expression.ts";
import {
  DECIMAL,
  type Format,
  isSameFormat,
  widthOf,
} from "../strings/printf.ts";
import { toBytes } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";
import { type Instruction, isStatic } from "./instructions.ts";

/** Those up to `String` write output. */
export const enum Op {
  Text,
  Decimal,
  Byte,
  Number,
  String,
  Argument,
  Constant,
  Get,
  Set,
  Binary,
  Length,
  Increment,
  Then,
  Else,
}

export const NO_OPERATOR = -1;
const OPERATIONS = Object.values(OPERATORS);
const NO_BYTES = new Uint8Array();

/** An instruction in the one shape that the evaluator's loop ever sees. */
export class Step {
  /** For an argument: the binary step that follows with a constant, if one does. */
  operator = NO_OPERATOR;
  constant = 0;
  /** For an argument: the step that then takes its value at once, if it is a common one. */
  taker?: Step = undefined;

  constructor(
    readonly op: Op,
    readonly operand = 0,
    readonly bytes: Uint8Array = NO_BYTES,
    readonly format: Format = DECIMAL,
    readonly variable = "",
  ) {}
}

function printStep(format: Format): Step {
  enforce("fieldWidth", widthOf(format));
  const op = format.conversion === "c"
    ? Op.Byte
    : format.conversion === "s"
    ? Op.String
    : isSameFormat(format, DECIMAL)
    ? Op.Decimal
    : Op.Number;
  return new Step(op, 0, NO_BYTES, format);
}

function toStep(instruction: Instruction): Step {
  switch (instruction.op) {
    case "text":
      return new Step(Op.Text, 0, toBytes(instruction.text));
    case "print":
      return printStep(instruction.format);
    case "argument":
      return new Step(Op.Argument, instruction.index);
    case "constant":
      return new Step(Op.Constant, instruction.value);
    case "get":
    case "set": {
      const { op, variable } = instruction;
      const shared = isStatic(variable) ? variable : "";
      return new Step(
        op === "get" ? Op.Get : Op.Set,
        variable.charCodeAt(0),
        NO_BYTES,
        DECIMAL,
        shared,
      );
    }
    case "binary":
      return new Step(
        Op.Binary,
        OPERATIONS.indexOf(OPERATORS[instruction.operator]),
      );
    case "length":
      return new Step(Op.Length);
    case "increment":
      return new Step(Op.Increment);
    case "then":
    case "else":
      return new Step(
        instruction.op === "then" ? Op.Then : Op.Else,
        instruction.target,
      );
  }
}

const [ADD, EQUAL, LESS, OR] = (["+", "=", "<", "|"] as const)
  .map((operator) => OPERATIONS.indexOf(OPERATORS[operator]));

/** The commonest operators are spelled out, which spares a call. */
export function apply(operator: number, left: number, right: number): number {
  if (operator === LESS) return left < right ? 1 : 0;
  if (operator === OR) return left | right;
  if (operator === EQUAL) return left === right ? 1 : 0;
  if (operator === ADD) return left + right | 0;
  return OPERATIONS[operator](left, right);
}

/**
 * Most of a string is `%p1%d`, `%p1%t` or `%p1%{8}%<%t`, so an argument's step is
 * told what follows it. Those steps stay in their places, for jumps to land on.
 */
export function toSteps(instructions: readonly Instruction[]): Step[] {
  const steps = instructions.map(toStep);
  steps.forEach((step, at) => {
    if (step.op !== Op.Argument) return;
    if (steps[at + 1]?.op === Op.Constant && steps[at + 2]?.op === Op.Binary) {
      step.constant = steps[++at].operand;
      step.operator = steps[++at].operand;
    }
    const following = steps[at + 1];
    if (following?.op === Op.Then || following?.op === Op.Decimal) {
      step.taker = following;
    }
  });
  return steps;
}
