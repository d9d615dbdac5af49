import { type Finding, note } from "../model/diagnostic.ts";
import { caretEscape, NUL, octalEscape, storedByte } from "../support/bytes.ts";
import { quote } from "../support/printable.ts";
import type { Library } from "./readers.ts";

const PORTABLE: Readonly<Record<string, string>> = {
  "\\E": "\x1b",
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "\\b": "\b",
  "\\f": "\f",
  "\\\\": "\\",
  "\\^": "^",
};

/** Which libraries read a spelling otherwise, and a clause that says how. */
type Dissent = readonly [libraries: readonly Library[], how: string];

const BSD_ONLY: Dissent = [
  ["4.3BSD", "GNU", "ncurses"],
  "only 4.4BSD reads it so",
];
const SWALLOWS: Dissent = [["ncurses"], "ncurses swallows the next field"];

/** For each doubtful spelling: what it is read as, and who disagrees. */
const DOUBTFUL: Readonly<Record<string, readonly [string, Dissent]>> = {
  "\\e": ["\x1b", [["4.3BSD"], "older libraries read the letter"]],
  "\\N": ["\n", BSD_ONLY],
  "\\R": ["\r", BSD_ONLY],
  "\\T": ["\t", BSD_ONLY],
  "\\B": ["\b", BSD_ONLY],
  "\\F": ["\f", BSD_ONLY],
  "\\c": [":", BSD_ONLY],
  "\\C": [":", BSD_ONLY],
  "\\s": [" ", [["4.4BSD"], "4.4BSD reads the letter"]],
  "\\a": ["a", [["ncurses"], "ncurses reads a bell"]],
  "\\l": ["l", [["ncurses"], "ncurses reads a newline"]],
  "\\:": [":", [["4.4BSD"], "4.4BSD ends the field there"]],
  "^?": ["\x7f", [["4.4BSD"], "4.4BSD reads 037"]],
  "^": ["^", SWALLOWS],
  "\\": ["", SWALLOWS],
};
const ENDS_STRING: Dissent = [["4.4BSD"], "4.4BSD ends the string"];

const ESCAPE = /\\[0-7]{1,3}|[\\^][^]?|\0/g;
// Most strings have no escape but \E, and a callback costs more than the rest.
const ESCAPE_BESIDES_ESC = /\\(?!E)|[\0^]/;
const SPECIAL = /[^ -~]|[\\:^]/g;

const SPELLINGS = new Map(
  Object.entries(PORTABLE).map(([spelling, char]) => [char, spelling]),
);

function describeDoubt(
  spelling: string,
  value: string,
  [misreadBy, how]: Dissent,
): Finding {
  const reading = value === ""
    ? "nothing"
    : escape(value).replace(" ", "\\040");
  const message = `${quote(spelling)} is read as ${reading}; ${how}`;
  return { ...note("unportable-escape", message), misreadBy };
}

/** Receives what there is to say of a string's first doubtful spelling. */
export interface Doubt {
  first?: Finding;
}

function readEscape(spelling: string, doubt: Doubt): string {
  if (PORTABLE[spelling]) return PORTABLE[spelling];
  if (DOUBTFUL[spelling]) {
    doubt.first ??= describeDoubt(spelling, ...DOUBTFUL[spelling]);
    return DOUBTFUL[spelling][0];
  }
  if (spelling[0] !== "\\") return storedByte(spelling.charCodeAt(1) & 0x1f);
  if (spelling[1] < "0" || spelling[1] > "7") return spelling[1];
  const code = parseInt(spelling.slice(1), 8);
  if (code === 0) doubt.first ??= describeDoubt(spelling, NUL, ENDS_STRING);
  return storedByte(code);
}

export function unescape(source: string, doubt: Doubt): string {
  if (!ESCAPE_BESIDES_ESC.test(source)) return source.replaceAll("\\E", "\x1b");
  return source.replace(ESCAPE, (spelling) => readEscape(spelling, doubt));
}

function spell(char: string, at: number, value: string): string {
  if (char === "^" && at === value.length - 1) return octalEscape(char);
  if (char === "\b" && value[at - 1] !== "%") return "^H";
  const spelling = SPELLINGS.get(char);
  if (spelling) return spelling;
  // Some readers take the \ of ^\ for an escape, and %^ for an operator.
  const asCaret = char < " " && char !== "\x1c" && value[at - 1] !== "%";
  return asCaret ? caretEscape(char) : octalEscape(char);
}

/** The shortest spelling that every termcap library reads the same way. */
export function escape(value: string): string {
  return value.replace(SPECIAL, spell);
}
