/** Arithmetic as C does it on 32-bit integers; division by zero gives zero. */
export const OPERATORS = {
  "+": (a: number, b: number): number => (a + b) | 0,
  "-": (a: number, b: number): number => (a - b) | 0,
  "*": Math.imul,
  "/": (a: number, b: number): number => (a / b) | 0,
  "m": (a: number, b: number): number => (a % b) | 0,
  "&": (a: number, b: number): number => a & b,
  "|": (a: number, b: number): number => a | b,
  "^": (a: number, b: number): number => a ^ b,
  "=": (a: number, b: number): number => Number(a === b),
  "<": (a: number, b: number): number => Number(a < b),
  ">": (a: number, b: number): number => Number(a > b),
  "A": (a: number, b: number): number => Number(a !== 0 && b !== 0),
  "O": (a: number, b: number): number => Number(a !== 0 || b !== 0),
} as const;

export type Operator = keyof typeof OPERATORS;

/** A value computed from the arguments. `size` counts the nodes of the tree. */
export type Expression =
  & { readonly size: number }
  & (
    | { readonly kind: "constant"; readonly value: number }
    | {
      readonly kind: "argument";
      /** Counted from 0. */
      readonly index: number;
      /** Whether `%i` has added one to it. */
      readonly incremented: boolean;
    }
    | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly operands: readonly [Expression, Expression];
    }
    | {
      readonly kind: "choice";
      /** The condition, the value if it holds, and the value if not. */
      readonly operands: readonly [Expression, Expression, Expression];
    }
  );

export function constant(value: number): Expression {
  return { kind: "constant", value, size: 1 };
}

export function argument(index: number, incremented = false): Expression {
  return { kind: "argument", index, incremented, size: 1 };
}

export function operation(
  left: Expression,
  operator: Operator,
  right: Expression | number,
): Expression {
  if (typeof right === "number") right = constant(right);
  if (left.kind === "constant" && right.kind === "constant") {
    return constant(OPERATORS[operator](left.value, right.value));
  }
  const size = 1 + left.size + right.size;
  return { kind: "operation", operator, operands: [left, right], size };
}

export function choice(
  condition: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression {
  if (JSON.stringify(whenTrue) === JSON.stringify(whenFalse)) return whenTrue;
  const size = 1 + condition.size + whenTrue.size + whenFalse.size;
  return { kind: "choice", operands: [condition, whenTrue, whenFalse], size };
}

export function increment(value: Expression): Expression {
  return value.kind === "argument" && !value.incremented
    ? argument(value.index, true)
    : operation(value, "+", 1);
}

export function compute(node: Expression, args: readonly number[]): number {
  switch (node.kind) {
    case "constant":
      return node.value;
    case "argument":
      return (args[node.index] ?? 0) + Number(node.incremented);
    case "operation":
      return OPERATORS[node.operator](
        compute(node.operands[0], args),
        compute(node.operands[1], args),
      );
    case "choice": {
      const [condition, whenTrue, whenFalse] = node.operands;
      return compute(compute(condition, args) ? whenTrue : whenFalse, args);
    }
  }
}

export function leaves(
  node: Expression,
  found: Expression[] = [],
): Expression[] {
  if (!("operands" in node)) found.push(node);
  else for (const operand of node.operands) leaves(operand, found);
  return found;
}

export function argumentsOf(node: Expression): number[] {
  const read = leaves(node).filter((leaf) => leaf.kind === "argument");
  return [...new Set(read.map(({ index }) => index))];
}
