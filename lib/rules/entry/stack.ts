import { memoizeWeakly } from "../../support/memoize.ts";
import {
  type Code,
  type Instruction,
  STACK_SIZE,
} from "../../terminfo/instructions.ts";

/** For each place on the stack, the steps that may have pushed its value. */
type Stack = readonly (readonly number[])[];

function effectOf({ op }: Instruction): [pops: number, pushes: boolean] {
  if (op === "binary") return [2, true];
  if (op === "length") return [1, true];
  if (op === "print" || op === "set" || op === "then") return [1, false];
  return [0, op === "argument" || op === "constant" || op === "get"];
}

/** Where two ways meet, their stacks are matched from the top. */
function merged(a: Stack | undefined, b: Stack): Stack {
  if (!a) return b;
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a];
  return longer.map((steps, at) => [
    ...new Set(steps.concat(shorter.at(at - longer.length) ?? [])),
  ]);
}

/** What goes wrong on the stack, whichever way the conditions go. */
export interface StackFaults {
  /** The first step that pushes a value which nothing takes. */
  readonly unused?: Instruction;
  /** The first step that takes more values than there are. */
  readonly starved?: Instruction;
}

export const stackFaults = memoizeWeakly((code: Code): StackFaults => {
  const { instructions, implicitArguments } = code;
  let starved: Instruction | undefined;
  const stacks: (Stack | undefined)[] = [[]];
  const unused = new Set<number>();
  const reach = (at: number, stack: Stack): Stack =>
    stacks[at] = merged(stacks[at], stack);
  // Every jump goes forward, so one pass sees all the ways into each step.
  instructions.forEach((step, at) => {
    if (!stacks[at]) return;
    const stack = stacks[at].slice(-STACK_SIZE);
    const [pops, pushes] = effectOf(step);
    if (pops > stack.length && implicitArguments === 0) starved ??= step;
    for (const taken of stack.splice(Math.max(0, stack.length - pops)).flat()) {
      unused.delete(taken);
    }
    if (pushes) {
      stack.push([at]);
      unused.add(at);
    }
    if ("target" in step) reach(step.target, stack);
    if (step.op !== "else") reach(at + 1, stack);
  });
  const [first] = unused;
  return { unused: instructions[first], starved };
});
