import {
  type Argument,
  LONGEST_NUMBER,
  widthOf,
  writeByte,
  writeDecimal,
  writeNumber,
  writeText,
} from "../strings/printf.ts";
import { enforce } from "../support/limits.ts";
import { refuseOption } from "../support/option_checks.ts";
import { utf8Length } from "../support/utf8.ts";
import { type Runnable, STACK_SIZE } from "./instructions.ts";
import { apply, NO_OPERATOR, Op, type Step, toSteps } from "./steps.ts";

// One run ends before the next starts, so all share these.
const numbers = new Int32Array(STACK_SIZE);
/** Which argument each value on the stack is, if it is one; else -1. */
const origins = new Int32Array(STACK_SIZE);
const variables = new Int32Array(128);

const INTEGER = /^([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i;

/** Reads text as C's strtol does, and as tput does: 0 for anything but a number. */
function toNumber(text: string): number {
  if (typeof text !== "string") {
    // Plain JavaScript may pass flags, and leave arguments out.
    if (typeof (text ?? false) === "boolean") return text ? 1 : 0;
    refuseOption("each of args", text, "a number or a string");
  }
  // Text arguments come this way too, and must not allocate.
  if (!INTEGER.test(text)) return 0;
  const [, sign, digits] = INTEGER.exec(text)!;
  return (sign === "-" ? -1 : 1) *
    (/^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits));
}

function numberIn(
  args: readonly Argument[],
  index: number,
  increment: number,
): number {
  const value = index < args.length ? args[index] : 0;
  return ((typeof value === "number" ? value : toNumber(value)) | 0) +
    (index < 2 ? increment : 0);
}

function textAt(args: readonly Argument[], top: number): string {
  const value = top >= 0 && origins[top] >= 0 ? args[origins[top]] : 0;
  return typeof value === "string" ? value : "";
}

/** Runs terminfo code as tparm does. Delays stay in its output. */
export class Evaluator {
  readonly #steps: readonly Step[];
  readonly #implicitArguments: number;
  readonly #refillsStack: boolean;
  readonly #usesVariables: boolean;
  readonly #textPrints: number = 0;
  readonly #mostWithoutText: number = 0;

  constructor({ instructions, implicitArguments, refillsStack }: Runnable) {
    this.#steps = toSteps(instructions);
    this.#implicitArguments = implicitArguments;
    this.#refillsStack = refillsStack;
    this.#usesVariables = this.#steps.some(({ op }) => op === Op.Get);
    for (const { op, bytes, format } of this.#steps) {
      if (op === Op.String) this.#textPrints++;
      if (op <= Op.String) {
        this.#mostWithoutText += bytes.length ||
          widthOf(format) + LONGEST_NUMBER;
      }
    }
  }

  /** A bound on its output, which there is because no code jumps back. */
  mostBytes(args: readonly Argument[]): number {
    let longest = 0;
    for (let at = 0; this.#textPrints > 0 && at < args.length; at++) {
      const value = args[at];
      if (typeof value === "string") {
        longest = Math.max(longest, utf8Length(value));
      }
    }
    return this.#mostWithoutText + this.#textPrints * longest;
  }

  /** ncurses refills the stack from the bottom, which reverses it. */
  #refill(args: readonly Argument[]): void {
    for (let index = 0; index < 2; index++) {
      const isPassed = index < this.#implicitArguments;
      origins[index] = isPassed ? index : -1;
      numbers[index] = isPassed ? numberIn(args, index, 1) : 1;
    }
  }

  /**
   * Writes at `start`, allocates nothing, and returns where the output ends. What
   * lies past the end of the buffer is only counted.
   */
  run(
    buffer: Uint8Array,
    start: number,
    args: readonly Argument[],
    statics?: Record<string, number>,
  ): number {
    const steps = this.#steps;
    let at = start;
    let increment = 0;
    let size = 0;
    if (this.#usesVariables) variables.fill(0);
    for (let index = this.#implicitArguments - 1; index >= 0; index--) {
      origins[size] = index;
      numbers[size++] = numberIn(args, index, 0);
    }

    for (let next = 0; next < steps.length;) {
      const step = steps[next++];
      let value = 0;
      let origin = -1;
      // A case that pushes breaks out with its value; the others continue.
      switch (step.op) {
        case Op.Text: {
          const { bytes } = step;
          for (let index = 0; index < bytes.length; index++) {
            buffer[at++] = bytes[index];
          }
          continue;
        }
        case Op.Decimal:
          at = writeDecimal(buffer, at, size > 0 ? numbers[--size] : 0);
          continue;
        case Op.Byte:
          at = writeByte(buffer, at, size > 0 ? numbers[--size] : 0);
          continue;
        case Op.Number:
          value = size > 0 ? numbers[--size] : 0;
          at = writeNumber(buffer, at, step.format, value);
          enforce("outputBytes", at - start);
          continue;
        case Op.String: {
          const text = textAt(args, size > 0 ? --size : -1);
          at = writeText(buffer, at, step.format, text);
          enforce("outputBytes", at - start);
          continue;
        }
        case Op.Argument:
          origin = step.operand;
          value = numberIn(args, origin, increment);
          // On a full stack the pushes have to fail one by one.
          if (size > STACK_SIZE - 2) break;
          if (step.operator !== NO_OPERATOR) {
            value = apply(step.operator, value, step.constant);
            origin = -1;
            next += 2;
          }
          if (step.taker === undefined) break;
          next++;
          if (step.taker.op === Op.Decimal) {
            at = writeDecimal(buffer, at, value);
          } else if (value === 0) next = step.taker.operand;
          continue;
        case Op.Constant:
          value = step.operand;
          break;
        case Op.Get:
          value = statics && step.variable
            ? statics[step.variable] ?? 0
            : variables[step.operand];
          break;
        case Op.Set:
          value = size > 0 ? numbers[--size] : 0;
          if (statics && step.variable) statics[step.variable] = value;
          else variables[step.operand] = value;
          continue;
        case Op.Binary: {
          const right = size > 0 ? numbers[--size] : 0;
          value = apply(step.operand, size > 0 ? numbers[--size] : 0, right);
          break;
        }
        case Op.Length:
          value = utf8Length(textAt(args, size > 0 ? --size : -1));
          break;
        case Op.Increment:
          if (this.#refillsStack && !increment) this.#refill(args);
          increment = 1;
          continue;
        case Op.Then:
          if (size === 0 || numbers[--size] === 0) next = step.operand;
          continue;
        default:
          next = step.operand;
          continue;
      }
      if (size < STACK_SIZE) {
        origins[size] = origin;
        numbers[size++] = value;
      }
    }
    return at;
  }
}
