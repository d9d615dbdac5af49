import {
  byTermcapCode,
  byTermcapKey,
  byTerminfoKey,
} from "../../model/capabilities/lookup.ts";
import { usageOf, wrongArgumentCount } from "../../model/capabilities/usage.ts";
import {
  WELL_KNOWN,
  wellKnownTypes,
} from "../../model/capabilities/user_defined.ts";
import {
  error,
  type Finding,
  type Report,
  warning,
} from "../../model/diagnostic.ts";
import {
  ANY_TYPE,
  comesBefore,
  type Entry,
  keysNamed,
  type Language,
  nameOf,
  REFERENCE_KEY,
  typeOf,
} from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { TermconvError } from "../../support/error.ts";
import { memoize } from "../../support/memoize.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { readProgram } from "../../termcap/read_program.ts";
import { swallowsDelay } from "../../terminfo/delays.ts";
import {
  readInstructions,
  usesParameters,
} from "../../terminfo/instructions.ts";
import { VENDOR_CODES } from "../../translate/dialects.ts";

const DELAY_AS_TEXT = warning(
  "delay-as-text",
  "ncurses prints a delay that follows a $ on the screen; put it elsewhere",
);

const EMPTY_KEY = warning(
  "empty-key",
  "an empty key matches any input, which programs then swallow; remove or cancel it",
);

const WELL_KNOWN_SPELLINGS = new Map(
  [...WELL_KNOWN.keys()].map(nameOf).filter((name) => name.length > 3)
    .map((name) => [name.toLowerCase(), name]),
);

function checkName(key: string, language: Language): Finding | undefined {
  const name = nameOf(key);
  const isStandard = language === "termcap"
    ? byTermcapKey(key) ||
      (typeOf(key) === "string" && VENDOR_CODES.has(name))
    : byTerminfoKey(key);
  if (isStandard || WELL_KNOWN.has(key)) return undefined;
  const standard = language === "termcap" && byTermcapCode(name);
  const [expected] = standard ? [standard.type] : wellKnownTypes(name);
  if (expected) {
    const message = `programs look for a ${expected}, and this is a ${
      typeOf(key)
    }`;
    return warning("wrong-type", message);
  }
  const meant = WELL_KNOWN_SPELLINGS.get(name.toLowerCase());
  if (meant === undefined) return undefined;
  return warning("misspelled-capability", `programs look for ${meant}`);
}

function checkParameters(
  key: string,
  value: string,
  language: Language,
): Finding | undefined {
  const terminfoKey = language === "termcap"
    ? byTermcapKey(key)?.terminfoKey ?? key
    : key;
  const { parameters, isSent, mayIgnoreArguments } = usageOf(terminfoKey);
  // ML is two capabilities, with no arguments and with two.
  if (!isSent || key === "ML=") return undefined;
  const hasCodes = language === "termcap"
    ? /%(d|p\d)/.test(value)
    : usesParameters(value);
  if (!parameters && !hasCodes) return undefined;
  const { problems, argumentCount } = language === "termcap"
    ? readProgram(splitDelay(value).text)
    : readInstructions(value);
  if (parameters !== 0 && problems.length > 0) {
    return warning("malformed-parameters", problems[0]);
  }
  const expected = parameters ?? WELL_KNOWN.get(key) ?? argumentCount;
  const isEnough = mayIgnoreArguments && argumentCount < expected;
  return argumentCount === expected || isEnough
    ? undefined
    : wrongArgumentCount(argumentCount, expected);
}

function isKey(key: string, language: Language): boolean {
  const standard = (language === "termcap" ? byTermcapKey : byTerminfoKey)(key);
  return standard ? standard.longName.startsWith("key_") : key[0] === "k";
}

function checkValue(
  { key, value }: Field,
  language: Language,
): Finding | undefined {
  if (typeof value !== "string") return undefined;
  if (value === "") return isKey(key, language) ? EMPTY_KEY : undefined;
  const delayAt = language === "terminfo"
    ? value.search(/(?<=\$)\$<[\d.]/)
    : -1;
  if (delayAt > 0 && swallowsDelay(value.slice(0, delayAt))) {
    return DELAY_AS_TEXT;
  }
  try {
    return checkParameters(key, value, language);
  } catch (cause) {
    if (!(cause instanceof TermconvError)) throw cause;
    return error("limit-exceeded", cause.message);
  }
}

function checkReferenceOrder({ fields, placeAt }: Entry, report: Report): void {
  fields.forEach(({ key }, at) => {
    if (key !== REFERENCE_KEY.termcap) return;
    const place = placeAt?.(at) ?? {};
    // A field with blanks before it is listed last, wherever it stands.
    let next = at + 1;
    while (next < fields.length && comesBefore(placeAt?.(next) ?? {}, place)) {
      next++;
    }
    if (next === fields.length) return;
    const message =
      "libraries older than 4.4BSD, and GNU's, follow tc= only as the last field";
    report(warning("reference-not-last", message), "tc", place);
  });
}

/** Returns a check for mistakes in the fields that an entry states itself. */
export function fieldChecker(): (entry: Entry, report: Report) => void {
  // Entries that spell a field alike share it.
  const mistakesIn = memoize((language: Language) =>
    memoize((field: Field) =>
      [checkName(field.key, language), checkValue(field, language)].filter((
        one,
      ) => !!one)
    )
  );
  return (entry, report) =>
    checkFields(entry, mistakesIn(entry.language), report);
}

function checkFields(
  entry: Entry,
  mistakesOf: (field: Field) => Finding[],
  report: Report,
): void {
  const { language, fields } = entry;
  const seen = new Set<string>();
  fields.forEach((field, at) => {
    const { key, name } = field;
    if (key === REFERENCE_KEY[language]) return;
    const keys = key.endsWith(ANY_TYPE) ? keysNamed(name) : [key];
    if (keys.some((typed) => seen.has(typed))) {
      const winner = language === "termcap" ? "first" : "last";
      const message = `given more than once; the ${winner} one counts`;
      report(warning("repeated-field", message), name, entry.placeAt?.(at));
    }
    for (const typed of keys) seen.add(typed);
    if (!hasValue(field.value)) return;
    for (const finding of mistakesOf(field)) {
      report(finding, name, entry.placeAt?.(at));
    }
  });
  if (language === "termcap") checkReferenceOrder(entry, report);
}
