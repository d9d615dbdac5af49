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
import type { ValueRule } from "../rule.ts";
import { type StackFaults, stackFaults } from "./stack.ts";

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

type FindInField = ValueRule["find"];
type Find = (name: string, code: Code, passed: number) => string | undefined;

/** A rule about each string to which programs are known to pass arguments. */
function forEachString(find: Find): FindInField {
  return ({ key, name, value }) => {
    const passed = byTerminfoKey(key)?.parameters ?? WELL_KNOWN.get(key);
    if (
      !passed || !value || typeof value !== "string" || UNSETTLED.test(name)
    ) return undefined;
    const code = codeOf(value);
    return code?.problems.length === 0 ? find(name, code, passed) : undefined;
  };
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

const faultsIn = memoizeShort((value): StackFaults => {
  const code = codeOf(value);
  return code?.problems.length === 0 &&
      code.instructions.length <= LIMITS.operations
    ? stackFaults(code)
    : {};
});

/** A rule about the stack of each string that is run. */
function forEachStack(
  find: (faults: StackFaults) => string | undefined,
): FindInField {
  return ({ key, value }) =>
    typeof value === "string" && usesParameters(value) && usageOf(key).isSent
      ? find(faultsIn(value))
      : undefined;
}

function neverUsed({ unused }: StackFaults): string | undefined {
  const what = unused?.op === "argument" ? `%p${unused.index + 1}` : "a % code";
  return unused &&
    `${what} pushes a value that nothing uses; print it, as with %d or %c, or remove it`;
}

function lacksOperand({ starved }: StackFaults): string | undefined {
  const what = starved?.op === "binary"
    ? `%${starved.operator} takes two values`
    : `${starved?.op === "then" ? "%t" : "a % code"} takes a value`;
  return starved &&
    `${what}, and the stack is short of one; add the %p that is lacking, or remove the code`;
}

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

const pastLimits: FindInField = ({ key, value }) =>
  typeof value === "string" && value.includes("%") &&
    (byTerminfoKey(key)?.parameters || usesParameters(value)) && !codeOf(value)
    ? "its % codes are past a limit, and cannot be run; simplify them"
    : undefined;

export const ARGUMENT_RULES: readonly ValueRule[] = [
  {
    code: "unused-argument",
    severity: "warning",
    find: forEachString(skipped),
  },
  {
    code: "unused-argument",
    kind: "never-used",
    severity: "warning",
    find: forEachStack(neverUsed),
  },
  {
    code: "malformed-parameters",
    kind: "lacks-operand",
    severity: "warning",
    find: forEachStack(lacksOperand),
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
