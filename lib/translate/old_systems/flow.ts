// What may happen on some way through a string's conditions.
import {
  type Instruction,
  readInstructions,
} from "../../terminfo/instructions.ts";

/** Each step, with the most that a count can be when it is reached. */
function counted(
  value: string,
  start: number,
  after: (count: number, step: Instruction) => number,
): [Instruction, number][] {
  const most = [start];
  return readInstructions(value).instructions.map((step, at) => {
    const count = most[at] ?? 0;
    const reach = (next: number): number =>
      most[next] = Math.max(most[next] ?? 0, after(count, step));
    if ("target" in step) reach(step.target);
    if (step.op !== "else") reach(at + 1);
    return [step, count];
  });
}

export function mayIncrementTwice(value: string): boolean {
  return counted(value, 0, (count, { op }) => op === "increment" ? 1 : count)
    .some(([{ op }, count]) => op === "increment" && count > 0);
}

/** Whether a variable may be read before it is set. */
export function mayReadUnset(value: string, name: string): boolean {
  const is = (op: "get" | "set", step: Instruction): boolean =>
    step.op === op && step.variable === name;
  return counted(value, 1, (unset, step) => is("set", step) ? 0 : unset)
    .some(([step, unset]) => is("get", step) && unset > 0);
}

const PUSHES = ["argument", "constant", "get"];
const POPS = ["print", "set", "binary", "then"];

export function mayStackOver(value: string, room: number): boolean {
  // %! and %~ work in place, though each is read as a push and an operator.
  return counted(
    value.replace(/%[^]/g, (code) => /[!~]/.test(code) ? "%l" : code),
    0,
    (depth, { op }) => depth + +PUSHES.includes(op) - +POPS.includes(op),
  ).some(([{ op }, depth]) => PUSHES.includes(op) && depth >= room);
}
