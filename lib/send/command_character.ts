import { type Terminal, terminalOf } from "../model/terminal.ts";
import { optionOf, STRING } from "../support/option_checks.ts";
import { stringOf } from "./lookup.ts";

/**
 * A terminal whose command character (`cmdch`) has been set to another, as `$CC`
 * tells. Anything but one byte is ignored, since `$CC` often names a C compiler.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse, withCommandCharacter } from "@termconv/termconv";
 *
 * const [terminal] = parse("t, cmdch=!, clear=!era;,").terminals;
 * assertEquals(withCommandCharacter(terminal, "@").strings.clear, "@era;");
 * ```
 */
export function withCommandCharacter(
  terminal: Terminal,
  character: string | undefined,
): Terminal {
  optionOf("character", character, STRING);
  const prototype = stringOf(terminal, "cmdch")?.[0];
  if (!prototype || !character || !/^[\x01-\xff]$/.test(character)) {
    return terminal;
  }
  const strings = Object.entries(terminalOf(terminal).strings).map((
    [name, value],
  ) => [name, value && value.split(prototype).join(character)]);
  return { ...terminal, strings: Object.fromEntries(strings) };
}
