import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import type {
  BooleanName,
  NumberName,
  OtherName,
  StringName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import { heldName } from "../model/capabilities/termcap_codes.ts";
import {
  type CapabilityType,
  LANGUAGE,
  type Language,
} from "../model/entry.ts";
import { type Terminal, terminalOf } from "../model/terminal.ts";
import { argumentOf, optionsOf, STRING } from "../support/option_checks.ts";

/** How a capability is named in a lookup. */
export interface LookupOptions {
  /** With `termcap`, the name is a code such as `cm`. By default it is terminfo's. */
  readonly language?: Language;
}

/** The name under which a group of a terminal's values would hold a capability. */
export function heldUnder(
  group: Readonly<Record<string, unknown>>,
  name: string,
  { language }: LookupOptions,
): string {
  argumentOf("the capability's name", name, STRING);
  return language === "termcap"
    ? heldName(group, name) ?? ""
    : meaningInTerminfo(name)?.terminfo ?? name;
}

function lookUp(
  terminal: Terminal,
  type: CapabilityType,
  name: string,
  options: LookupOptions,
): unknown {
  const group = terminalOf(terminal)[`${type}s`];
  return group[
    heldUnder(group, name, optionsOf(options, { language: LANGUAGE }))
  ];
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
  return lookUp(terminal, "boolean", name, options) === true;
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
  const value = lookUp(terminal, "number", name, options);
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
  const value = lookUp(terminal, "string", name, options);
  return typeof value === "string" ? value : undefined;
}
