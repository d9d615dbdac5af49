import {
  byTermcapKey,
  findCapabilities,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import type {
  BooleanName,
  NumberName,
  OtherName,
  StringName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import type { Language } from "../model/entry.ts";
import type { Terminal } from "../model/terminal.ts";
import { memoize } from "../support/memoize.ts";
import { checkChoice } from "../support/option_checks.ts";
import { OLD_SPELLINGS } from "../translate/old_programs.ts";
import { TERMCAP_PREFIX } from "../translate/to_terminfo.ts";

/** How a capability is named in a lookup. */
export interface LookupOptions {
  /** With `termcap`, the name is a code such as `cm`. By default it is terminfo's. */
  readonly language?: Language;
}

const REMEMBERED_NAMES = 2000;

/** One code can stand for two strings, or for one that `convert` had to rename. */
const namesForCode = memoize((code: string) => {
  const standard = findCapabilities({ termcap: code }).map(({ terminfo }) =>
    terminfo
  );
  const later = OLD_SPELLINGS.filter(({ old }) => old === code + "=")
    .map(({ later }) => byTermcapKey(later)!.terminfo);
  return [
    ...standard,
    ...later,
    ...meaningInTerminfo(code) ? [] : [code],
    TERMCAP_PREFIX + code,
  ];
}, REMEMBERED_NAMES);

/** The name under which a group of a terminal's values would hold a capability. */
export function nameIn(
  group: Readonly<Record<string, unknown>>,
  name: string,
  language: Language | undefined,
): string {
  if (language === undefined || language === "terminfo") {
    return meaningInTerminfo(name)?.terminfo ?? name;
  }
  checkChoice("language", language, ["termcap"]);
  return namesForCode(name).find((one) => (group[one] ?? null) !== null) ?? "";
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
  { booleans }: Terminal,
  name: BooleanName | TermcapCode | OtherName,
  options: LookupOptions = {},
): boolean {
  return booleans[nameIn(booleans, name, options.language)] === true;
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
  { numbers }: Terminal,
  name: NumberName | TermcapCode | OtherName,
  options: LookupOptions = {},
): number | undefined {
  const value = numbers[nameIn(numbers, name, options.language)];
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
  { strings }: Terminal,
  name: StringName | TermcapCode | OtherName,
  options: LookupOptions = {},
): string | undefined {
  const value = strings[nameIn(strings, name, options.language)];
  return typeof value === "string" ? value : undefined;
}
