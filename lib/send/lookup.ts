import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import type {
  BooleanName,
  NumberName,
  OtherName,
  StringName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import { type Language, LANGUAGES } from "../model/entry.ts";
import { checkTerminal, type Terminal } from "../model/terminal.ts";
import {
  checkArgument,
  checkChoice,
  checkOptions,
  STRING,
} from "../support/option_checks.ts";
import { heldName } from "../translate/held_names.ts";

/** How a capability is named in a lookup. */
export interface LookupOptions {
  /** With `termcap`, the name is a code such as `cm`. By default it is terminfo's. */
  readonly language?: Language;
}

/** Checks a lookup's arguments, and gives the name under which `group` would hold the value. */
export function checkedName(
  terminal: Terminal,
  group: "booleans" | "numbers" | "strings",
  name: string,
  options: LookupOptions,
): string {
  checkTerminal(terminal);
  checkArgument("the capability's name", name, STRING);
  checkOptions(options, {});
  checkChoice("language", options.language, LANGUAGES);
  return options.language === "termcap"
    ? heldName(terminal[group], name) ?? ""
    : meaningInTerminfo(name)?.terminfo ?? name;
}

/**
 * Whether a terminal has a flag.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { flagOf, parse } from "@termconv/termconv";
 *
 * assert(flagOf(parse("t, xenl,").terminals[0], "xn", { language: "termcap" }));
 * ```
 */
export function flagOf(
  terminal: Terminal,
  name: BooleanName | TermcapCode | OtherName,
  options: LookupOptions = {},
): boolean {
  const held = checkedName(terminal, "booleans", name, options);
  return terminal.booleans[held] === true;
}

/**
 * A terminal's number; `undefined` if it is absent or cancelled.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { numberOf, parse } from "@termconv/termconv";
 *
 * assertEquals(numberOf(parse("t, cols#80,").terminals[0], "co", { language: "termcap" }), 80);
 * ```
 */
export function numberOf(
  terminal: Terminal,
  name: NumberName | TermcapCode | OtherName,
  options: LookupOptions = {},
): number | undefined {
  const held = checkedName(terminal, "numbers", name, options);
  const value = terminal.numbers[held];
  return typeof value === "number" ? value : undefined;
}

/**
 * A terminal's string, with its `%` codes and delays in terminfo's notation;
 * `undefined` if it is absent or cancelled.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse, stringOf } from "@termconv/termconv";
 *
 * assertEquals(stringOf(parse("t, bel=^G,").terminals[0], "bell"), "\x07");
 * ```
 */
export function stringOf(
  terminal: Terminal,
  name: StringName | TermcapCode | OtherName,
  options: LookupOptions = {},
): string | undefined {
  const held = checkedName(terminal, "strings", name, options);
  const value = terminal.strings[held];
  return typeof value === "string" ? value : undefined;
}
