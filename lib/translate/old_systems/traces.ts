// The values that an old tparm sends wrongly, found by tracing a string.
import { type Capabilities, numberAt } from "../../model/capability_set.ts";
import { type Finding, note, warning } from "../../model/diagnostic.ts";
import type { Argument } from "../../strings/printf.ts";
import { memoizeShort, memoizeWeakly } from "../../support/memoize.ts";
import {
  readInstructions,
  readToken,
  TOKEN,
} from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";

/** What each argument of a string that moves the cursor stays below. */
const SCREEN_BOUNDS: Readonly<Record<string, readonly string[]>> = {
  "cup=": ["lines#", "cols#"],
  "csr=": ["lines#", "lines#"],
  "hpa=": ["cols#"],
  "vpa=": ["lines#"],
};

const SMALL_ARGUMENTS = [1, 80].map((number) => Array(9).fill(number));

/** Makes a string print what it pushes and sends, such as `p1c36;`, in place of its bytes. */
const traceOf = memoizeShort((value) =>
  (readInstructions(value).implicitArguments > 0 ? "p1" : "") +
  value.replace(TOKEN, (token) => {
    if (token[0] !== "%") return "";
    const { code, steps: [step] } = readToken(token);
    if (step?.op === "argument") return code + token;
    return step?.op === "print" ? `${code}%d;` : token;
  })
);

function firstInTrace(
  pattern: RegExp,
  trace: string,
  probes: readonly Argument[][],
): string | undefined {
  for (const args of probes) {
    const match = pattern.exec(outputOf(trace, args));
    if (match) return match[1];
  }
}

// Strings that differ only in their text have one trace.
const shiftsWith = memoizeWeakly((probes: readonly Argument[][]) =>
  memoizeShort((trace) =>
    trace.includes("c%d;") && !!firstInTrace(/p1[^p]*c(4|10);/, trace, probes)
  )
);

/** Whether a `%c` sends 4 or 10 while the last argument pushed is the first. */
export function sendsShifted(
  value: string,
  probes: readonly Argument[][],
): boolean {
  return shiftsWith(probes)(traceOf(value));
}

/** A number past three digits is certain at a corner of the screen, and a guess elsewhere. */
export function checkDigits(
  value: string,
  key: string,
  title: string,
  capabilities: Capabilities,
): Finding | undefined {
  const corner = SCREEN_BOUNDS[key]?.map((bound) =>
    (numberAt(capabilities, bound) || 1) - 1
  );
  const probes = corner ? [[], corner] : SMALL_ARGUMENTS;
  const number = firstInTrace(/d(-\d+|\d{4,});/, traceOf(value), probes);
  if (!number) return undefined;
  const message = `it may print ${number}, and the tparm of ${title} ` +
    "garbles any number but 0 to 999";
  return (corner ? warning : note)("unportable-parameters", message, "digits");
}
