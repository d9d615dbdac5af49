import {
  argument,
  argumentsOf,
  type Expression,
  operation,
} from "../strings/expression.ts";
import {
  DECIMAL,
  type Format,
  isSameFormat,
  printf,
  zeroPadded,
} from "../strings/printf.ts";
import {
  type Print,
  printsOf,
  type Program,
  Untranslatable,
} from "../strings/program.ts";
import { type Range, samplesFor, tabulate } from "../strings/tabulate.ts";
import { memoize } from "../support/memoize.ts";
import { binaryCodedDecimal, deltaData } from "./read_program.ts";

/** What one print must produce, as a table over its argument. */
interface Target {
  readonly format: Format;
  readonly samples: readonly number[];
  readonly results: readonly number[];
}

/** The codes that change both of the first two arguments. */
interface Plan {
  /** How often `%i` stands before the first print, and before the second. */
  readonly increments: readonly [number, number];
  readonly flips: boolean;
}

const MAX_INCREMENTS = 8;

/** The usual plans, then those that reach the targets' offsets by repeating `%i`. */
function plansFor(targets: readonly Target[]): Plan[] {
  const [first = 0, second = first] = targets.map(({ samples, results }) =>
    results[0] - samples[0]
  );
  const usual: [number, number][] = [[0, 0], [1, 0], [0, 1]];
  const counts = usual.concat([[first, 0], [0, second], [
    first,
    second - first,
  ]]);
  const possible = counts.filter((pair) =>
    pair.every((count) => count >= 0 && count <= MAX_INCREMENTS)
  );
  return [false, true].flatMap((flips) =>
    possible.map((increments) => ({ increments, flips }))
  );
}

const RECODINGS: readonly [string, (value: Expression) => Expression][] = [
  ["", (value) => value],
  ["%B", binaryCodedDecimal],
  ["%D", deltaData],
];

const DECIMAL_CODES: readonly [string, Format][] = [
  ["%d", DECIMAL],
  ["%2", zeroPadded(2)],
  ["%3", zeroPadded(3)],
];

/** The code that prints `values` as the target's results, if there is one. */
function printCode(
  values: readonly number[],
  { format, results }: Target,
): string | undefined {
  const offset = results[0] - values[0];
  if (format.conversion === "c") {
    const isExact = results
      .every((result, at) => ((result - values[at] - offset) & 0xff) === 0);
    if (!isExact) return undefined;
    return offset & 0xff ? "%+" + String.fromCharCode(offset & 0xff) : "%.";
  }
  if (results.some((result, at) => result - values[at] !== offset)) {
    return undefined;
  }
  // Over a short range an offset can be a fixed digit: 30 to 37 is 3%d.
  const lead = offset > 0 ? printf(format, results[0]).slice(0, -1) : "";
  const match = DECIMAL_CODES.find(([, own]) =>
    (offset === 0 && isSameFormat(format, own)) ||
    results.every((result, at) =>
      printf(format, result) === lead + printf(own, values[at])
    )
  );
  return match && lead + match[0];
}

/** The `%>xy` that accounts for the first jump between values and results. */
function threshold(
  values: readonly number[],
  { results }: Target,
): { code: string; values: number[] } | undefined {
  const gap = (at: number): number => results[at] - values[at];
  const jump = values.findIndex((_, at) => gap(at) !== gap(0));
  if (jump < 0) return undefined;
  const [above, added] = [values[jump] - 1, gap(jump) - gap(0)];
  // NUL cannot be stored, and libraries differ on the sign of bytes over 127.
  if ([above, added].some((byte) => byte < 1 || byte > 127)) return undefined;
  return {
    code: "%>" + String.fromCharCode(above, added),
    values: values.map((value) => value > above ? value + added : value),
  };
}

function codesFor(target: Target, start: Expression): string | undefined {
  for (const [recoding, recode] of RECODINGS) {
    const values = tabulate(recode(start), target.samples);
    const direct = printCode(values, target);
    if (direct) return recoding + direct;
    const step = threshold(values, target);
    const stepped = step && printCode(step.values, target);
    if (stepped) return recoding + step.code + stepped;
  }
  return undefined;
}

function followPlan(
  { increments, flips }: Plan,
  targets: readonly Target[],
): string[] | undefined {
  const codes: string[] = [];
  for (const [position, target] of targets.entries()) {
    let start = argument(0);
    if (position < 2 && flips) start = operation(start, "^", 0o140);
    if (position < 2) {
      start = operation(start, "+", increments[0] + position * increments[1]);
    }
    const code = codesFor(target, start);
    if (code === undefined) return undefined;
    codes.push(
      (position === 0 && flips ? "%n" : "") +
        "%i".repeat(increments[position] ?? 0) + code,
    );
  }
  return codes;
}

const REASONS = {
  text: "it takes text as an argument, and termcap passes only numbers",
  combined: "termcap cannot combine two arguments",
  repeated: "termcap can print an argument only once",
  order: "termcap cannot take the arguments in this order",
  arithmetic: "its arithmetic or number format is beyond termcap's % codes",
};

/** The codes for each print, or the reason why there are none. */
function searchCodes(
  prints: readonly Print[],
  range: Range,
): string[] | keyof typeof REASONS {
  if (prints.some(({ format }) => format.conversion === "s")) return "text";
  const reads = prints.map(({ value }) => argumentsOf(value));
  if (reads.some(({ length }) => length > 1)) return "combined";
  const order = reads.flat();
  if (new Set(order).size < order.length) return "repeated";
  const swaps = order[0] === 1;
  if (order.some((index, at) => index !== (swaps && at < 2 ? 1 - at : at))) {
    return "order";
  }
  const targetsOver = (range: Range): Target[] =>
    prints.map(({ value, format }) => {
      const samples = samplesFor(value, range);
      return { format, samples, results: tabulate(value, samples) };
    });
  // Most plans fail at once, which the first few arguments show cheaply.
  const to = Math.min(range.to, range.from + 15);
  const previews = targetsOver({ ...range, to });
  for (const plan of plansFor(previews)) {
    const codes = followPlan(plan, previews) &&
      followPlan(plan, targetsOver(range));
    if (codes) return swaps ? codes.with(0, "%r" + codes[0]) : codes;
  }
  return "arithmetic";
}

// Thousands of strings differ only in the text around the same few prints.
const SEARCHES_REMEMBERED = 1000;
const search = memoize((json: string) => {
  const [prints, range]: [Print[], Range] = JSON.parse(json);
  return searchCodes(prints, range);
}, SEARCHES_REMEMBERED);

/**
 * Finds the portable termcap codes that send what a program sends, for all
 * arguments in a range. Throws `Untranslatable`.
 */
export function writeProgram(program: Program, range: Range): string {
  // There are nine arguments, so a tenth print is enough to find a repeat.
  const prints = printsOf(program).slice(0, 10);
  const codes = search(JSON.stringify([prints, range]));
  if (typeof codes === "string") {
    throw new Untranslatable(REASONS[codes], codes);
  }
  let next = 0;
  return program.map((piece) =>
    typeof piece === "string" ? piece.replaceAll("%", "%%") : codes[next++]
  ).join("");
}
