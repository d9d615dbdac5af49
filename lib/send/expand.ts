import type {
  OtherName,
  StringName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import { LANGUAGE } from "../model/entry.ts";
import { type Terminal, terminalOf } from "../model/terminal.ts";
import { memoizeShort } from "../support/memoize.ts";
import {
  FUNCTION,
  type Kinds,
  NUMBER,
  RECORD,
} from "../support/option_checks.ts";
import { usesParameters } from "../terminfo/instructions.ts";
import { heldUnder, type LookupOptions } from "./lookup.ts";
import { paddingFor, type PaddingOptions } from "./padding.ts";
import { callOf, type Notation, senderFor } from "./sender.ts";

/** Options for {@linkcode expand} and `prepare`. */
export interface ExpandOptions extends PaddingOptions, LookupOptions {
  /** Terminfo's static variables, `A` to `Z`: read and changed in place. */
  readonly variables?: Record<string, number>;
}

export const EXPAND_OPTIONS: Kinds<ExpandOptions> = {
  language: LANGUAGE,
  baudRate: NUMBER,
  lines: NUMBER,
  onPause: FUNCTION,
  variables: RECORD,
};

const takesArguments = memoizeShort((name) => !!usageOf(name + "=").parameters);

/** With no arguments, % is nearly always just a byte in a string that takes none. */
export function notationWithoutArguments(
  name: string,
  value: string,
): Notation {
  return takesArguments(name) || usesParameters(value) ? "terminfo" : "text";
}

/**
 * The bytes to send to a terminal for one of its strings, named as in terminfo
 * or by its long name; `undefined` if the terminal lacks it.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { expand, parse } from "@termconv/termconv";
 *
 * const [vt] = parse(String.raw`vt:cm=5\E[%i%d;%dH:`).terminals;
 * assertEquals(new TextDecoder().decode(expand(vt, "cup", [5, 10])), "\x1b[6;11H");
 * assertEquals(expand(vt, "cup", [5, 10], { baudRate: 9600 })?.length, 7 + 5);
 * ```
 */
export function expand(
  terminal: Terminal,
  capability: StringName | TermcapCode | OtherName,
  args: readonly (number | string)[] = [],
  options: ExpandOptions = {},
): Uint8Array<ArrayBuffer> | undefined {
  terminal = terminalOf(terminal);
  [args, options] = callOf(args, options, EXPAND_OPTIONS);
  const name = heldUnder(terminal.strings, capability, options);
  const value = terminal.strings[name];
  if (typeof value !== "string") return undefined;
  const notation = args.length > 0
    ? "terminfo"
    : notationWithoutArguments(name, value);
  return senderFor(value, notation).bytes(
    args,
    options.variables,
    paddingFor(terminal, name, options),
  );
}
