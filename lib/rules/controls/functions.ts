// What each capability is for, on a terminal that follows ECMA-48.
import {
  byTerminfoName,
  type Standard,
} from "../../model/capabilities/lookup.ts";
import type { Language } from "../../model/entry.ts";
import { withinLimits } from "../../support/limits.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { readInstructions } from "../../terminfo/instructions.ts";
import { sentFor } from "../../terminfo/output.ts";
import { stringToTerminfo } from "../../translate/string_to_terminfo.ts";
import { type Effect, effectOf } from "./effects.ts";

/**
 * The purpose in words, and the effects that serve it, the usual one first.
 * Each is spelled in one way, without its ESC; any other spelling is as good.
 * # stands for an argument, and + for one that is counted from 1.
 */
const TABLE: Readonly<Record<string, string>> = {
  cuu1: "move up: [A",
  cud1: "move down: [B",
  cuf1: "move right: [C",
  cub1: "move left: [D",
  cuu: "move up: [#A",
  cud: "move down: [#B",
  cuf: "move right: [#C",
  cub: "move left: [#D",
  cup: "move there: [+;+H",
  home: "move to the top left: [H",
  hpa: "move to that column: [+G",
  vpa: "move to that row: [+d",
  csr: "set the scrolling region: [+;+r",
  sc: "save the cursor: 7",
  rc: "restore the cursor: 8",
  nel: "go to the next line: E [B [S",
  ind: "scroll the text up: D [S [M [B",
  ri: "scroll the text down: M [T [L [A",
  indn: "scroll the text up: [#S [#M [#B",
  rin: "scroll the text down: [#T [#L [#A",
  cbt: "tab backward: [Z",
  hts: "set a tab stop: H",
  tbc: "clear all tab stops: [3g [2g [5g [5W [4W",
  clear: "clear the screen: [2J",
  ed: "erase to the end of the screen: [J",
  E3: "erase the scrollback: [3J",
  el: "erase to the end of the line: [K",
  el1: "erase to the start of the line: [1K",
  ech: "erase characters: [#X",
  dch: "delete characters: [#P",
  dch1: "delete a character: [P",
  ich: "insert blanks: [#@",
  ich1: "insert a blank: [@ [4h [4l",
  il: "insert lines: [#L",
  il1: "insert a line: [L",
  dl: "delete lines: [#M",
  dl1: "delete a line: [M",
  smir: "start inserting: [4h",
  rmir: "stop inserting: [4l",
  smam: "turn wrapping on: [?7h",
  rmam: "turn wrapping off: [?7l",
  civis: "hide the cursor: [?25l",
  cnorm: "show the cursor: [?25h",
  BE: "turn bracketed paste on: [?2004h",
  BD: "turn bracketed paste off: [?2004l",
  mc0: "print the screen: [i",
  mc4: "turn the printer off: [4i",
  mc5: "turn the printer on: [5i",
  u7: "report the cursor's place: [6n",
  u9: "report their type: [c",
  bold: "make text bold: [1m",
  dim: "dim text: [2m",
  sitm: "start italics: [3m",
  smul: "underline: [4m [21m",
  blink: "make text blink: [5m [6m",
  rev: "reverse text: [7m",
  invis: "hide text: [8m",
  smxx: "cross text out: [9m",
  smso: "highlight text: [7m [1m [2m [3m [4m [5m",
  sgr0: "turn all attributes off: [m",
  ritm: "end italics: [23m",
  rmul: "end underlining: [24m",
  rmso: "end highlighting: [27m [21m [22m [23m [24m [25m",
  rmxx: "end crossing out: [29m",
  Smulx: "set that style of underline: [4:#m",
  setaf: "colour text: [38;5;#m",
  setab: "colour the background: [48;5;#m",
  setrgbf: "colour text: [38;2;#;#;#m",
  setrgbb: "colour the background: [48;2;#;#;#m",
};

interface Purpose {
  /** Goes on from "most terminals". */
  readonly words: string;
  /** The bytes of each effect that serves it. */
  readonly ways: readonly string[];
}

const PALETTE_CODES: Readonly<Record<string, number>> = {
  setaf: 30,
  setab: 40,
};

export function hasPurpose(name: string): boolean {
  return Object.hasOwn(TABLE, name);
}

export function purposeOf(name: string, args: readonly number[]): Purpose {
  const [words, list] = TABLE[name].split(": ");
  const ways = list.split(" ").map((way) => {
    let at = 0;
    return "\x1b" +
      way.replace(/[#+]/g, (mark) => `${args[at++] + Number(mark === "+")}`);
  });
  // The first eight colours have short codes, which may serve for the next eight too.
  if (name in PALETTE_CODES && args[0] < 16) {
    const short = `\x1b[${PALETTE_CODES[name] + args[0] % 8}m`;
    return { words, ways: args[0] < 8 ? [short] : [...ways, short] };
  }
  return { words, ways };
}

/** Red in ANSI's order of colours is blue in the other, so setf is not taken for setaf. */
const TELLING_ARGUMENTS = [4, 6, 9];

function signatureOf(count: number, { facts }: Effect): string {
  // It makes no difference to clear where the cursor is left.
  const isClear = facts.has("J2");
  return count + (isClear ? "J2" : [...facts].map(String).sort().join(";"));
}

function namesBySignature(): Map<string, string> {
  const rows = Object.entries(TABLE).map(([name, row]): [string, string] => {
    const count = row.split(": ")[1].split(" ")[0].split(/[#+]/).length - 1;
    const [usual] = purposeOf(name, TELLING_ARGUMENTS).ways;
    return [signatureOf(count, effectOf(usual)), name];
  });
  return new Map(rows.reverse());
}

let bySignature: Map<string, string> | undefined;

/** The terminfo name of the capability whose usual effect a terminfo string has, and no other. */
export const nameForValue = memoizeShort((value): string | undefined => {
  const bytes = /\x1b|\x9b/.test(value) && sentFor(value, TELLING_ARGUMENTS);
  const effect = bytes && effectOf(bytes);
  if (!effect || !effect.isUnderstood) return undefined;
  const { argumentCount } = readInstructions(value);
  bySignature ??= namesBySignature();
  return bySignature.get(signatureOf(argumentCount, effect));
});

/** Advice to rename a field whose value plainly is that of a capability which the entry lacks. */
export function adviceToRename(
  value: unknown,
  language: Language,
  has: (standard: Standard) => boolean,
  what?: string,
): string | undefined {
  if (typeof value !== "string") return undefined;
  const inTerminfo = language === "terminfo"
    ? value
    : withinLimits(() =>
      stringToTerminfo(value, { parameters: null, isSent: true }).value
    );
  const meant = byTerminfoName(nameForValue(inTerminfo ?? "") ?? "");
  return meant && !has(meant)
    ? describeRenaming(meant[language], what)
    : undefined;
}

export function describeRenaming(meant: string, what = "this value"): string {
  return `${what} does the job of ${meant}, which the entry lacks: write ${meant}`;
}
