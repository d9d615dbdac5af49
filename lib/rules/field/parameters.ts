// Mistakes in the % codes of a string.

import { byTerminfoKey } from "../../model/capabilities/lookup.ts";
import {
  describeArgumentCount,
  type Usage,
  usageOf,
} from "../../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import type { Language } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { printsOf } from "../../strings/program.ts";
import { withinLimits } from "../../support/limits.ts";
import { excerpt } from "../../support/printable.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { escape as escapeTermcap } from "../../termcap/escapes.ts";
import { readProgram } from "../../termcap/read_program.ts";
import { escape as escapeTerminfo } from "../../terminfo/escapes.ts";
import {
  pushesArgument,
  readInstructions,
  usesParameters,
} from "../../terminfo/instructions.ts";
import { stringToTermcap } from "../../translate/string_to_termcap.ts";
import { stringToTerminfo } from "../../translate/string_to_terminfo.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import type { FieldRule } from "../rule.ts";

/** A string that is sent, and either has % codes or should have. */
interface Coded {
  readonly value: string;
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

function otherCodes(coded: Coded): string {
  const { value, usage, language } = coded;
  if (language === "terminfo") {
    const meant = stringToTerminfo(value, usage).value;
    return "these are termcap's % codes, and terminfo runs them differently, " +
      `if at all; write ${
        meant ? excerpt(escapeTerminfo(meant)) : "%p1 and %p2"
      }`;
  }
  const meant = stringToTermcap(value, usage).value;
  return "these are terminfo's % codes, which termcap libraries cannot run, and which converting leaves as they are; " +
    (meant
      ? `write ${excerpt(escapeTermcap(meant))}`
      : "termcap has no form for this string");
}

function read(
  { value, language }: Coded,
): { problems: readonly string[]; argumentCount: number } {
  return language === "termcap"
    ? readProgram(splitDelay(value).text)
    : readInstructions(value);
}

function malformed(coded: Coded): string | undefined {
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

function forCoded(
  find: (coded: Coded) => string | undefined,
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
      ? withinLimits(() => find({ value, key, usage, language }))
      : undefined;
  };
}

export const PARAMETER_RULES: readonly FieldRule[] = [
  {
    scope: "field",
    code: "malformed-parameters",
    severity: "warning",
    find: forCoded(malformed),
  },
  {
    scope: "field",
    code: "argument-count",
    severity: "warning",
    find: forCoded(wrongCount),
  },
];
