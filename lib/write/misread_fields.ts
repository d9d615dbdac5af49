import { byTermcapKey } from "../model/capabilities/lookup.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import {
  numberAt,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { type Finding, warning } from "../model/diagnostic.ts";
import { typeOf } from "../model/entry.ts";
import { type Field, hasValue } from "../model/field.ts";
import { sample } from "../strings/program.ts";
import { TermconvError } from "../support/error.ts";
import { memoize } from "../support/memoize.ts";
import { quote } from "../support/printable.ts";
import { splitDelay } from "../termcap/delays.ts";
import { numberTooLarge } from "../termcap/printed_numbers.ts";
import { readProgram, type TermcapProgram } from "../termcap/read_program.ts";
import { QUIRKS } from "../termcap/readers.ts";
import { VENDOR_CODES, vendorMeaning } from "../translate/dialects.ts";
import { standardKeyFor } from "../translate/to_terminfo.ts";

// Fields that are right as termcap, and that some library reads otherwise.

/** For each string, the numbers that its arguments stay below. */
const BOUNDS = new Map(
  Object.entries({
    "cm CM": ["li#", "co#"],
    "cs MT": ["li#", "li#"],
    "cv DO UP AL DL SF SR": ["li#"],
    "ch LE RI DC IC ec ts": ["co#"],
    "AF AB Sf Sb": ["Co#"],
    "sp": ["pa#"],
  }).flatMap(([codes, bounds]) =>
    codes.split(" ").map((code) => [code, bounds])
  ),
);

/** The standard string that ncurses takes a user-defined flag or string for. */
export function takenByNcursesFor({ key, name }: Field): string | undefined {
  if (byTermcapKey(key) || typeOf(key) === "number") return undefined;
  return byTermcapKey((VENDOR_CODES.get(name)?.standsFor ?? name) + "=")
    ?.termcap;
}

export function describeMistaking({ key }: Field, code: string): string {
  const { terminfo } = byTermcapKey(code + "=")!;
  const what = typeOf(key) === "boolean" ? "flag for an empty" : "code for";
  return `${QUIRKS.untypedCodes.reader} takes this ${what} ${code} (${terminfo})`;
}

function mistakenCode(
  field: Field,
  code: string,
  entry: ReadonlyCapabilities,
): Finding | undefined {
  const standard = entry.get(code + "=");
  const isMeant = standard === undefined
    ? vendorMeaning(field, entry)
    : standard === field.value;
  return isMeant
    ? undefined
    : warning("unportable-code", describeMistaking(field, code));
}

function codesOf({ key, value }: Field): TermcapProgram | undefined {
  if (typeof value !== "string" || !value.includes("%")) return undefined;
  const { parameters, isSent } = usageOf(standardKeyFor(key, value) ?? key);
  if (!isSent || parameters === 0) return undefined;
  try {
    const codes = readProgram(splitDelay(value).text);
    return codes.problems.length === 0 ? codes : undefined;
  } catch (cause) {
    // Whoever translates or checks the string reports the limit.
    if (!(cause instanceof TermconvError)) throw cause;
  }
}

function misrunCodes(
  { name, value }: Field,
  { program, increments, argumentCount }: TermcapProgram,
  entry: ReadonlyCapabilities,
): string[] {
  const { repeatedIncrement, lateIncrement, gotoResult } = QUIRKS;
  const args = (BOUNDS.get(name) ?? []).map((key) =>
    (numberAt(entry, key) || 1) - 1
  );
  const text = String(value);
  // A code gives a few bytes at most, and tgoto passes the delay on.
  const size = argumentCount <= 2 && text.length > gotoResult.most / 2
    ? sample(program, args).length + text.length - splitDelay(text).text.length
    : 0;
  return [
    increments.length > 1 &&
    `it has %i more than once, and ${repeatedIncrement.reader} applies it once`,
    increments.some((printed) => printed > 0) &&
    `at a %i after a printed value, ${lateIncrement.reader} writes past the arguments`,
    numberTooLarge(program, args),
    size > gotoResult.most &&
    `it sends ${size} bytes, and tgoto in ${gotoResult.reader} has room for ${gotoResult.most}`,
  ].filter((message) => typeof message === "string");
}

/** Lists the fields of a resolved termcap entry that some library misreads. */
export type FindMisreadFields = (
  entry: ReadonlyCapabilities,
) => [Field, Finding][];

export function misreadFieldFinder(): FindMisreadFields {
  const examine = memoize((field: Field) => {
    const code = hasValue(field.value) ? takenByNcursesFor(field) : undefined;
    const codes = codesOf(field);
    return code || codes ? { code, codes } : null;
  });
  return (entry) => {
    const found: [Field, Finding][] = [];
    for (const field of entry.fields) {
      const { code, codes } = examine(field) ?? {};
      const mistaken = code && mistakenCode(field, code, entry);
      if (mistaken) found.push([field, mistaken]);
      for (const message of codes ? misrunCodes(field, codes, entry) : []) {
        found.push([field, warning("unportable-parameters", message)]);
      }
    }
    return found;
  };
}

export function misreadReference(name: string): Finding | undefined {
  const { reader, most } = QUIRKS.referenceName;
  if (name.length <= most) return undefined;
  const message =
    `${quote(name)} has ${name.length} characters, and ${reader} ` +
    `has room for ${most} after tc=`;
  return warning("unportable-reference", message);
}
