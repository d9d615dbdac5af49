// Mistakes in the % codes of a string.

import {
  byTerminfoKey,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import { bothWays, MARGINS, MODES } from "../../model/capabilities/pairs.ts";
import {
  describeArgumentCount,
  type Usage,
  usageOf,
} from "../../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import { type Language, nameOf } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { STRING_TRANSLATORS, SYNTAX } from "../../read/languages.ts";
import { printsOf } from "../../strings/program.ts";
import { withinLimits } from "../../support/limits.ts";
import { excerpt } from "../../support/printable.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { readProgram } from "../../termcap/read_program.ts";
import {
  pushesArgument,
  readInstructions,
  usesParameters,
} from "../../terminfo/instructions.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import type { Advice, FieldRule } from "../rule.ts";

/** A string that is sent, and either has % codes or should have. */
interface Coded {
  readonly value: string;
  readonly source?: string;
  readonly key: string;
  readonly usage: Usage;
  readonly language: Language;
}

/** Whether a string's % codes are termcap's, and none of them is terminfo's alone. */
export function hasTermcapCodes(value: string): boolean {
  if (usesParameters(value) || /%[{'?]|%\d*[cxs]/.test(value)) return false;
  const read = withinLimits(() => readProgram(value));
  return read?.problems.length === 0 && printsOf(read.program).length > 0;
}

function hasOtherCodes({ value, key, usage, language }: Coded): boolean {
  if (!(usage.parameters || WELL_KNOWN.get(key))) return false;
  return language === "terminfo"
    ? hasTermcapCodes(value)
    : pushesArgument(value);
}

/** The string's % codes in its entry's language, from the first of them on. Its delay stays as it is. */
function translatedCodes(
  { value, usage, language }: Coded,
): string | undefined {
  const [, codes, delay] = /^[^%]*([^]*?)((?:\$<[\d.*/]+>)?)$/.exec(value)!;
  const { value: meant, finding } = STRING_TRANSLATORS[language](codes, usage);
  if (meant === undefined || finding || codes.includes("$<")) return undefined;
  // A delay in front, which only guards a first digit, is not needed after other text.
  const isBare = value[0] === "%";
  return (isBare ? meant : meant.replace(/^0\*/, "")) + delay;
}

function otherCodes(coded: Coded): Advice {
  const { value, source = "", language } = coded;
  const { escape } = SYNTAX[language];
  const codes = translatedCodes(coded);
  const meant = codes &&
    excerpt(escape(value.slice(0, value.indexOf("%")) + codes));
  const message = language === "terminfo"
    ? `these are termcap's % codes, and terminfo runs them differently, if at all; write ${
      meant ?? "%p1 and %p2"
    }`
    : "these are terminfo's % codes, which termcap libraries cannot run, and which converting leaves as they are; " +
      (meant ? `write ${meant}` : "termcap has no form for this string");
  const head = /^[^=]+=[^%]*(?=%)/.exec(source)?.[0];
  // %2d is a code of terminfo's, and also termcap's %2 and a letter.
  const isSure = codes && head && !/\\0?45|[\\^]$/.test(head) &&
    !(language === "terminfo" && /%\d+d/.test(value));
  return { message, rewrite: isSure ? head + escape(codes) : undefined };
}

function read(
  { value, language }: Pick<Coded, "value" | "language">,
): { problems: readonly string[]; argumentCount: number } {
  return language === "termcap"
    ? readProgram(splitDelay(value).text)
    : readInstructions(value);
}

function malformed(coded: Coded): Advice | undefined {
  // It describes the mouse's replies, with a %u of its own for UTF-8.
  if (coded.key === "xm=") {
    coded = { ...coded, value: coded.value.replaceAll("%u", "%d") };
  }
  if (hasOtherCodes(coded)) return otherCodes(coded);
  const [problem] = coded.usage.parameters === 0 ? [] : read(coded).problems;
  return problem && `${problem}; fix the code, or write %% for a percent sign`;
}

function wrongCount(coded: Coded): string | undefined {
  if (malformed(coded)) return undefined;
  const { parameters, mayIgnoreArguments, isMiscounted } = coded.usage;
  const used = read(coded).argumentCount;
  const passed = parameters ?? WELL_KNOWN.get(coded.key) ?? used;
  const isFine = used === passed || (mayIgnoreArguments && used < passed) ||
    isMiscounted;
  return isFine ? undefined : describeArgumentCount(used, passed);
}

const ENDS = MODES.map((pair) => pair.map(byTerminfoName));

const countInEntry: FieldRule["review"] = (
  advice,
  field,
  { language, has },
) => {
  const value = String(field.value);
  const name = nameOf(terminfoKeyOf(field, language));
  const { argumentCount } = read({ value, language });
  const [, otherMargin] =
    bothWays(MARGINS).find(([margin]) => margin === name) ?? [];
  if (
    otherMargin && argumentCount === 2 && !has(byTerminfoName(otherMargin)!)
  ) return undefined;
  const [start, end] = argumentCount === 0 &&
      ENDS.find(([start, end]) =>
        start && end && has(start) && !has(end) &&
        isOneSlipFrom(field.name, end[language])
      ) || [];
  if (!start || !end) return advice;
  return `it uses no argument, and programs pass some; did you mean ${
    end[language]
  }, which ${start[language]} lacks?`;
};

function forCoded(
  find: (coded: Coded) => Advice | undefined,
): FieldRule["find"] {
  return (field: Field, language) => {
    const { value } = field;
    if (typeof value !== "string" || value === "") return undefined;
    const key = terminfoKeyOf(field, language);
    // Many terminals have commands that start with ESC %.
    const hasCodes = language === "termcap"
      ? /(?<!\x1b)%d|%p\d/.test(value)
      : usesParameters(value);
    if (!hasCodes && !byTerminfoKey(key)?.parameters) return undefined;
    const usage = usageOf(key);
    // Whatever translates or runs a string reports that it is past a limit.
    return usage.isSent
      ? withinLimits(() =>
        find({ value, source: field.source, key, usage, language })
      )
      : undefined;
  };
}

export const PARAMETER_RULES: readonly FieldRule[] = [
  {
    code: "malformed-parameters",
    severity: "warning",
    find: forCoded(malformed),
  },
  {
    code: "argument-count",
    severity: "warning",
    find: forCoded(wrongCount),
    review: countInEntry,
  },
];
