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
import { readPieces } from "../../strings/controls.ts";
import { printsOf, type Problem } from "../../strings/program.ts";
import { withinLimits } from "../../support/limits.ts";
import { counted, excerpt } from "../../support/printable.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { readProgram } from "../../termcap/read_program.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import {
  pushesArgument,
  readInstructions,
  usesParameters,
} from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import { adviceToRename } from "../controls/functions.ts";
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

/** Whether a string that starts as a control sequence is one whole, with nothing after it. */
function isWholeSequence(value: string): boolean {
  const pieces = readPieces(
    withoutDelays(withinLimits(() => outputOf(value, [1, 1])) ?? ""),
  );
  return pieces.at(-1)?.kind === "sequence";
}

/** `%2d` is termcap's `%2` and a letter, and also a code of terminfo's that lacks its `%p`. */
function readingsOfWidth(
  head: string,
  codes: string,
  asTermcap: string,
): string[] {
  let count = 0;
  const readings = [
    codes.replace(
      /%0?(\d*)d/g,
      (_, width) => `%p${++count}%${width && "0" + width}d`,
    ),
    asTermcap,
  ];
  const whole = readings.filter((one) => isWholeSequence(head + one));
  return whole.length === 1 ? whole : readings;
}

function otherCodes(coded: Coded): Advice {
  const { value, source = "", language } = coded;
  const { escape } = SYNTAX[language];
  const codes = translatedCodes(coded);
  const text = value.slice(0, value.indexOf("%"));
  const hasWidth = language === "terminfo" && /%\d+d/.test(value);
  const readings = !codes
    ? []
    : hasWidth
    ? readingsOfWidth(text, value.slice(text.length), codes)
    : [codes];
  const meant = readings.map((one) => excerpt(escape(text + one))).join(" or ");
  const message = language === "terminfo"
    ? `these are termcap's % codes, and terminfo runs them differently, if at all; write ${
      meant || "%p1 and %p2"
    }`
    : "these are terminfo's % codes, which termcap libraries cannot run, and which converting leaves as they are; " +
      (meant ? `write ${meant}` : "termcap has no form for this string");
  const head = /^[^=]+=[^%]*(?=%)/.exec(source)?.[0];
  const isSure = codes && head && !/\\0?45|[\\^]$/.test(head) && !hasWidth;
  return { message, rewrite: isSure ? head + escape(codes) : undefined };
}

function read(
  { value, language }: Pick<Coded, "value" | "language">,
): { problems: readonly Problem[]; argumentCount: number } {
  return language === "termcap"
    ? readProgram(splitDelay(value).text)
    : readInstructions(value);
}

function malformed(coded: Coded): Advice | undefined {
  // It describes the mouse's replies, with a %u of its own for UTF-8.
  if (coded.key === "xm=") {
    coded = { ...coded, value: coded.value.replaceAll("%u", "%d") };
  }
  if (hasOtherCodes(coded)) {
    // With ^ typed for its %, the p is a control character.
    const [, lost] =
      coded.language === "terminfo" && /[p\x10](\d)/.exec(coded.value) || [];
    return lost
      ? `no % code pushes its argument; is a % missing before p${lost}?`
      : otherCodes(coded);
  }
  const [problem] = coded.usage.parameters === 0 ? [] : read(coded).problems;
  return problem && `${problem.cause}; ${problem.remedy}`;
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
  const renaming = adviceToRename(value, language, has);
  const passed = usageOf(name + "=").parameters;
  const cause = `it uses ${
    counted(argumentCount, "argument")
  }, and programs pass ${passed ?? "some"}`;
  if (renaming) return `${cause}; ${renaming}`;
  const [start, end] = argumentCount === 0 &&
      ENDS.find(([start, end]) =>
        start && end && has(start) && !has(end) &&
        isOneSlipFrom(field.name, end[language])
      ) || [];
  if (start && end) {
    return `${cause}; did you mean ${end[language]}, which ${
      start[language]
    } lacks?`;
  }
  // What does a thing several times is named after what does it once: il and il1, indn and ind.
  const [names, how] = argumentCount === 0
    ? [[name + "1", name.replace(/n$/, "")], "once"]
    : [[name.replace(/1$/, ""), name + "n"], "that many times"];
  const other = names.map(byTerminfoName).find((one) =>
    one?.type === "string" && one.parameters === argumentCount && !has(one)
  );
  return other
    ? `${cause}; did you mean ${other[language]}, which does it ${how}?`
    : advice;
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
