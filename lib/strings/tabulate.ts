import { type Expression, leaves, OPERATORS } from "./expression.ts";

/** The values that an argument can take, both ends included. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export const ANY_ARGUMENT: Range = { from: 0, to: 0x7fff };

const POWERS_OF_TWO = Array.from({ length: 24 }, (_, bit) => 2 << bit);

/** How many values in a row it takes to see all that an expression does. */
function runLength(node: Expression): number {
  if (node.kind === "argument") return 128;
  if (node.kind !== "operation" || node.size > 3) return 1024;
  // A comparison changes only at its constant; a sum is a straight line.
  return "<=>".includes(node.operator) ? 2 : node.operator === "+" ? 128 : 1024;
}

/**
 * The values at which to compare a function of one argument: every one that a
 * screen can need, then those around each constant and power of two.
 */
export function samplesFor(node: Expression, { from, to }: Range): number[] {
  const dense = Math.min(to, from + runLength(node) - 1);
  const sparse: number[] = [];
  const constants = leaves(node)
    .flatMap((leaf) => leaf.kind === "constant" ? [leaf.value] : []);
  constants.concat(POWERS_OF_TWO, to).forEach((landmark) => {
    for (let value = landmark - 1; value <= landmark + 1; value++) {
      if (value > dense && value <= to) sparse.push(value);
    }
  });
  const length = Math.max(0, dense - from + 1);
  return Array.from({ length }, (_, at) => from + at).concat(sparse);
}

/** The results of an expression that reads only one argument. */
export function tabulate(
  node: Expression,
  samples: readonly number[],
): readonly number[] {
  if (node.kind === "constant") return samples.map(() => node.value);
  if (node.kind === "argument") {
    return node.incremented ? samples.map((sample) => sample + 1) : samples;
  }
  const [first, second, third] = node.operands.map((operand) =>
    tabulate(operand, samples)
  );
  if (node.kind === "choice") {
    return first.map((holds, at) => holds ? second[at] : third[at]);
  }
  const operate = OPERATORS[node.operator];
  return first.map((left, at) => operate(left, second[at]));
}
