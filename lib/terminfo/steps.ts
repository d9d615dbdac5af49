import { type Operator, OPERATORS } from "../strings/expression.ts";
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
  /** An argument's index, a constant, a variable's code, an operator's index or a target. */
  readonly operand: number = 0;
  readonly bytes: Uint8Array = NO_BYTES;
  readonly format: Format = DECIMAL;
  /** The name of a static variable. */
  readonly variable: string = "";
  /** For an argument: the binary step that follows with a constant, if one does. */
  operator = NO_OPERATOR;
  constant = 0;
  /** For an argument: the step that then takes its value at once, if it is a common one. */
  taker?: Step = undefined;

  constructor(readonly op: Op, parts: Partial<Step> = {}) {
    Object.assign(this, parts);
  }
}

function printOp(format: Format): Op {
  enforce("fieldWidth", widthOf(format));
  if (format.conversion === "c") return Op.Byte;
  if (format.conversion === "s") return Op.String;
  return isSameFormat(format, DECIMAL) ? Op.Decimal : Op.Number;
}

function indexOf(operator: Operator): number {
  return OPERATIONS.indexOf(OPERATORS[operator]);
}

function toStep(from: Instruction): Step {
  switch (from.op) {
    case "text":
      return new Step(Op.Text, { bytes: toBytes(from.text) });
    case "print":
      return new Step(printOp(from.format), { format: from.format });
    case "argument":
      return new Step(Op.Argument, { operand: from.index });
    case "constant":
      return new Step(Op.Constant, { operand: from.value });
    case "get":
    case "set":
      return new Step(from.op === "get" ? Op.Get : Op.Set, {
        operand: from.variable.charCodeAt(0),
        variable: isStatic(from.variable) ? from.variable : "",
      });
    case "binary":
      return new Step(Op.Binary, { operand: indexOf(from.operator) });
    case "length":
      return new Step(Op.Length);
    case "increment":
      return new Step(Op.Increment);
    case "then":
      return new Step(Op.Then, { operand: from.target });
    case "else":
      return new Step(Op.Else, { operand: from.target });
  }
}

const [ADD, EQUAL, LESS, OR] = (["+", "=", "<", "|"] as const).map(indexOf);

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
