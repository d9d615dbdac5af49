import {
  describeArgumentCount,
  type Usage,
} from "../model/capabilities/usage.ts";
import { type Finding, warning } from "../model/diagnostic.ts";
import { argumentsOf, compute } from "../strings/expression.ts";
import { printsOf, type Program, sample } from "../strings/program.ts";
import { splitDelay } from "../termcap/delays.ts";
import { readProgram } from "../termcap/read_program.ts";
import { protectText, swallowsDelay, writeDelay } from "../terminfo/delays.ts";
import { pushesArgument } from "../terminfo/instructions.ts";
import { writeProgram } from "../terminfo/write_program.ts";
import { dropped, type Translation } from "./translation.ts";

// A string with no delay and no % code is the same in both languages.
const SPECIAL = /^[\d.]|[%$]/;
const WIDEST_SCREEN = 160;
const DOLLAR = "$".charCodeAt(0);

const DELAY_MOVED = warning(
  "delay-changed",
  "its delay now comes before it: after the final $, ncurses would print " +
    "the delay on the screen",
  "after-dollar",
);

interface Undelayed extends Translation {
  readonly value: string;
  /** What it sends, where that depends on arguments. */
  readonly program?: Program;
}

function ignoredArguments(text: string, usage: Usage): Finding | undefined {
  const { parameters, mayIgnoreArguments } = usage;
  return text !== "" && parameters && !mayIgnoreArguments
    ? warning("argument-count", describeArgumentCount(0, parameters))
    : undefined;
}

function translateCodes(text: string, usage: Usage): Undelayed {
  if (usage.parameters === 0) return { value: protectText(text) };
  if (pushesArgument(text)) {
    const message = "it is in terminfo's notation already; kept as it is";
    const finding = warning("malformed-parameters", message, "other-language");
    return { value: text, finding };
  }
  const { program, problems } = readProgram(text);
  const prints = printsOf(program).length > 0;
  if (usage.parameters === null && (problems.length > 0 || !prints)) {
    return { value: protectText(text) };
  }
  const finding = problems.length > 0
    ? warning("malformed-parameters", `${problems[0].cause}; kept as text`)
    : prints
    ? undefined
    : ignoredArguments(text, usage);
  return { value: writeProgram(program), finding, program };
}

/** Warns if some position on a screen makes the last byte of a program a $. */
function delayAfterPrint(program: Program): Finding | undefined {
  const last = program.at(-1);
  if (typeof last !== "object" || last.format.conversion !== "c") return;
  const [index] = argumentsOf(last.value);
  const args = new Array<number>(index + 1).fill(0);
  for (; args[index] < WIDEST_SCREEN; args[index]++) {
    const isDollar = (compute(last.value, args) & 0xff) === DOLLAR;
    if (!isDollar || !swallowsDelay(sample(program.slice(-2), args))) continue;
    const message = `where argument ${index + 1} is ${args[index]} it ends ` +
      "in $, and ncurses then prints the delay on the screen";
    return warning("delay-as-text", message);
  }
}

function withDelay(
  { value, finding, program }: Undelayed,
  delay: string,
): Translation {
  if (delay === "") return { value, finding };
  if (swallowsDelay(value)) {
    return { value: delay + value, finding: finding ?? DELAY_MOVED };
  }
  return {
    value: value + delay,
    finding: finding ?? (program && delayAfterPrint(program)),
  };
}

export function stringToTerminfo(value: string, usage: Usage): Translation {
  if (!usage.isSent) return { value };
  if (!SPECIAL.test(value)) {
    return { value, finding: ignoredArguments(value, usage) };
  }
  const { delay, text } = splitDelay(value);
  try {
    return withDelay(translateCodes(text, usage), writeDelay(delay));
  } catch (cause) {
    return dropped(cause);
  }
}
