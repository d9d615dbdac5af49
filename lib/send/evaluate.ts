import type { Language } from "../model/entry.ts";
import type { Argument } from "../strings/printf.ts";
import { run } from "../strings/program.ts";
import { fromUnicode, toBytes } from "../support/bytes.ts";
import { checkChoice } from "../support/option_checks.ts";
import { splitDelay } from "../termcap/delays.ts";
import { readProgram } from "../termcap/read_program.ts";
import { withoutDelays } from "../terminfo/delays.ts";
import { readInstructions } from "../terminfo/instructions.ts";
import { runInstructions } from "../terminfo/run_instructions.ts";

/** Options for {@linkcode evaluate}. */
export interface EvaluateOptions {
  /** The notation of the string's `%` codes. The default is terminfo. */
  readonly notation?: Language;
  /** Terminfo's static variables, `A` to `Z`: read and changed in place. */
  readonly variables?: Record<string, number>;
}

export function toArguments(args: readonly Argument[]): Argument[] {
  return args.map((arg) => typeof arg === "string" ? fromUnicode(arg) : arg);
}

/**
 * Runs the `%` codes of a string, whose escapes are already decoded, and
 * returns its bytes without delays. Text arguments are sent as UTF-8.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { evaluate } from "@termconv/termconv";
 *
 * const bytes = evaluate("\x1b[%i%d;%dH", [5, 10], { notation: "termcap" });
 * assertEquals(new TextDecoder().decode(bytes), "\x1b[6;11H");
 * ```
 */
export function evaluate(
  value: string,
  args: readonly (number | string)[] = [],
  { notation, variables }: EvaluateOptions = {},
): Uint8Array {
  checkChoice("notation", notation, ["termcap", "terminfo"]);
  const values = toArguments(args);
  return toBytes(
    notation === "termcap"
      ? run(readProgram(splitDelay(value).text).program, values)
      : withoutDelays(
        runInstructions(readInstructions(value), values, variables),
      ),
  );
}
