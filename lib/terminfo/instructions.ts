import { type Operator, OPERATORS } from "../strings/expression.ts";
import type { Format } from "../strings/printf.ts";
import { enforce } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { quote } from "../support/printable.ts";

interface Jump {
  /** `then` jumps if the value that it pops is zero; `else` always does. */
  readonly op: "then" | "else";
  target: number;
}

export type Instruction =
  | { readonly op: "text"; readonly text: string }
  | { readonly op: "print"; readonly format: Format }
  | { readonly op: "argument"; readonly index: number }
  | { readonly op: "constant"; readonly value: number }
  | { readonly op: "get" | "set"; readonly variable: string }
  | { readonly op: "binary"; readonly operator: Operator }
  | { readonly op: "length" | "increment" }
  | Jump;

/** A string in terminfo's % notation, as steps for its stack machine. */
export interface Code {
  readonly instructions: readonly Instruction[];
  /** The highest argument that it reads, counted from 1. */
  readonly argumentCount: number;
  /** With no `%p`, ncurses starts with this many arguments on the stack. */
  readonly implicitArguments: number;
  /** What is malformed. As in ncurses, such codes do nothing. */
  readonly problems: readonly string[];
}

const TOKEN_PARTS =
  /[^%]+|%(:[-+# 0]*|[# 0]*)(\d*)(?:\.(\d*))?(p\d|[Pg][A-Za-z]|'[^]'|\{\d+\}|[^]|$)/;
export const TOKEN = new RegExp(TOKEN_PARTS, "g");

export function isStatic(variable: string): boolean {
  return variable <= "Z";
}

function instructionsFor(token: string): Instruction[] | undefined {
  const { 1: flags, 2: width, 3: precision, 4: code } = TOKEN_PARTS.exec(
    token,
  )!;
  if (code.length > 1) {
    switch (code[0]) {
      case "p":
        if (code === "p0") return undefined;
        return [{ op: "argument", index: Number(code[1]) - 1 }];
      case "'":
        return [{ op: "constant", value: code.charCodeAt(1) }];
      case "{":
        return [{ op: "constant", value: Number(code.slice(1, -1)) | 0 }];
      default:
        return [{ op: code[0] === "P" ? "set" : "get", variable: code[1] }];
    }
  }
  if (/[doxXcs]/.test(code)) {
    const format: Format = {
      conversion: code as Format["conversion"],
      flags: flags.replace(":", ""),
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
    };
    return [{ op: "print", format }];
  }
  if (code in OPERATORS) return [{ op: "binary", operator: code as Operator }];
  switch (code) {
    case "%":
      return [{ op: "text", text: "%" }];
    case "l":
      return [{ op: "length" }];
    case "i":
      return [{ op: "increment" }];
    case "!":
      return [{ op: "constant", value: 0 }, { op: "binary", operator: "=" }];
    case "~":
      return [{ op: "constant", value: -1 }, { op: "binary", operator: "^" }];
  }
  return undefined;
}

// A few dozen codes make up nearly all of every database.
const REMEMBERED_TOKENS = 500;
const knownInstructions = memoize(instructionsFor, REMEMBERED_TOKENS);

/** How many times, up to two, the code takes from a stack that it left empty. */
function underflows(instructions: readonly Instruction[]): number {
  let depth = 0;
  let count = 0;
  for (const { op } of instructions) {
    if (op === "argument" || op === "constant" || op === "get") depth++;
    if (op === "print" || op === "binary" || op === "length") {
      if (depth <= 0) count++;
      if (op !== "length") depth--;
    }
  }
  return Math.min(count, 2);
}

export function readInstructions(text: string): Code {
  enforce("programBytes", text.length);
  const instructions: Instruction[] = [];
  const problems: string[] = [];
  // For each open %?, the jumps that still wait for their target.
  const open: Record<Jump["op"], Jump[]>[] = [{ then: [], else: [] }];
  const land = (jumps: Jump[]): void => {
    for (const jump of jumps.splice(0)) jump.target = instructions.length;
  };
  for (const token of text.match(TOKEN) ?? []) {
    if (token[0] !== "%") {
      instructions.push({ op: "text", text: token });
      continue;
    }
    const code = token[token.length - 1];
    const steps = knownInstructions(token);
    if (steps) {
      instructions.push(...steps);
      continue;
    }
    const waiting = open[open.length - 1];
    if (code === "?") {
      enforce("conditionNesting", open.length);
      open.push({ then: [], else: [] });
    } else if (code === "t" || code === "e" || code === ";") {
      if (open.length === 1) problems.push(`%${code} has no %? before it`);
      if (code !== ";") {
        const op = code === "t" ? "then" : "else";
        const jump: Jump = { op, target: Infinity };
        instructions.push(jump);
        waiting[op].push(jump);
      }
      if (code !== "t") land(waiting.then);
      if (code === ";") land(waiting.else);
      if (code === ";" && open.length > 1) open.pop();
    } else {
      problems.push(`${quote(token)} is not a terminfo % code`);
    }
  }
  if (open.length > 1) problems.push("%? has no %; to end it");

  const highest = instructions.reduce(
    (most, step) => step.op === "argument" ? Math.max(most, step.index) : most,
    -1,
  );
  const missing = underflows(instructions);
  if (highest >= 0 && missing > 0) {
    problems.push("a % code needs a value that nothing has pushed");
  }
  return {
    instructions,
    argumentCount: highest >= 0 ? highest + 1 : missing,
    implicitArguments: highest >= 0 ? 0 : missing,
    problems,
  };
}

/** Whether a string that takes no arguments was still written for tparm. */
export function usesParameters(text: string): boolean {
  return /%(p[1-9]|[Pg][A-Za-z])/.test(text);
}
