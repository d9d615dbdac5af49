import { type Operator, OPERATORS } from "../strings/expression.ts";
import type { Format } from "../strings/printf.ts";
import { type Problem, unknownCode } from "../strings/program.ts";
import { enforce } from "../support/limits.ts";
import { memoize, memoizeShort } from "../support/memoize.ts";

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

/** Steps for terminfo's stack machine. */
export interface Runnable {
  readonly instructions: readonly Instruction[];
  /** With no `%p`, ncurses starts with this many arguments on the stack. */
  readonly implicitArguments: number;
  /** With no `%p`, `%i` also writes the first two over the bottom of the stack. */
  readonly refillsStack: boolean;
}

/** A string in terminfo's % notation. */
export interface Code extends Runnable {
  /** The highest argument that it reads, counted from 1. */
  readonly argumentCount: number;
  /** What is malformed. Such codes do what they do in ncurses. */
  readonly problems: readonly Problem[];
}

// As tparm reads a code: any flags and digits, a letter, and then whatever
// follows as its operand. A `;` or `e` after a swallowed % can end a skip.
const TOKEN_PARTS =
  /(?<=%)[;e]|[^%]+|%([#. \d]*(?::(?:[-#. \d:]|\+(?=[-+#. \d]*[doxXs]))*)?)([pPg][^]?|'[^]{0,2}|\{\d*[^]?|[^]|$)/;
export const TOKEN = new RegExp(TOKEN_PARTS, "g");

const WELL_FORMED =
  /^%(?:p[1-9]|[Pg][A-Za-z]|'[^]'|\{\d+\}|[-+*\/m&|^=<>AO!~li%?te;]|(?::[-+# 0]*|[# 0]*)\d*(?:\.\d*)?[doxXcs])$/;

/** tparm ignores a push onto a stack that holds this many values. */
export const STACK_SIZE = 20;

/** A variable that no string can read. */
const DISCARDED = "{";

export function isStatic(variable: string): boolean {
  return variable <= "Z";
}

/** `spec` is what stands between the % and the conversion. */
function printing(
  spec: string,
  conversion: Format["conversion"],
): Instruction[] {
  const bare = spec.replaceAll(":", "");
  const isIgnored = conversion === "c" || /\..*\./.test(bare);
  const parts = /^([-+# 0]*)(\d*)(?:\.(\d*))?$/.exec(isIgnored ? "" : bare);
  if (!parts) {
    // printf shows a format that it cannot read, and the value is lost.
    const text = `%${bare}${conversion}`;
    return [{ op: "set", variable: DISCARDED }, { op: "text", text }];
  }
  const [, flags, width, precision] = parts;
  const format: Format = {
    conversion,
    flags,
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
  };
  return [{ op: "print", format }];
}

const PLAIN_CODES: Readonly<Record<string, Instruction[]>> = {
  "%": [{ op: "text", text: "%" }],
  "l": [{ op: "length" }],
  "i": [{ op: "increment" }],
  "!": [{ op: "constant", value: 0 }, { op: "binary", operator: "=" }],
  "~": [{ op: "constant", value: -1 }, { op: "binary", operator: "^" }],
};

function instructionsFor(token: string): Instruction[] {
  const { 1: spec, 2: code } = TOKEN_PARTS.exec(token)!;
  switch (code[0]) {
    case "p":
      if (!/[1-9]/.test(code)) return [];
      return [{ op: "argument", index: Number(code[1]) - 1 }];
    case "P":
    case "g":
      if (!/^.[A-Za-z]/.test(code)) return [];
      return [{ op: code[0] === "P" ? "set" : "get", variable: code[1] }];
    case "'":
      return [{ op: "constant", value: code.charCodeAt(1) | 0 }];
    case "{":
      return [{ op: "constant", value: parseInt(code.slice(1)) | 0 }];
  }
  if (/[doxXcs]/.test(code)) {
    return printing(spec, code as Format["conversion"]);
  }
  if (code in OPERATORS) return [{ op: "binary", operator: code as Operator }];
  return PLAIN_CODES[code] ?? [];
}

// A few dozen codes make up nearly all of every database.
const REMEMBERED_TOKENS = 500;
export const readToken = memoize((token: string) => {
  const code = TOKEN_PARTS.exec(token)![2];
  const pops = /^[doxXc]$/.test(code) || code in OPERATORS;
  return {
    code,
    steps: instructionsFor(token),
    isWellFormed: WELL_FORMED.test(token),
    // These two are as tparm counts them, to guess the arguments of a string with no %p.
    needsValue: pops || /^[sl!~]$/.test(code),
    growth: /^(p\d|[g'{])/.test(code) ? 1 : -pops,
  };
}, REMEMBERED_TOKENS);

type Token = ReturnType<typeof readToken>;

/** How many times, up to two, the codes take from a stack that they left empty. */
function underflows(tokens: readonly Token[]): number {
  let depth = 0;
  let count = 0;
  for (const { needsValue, growth } of tokens) {
    if (needsValue && depth <= 0) count++;
    depth += growth;
  }
  return Math.min(count, 2);
}

/**
 * Where a skip that starts at each offset ends: `then` after the next `%e` or
 * `%;` of its level, `else` after the `%;`. tparm skips by bare % and letter.
 */
function skipEnds(text: string): Record<Jump["op"], number[]> {
  const ends = {
    then: new Array<number>(text.length + 2).fill(text.length),
    else: new Array<number>(text.length + 2).fill(text.length),
  };
  for (let at = text.length - 1; at >= 0; at--) {
    const code = text[at] === "%" ? text[at + 1] : undefined;
    const after = at + (code ? 2 : 1);
    const next = code === "?" ? ends.else[after] : after;
    ends.then[at] = code === ";" || code === "e" ? after : ends.then[next];
    ends.else[at] = code === ";" ? after : ends.else[next];
  }
  return ends;
}

function checkConditions(tokens: readonly Token[], problems: Problem[]): void {
  let depth = 0;
  for (const { code } of tokens) {
    if (code === "?") enforce("conditionNesting", ++depth);
    else if (depth === 0 && (code === "t" || code === "e" || code === ";")) {
      problems.push({
        cause: `%${code} has no %? before it`,
        remedy: "remove it, or add the %?",
      });
    } else if (code === ";") depth--;
  }
  if (depth > 0) {
    problems.push({
      cause: "%? has no %; to end it",
      remedy: "add one where the condition ends",
    });
  }
}

function read(text: string): Code {
  enforce("programBytes", text.length);
  const instructions: Instruction[] = [];
  const problems: Problem[] = [];
  const tokens: Token[] = [];
  let ends: ReturnType<typeof skipEnds> | undefined;
  const jumps: Jump[] = [];
  // For each offset in the text, how many instructions lie before it.
  const counts = [0];
  for (const token of text.match(TOKEN) ?? []) {
    if (token[0] !== "%") {
      instructions.push({ op: "text", text: token });
    } else {
      const known = readToken(token);
      const { code, steps, isWellFormed } = known;
      if (!isWellFormed) problems.push(unknownCode(token, "terminfo"));
      tokens.push(known);
      instructions.push(...steps);
      if (code === "t" || code === "e") {
        const op = code === "t" ? "then" : "else";
        const after = counts.length - 1 + token.length;
        const jump: Jump = { op, target: (ends ??= skipEnds(text))[op][after] };
        jumps.push(jump);
        instructions.push(jump);
      }
    }
    for (let left = token.length; left > 0; left--) {
      counts.push(instructions.length);
    }
  }
  for (const jump of jumps) jump.target = counts[jump.target];
  checkConditions(tokens, problems);

  const highest = instructions.reduce(
    (most, step) => step.op === "argument" ? Math.max(most, step.index) : most,
    -1,
  );
  const missing = underflows(tokens);
  if (highest >= 0 && missing > 0) {
    problems.push({
      cause: "a % code needs a value, and no %p or constant comes before it",
      remedy: "add the one that is lacking",
    });
  }
  return {
    instructions,
    argumentCount: highest >= 0 ? highest + 1 : missing,
    implicitArguments: highest >= 0 ? 0 : missing,
    refillsStack: highest < 0,
    problems,
  };
}

/** The rules and then the translation read the same strings. */
export const readInstructions: (text: string) => Code = memoizeShort(read);

/** Whether a string that takes no arguments was still written for tparm. */
export function usesParameters(text: string): boolean {
  return /%(p[1-9]|[Pg][A-Za-z])/.test(text);
}

/** Whether a termcap string has terminfo's `%p1`, and not just the text `%%p1`. */
export function pushesArgument(text: string): boolean {
  return /%p[1-9]/.test(text.replaceAll("%%", ""));
}

export function takesText(step: Instruction): boolean {
  return step.op === "length" ||
    (step.op === "print" && step.format.conversion === "s");
}

/** The arguments, counted from 0, that a string reads as text. */
export function textArguments(text: string): number[] {
  const { instructions } = readInstructions(text);
  return instructions.flatMap((step, at) => {
    const pushed = instructions[at - 1];
    return takesText(step) && pushed?.op === "argument" ? [pushed.index] : [];
  });
}
