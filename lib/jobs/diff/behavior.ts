import { COLOR_SETTERS, usageOf } from "../../model/capabilities/usage.ts";
import type { Argument } from "../../strings/printf.ts";
import { toByteString } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import { enforce } from "../../support/limits.ts";
import { Scratch } from "../../support/scratch.ts";
import { splitDelays } from "../../terminfo/delays.ts";
import { Evaluator } from "../../terminfo/evaluator.ts";
import {
  type Code,
  readInstructions,
  takesText,
  usesParameters,
} from "../../terminfo/instructions.ts";
import { acscPairs } from "../../translate/box_characters.ts";

export interface Circumstances {
  /** How many colours a colour setter can be asked for. */
  readonly colors: number;
  /** Whether a mandatory delay and an optional one act differently. */
  readonly heedsMandatory: boolean;
}

const scratch = new Scratch();

const DENSE_VALUES = 300;
const MAX_LANDMARKS = 300;
const GRID = [0, 1, 9, 10, 23, 31, 32, 79, 95, 96, 132];
const ALL_SET = Object.fromEntries(
  [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((name) => [name, 1]),
);

/** The text and the real delays of an output, as a string to compare. */
function asReceived(output: string, heedsMandatory: boolean): string {
  return splitDelays(output).map((piece) => {
    if (typeof piece === "string") return piece;
    const { tenths, perLine, mandatory } = piece;
    // No char of a byte string can be mistaken for these marks.
    return tenths
      ? `\u0100${[tenths, perLine, heedsMandatory && mandatory]}\u0101`
      : "";
  }).join("");
}

/** Argument lists that tell two strings apart, if anything is likely to. */
function* probes(codes: readonly Code[], limit: number): Generator<Argument[]> {
  const steps = codes.flatMap(({ instructions }) => instructions);
  const count = Math.max(1, ...codes.map(({ argumentCount }) => argumentCount));
  const landmarks = steps.flatMap((step) =>
    step.op === "constant" ? [step.value - 1, step.value, step.value + 1] : []
  ).slice(0, MAX_LANDMARKS);
  const hasText = steps.some(takesText);
  const dense = Array.from({ length: DENSE_VALUES }, (_, value) => value);
  const values = [...new Set([...dense, ...landmarks, 1000, 32767])]
    .filter((value) => value >= 0 && value < limit);
  const each = (pick: (index: number) => Argument): Argument[] =>
    Array.from({ length: count }, (_, index) => pick(index));
  for (let varied = 0; varied < count; varied++) {
    for (const value of values) {
      yield each((at) => at === varied ? value : at + 2);
    }
    if (hasText) yield each((at) => at === varied ? "some text" : at + 2);
  }
  if (count === 1) return;
  for (const row of GRID) {
    for (const column of GRID) yield each((at) => at % 2 ? column : row);
  }
  for (let bits = 0; bits < 1 << count; bits++) {
    yield each((at) => bits >> at & 1);
  }
}

function pairsOf(acsc: string): string {
  return [...acscPairs(acsc)].sort().join();
}

/** Whether two terminfo strings make a terminal receive the same. */
export function behavesAlike(
  key: string,
  values: readonly [string, string],
  { colors, heedsMandatory }: Circumstances,
): boolean {
  const alike = (outputs: readonly string[]): boolean =>
    asReceived(outputs[0], heedsMandatory) ===
      asReceived(outputs[1], heedsMandatory);
  if (key === "acsc=") return pairsOf(values[0]) === pairsOf(values[1]);
  const { parameters } = usageOf(key);
  if (!(parameters ?? values.some(usesParameters))) return alike(values);
  try {
    const codes = values.map(readInstructions);
    const evaluators = codes.map((code) => new Evaluator(code));
    const starts = values.some((value) => /%[Pg][A-Z]/.test(value))
      ? [{}, ALL_SET]
      : [{}];
    let produced = 0;
    const limit = COLOR_SETTERS.includes(key) ? colors : Infinity;
    for (const args of probes(codes, limit)) {
      for (const start of starts) {
        const outputs = codes.map((code, at) => {
          const statics: Record<string, number> = { ...start };
          const buffer = scratch.ofSize(evaluators[at].mostBytes(args));
          const end = evaluators[at].run(buffer, 0, args, statics);
          enforce("outputBytes", produced += end + code.instructions.length);
          return toByteString(buffer.subarray(0, end)) +
            Object.entries(statics).sort();
        });
        if (!alike(outputs)) return false;
      }
    }
    return true;
  } catch (cause) {
    // Strings that cannot be run are alike only as text, which these are not.
    if (cause instanceof TermconvError) return false;
    throw cause;
  }
}
