import { byTermcapKey } from "../model/capabilities/lookup.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import {
  numberAt,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { type Finding, warning } from "../model/diagnostic.ts";
import { nameOf, typeOf } from "../model/entry.ts";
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
export function takenByNcursesFor(key: string): string | undefined {
  if (byTermcapKey(key) || typeOf(key) === "number") return undefined;
  const code = nameOf(key);
  return byTermcapKey((VENDOR_CODES.get(code)?.standsFor ?? code) + "=")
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
  { value }: Field,
  { program, increments, argumentCount }: TermcapProgram,
  args: readonly number[],
): Finding[] {
  const { repeatedIncrement, lateIncrement, gotoResult } = QUIRKS;
  // tgoto takes two arguments, and passes the delay on.
  const delaySize = String(value).length -
    splitDelay(String(value)).text.length;
  const size = argumentCount <= 2
    ? delaySize + sample(program, args).length
    : 0;
  return [
    increments.length > 1 &&
    `it has %i more than once, and ${repeatedIncrement.reader} applies it once`,
    increments.some((printed) => printed > 0) &&
    `at a %i after a printed value, ${lateIncrement.reader} writes past the arguments`,
    numberTooLarge(program, args),
    size > gotoResult.most &&
    `it sends ${size} bytes, and tgoto in ${gotoResult.reader} has room for ${gotoResult.most}`,
  ].filter((message) => typeof message === "string")
    .map((message) => warning("unportable-parameters", message));
}

/** Lists the fields of a resolved termcap entry that some library misreads. */
export type FindMisreadFields = (
  entry: ReadonlyCapabilities,
) => [Field, Finding][];

export function misreadFieldFinder(): FindMisreadFields {
  const mistakenFor = memoize(takenByNcursesFor);
  // Entries share their fields, and nearly always their screen size too.
  const known = new Map<Field, { args: number[]; findings: Finding[] }>();
  function misrun(field: Field, args: number[]): Finding[] {
    const last = known.get(field);
    if (last?.args.every((arg, at) => arg === args[at])) return last.findings;
    const codes = codesOf(field);
    const findings = codes ? misrunCodes(field, codes, args) : [];
    known.set(field, { args, findings });
    return findings;
  }
  return (entry) => {
    const found: [Field, Finding][] = [];
    const largest = memoize((key: string) => (numberAt(entry, key) || 1) - 1);
    for (const field of entry.fields) {
      const { key, name, value } = field;
      const code = hasValue(value) && mistakenFor(key);
      const mistaken = code && mistakenCode(field, code, entry);
      if (mistaken) found.push([field, mistaken]);
      if (typeof value !== "string" || !value.includes("%")) continue;
      const args = (BOUNDS.get(name) ?? []).map(largest);
      for (const finding of misrun(field, args)) found.push([field, finding]);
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
