// Strings whose % codes are sound, but do not suit what programs pass them.

import { byTerminfoKey } from "../../model/capabilities/lookup.ts";
import {
  describeArgumentCount,
  usageOf,
} from "../../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import { LIMITS, withinLimits } from "../../support/limits.ts";
import {
  type Code,
  readInstructions,
  takesText,
  usesParameters,
} from "../../terminfo/instructions.ts";
import type { Rule, ValueCheck } from "../rule.ts";
import { type StackFaults, stackFaults } from "./stack.ts";

/** Which arguments are text, counted from 0. All others are numbers. */
const TEXT_ARGUMENTS: Readonly<Record<string, readonly number[]>> = {
  pfkey: [1],
  pfloc: [1],
  pfx: [1],
  pln: [1],
  pfxl: [1, 2],
  Cs: [0],
  Ms: [0, 1],
};
/** Entries and programs disagree on what these take. */
const UNSETTLED = /^(KJ|S0|XC|WS|XM|u\d|dial|qdial)$/;

function codeOf(value: string): Code | undefined {
  return withinLimits(() => readInstructions(value));
}

type Find = (name: string, code: Code, passed: number) => string | undefined;

/** A rule about each string to which programs are known to pass arguments. */
function forEachString(find: Find): ValueCheck {
  return ({ key, name, value }) => {
    const passed = byTerminfoKey(key)?.parameters ?? WELL_KNOWN.get(key);
    if (!passed || !value || UNSETTLED.test(name)) return undefined;
    const code = typeof value === "string" ? codeOf(value) : undefined;
    // The field rules tell of faulty codes, if there is a %p among them.
    const isTold = code?.problems.length &&
      (byTerminfoKey(key) || usesParameters(String(value)));
    return code && !isTold ? find(name, code, passed) : undefined;
  };
}

const skipped: Find = (name, code) => {
  const { instructions, argumentCount, implicitArguments } = code;
  if (implicitArguments > 0 || usageOf(name + "=").mayIgnoreArguments) return;
  const unused = [...Array(argumentCount).keys()].find((index) =>
    !instructions.some((step) => step.op === "argument" && step.index === index)
  );
  if (unused === undefined) return undefined;
  const number = unused + 1;
  return name in TEXT_ARGUMENTS
    ? `it skips argument ${number}, so ncurses may send nothing at all; ` +
      `use %p${number} too, if only as %p${number}%.0s`
    : `it never uses argument ${number}, so that has no effect; ` +
      `one of its %p codes should be %p${number}`;
};

/** What goes wrong on the stack of a string that is run. */
function onStack(
  find: (faults: StackFaults) => string | undefined,
): ValueCheck {
  return ({ key, value }) => {
    const code = typeof value === "string" && usesParameters(value) &&
      usageOf(key).isSent && codeOf(value);
    const isSound = code && code.problems.length === 0 &&
      code.instructions.length <= LIMITS.operations;
    return isSound ? find(stackFaults(code)) : undefined;
  };
}

const neverUsed = onStack(({ unused }) => {
  const what = unused?.op === "argument" ? `%p${unused.index + 1}` : "a % code";
  return unused &&
    `${what} gives a value that nothing prints or uses; follow it with %d or %c, or remove it`;
});

const lacksOperand = onStack(({ starved }) => {
  const what = starved?.op === "binary"
    ? `%${starved.operator} needs two values`
    : `${starved?.op === "then" ? "%t" : "a % code"} needs a value`;
  return starved &&
    `${what} before it, and one is missing; add the %p that is lacking, or remove the code`;
});

const unread: Find = (name, { argumentCount }, passed) =>
  argumentCount === 0 && !byTerminfoKey(name + "=")
    ? describeArgumentCount(0, passed)
    : undefined;

const wrongKind: Find = (name, { instructions }) => {
  for (const [at, step] of instructions.entries()) {
    const next = instructions[at + 1];
    if (step.op !== "argument" || !next) continue;
    const isText = TEXT_ARGUMENTS[name]?.includes(step.index) ?? false;
    const number = step.index + 1;
    if (isText && next.op === "print" && !takesText(next)) {
      return `programs pass text as argument ${number}, and it is ` +
        `printed as a number; write %p${number}%s`;
    }
    if (!isText && takesText(next)) {
      return `programs pass a number as argument ${number}, and it is ` +
        `read as text, which can crash them; write %p${number}%d`;
    }
  }
};

const pastLimits: ValueCheck = ({ key, value }) =>
  typeof value === "string" && value.includes("%") &&
    (byTerminfoKey(key)?.parameters || usesParameters(value)) && !codeOf(value)
    ? "its % codes are past a limit, and cannot be run; simplify them"
    : undefined;

export const ARGUMENT_RULES: readonly Rule<ValueCheck>[] = [
  { code: "unused-argument", find: forEachString(skipped) },
  { code: "unused-argument", kind: "never-used", find: neverUsed },
  { code: "malformed-parameters", kind: "lacks-operand", find: lacksOperand },
  { code: "argument-count", find: forEachString(unread) },
  { code: "argument-type", find: forEachString(wrongKind) },
  { code: "limit-exceeded", severity: "error", find: pastLimits },
];
