import type { Expression } from "../strings/expression.ts";
import type { Program } from "../strings/program.ts";
import type { Instruction, Runnable } from "./instructions.ts";

function push(node: Expression, steps: Instruction[]): void {
  if (node.kind === "constant") {
    steps.push({ op: "constant", value: node.value });
  } else if (node.kind === "argument") {
    steps.push({ op: "argument", index: node.index });
    if (node.incremented) {
      steps.push({ op: "constant", value: 1 }, { op: "binary", operator: "+" });
    }
  } else if (node.kind === "operation") {
    for (const operand of node.operands) push(operand, steps);
    steps.push({ op: "binary", operator: node.operator });
  } else {
    const [condition, whenTrue, whenFalse] = node.operands;
    const skipTrue: Instruction = { op: "then", target: 0 };
    const skipFalse: Instruction = { op: "else", target: 0 };
    push(condition, steps);
    steps.push(skipTrue);
    push(whenTrue, steps);
    skipTrue.target = steps.push(skipFalse);
    push(whenFalse, steps);
    skipFalse.target = steps.length;
  }
}

/** Makes a program, from either notation, something that the evaluator runs. */
export function toRunnable(program: Program): Runnable {
  const instructions: Instruction[] = [];
  for (const piece of program) {
    if (typeof piece === "string") {
      instructions.push({ op: "text", text: piece });
    } else {
      push(piece.value, instructions);
      instructions.push({ op: "print", format: piece.format });
    }
  }
  return { instructions, implicitArguments: 0, refillsStack: false };
}
