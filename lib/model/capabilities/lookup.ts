import { optionsOf, STRING } from "../../support/option_checks.ts";
import { type CapabilityType, type Language, SIGNS } from "../entry.ts";
import type { CapabilityName, OtherName, TermcapCode } from "./names.ts";
import { BOOLEANS, NUMBERS, type Row, STRINGS } from "./table.ts";

/** A standard capability. */
export interface Capability {
  /** Its name in terminfo, such as `cup`. Obsolete codes start with `OT`. */
  readonly terminfo: string;
  /** Its code in termcap, such as `cm`. */
  readonly termcap: string;
  /** Its long name, such as `cursor_address`. */
  readonly longName: string;
  /** The kind of value that it holds. */
  readonly type: CapabilityType;
  /** How many arguments it takes; `null` where there is no rule. */
  readonly parameters: number | null;
}

export interface Standard extends Capability {
  readonly terminfoKey: string;
  readonly termcapKey: string;
  /** Its position among those of its type in a compiled file. */
  readonly index: number;
  readonly bsd: Row[4];
}

function readTable(type: CapabilityType, table: readonly Row[]): Standard[] {
  const sign = SIGNS[type];
  return table.map(([terminfo, termcap, longName, parameters, bsd], index) => ({
    terminfo,
    termcap,
    longName,
    type,
    parameters,
    bsd,
    terminfoKey: terminfo + sign,
    termcapKey: termcap + sign,
    index,
  }));
}

export const STANDARD: Readonly<Record<CapabilityType, readonly Standard[]>> = {
  boolean: readTable("boolean", BOOLEANS),
  number: readTable("number", NUMBERS),
  string: readTable("string", STRINGS),
};

const ALL = STANDARD.boolean.concat(STANDARD.number, STANDARD.string);

/** The first of two that share a value wins: `ML` is smgl before smglr. */
function lookupBy(
  column: keyof Standard,
): (name: string) => Standard | undefined {
  const index = new Map(ALL.toReversed().map((row) => [row[column], row]));
  return (name) => index.get(name);
}

export const byTerminfoKey = lookupBy("terminfoKey");
export const byTerminfoName = lookupBy("terminfo");
export const byTermcapCode = lookupBy("termcap");
export const byTermcapKey = lookupBy("termcapKey");
const byLongName = lookupBy("longName");

export function isObsolete(terminfoKey: string): boolean {
  return terminfoKey.startsWith("OT") && !!byTerminfoKey(terminfoKey);
}

const SYSTEM_V_COUNTS = { boolean: 37, number: 33, string: 394 };

export function isInSystemV(terminfoKey: string): boolean {
  const standard = byTerminfoKey(terminfoKey);
  return !!standard && standard.index < SYSTEM_V_COUNTS[standard.type];
}

/** What {@linkcode findCapabilities} must match. */
export type CapabilityQuery = {
  /** Its name in terminfo. */
  readonly terminfo?: CapabilityName;
  /** Its code in termcap. */
  readonly termcap?: TermcapCode | OtherName;
  /** Its long name. */
  readonly longName?: string;
  /** The kind of value that it holds. */
  readonly type?: CapabilityType;
};

/**
 * Lists the standard capabilities that match every part of a query. A termcap
 * code can match two (`ma`, `MT`, `ML`); an empty query gives the whole table.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { findCapabilities } from "@termconv/termconv";
 *
 * assertEquals(findCapabilities({ termcap: "cm" })[0].terminfo, "cup");
 * ```
 */
export function findCapabilities(query: CapabilityQuery = {}): Capability[] {
  query = optionsOf(query, {
    terminfo: STRING,
    termcap: STRING,
    longName: STRING,
    type: STRING,
  }, "query");
  const parts = ["terminfo", "termcap", "longName", "type"] as const;
  return ALL
    .filter((row) => parts.every((at) => (query[at] ?? row[at]) === row[at]))
    .map(({ terminfo, termcap, longName, type, parameters }) => (
      { terminfo, termcap, longName, type, parameters }
    ));
}

/** AIX's names for standard capabilities in terminfo source. */
export const AIX_NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
  font0: "s0ds",
  font1: "s1ds",
  font2: "s2ds",
  font3: "s3ds",
  kbtab: "kcbt",
  ksel: "kslt",
}));

/** The standard capability that a name means in terminfo source, if any. */
export function meaningInTerminfo(name: string): Standard | undefined {
  return byTerminfoName(AIX_NAMES.get(name) ?? name) ?? byLongName(name);
}

/** The same in either language. `type` chooses where a termcap code has two. */
export function meaningIn(
  language: Language,
  name: string,
  type: CapabilityType,
): Standard | undefined {
  if (language === "terminfo") return meaningInTerminfo(name);
  return byTermcapKey(name + SIGNS[type]) ?? byTermcapCode(name);
}
