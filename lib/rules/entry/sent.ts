import {
  type ReadonlyCapabilities,
  stringAt,
} from "../../model/capability_set.ts";
import { withinLimits } from "../../support/limits.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";

/** The bytes that a string sends, without its delays. Undefined if it is absent. */
export function sent(
  capabilities: ReadonlyCapabilities,
  name: string,
  args: readonly number[] = [],
): string | undefined {
  const value = stringAt(capabilities, name + "=");
  if (value === undefined) return undefined;
  if (args.length === 0 && !usesParameters(value)) return withoutDelays(value);
  return withinLimits(() => withoutDelays(outputOf(value, args)));
}
