import type { Argument } from "../strings/printf.ts";
import { toByteString } from "../support/bytes.ts";
import { withinLimits } from "../support/limits.ts";
import { memoizeShort } from "../support/memoize.ts";
import { Scratch } from "../support/scratch.ts";
import { withoutDelays } from "./delays.ts";
import { Evaluator } from "./evaluator.ts";
import { readInstructions } from "./instructions.ts";

const scratch = new Scratch();
const evaluatorFor = memoizeShort((value) =>
  new Evaluator(readInstructions(value))
);

/** What tparm makes of a string, with its delays still in it. */
export function outputOf(
  value: string,
  args: readonly Argument[],
  statics?: Record<string, number>,
): string {
  const evaluator = evaluatorFor(value);
  const buffer = scratch.ofSize(evaluator.mostBytes(args));
  return toByteString(
    buffer.subarray(0, evaluator.run(buffer, 0, args, statics)),
  );
}

/** The bytes that a terminal gets; undefined if the string is past a limit. */
export function sentFor(value: string, args: Argument[]): string | undefined {
  return withinLimits(() => withoutDelays(outputOf(value, args)));
}
