import {
  byTermcapCode,
  byTermcapKey,
} from "../../model/capabilities/lookup.ts";
import { usageOf } from "../../model/capabilities/usage.ts";
import { isMistyped } from "../../model/capabilities/user_defined.ts";
import {
  numberAt,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import type { Finding } from "../../model/diagnostic.ts";
import { nameOf, typeOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { sample } from "../../strings/program.ts";
import { withinLimits } from "../../support/limits.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { quote } from "../../support/printable.ts";
import { splitDelay } from "../../termcap/delays.ts";
import {
  readProgram,
  type TermcapProgram,
} from "../../termcap/read_program.ts";
import {
  misread,
  numberTooLarge,
  QUIRKS,
  type Readers,
} from "../../termcap/readers.ts";
import {
  type Application,
  applicationFinder,
} from "../../translate/applications.ts";
import {
  describeMistaking,
  takenByNcursesFor,
  VENDOR_CODES,
  vendorMeaning,
} from "../../translate/dialects.ts";
import { standardKeyFor } from "../../translate/to_terminfo.ts";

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

// Nearly every string is so short and plain that it need not be read.
const SHORT = 40;
const PLAIN_CODES = /^[^%]*(?:%r)?(?:%i)?(?:[^%]|%[d3.r]|%\+[^])*$/;

function mistakenCode(
  field: Field,
  code: string,
  entry: ReadonlyCapabilities,
  application?: Application,
): Finding | undefined {
  const [quirk, what] = [
    QUIRKS.untypedCodes,
    describeMistaking(field.key, code),
  ];
  if (application) {
    const message =
      `${what}; it is ${application.name}'s, so give this entry to no other program`;
    return misread(quirk, "unportable-code", message, "applications-code");
  }
  const standard = entry.get(code + "=");
  const isMeant = standard === undefined
    ? vendorMeaning(field, entry)
    : standard === field.value;
  return isMeant ? undefined : misread(quirk, "unportable-code", what);
}

function codesOf({ key, value }: Field): TermcapProgram | undefined {
  if (typeof value !== "string" || !value.includes("%")) return undefined;
  const { parameters, isSent } = usageOf(standardKeyFor(key, value) ?? key);
  if (!isSent || parameters === 0) return undefined;
  // Whoever translates or checks the string reports a limit.
  const codes = withinLimits(() => readProgram(splitDelay(value).text));
  return codes?.problems.length === 0 ? codes : undefined;
}

function misrunCodes(
  { value }: Field,
  { program, increments, argumentCount, recoding }: TermcapProgram,
  args: readonly number[],
): Finding[] {
  const { repeatedIncrement, lateIncrement, recodings, gotoResult } = QUIRKS;
  // tgoto takes two arguments, and passes the delay on.
  const delaySize = String(value).length -
    splitDelay(String(value)).text.length;
  const size = argumentCount <= 2
    ? delaySize + sample(program, args).length
    : 0;
  const misrun = (quirk: Readers, kind: string, message: string): Finding =>
    misread(quirk, "unportable-parameters", message, kind);
  return [
    increments.length > 1 &&
    misrun(
      repeatedIncrement,
      "repeated-increment",
      `it has %i more than once, and ${repeatedIncrement.reader} applies it once`,
    ),
    increments.some((printed) => printed > 0) &&
    misrun(
      lateIncrement,
      "late-increment",
      `at a %i after a printed value, ${lateIncrement.reader} writes past the arguments`,
    ),
    recoding &&
    misrun(
      recodings,
      "recoding",
      `${recodings.reader} ignores its ${recoding}, and so sends another value`,
    ),
    numberTooLarge(program, args),
    size > gotoResult.most &&
    misrun(
      gotoResult,
      "long-result",
      `it sends ${size} bytes, and tgoto in ${gotoResult.reader} has room for ${gotoResult.most}`,
    ),
  ].filter((one) => typeof one === "object");
}

/** The strings of a resolved termcap entry whose % codes some library misruns. */
export function misrunStrings(entry: ReadonlyCapabilities): [Field, Finding][] {
  const found: [Field, Finding][] = [];
  const isSmall = (key: string): boolean =>
    (numberAt(entry, key) ?? 0) <= QUIRKS.threeDigits.most;
  const isSmallScreen = ["li#", "co#", "Co#"].every(isSmall);
  entry.fields.forEach((field) => {
    const { name, value } = field;
    if (typeof value !== "string" || !value.includes("%")) return;
    const hasSmallArguments = name === "sp" ? isSmall("pa#") : isSmallScreen;
    if (hasSmallArguments && value.length <= SHORT && PLAIN_CODES.test(value)) {
      return;
    }
    const args = (BOUNDS.get(name) ?? []).map((key) =>
      (numberAt(entry, key) || 1) - 1
    );
    const codes = codesOf(field);
    for (const finding of codes ? misrunCodes(field, codes, args) : []) {
      found.push([field, finding]);
    }
  });
  return found;
}

function refusedCode(key: string): Finding | undefined {
  const [name, { untypedCodes }] = [nameOf(key), QUIRKS];
  if (byTermcapKey(key)) return undefined;
  const isTaken = byTermcapCode(name) ||
    (VENDOR_CODES.has(name) && typeOf(key) === "number");
  if (!isTaken && !isMistyped(key)) return undefined;
  const message =
    `${untypedCodes.reader} knows this code with another type, and refuses it`;
  return misread(untypedCodes, "unportable-code", message, "refused-type");
}

/** For a string that is not sent, should it start with a digit. */
function digitsInText(key: string): Finding | undefined {
  const [standard, quirk] = [byTermcapKey(key), QUIRKS.digitsInText];
  if (standard?.type !== "string" || usageOf(standard.terminfoKey).isSent) {
    return;
  }
  if (quirk.spared.test(standard.longName)) return;
  const message = `${quirk.reader} takes its first digits for a delay`;
  return misread(quirk, "unportable-parameters", message, "digits-in-text");
}

const risksOf = memoizeShort((key) => ({
  code: takenByNcursesFor(key),
  refusal: refusedCode(key),
  digits: digitsInText(key),
}));

/** The fields of a resolved termcap entry that some library misreads, refuses or misruns. */
export function misreadFields(entry: ReadonlyCapabilities): [Field, Finding][] {
  const applicationOf = applicationFinder(entry);
  const found: [Field, Finding][] = [];
  entry.fields.forEach((field) => {
    if (!hasValue(field.value)) return;
    const { code, refusal, digits } = risksOf(field.key);
    const finding = code
      ? mistakenCode(field, code, entry, applicationOf(field))
      : refusal ?? (digits && /^\d/.test(String(field.value)) && digits);
    if (finding) found.push([field, finding]);
  });
  return found.concat(misrunStrings(entry));
}

export function misreadReference(name: string): Finding | undefined {
  const { reader, most } = QUIRKS.referenceName;
  if (name.length <= most) return undefined;
  const message =
    `${quote(name)} has ${name.length} characters, and ${reader} ` +
    `has room for ${most} after tc=`;
  return misread(QUIRKS.referenceName, "unportable-reference", message);
}
