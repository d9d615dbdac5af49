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
import { STRING_TRANSLATORS, SYNTAX } from "../../read/languages.ts";
import { readPieces } from "../../strings/controls.ts";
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
import { sentFor } from "../../terminfo/output.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import { adviceToRename } from "../controls/functions.ts";
import type { Advice, FieldCheck, Setting } from "../rule.ts";

/** A string that is sent, and either has % codes or should have. */
interface Coded {
  readonly value: string;
  readonly source?: string;
  /** Its name in its own language, and its key in terminfo. */
  readonly name: string;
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
  return readPieces(sentFor(value, [1, 1]) ?? "").at(-1)?.kind === "sequence";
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
  // With ^ typed for its %, the p is a control character.
  const lost = language === "terminfo" && /[p\x10](\d)/.exec(value)?.[1];
  if (lost) {
    return `no % code pushes its argument; is a % missing before p${lost}?`;
  }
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

const MARGIN_PAIRS = bothWays(MARGINS);
const ENDS = MODES.map((pair) => pair.map(byTerminfoName));

/** Names a capability that the entry lacks, and that a string which uses so many arguments may be. */
function otherName(
  { name, key, value, language }: Coded,
  used: number,
  { has }: Setting,
): string | undefined {
  const renaming = adviceToRename(value, language, has);
  if (renaming) return renaming;
  for (const [start, end] of used === 0 ? ENDS : []) {
    if (!start || !end || !has(start) || has(end)) continue;
    if (!isOneSlipFrom(name, end[language])) continue;
    return `did you mean ${end[language]}, which ${start[language]} lacks?`;
  }
  // What does a thing several times is named after what does it once: il and il1, indn and ind.
  const own = nameOf(key);
  const [names, how] = used === 0
    ? [[own + "1", own.replace(/n$/, "")], "once"]
    : [[own.replace(/1$/, ""), own + "n"], "that many times"];
  const other = names.map(byTerminfoName).find((one) =>
    one?.type === "string" && one.parameters === used && !has(one)
  );
  return other && `did you mean ${other[language]}, which does it ${how}?`;
}

function wrongCount(
  coded: Coded,
  used: number,
  entry?: Setting,
): Advice | undefined {
  const { parameters, mayIgnoreArguments, isMiscounted } = coded.usage;
  const passed = parameters ?? WELL_KNOWN.get(coded.key) ?? used;
  const [, otherMargin] =
    MARGIN_PAIRS.find(([margin]) => margin + "=" === coded.key) ?? [];
  const isFine = used === passed || (mayIgnoreArguments && used < passed) ||
    isMiscounted ||
    (used === 2 && otherMargin &&
      entry?.has(byTerminfoName(otherMargin)!) === false);
  if (isFine) return undefined;
  const remedy = entry && otherName(coded, used, entry);
  const message = describeArgumentCount(used, passed, remedy);
  return { code: "argument-count", message };
}

function mistakeIn(coded: Coded, entry?: Setting): Advice | undefined {
  const { value, key, usage, language } = coded;
  const isTermcap = language === "termcap";
  if (usage.parameters || WELL_KNOWN.get(key)) {
    const hasOtherCodes = isTermcap ? pushesArgument : hasTermcapCodes;
    if (hasOtherCodes(value)) return otherCodes(coded);
  }
  // xm describes the mouse's replies, with a %u of its own for UTF-8.
  const text = key === "xm=" ? value.replaceAll("%u", "%d") : value;
  const { problems: [problem], argumentCount } = isTermcap
    ? readProgram(splitDelay(text).text)
    : readInstructions(text);
  return problem && usage.parameters !== 0
    ? `${problem.cause}; ${problem.remedy}`
    : wrongCount(coded, argumentCount, entry);
}

export const wrongCodes: FieldCheck = (field, language, entry) => {
  const { name, value, source } = field;
  if (typeof value !== "string" || value === "") return undefined;
  const key = terminfoKeyOf(field, language);
  // Many terminals have commands that start with ESC %.
  const hasCodes = language === "termcap"
    ? /(?<!\x1b)%d|%p\d/.test(value)
    : usesParameters(value);
  if (!hasCodes && !byTerminfoKey(key)?.parameters) return undefined;
  const usage = usageOf(key);
  if (!usage.isSent) return undefined;
  const coded = { name, value, source, key, usage, language };
  // Whatever translates or runs a string reports that it is past a limit.
  return withinLimits(() => mistakeIn(coded, entry));
};
