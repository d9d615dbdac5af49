import { meaningInTerminfo } from "../model/capabilities/aliases.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import type { Terminal } from "../model/terminal.ts";
import { NUL, toBytes } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";
import { splitDelays } from "../terminfo/delays.ts";
import { readInstructions, usesParameters } from "../terminfo/instructions.ts";
import { runInstructions } from "../terminfo/run_instructions.ts";
import { toArguments } from "./evaluate.ts";

/** Options for {@linkcode expand}. */
export interface ExpandOptions {
  /** Terminfo's static variables, `A` to `Z`: read and changed in place. */
  readonly variables?: Record<string, number>;
  /** Turns delays into pad characters at this speed. Without it they are left out. */
  readonly baudRate?: number;
  /** How many lines are affected, for delays marked `*`. The default is 1. */
  readonly lines?: number;
  /**
   * With `baudRate`, on a terminal that has no pad character (`npc`): called for
   * each pause to make, with the offset in the result that it comes before.
   */
  readonly onPause?: (milliseconds: number, offset: number) => void;
}

// As ncurses counts a character, so that both pad alike.
const BITS_PER_CHARACTER = 9;

function withPadding(
  output: string,
  name: string,
  { booleans, numbers, strings }: Terminal,
  { baudRate = 0, lines = 1, onPause }: ExpandOptions,
): string {
  // In these two the delay is for the user to notice, not for the terminal.
  const padsAll = name === "bel" || name === "flash" ||
    (!booleans.xon && numbers.pb !== 0 && baudRate >= (numbers.pb ?? 0));
  const pad = strings.pad && strings.pad[0] !== NUL ? strings.pad[0] : "\0";
  let result = "";
  for (const piece of splitDelays(output)) {
    if (typeof piece === "string") {
      result += piece;
    } else if (baudRate > 0 && (padsAll || piece.mandatory)) {
      const tenths = piece.tenths * (piece.perLine ? Math.max(0, lines) : 1);
      const milliseconds = Math.floor(tenths / 10);
      const count = Math.floor(
        milliseconds * baudRate / (BITS_PER_CHARACTER * 1000),
      );
      if (booleans.npc) {
        if (milliseconds > 0) onPause?.(milliseconds, result.length);
      } else {
        enforce("outputBytes", result.length + count);
        result += pad.repeat(count);
      }
    }
  }
  return result;
}

/**
 * The bytes to send to a terminal for one of its strings, named as in terminfo
 * or by its long name; `undefined` if the terminal lacks it.
 *
 * @throws {TermconvError} `limit-exceeded`.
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
  capability: string,
  args: readonly (number | string)[] = [],
  options: ExpandOptions = {},
): Uint8Array | undefined {
  const name = meaningInTerminfo(capability)?.terminfo ?? capability;
  const value = terminal.strings[name];
  if (typeof value !== "string") return undefined;
  // In a string that takes no arguments, % is nearly always just a byte.
  const isProgram = usageOf(name + "=").parameters || args.length > 0 ||
    usesParameters(value);
  const output = isProgram
    ? runInstructions(
      readInstructions(value),
      toArguments(args),
      options.variables,
    )
    : value;
  return toBytes(withPadding(output, name, terminal, options));
}
