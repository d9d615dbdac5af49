import { OPERATORS } from "../strings/expression.ts";
import { type Argument, printf, toNumber } from "../strings/printf.ts";
import { enforce } from "../support/limits.ts";
import { type Code, isStatic, STACK_SIZE } from "./instructions.ts";

/** Runs terminfo code as tparm does. Delays stay in the result. */
export function runInstructions(
  { instructions, implicitArguments, refillsStack }: Code,
  values: readonly Argument[],
  statics: Record<string, number> = {},
): string {
  const args = [values[0] ?? 0, values[1] ?? 0, ...values.slice(2)];
  const stack = args.slice(0, implicitArguments).reverse();
  const dynamics: Record<string, number> = {};
  const scope = (name: string): Record<string, number> =>
    isStatic(name) ? statics : dynamics;
  let incremented = false;
  let output = "";
  for (let at = 0; at < instructions.length;) {
    const step = instructions[at++];
    stack.length = Math.min(stack.length, STACK_SIZE);
    switch (step.op) {
      case "text":
        output += step.text;
        break;
      case "print":
        output += printf(step.format, stack.pop());
        enforce("outputBytes", output.length);
        break;
      case "argument":
        stack.push(args[step.index] ?? 0);
        break;
      case "constant":
        stack.push(step.value);
        break;
      case "get":
        stack.push(scope(step.variable)[step.variable] ?? 0);
        break;
      case "set":
        scope(step.variable)[step.variable] = toNumber(stack.pop());
        break;
      case "binary": {
        const right = toNumber(stack.pop());
        stack.push(OPERATORS[step.operator](toNumber(stack.pop()), right));
        break;
      }
      case "length": {
        const text = stack.pop();
        stack.push(typeof text === "string" ? text.length : 0);
        break;
      }
      case "increment":
        for (const index of incremented ? [] : [0, 1]) {
          const value = args[index];
          if (typeof value === "number") args[index] = value + 1;
          // ncurses refills the stack from the bottom, which reverses it.
          if (refillsStack && index < stack.length) {
            stack[index] = index < implicitArguments ? args[index] : 1;
          }
        }
        incremented = true;
        break;
      case "then":
        if (toNumber(stack.pop()) === 0) at = step.target;
        break;
      case "else":
        at = step.target;
    }
  }
  return output;
}
