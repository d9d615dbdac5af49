import type { Usage } from "../model/capabilities/usage.ts";
import { warning } from "../model/diagnostic.ts";
import { type Delay, formatDelay } from "../strings/delay.ts";
import {
  append,
  type Print,
  type Program,
  Untranslatable,
} from "../strings/program.ts";
import { ANY_ARGUMENT, type Range } from "../strings/tabulate.ts";
import { writeProgram as writeTermcap } from "../termcap/write_program.ts";
import { readInstructions, usesParameters } from "../terminfo/instructions.ts";
import { readProgram as readTerminfo } from "../terminfo/read_program.ts";
import { dropped, type Translation } from "./translation.ts";
import * as termcapDelays from "../termcap/delays.ts";
import * as terminfoDelays from "../terminfo/delays.ts";

const UNRUN_CODES = warning(
  "malformed-parameters",
  "its % codes are kept as text: it takes no arguments, so programs send it without running them",
  "never-run",
);

const UNSENT_DELAY = warning(
  "delay-changed",
  "the delay is left out: this string is not sent with one",
  "not-sent",
);

// A string with no delay and no % code is the same in both languages.
const SPECIAL_IN_TERMINFO = /^[\d.*]|[%$]/;

/** Takes the delays out of a program, noting whether output follows one. */
function separateDelays(
  withDelays: Program,
): { program: Program; delays: Delay[]; isInside: boolean } {
  const program: (string | Print)[] = [];
  const delays: Delay[] = [];
  let isInside = false;
  for (const whole of withDelays) {
    const isText = typeof whole === "string";
    if (isText && whole !== withDelays.at(-1) && /\$<[\d.]*$/.test(whole)) {
      throw new Untranslatable("termcap cannot compute a delay");
    }
    for (const piece of isText ? terminfoDelays.splitDelays(whole) : [whole]) {
      if (typeof piece !== "string" && "tenths" in piece) {
        if (piece.tenths > 0) delays.push(piece);
      } else {
        isInside ||= delays.length > 0;
        append(program, piece);
      }
    }
  }
  return { program, delays, isInside };
}

function withTotalDelay(
  text: string,
  firstByte: string,
  delays: readonly Delay[],
  isInside: boolean,
): Translation {
  const total = {
    tenths: delays.reduce((sum, { tenths }) => sum + tenths, 0),
    perLine: delays.some(({ perLine }) => perLine),
    mandatory: true,
  };
  const prefix = termcapDelays.writeDelay(total, firstByte);
  const isPerLine = prefix.endsWith("*");
  const change = isInside
    ? `termcap can only pause after the whole string, for ${
      formatDelay(total)
    } ms`
    : delays.some(({ perLine }) => perLine !== isPerLine)
    ? "the whole delay now counts for each line: termcap has no other way to write it"
    : undefined;
  return {
    value: prefix + text,
    finding: change === undefined
      ? undefined
      : warning("delay-changed", change),
    hardensDelay: delays.some(({ mandatory }) => !mandatory),
  };
}

/** Translates a string exactly, for all arguments in `range`. */
export function stringToTermcap(
  value: string,
  { parameters, isSent, isMiscounted }: Usage,
  range: Range = ANY_ARGUMENT,
): Translation {
  if (!isSent) {
    const text = terminfoDelays.withoutDelays(value);
    return { value: text, finding: text === value ? undefined : UNSENT_DELAY };
  }
  if (!SPECIAL_IN_TERMINFO.test(value)) return { value };
  try {
    const hasCodes = usesParameters(value);
    if (isMiscounted && hasCodes) {
      throw new Untranslatable(
        "it reads arguments, and termcap gives this code none",
      );
    }
    const code = (parameters ?? hasCodes) ? readInstructions(value) : undefined;
    const { program, delays, isInside } = separateDelays(
      code ? readTerminfo(code, range) : [value],
    );
    const text = code ? writeTermcap(program, range) : program.join("");
    // A printed argument may be a digit.
    const [first = ""] = program;
    const firstByte = typeof first === "string" ? first.charAt(0) : "0";
    const result = withTotalDelay(text, firstByte, delays, isInside);
    if (!code && hasCodes) return { ...result, finding: UNRUN_CODES };
    if (!code?.problems.length || result.finding) return result;
    const message = `${code.problems[0].cause}; translated as ncurses runs it`;
    return {
      ...result,
      finding: warning("malformed-parameters", message, "as-ncurses-runs-it"),
    };
  } catch (cause) {
    return dropped(cause);
  }
}
