import {
  argument,
  argumentsOf,
  choice,
  compute,
  constant,
  type Expression,
  operation,
} from "../strings/expression.ts";
import { isSameFormat, widthOf } from "../strings/printf.ts";
import {
  append,
  type Print,
  type Program,
  Untranslatable,
} from "../strings/program.ts";
import { type Range, samplesFor } from "../strings/tabulate.ts";
import { enforce } from "../support/limits.ts";
import { type Code, isStatic, STACK_SIZE } from "./instructions.ts";

const MAX_BRANCHES = 64;
const MAX_WIDTH = 32;
const CONDITIONAL_TEXT = new Untranslatable(
  "it chooses what to send by a condition, and termcap has none",
  "condition",
);
const TOO_COMPLEX = "its arithmetic is beyond termcap's % codes";
const TOO_WIDE = "it pads a value more widely than termcap can";

/** The stack machine, holding expressions in place of numbers. */
interface Machine {
  at: number;
  incremented: boolean;
  readonly stack: Expression[];
  readonly variables: Map<string, Expression>;
}

/** Reusing a value doubles its tree. */
function bounded(value: Expression): Expression {
  enforce("operations", value.size);
  return value;
}

/** The outcome of a condition, if it is the same all over the range. */
function settle(condition: Expression, range: Range): boolean | undefined {
  const [index = 0, ...others] = argumentsOf(condition);
  if (others.length > 0) return undefined;
  const args = new Array<number>(index + 1).fill(0);
  const holds = (value: number): boolean =>
    compute(condition, args.fill(value)) !== 0;
  const first = holds(range.from);
  const isSettled = holds(range.to) === first &&
    samplesFor(condition, range).every((value) => holds(value) === first);
  return isSettled ? first : undefined;
}

/** Joins two branches that differ only in the values that they print. */
function merge(condition: Expression, yes: Program, no: Program): Program {
  if (yes.length !== no.length) throw CONDITIONAL_TEXT;
  return yes.map((piece, index) => {
    const other = no[index];
    if (piece === other) return piece;
    if (
      typeof piece === "string" || typeof other === "string" ||
      !isSameFormat(piece.format, other.format)
    ) throw CONDITIONAL_TEXT;
    const value = bounded(choice(condition, piece.value, other.value));
    return { format: piece.format, value };
  });
}

/**
 * Works out what terminfo code sends for arguments in a range, by following
 * both ways out of each condition. Throws `Untranslatable`.
 */
export function readProgram(code: Code, range: Range): Program {
  const { instructions, implicitArguments, refillsStack } = code;
  let branches = 0;

  function follow(machine: Machine, before: Program): Program {
    const program: (string | Print)[] = [...before];
    const { stack, variables } = machine;
    let operations = 0;
    const pop = (): Expression => stack.pop() ?? constant(0);
    while (machine.at < instructions.length) {
      const step = instructions[machine.at++];
      if (stack.length > STACK_SIZE) stack.pop();
      switch (step.op) {
        case "text":
          append(program, step.text);
          break;
        case "print": {
          const width = widthOf(step.format);
          enforce("fieldWidth", width);
          if (width > MAX_WIDTH) throw new Untranslatable(TOO_WIDE);
          const value = pop();
          if (value.kind !== "constant") {
            enforce("operations", operations += value.size);
          }
          append(program, { value, format: step.format });
          break;
        }
        case "argument":
          stack.push(
            argument(step.index, machine.incremented && step.index < 2),
          );
          break;
        case "constant":
          stack.push(constant(step.value));
          break;
        case "get":
        case "set":
          if (isStatic(step.variable)) {
            throw new Untranslatable(
              "it remembers values between calls, and termcap cannot",
              "variables",
            );
          }
          if (step.op === "set") variables.set(step.variable, pop());
          else stack.push(variables.get(step.variable) ?? constant(0));
          break;
        case "binary": {
          const right = pop();
          stack.push(bounded(operation(pop(), step.operator, right)));
          break;
        }
        case "length":
          throw new Untranslatable("it takes the length of a text argument");
        case "increment":
          // The same refill of the stack as in the evaluator.
          if (refillsStack && !machine.incremented) {
            stack.slice(0, 2).forEach((_, at) =>
              stack[at] = at < implicitArguments
                ? argument(at, true)
                : constant(1)
            );
          }
          machine.incremented = true;
          break;
        case "else":
          machine.at = step.target;
          break;
        case "then": {
          if (++branches > MAX_BRANCHES) throw new Untranslatable(TOO_COMPLEX);
          const condition = pop();
          const outcome = settle(condition, range);
          if (outcome === false) machine.at = step.target;
          if (outcome !== undefined) break;
          const skipping = {
            ...machine,
            at: step.target,
            stack: [...stack],
            variables: new Map(variables),
          };
          const taken = follow(machine, program);
          return merge(condition, taken, follow(skipping, program));
        }
      }
    }
    return program;
  }

  const stack = [argument(0), argument(1)].slice(0, implicitArguments)
    .reverse();
  return follow({ at: 0, incremented: false, stack, variables: new Map() }, []);
}
