// Strings whose % codes are sound, but do not suit what programs pass them.

import {
  byTerminfoKey,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import {
  describeArgumentCount,
  usageOf,
} from "../../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import { LIMITS, withinLimits } from "../../support/limits.ts";
import { memoizeShort } from "../../support/memoize.ts";
import {
  type Code,
  readInstructions,
  takesText,
  usesParameters,
} from "../../terminfo/instructions.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";
import { unusedPush } from "./unused_values.ts";

/** Which arguments are text, counted from 0. All others are numbers. */
const TEXT_ARGUMENTS: ReadonlyMap<string, readonly number[]> = new Map(
  Object.entries({
    pfkey: [1],
    pfloc: [1],
    pfx: [1],
    pln: [1],
    pfxl: [1, 2],
    Cs: [0],
    Ms: [0, 1],
  }),
);
/** Entries and programs disagree on what these take. */
const UNSETTLED = /^(KJ|S0|XC|WS|XM|u\d|dial|qdial)$/;

function codeOf(value: string): Code | undefined {
  return withinLimits(() => readInstructions(value));
}

type Find = (name: string, code: Code, passed: number) => string | undefined;

/** A rule about each string to which programs are known to pass arguments. */
function forEachString(find: Find): EntryRule["find"] {
  return ({ capabilities }) =>
    capabilities.fields.flatMap(({ key, name, value }): EntryMistake[] => {
      const passed = byTerminfoKey(key)?.parameters ?? WELL_KNOWN.get(key);
      if (!passed || typeof value !== "string" || UNSETTLED.test(name)) {
        return [];
      }
      const code = value !== "" && codeOf(value);
      const message = code && code.problems.length === 0 &&
        find(name, code, passed);
      return message ? [[[name], message]] : [];
    });
}

const skipped: Find = (
  name,
  { instructions, argumentCount, implicitArguments },
) => {
  if (implicitArguments > 0 || usageOf(name + "=").mayIgnoreArguments) return;
  const used = instructions.flatMap((step) =>
    step.op === "argument" ? [step.index] : []
  );
  const unused = [...Array(argumentCount).keys()].find((index) =>
    !used.includes(index)
  );
  if (unused === undefined) return undefined;
  const code = `%p${unused + 1}`;
  if (TEXT_ARGUMENTS.has(name)) {
    return `it skips argument ${
      unused + 1
    }, so ncurses may send nothing at all; ` +
      `use ${code} too, if only as ${code}%.0s`;
  }
  return `it never uses argument ${unused + 1}, so that has no effect; ` +
    `one of its %p codes should be ${code}`;
};

function neverUsed({ capabilities }: Subject): EntryMistake[] {
  return capabilities.fields.flatMap(({ key, name, value }): EntryMistake[] => {
    const step = typeof value === "string" && usesParameters(value) &&
      usageOf(key).isSent && unusedIn(value);
    if (!step) return [];
    const what = step.op === "argument" ? `%p${step.index + 1}` : "a % code";
    return [[
      [name],
      `${what} pushes a value that nothing uses; print it, as with %d or %c, or remove it`,
    ]];
  });
}

const unusedIn = memoizeShort((value) => {
  const code = codeOf(value);
  return code?.problems.length === 0 &&
    code.instructions.length <= LIMITS.operations && unusedPush(code);
});

const unread: Find = (name, { argumentCount }, passed) =>
  argumentCount === 0 && !byTerminfoName(name)
    ? describeArgumentCount(0, passed)
    : undefined;

const wrongKind: Find = (name, { instructions }) => {
  for (const [at, step] of instructions.entries()) {
    const next = instructions[at + 1];
    if (step.op !== "argument" || !next) continue;
    const isText = TEXT_ARGUMENTS.get(name)?.includes(step.index) ?? false;
    const code = `%p${step.index + 1}`;
    if (isText && next.op === "print" && !takesText(next)) {
      return `programs pass text as argument ${step.index + 1}, and it is ` +
        `printed as a number; write ${code}%s`;
    }
    if (!isText && takesText(next)) {
      return `programs pass a number as argument ${
        step.index + 1
      }, and it is ` +
        `read as text, which can crash them; write ${code}%d`;
    }
  }
};

function pastLimits({ capabilities }: Subject): EntryMistake[] {
  return capabilities.fields.flatMap(({ key, name, value }): EntryMistake[] => {
    if (typeof value !== "string" || !value.includes("%")) return [];
    if (
      !(byTerminfoKey(key)?.parameters || usesParameters(value)) ||
      codeOf(value)
    ) return [];
    return [[
      [name],
      "its % codes are past a limit, and cannot be run; simplify them",
    ]];
  });
}

export const ARGUMENT_RULES: readonly EntryRule[] = [
  {
    code: "unused-argument",
    severity: "warning",
    find: forEachString(skipped),
  },
  {
    code: "unused-argument",
    kind: "never-used",
    severity: "warning",
    find: neverUsed,
  },
  {
    code: "argument-count",
    severity: "warning",
    find: forEachString(unread),
  },
  {
    code: "argument-type",
    severity: "warning",
    find: forEachString(wrongKind),
  },
  {
    code: "limit-exceeded",
    severity: "error",
    find: pastLimits,
  },
];
