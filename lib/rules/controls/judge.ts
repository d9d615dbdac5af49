// What is wrong with one string, for a terminal that speaks ANSI.
import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import { COLOR_SETTERS } from "../../model/capabilities/usage.ts";
import { type Finding, GUESS, warning } from "../../model/diagnostic.ts";
import { type Piece, readPieces, sequenceOf } from "../../strings/controls.ts";
import { withinLimits } from "../../support/limits.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { escape } from "../../terminfo/escapes.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";
import {
  expectedOf,
  functionsOf,
  isStandardRival,
  namesFunction,
} from "./functions.ts";
import { meansNothing, renditionsOf } from "./renditions.ts";

/** These print, leave a sequence open for the program's text, or are no commands. */
const UNJUDGED =
  /^(tsl|TS|dispc|pfkey|pfloc|pfxl?|pln|u[0-58]|xm|csnm|pctrm|[CS]0|XC|RGB)$/;

/** Sequences that break ECMA-48's grammar on purpose: Linux's palette, and Tektronix mode. */
const VENDORS_OWN = /\x1b\](?:R|P[ -~]{7,})|\x1b%\x1b?!0[^]*/g;
/** Many terminals have commands of two bytes that would start a longer sequence in ECMA-48. */
const TWO_BYTE_COMMAND = /^\x1b[!-'*-/PX\]^_][A-Z]?$/;
/** After an ESC: what was meant to come after ESC [, or a doubled character. */
const MISTYPED_START = /^\x1b(?:E|.\[|[\d;?]+ ?[@-~]$|\W?(.)\1$|\w[()]$)/;

const MOST_IN_A_PALETTE = 256;
const LAST_COLUMN = 131;
const LAST_STYLE = 5;

/** Usual arguments first, and then the ends of their ranges. */
function argumentsFor(name: string, colors: number): number[][] {
  const nine = (value: (at: number) => number): number[] =>
    Array.from({ length: 9 }, (_, at) => value(at));
  if (COLOR_SETTERS.includes(name + "=")) {
    // setf and setb often serve only the first eight.
    const count = name.startsWith("seta") ? colors : Math.min(colors, 8);
    return [1, 0, 7, 8, 15, 16, count - 1].filter((color) => color < count)
      .map((color) => [color]);
  }
  if (name === "sgr") {
    const alone = nine((at) => at).map((on) => nine((at) => Number(at === on)));
    return [nine(() => 0), ...alone, nine(() => 1)];
  }
  // Places are counted from 0, and amounts from 1.
  const least = /^(cup|csr|[hv]pa)$/.test(name) ? 0 : 1;
  const most = name === "Smulx" ? LAST_STYLE : LAST_COLUMN;
  return [nine((at) => at + 2), nine(() => least), nine(() => most)];
}

function shown(bytes: string): string {
  return excerpt(escape(bytes));
}

function malformed(kind: string, message: string): Finding {
  return { ...GUESS, code: "malformed-sequence", kind, message };
}

function brokenSequence(name: string, { kind, bytes }: Piece): Finding {
  const message = kind === "unfinished"
    ? `${
      shown(bytes)
    } is not finished, so it swallows what is sent next; add its end`
    : `${
      shown(bytes)
    } is no whole sequence, so the terminal ignores or prints it; correct it`;
  // No vendor gives ESC [ another meaning in the very strings that make an entry ANSI.
  const isCertain = namesFunction(name) && /^(\x1b\[|\x9b)./.test(bytes);
  return isCertain
    ? warning("malformed-sequence", message, kind)
    : malformed(kind, message);
}

function printedText(before: string, text: string): Finding {
  const remedy = /^\x1b[\d?]/.test(before)
    ? "is a [ missing after the \\E?"
    : /^.?E|^\[/.test(text) && !before.startsWith("\x1b")
    ? "should it start with \\E?"
    : "is a character lacking, doubled or out of place?";
  const where = before && ` after ${shown(before)}`;
  return malformed(
    "printed",
    `${quote(text)}${where} is printed on the screen; ${remedy}`,
  );
}

function flawInGrammar(
  name: string,
  pieces: readonly Piece[],
): Finding | undefined {
  for (const [at, piece] of pieces.entries()) {
    const { kind, bytes } = piece;
    const before = pieces[at - 1];
    if (kind === "unfinished" || kind === "broken") {
      return TWO_BYTE_COMMAND.test(bytes)
        ? undefined
        : brokenSequence(name, piece);
    }
    // rep starts with the character that it repeats, and blanks move or erase.
    if (kind === "text" && bytes.trim() !== "" && (before || name !== "rep")) {
      // A vendor's own command may take text for its arguments.
      const mayBeArguments = before?.kind === "escape"
        ? !MISTYPED_START.test(before.bytes + bytes)
        : before?.kind === "control" && !/^[\x07-\x0f]/.test(before.bytes) &&
          name !== "cub1";
      return mayBeArguments
        ? undefined
        : printedText(before?.bytes ?? "", bytes);
    }
    if (kind !== "sequence") continue;
    if (/[\d?]\?/.test(bytes)) {
      return malformed(
        "marker",
        `${
          shown(bytes)
        } has a ? out of place; does the ? belong straight after the [?`,
      );
    }
    const odd = renditionsOf(sequenceOf(piece)!).find(meansNothing);
    if (odd) {
      const message = `${excerpt(odd)} in ${
        shown(bytes)
      } is no attribute or colour; correct it`;
      return {
        ...GUESS,
        code: "wrong-sequence",
        kind: "no-rendition",
        message,
      };
    }
  }
}

function otherFunction(
  name: string,
  args: number[],
  pieces: readonly Piece[],
): Finding | undefined {
  const expected = expectedOf(name, args);
  const functions = pieces.flatMap(functionsOf);
  if (functions.some((one) => expected.ways.includes(one))) return undefined;
  const sequences = functions.filter((one) => one[0] === "[");
  // A mixture of renditions may well stand in for one that the terminal lacks.
  const isMixture =
    new Set(sequences.filter((one) => one.endsWith("m"))).size > 1;
  const isWrong = sequences.length === 0
    ? `[${functions}` === expected.ways[0]
    : !isMixture && sequences.every((one) => isStandardRival(one, expected));
  if (!isWrong) return undefined;
  const message =
    `it sends ${shown(pieces.map(({ bytes }) => bytes).join(""))}, where ` +
    `${expected.name} would be \\E${
      expected.ways[0]
    }; correct it, unless this terminal differs`;
  return {
    ...GUESS,
    code: "wrong-sequence",
    kind: sequences.length > 0 ? "other-function" : "lacks-bracket",
    message,
  };
}

/** The first flaw in what a string sends. `colors` is how many the terminal has. */
export function flawIn(
  name: string,
  value: string,
  colors: number,
): Finding | undefined {
  const takesArguments = usesParameters(value) ||
    !!byTerminfoName(name)?.parameters;
  const isCommand = byTerminfoName(name) || /[\0-\x1f\x9b[]/.test(value);
  if (UNJUDGED.test(name) || !isCommand) return undefined;
  const hasFunction = namesFunction(name) &&
    !(COLOR_SETTERS.includes(name + "=") && colors > MOST_IN_A_PALETTE);
  for (const args of takesArguments ? argumentsFor(name, colors) : [[]]) {
    const output = takesArguments
      ? withinLimits(() => outputOf(value, args))
      : value;
    const pieces = readPieces(
      withoutDelays(output ?? "").replace(VENDORS_OWN, ""),
    );
    const flaw = flawInGrammar(name, pieces) ??
      (hasFunction ? otherFunction(name, args, pieces) : undefined);
    if (flaw) return flaw;
  }
}
