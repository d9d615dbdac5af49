import { LANGUAGE, type Language } from "../model/entry.ts";
import { argumentOf, RECORD, STRING } from "../support/option_checks.ts";
import { NO_PADDING } from "./padding.ts";
import { callOf, senderFor } from "./sender.ts";

/** Options for {@linkcode evaluate}. */
export interface EvaluateOptions {
  /** The language of the string's `%` codes. The default is terminfo. */
  readonly language?: Language;
  /** Another name for `language`. */
  readonly notation?: Language;
  /** Terminfo's static variables, `A` to `Z`: read and changed in place. */
  readonly variables?: Record<string, number>;
}

/**
 * Runs the `%` codes of a string, whose escapes are already decoded and which
 * holds one byte in each char, and returns its bytes without delays. Text
 * arguments are sent as UTF-8.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { evaluate } from "@termconv/termconv";
 *
 * const bytes = evaluate("\x1b[%i%d;%dH", [5, 10], { language: "termcap" });
 * assertEquals(new TextDecoder().decode(bytes), "\x1b[6;11H");
 * ```
 */
export function evaluate(
  value: string,
  args: readonly (number | string)[] = [],
  options: EvaluateOptions = {},
): Uint8Array<ArrayBuffer> {
  argumentOf("value", value, STRING);
  [args, options] = callOf(args, options, {
    language: LANGUAGE,
    notation: LANGUAGE,
    variables: RECORD,
  });
  const { language, notation = language, variables } = options;
  return senderFor(value, notation ?? "terminfo").bytes(
    args,
    variables,
    NO_PADDING,
  );
}
