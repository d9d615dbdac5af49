import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import { withinLimits } from "../../support/limits.ts";
import { memoize, memoizeShort } from "../../support/memoize.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";

/** In the order of sgr's arguments. */
export const SGR_ORDER = "smso smul rev blink dim bold invis prot smacs".split(
  " ",
);

/** A map finds a key sooner if it is not put together anew each time. */
const keyOf = memoizeShort((name) => name + "=");

/** The string with a terminfo name, as it is written. */
export function written(
  capabilities: ReadonlyCapabilities,
  name: string,
): string | undefined {
  const value = capabilities.get(keyOf(name));
  return typeof value === "string" ? value : undefined;
}

const MOST_TRIED = 20;

/** By a string, and then by its arguments with commas between them. */
const outputs = memoizeShort((value) =>
  memoize((args: string) => {
    if (!args && !usesParameters(value)) return withoutDelays(value);
    const numbers = args.split(",").map(Number);
    return withinLimits(() => withoutDelays(outputOf(value, numbers)));
  }, MOST_TRIED)
);

/** The bytes that a string sends, without its delays. Undefined if it is absent. */
export function sent(
  capabilities: ReadonlyCapabilities,
  name: string,
  args = "",
): string | undefined {
  const value = written(capabilities, name);
  return value === undefined ? undefined : outputs(value)(args);
}

const ALONE = new Map(
  ["sgr0", ...SGR_ORDER].map((name) => [
    name,
    SGR_ORDER.map((one) => Number(one === name)).join(),
  ]),
);

/** What sgr sends in place of the string for one attribute, or of sgr0. */
export function sentBySgr(
  capabilities: ReadonlyCapabilities,
  name: string,
): string | undefined {
  return ALONE.has(name)
    ? sent(capabilities, "sgr", ALONE.get(name))
    : undefined;
}
