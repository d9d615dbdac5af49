// What is wrong with one string, for a terminal that speaks ANSI.
import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import { COLOR_SETTERS } from "../../model/capabilities/usage.ts";
import { type Finding, GUESS, warning } from "../../model/diagnostic.ts";
import { type Piece, readPieces } from "../../strings/controls.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { escape } from "../../terminfo/escapes.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { sentFor } from "../../terminfo/output.ts";
import { FAINT } from "../rule.ts";
import { type Effect, effectOf, includes, modesIn } from "./effects.ts";
import { hasPurpose, purposeOf } from "./functions.ts";

export interface Flaw extends Finding {
  /** What is odd about it. If another string is odd in the same way, both are meant. */
  readonly habit?: string;
}

/** These print, leave a sequence open for the program's text, or are no commands. */
const UNJUDGED =
  /^(tsl|TS|dispc|pfkey|pfloc|pfxl?|pln|u[0-58]|xm|csnm|pctrm|[CS]0|XC|RGB)$/;
const SET_UP = /^[ir]s[123]$/;
const PLACES = /^(cup|csr|[hv]pa)$/;

/**
 * What breaks ECMA-48's grammar on purpose: Linux's palette, Tektronix mode,
 * ESC with a control character, as in Tektronix's ESC ^L, and Wyse's labels.
 */
const VENDORS_OWN =
  /\x1b\](?:R|P[^\x1b]{7,})|\x1b%\x1b?!0[^]*|\x1b[\x01-\x1a\x1c-\x1f]|\x1b\[>[,-]/g;
/** Many terminals have commands of two bytes that would start a longer sequence in ECMA-48. */
const TWO_BYTE_COMMAND = /^\x1b[!-'*-/PX\]^_][A-Z]?$/;
/** After an ESC: what was meant to come after ESC [, a doubled character, or text after a whole command. */
const MISTYPED_START =
  /^\x1b(?:E|\([B0]|.\[|[\d;?]+ ?[@-~]$|\W?(.)\1$|\w[()]$|.{1,2}\\?E[[\]])/;
/** Words, and not what is left of a sequence. */
const BANNER = /^(?!.*E\[|\[[\d?]).*(?:[a-z]{2}|[A-Za-z]{3}|[\w ] )/;

const MOST_IN_A_PALETTE = 256;
/** A string of more commands than this follows some plan. */
const MOST_IN_A_SLIP = 3;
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
  const least = PLACES.test(name) ? 0 : 1;
  // Nobody knows how far the arguments of a user's own string go.
  const most = byTerminfoName(name) || name === "setal"
    ? LAST_COLUMN
    : LAST_STYLE;
  return [nine((at) => at + 2), nine(() => least), nine(() => most)];
}

export function shown(bytes: string): string {
  return excerpt(escape(bytes));
}

function malformed(kind: string, message: string): Finding {
  return { ...GUESS, code: "malformed-sequence", kind, message };
}

function wrong(kind: string, message: string, habit?: string): Flaw {
  return { ...GUESS, code: "wrong-sequence", kind, message, habit };
}

function brokenSequence(name: string, { kind, bytes }: Piece, next = ""): Flaw {
  const message = kind === "unfinished"
    ? shown(bytes) +
      " is not finished, so it swallows what is sent next; add its end"
    : shown(bytes + next.charAt(0)) +
      " is no whole sequence, so the terminal ignores or prints it; correct it";
  // No vendor gives ESC [ another meaning in the very strings that make an entry ANSI.
  if (hasPurpose(name) && /^(\x1b\[|\x9b)./.test(bytes)) {
    return warning("malformed-sequence", message, kind);
  }
  // Few terminals know these kinds of control string, so some have other uses for them.
  return { ...malformed(kind, message), habit: /^\x1b[X^_]/.exec(bytes)?.[0] };
}

function printedText(before: string, text: string): Finding {
  const remedy = /^\x1b[\d?]/.test(before) && !text.includes("E")
    ? "is a [ missing after the \\E?"
    : /^.?E|^\[/.test(text) && before !== "\x1bE"
    ? "should it start with \\E?"
    : "is a character lacking, doubled or out of place?";
  const where = before && ` after ${shown(before)}`;
  return malformed(
    "printed",
    `${quote(text)}${where} is printed on the screen; ${remedy}`,
  );
}

function flawInGrammar(name: string, output: string): Flaw | undefined {
  const pieces = readPieces(output.replace(VENDORS_OWN, "\x01"));
  for (const [at, piece] of pieces.entries()) {
    const { kind, bytes } = piece;
    const before = pieces[at - 1];
    if (kind === "unfinished" || kind === "broken") {
      return TWO_BYTE_COMMAND.test(bytes)
        ? undefined
        : brokenSequence(name, piece, pieces[at + 1]?.bytes);
    }
    // rep starts with the character that it repeats, and blanks move or erase.
    if (kind === "text" && bytes.trim() !== "" && (before || name !== "rep")) {
      if (SET_UP.test(name) && BANNER.test(bytes)) continue;
      // A vendor's own command may take text for its arguments.
      const mayBeArguments = before?.kind === "escape"
        ? !MISTYPED_START.test(before.bytes + bytes)
        : before?.kind === "control" && !/^[\x07-\x0f]/.test(before.bytes) &&
          name !== "cub1";
      return mayBeArguments
        ? undefined
        : printedText(before?.bytes ?? "", bytes);
    }
    if (kind === "escape" && /^\x1b([()])\1/.test(bytes)) {
      const message = `${shown(bytes)} chooses no character set; ` +
        `write one ${bytes[1]}, not two`;
      return malformed("doubled", message);
    }
    if (kind !== "sequence") continue;
    if (/[\d?]\?/.test(bytes)) {
      const message = `${shown(bytes)} has a ? out of place; ` +
        "does the ? belong straight after the [?";
      return malformed("marker", message);
    }
    // Vendors mark their own parameters with these.
    const odd = bytes.endsWith("m") && !/[<-?]/.test(bytes) &&
      effectOf(bytes).meaningless;
    if (odd) {
      const message = `${excerpt(odd)} in ${shown(bytes)} is no attribute ` +
        "or colour; correct it, unless this terminal has its own";
      return wrong("no-rendition", message, odd);
    }
  }
}

/** Whether a string that lacks its usual effect may serve its purpose in the vendor's own way. */
function mayBeOwnWay(output: string, effect: Effect, usual: string): boolean {
  if (!effect.isUnderstood || !/\x1b\[|\x9b/.test(output)) return true;
  // A vendor's mode may do anything, and anything may do for a mode.
  if (/[hl]$/.test(usual) !== (modesIn(effect).size > 0)) return true;
  if (!usual.endsWith("m") || /[34]8;|\[[34]\dm/.test(usual)) return false;
  // A mixture, or a colour that is no slip, stands in for an attribute that the terminal lacks.
  return /;|m.*m/.test(output) ||
    (effect.facts.has("color 3") &&
      !isOneSlipFrom(output.replace(/\D/g, ""), usual.replace(/\D/g, "")));
}

/** What another string would have in common with this one, if the terminal does differ. */
function habitOf(effect: Effect, usual: Effect): string | undefined {
  const [mode] = modesIn(effect).keys();
  const [usualMode] = modesIn(usual).keys();
  // The usual number, set the wrong way or without its ?, is not the vendor's own.
  if (mode?.replace("?", "") !== usualMode?.replace("?", "")) return mode;
  const [top, usualTop] = [effect, usual].map(({ facts }) =>
    Number(facts.get("row") ?? facts.get("top") ?? 0)
  );
  const [done, wanted] = [effect, usual].map(({ facts }) =>
    [...facts.keys()].join()
  );
  // As where a status line is at the top.
  if (top === usualTop + 1) return "one row lower";
  return done !== wanted && /characters|lines|rendition/.test(done)
    ? done
    : undefined;
}

function flawInEffect(
  name: string,
  args: readonly number[],
  output: string,
): Flaw | undefined {
  const { words, ways } = purposeOf(name, args);
  const serves = (way: string): boolean =>
    includes(effectOf(output), effectOf(way));
  if (ways.includes(output) || ways.some(serves)) return undefined;
  const [usual] = ways;
  const given = args.slice(0, byTerminfoName(name)?.parameters ?? 0);
  const message = (given.length > 0 ? `given ${given.join(" and ")}, ` : "") +
    `it sends ${shown(output)}; most terminals ${words} with ${shown(usual)}`;
  if (output.replace("\x1b", "\x1b[") === usual) {
    return wrong("lacks-bracket", message, "no bracket");
  }
  const effect = effectOf(output);
  if (mayBeOwnWay(output, effect, usual)) return undefined;
  const countsFromZero = PLACES.test(name) &&
    includes(effect, effectOf(purposeOf(name, args.map((n) => n - 1)).ways[0]));
  const flaw = wrong(
    "other-function",
    message + (countsFromZero ? ", as they count from 1; is %i missing?" : ""),
    habitOf(effect, effectOf(usual)),
  );
  // Only custom gives u7 and u9 their meaning.
  return readPieces(output).length > MOST_IN_A_SLIP || /^u\d/.test(name)
    ? { ...flaw, ...FAINT }
    : flaw;
}

/** The first flaw in what a string sends. `colors` is how many the terminal has. */
export function flawIn(
  name: string,
  value: string,
  colors: number,
): Flaw | undefined {
  const takesArguments = usesParameters(value) ||
    !!byTerminfoName(name)?.parameters;
  const isCommand = byTerminfoName(name) || /[\0-\x1f\x9b[]/.test(value);
  if (UNJUDGED.test(name) || !isCommand) return undefined;
  const isPurposeKnown = hasPurpose(name) &&
    !(COLOR_SETTERS.includes(name + "=") && colors > MOST_IN_A_PALETTE);
  for (const args of takesArguments ? argumentsFor(name, colors) : [[]]) {
    const output = takesArguments
      ? sentFor(value, args) ?? ""
      : withoutDelays(value);
    // A place that is reached in steps is one off at 0, since 0 steps means 1.
    const isJudged = isPurposeKnown && !(PLACES.test(name) && args[0] === 0);
    const flaw = flawInGrammar(name, output) ??
      (isJudged ? flawInEffect(name, args, output) : undefined);
    if (flaw) return flaw;
  }
}
