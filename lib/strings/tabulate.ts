import { compute, type Expression, leaves } from "./expression.ts";

/** The values that an argument can take, both ends included. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export const ANY_ARGUMENT: Range = { from: 0, to: 0x7fff };

const POWERS_OF_TWO = Array.from({ length: 24 }, (_, bit) => 2 << bit);

function isOffset(node: Expression): boolean {
  return node.kind === "argument" ||
    (node.kind === "operation" && node.operator === "+" && node.size === 3);
}

/**
 * The values at which to compare a function of one argument: every one that a
 * screen can need, then those around each constant and power of two.
 */
export function samplesFor(node: Expression, { from, to }: Range): number[] {
  // A straight line shows no new behaviour further on.
  const dense = Math.min(to, from + (isOffset(node) ? 127 : 1023));
  const samples: number[] = [];
  for (let value = from; value <= dense; value++) samples.push(value);
  const constants = leaves(node)
    .flatMap((leaf) => leaf.kind === "constant" ? [leaf.value] : []);
  for (const landmark of [...constants, ...POWERS_OF_TWO, to]) {
    for (let value = landmark - 1; value <= landmark + 1; value++) {
      if (value > dense && value <= to) samples.push(value);
    }
  }
  return samples;
}

/** The results of an expression that reads only the argument at `index`. */
export function tabulate(
  node: Expression,
  index: number,
  samples: readonly number[],
): number[] {
  const args = new Array<number>(index + 1).fill(0);
  return samples.map((sample) => {
    args[index] = sample;
    return compute(node, args);
  });
}
