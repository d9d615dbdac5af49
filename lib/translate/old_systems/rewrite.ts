// Says terminfo's % codes in the few that an old tparm runs rightly.
import type { Library } from "../../model/capabilities/systems.ts";
import { type Format, widthOf } from "../../strings/printf.ts";
import { memoize } from "../../support/memoize.ts";
import {
  type Instruction,
  isStatic,
  readInstructions,
  readToken,
  TOKEN,
} from "../../terminfo/instructions.ts";

/** One way of rewriting a string. Which one sends the same is found by trying. */
interface Plan {
  /** The most digits of a value that is printed in octal or hexadecimal. */
  readonly digits: number;
  /** What puts the arguments on the stack, for a string that has no `%p`. */
  readonly pushes: string;
  /** Whether a later `%i` must ask if one has run, and cannot just go. */
  readonly guardsIncrements: boolean;
}

const OLD_FORMATS = /^%(0?[23]d|[dcs])$/;
const DIGIT_COUNTS = [2, 3, 4, 5, 6, 7];
const LAST_ASCII = 127;
const VARIABLES = [..."zyxwvutsrqponmlkjihgfedcba"];
const NOT_ZERO = /^%('|\{0*[1-9])/;

/** "And" and "or" by other operators, in which %!%! makes any value 0 or 1. */
const WITHOUT_LOGIC: Readonly<Record<string, string>> = {
  "%A": "%!%!%*%!%!",
  "%O": "%|%!%!",
};

/** Each step, with the most that a count can be on any way through the conditions to it. */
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

function mayIncrementTwice(value: string): boolean {
  return counted(value, 0, (count, { op }) => op === "increment" ? 1 : count)
    .some(([{ op }, count]) => op === "increment" && count > 0);
}

/** Whether a variable may be read before it is set. */
function mayReadUnset(value: string, name: string): boolean {
  const is = (op: "get" | "set", step: Instruction): boolean =>
    step.op === op && step.variable === name;
  return counted(value, 1, (unset, step) => is("set", step) ? 0 : unset)
    .some(([step, unset]) => is("get", step) && unset > 0);
}

const PUSHES = ["argument", "constant", "get"];
const POPS = ["print", "set", "binary", "then"];

function mayStackOver(value: string, room: number): boolean {
  // %! and %~ work in place, though each is read as a push and an operator.
  return counted(
    value.replace(/%[^]/g, (code) => /[!~]/.test(code) ? "%l" : code),
    0,
    (depth, { op }) => depth + +PUSHES.includes(op) - +POPS.includes(op),
  ).some(([{ op }, depth]) => PUSHES.includes(op) && depth >= room);
}

/** Prints the value on the stack with `%d` and `%c` alone, through two spare variables. */
function printing(
  format: Format,
  digits: number,
  [whole, part]: readonly string[],
): string | undefined {
  const { conversion, flags, precision } = format;
  if (conversion === "c") return "%c";
  if (conversion === "s" || /[^0]/.test(flags)) return undefined;
  const width = widthOf(format);
  const zeros = precision ?? (flags ? width : 1);
  if (conversion === "d" && (width <= 1 || (zeros === width && width <= 3))) {
    return width <= 1 ? "%d" : `%0${width}d`;
  }
  const base = conversion === "d" ? 10 : conversion === "o" ? 8 : 16;
  const letters = base === 16
    ? `%g${part}%{9}%>%{${conversion === "x" ? 39 : 7}}%*%+`
    : "";
  let text = `%P${whole}`;
  const places = Math.max(width, base === 10 ? 1 : digits);
  for (let place = places - 1; place >= 0; place--) {
    const isThere = `%?%g${whole}%{${base ** place - 1}}%>%t`;
    const padding = place < zeros ? "0" : place < width ? " " : "";
    if (base === 10) {
      text += place > 0
        ? `%?%g${whole}%{${base ** place}}%<%t${padding}%;`
        : `%g${whole}%d`;
      continue;
    }
    const digit =
      `%g${whole}${place > 0 ? `%{${base ** place}}%/` : ""}%{${base - 1}}%&` +
      `${letters && `%P${part}%g${part}`}${letters}%{48}%+%c`;
    text += place === 0 || padding === "0"
      ? digit
      : `${isThere}${digit}${padding && "%e" + padding}%;`;
  }
  return text;
}

/** The dynamic variables that a string does not use. */
export function spareVariables(value: string): string[] {
  return VARIABLES.filter((name) =>
    !value.includes(`%P${name}`) && !value.includes(`%g${name}`)
  );
}

/** Each `%;` that is missing at the end. */
function conditionEnds(tokens: readonly string[]): string {
  let depth = 0;
  for (const token of tokens) {
    if (token === "%?" || (depth === 0 && /^%[te]/.test(token))) depth++;
    else if (token === "%;" && depth > 0) depth--;
  }
  return "%;".repeat(depth);
}

function rewritten(
  value: string,
  library: Library,
  plan: Plan,
): string | undefined {
  const tokens = value.match(TOKEN) ?? [];
  const spare = spareVariables(value);
  const [hasRun, ...scratch] = spare.splice(0, 3);
  const dynamicFor = memoize((_: string) => spare.shift());
  const repeats = !!library.repeatsIncrement &&
    mayIncrementTwice(value);
  let increments = 0;

  function respelled(token: string, at: number): string | undefined {
    if (token[0] !== "%") return token;
    const { steps: [step], code, isWellFormed } = readToken(token);
    const [held] = scratch;
    if (code === "c" && library.shiftsControls) {
      // The second argument is pushed only to be the last one.
      return held && `%p2%P${held}%c`;
    }
    const mayTrap = library.trapsDivision && /^%[/m]/.test(token);
    if (mayTrap && !NOT_ZERO.test(tokens[at - 1] ?? "")) {
      return held && `%P${held}%?%g${held}%t%g${held}${token}%e%{0}%*%;`;
    }
    if (step?.op === "print") {
      const isSafe = !library.hasFewFormats ||
        (OLD_FORMATS.test(token) && !/^%[23]/.test(token));
      if (isSafe) return token;
      if (scratch.length < 2) return undefined;
      return printing(step.format, plan.digits, scratch);
    }
    // ncurses passes over what it does not know, where these give up.
    if (!isWellFormed && library.hasFewFormats) {
      return step || /[?te;]/.test(code) ? undefined : "";
    }
    if (step?.op === "increment") {
      if (plan.pushes) return "";
      if (repeats && plan.guardsIncrements) {
        return `%?%g${hasRun}%!%t%i%{1}%P${hasRun}%;`;
      }
      return repeats && increments++ > 0 ? "" : token;
    }
    if (library.hasSignedChars && step?.op === "constant" && code[0] === "'") {
      return step.value > LAST_ASCII ? `%{${step.value}}` : token;
    }
    const isVariable = step?.op === "get" || step?.op === "set";
    if (library.lacksStatics && isVariable && isStatic(step.variable)) {
      const name = dynamicFor(step.variable);
      return name && token.slice(0, -1) + name;
    }
    if (token === "%=" && library.lacksEquality) return "%-%!";
    return library.lacksLogic && WITHOUT_LOGIC[token] || token;
  }

  const parts = tokens.map(respelled);
  if (parts.includes(undefined)) return undefined;
  const text = plan.pushes + parts.join("") +
    (library.needsConditionEnd ? conditionEnds(tokens) : "");
  // No old tparm clears its variables between calls.
  const cleared = VARIABLES.filter((name) =>
    (library.hasUnsetVariables || name === hasRun) &&
    text.includes(`%g${name}`) && mayReadUnset(text, name)
  );
  const result = cleared.map((name) => `%{0}%P${name}`).join("") + text;
  return mayStackOver(result, library.stackSize ?? Infinity)
    ? undefined
    : result;
}

/** The shortest string that a library runs as ncurses does, and that `sendsSame` as `value`. */
export function rewrite(
  value: string,
  library: Library,
  sendsSame: (candidate: string) => boolean,
): string | undefined {
  // Most plans give the same string.
  const isRight = memoize(sendsSame);
  const { implicitArguments } = readInstructions(value);
  const increment = value.match(TOKEN)?.includes("%i") ? "%i" : "";
  // Only ncurses puts the arguments on the stack by itself.
  const allPushes = [[""], ["%p1"], ["%p2%p1", "%p1%p2"]][implicitArguments];
  for (const guardsIncrements of [false, true]) {
    for (const pushes of allPushes) {
      for (const digits of DIGIT_COUNTS) {
        const candidate = rewritten(value, library, {
          digits,
          pushes: pushes && increment + pushes,
          guardsIncrements,
        });
        if (candidate !== undefined && isRight(candidate)) return candidate;
      }
    }
  }
}
