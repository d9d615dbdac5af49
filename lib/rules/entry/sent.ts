import {
  type ReadonlyCapabilities,
  stringAt,
} from "../../model/capability_set.ts";
import { toByteString } from "../../support/bytes.ts";
import { withinLimits } from "../../support/limits.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { Scratch } from "../../support/scratch.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { Evaluator } from "../../terminfo/evaluator.ts";
import {
  readInstructions,
  usesParameters,
} from "../../terminfo/instructions.ts";

const scratch = new Scratch();

const evaluatorFor = memoizeShort((value) =>
  new Evaluator(readInstructions(value))
);

/** The bytes that a string sends, without its delays. Undefined if it is absent. */
export function sent(
  capabilities: ReadonlyCapabilities,
  name: string,
  args: readonly number[] = [],
): string | undefined {
  const value = stringAt(capabilities, name + "=");
  if (value === undefined) return undefined;
  if (args.length === 0 && !usesParameters(value)) return withoutDelays(value);
  return withinLimits(() => {
    const evaluator = evaluatorFor(value);
    const buffer = scratch.ofSize(evaluator.mostBytes(args));
    const end = evaluator.run(buffer, 0, args);
    return withoutDelays(toByteString(buffer.subarray(0, end)));
  });
}
