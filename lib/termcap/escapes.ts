import { caretEscape, octalEscape, storedByte } from "../support/bytes.ts";
import { memoize } from "../support/memoize.ts";
import { quote } from "../support/printable.ts";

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

const BSD_ONLY = "only 4.4BSD reads it so";

/** For each doubtful spelling: what it is read as, and who disagrees. */
const DOUBTFUL: Readonly<Record<string, readonly [string, string]>> = {
  "\\e": ["\x1b", "older libraries read the letter"],
  "\\N": ["\n", BSD_ONLY],
  "\\R": ["\r", BSD_ONLY],
  "\\T": ["\t", BSD_ONLY],
  "\\B": ["\b", BSD_ONLY],
  "\\F": ["\f", BSD_ONLY],
  "\\c": [":", BSD_ONLY],
  "\\C": [":", BSD_ONLY],
  "\\s": [" ", "4.4BSD reads the letter"],
  "\\a": ["a", "ncurses reads a bell"],
  "\\l": ["l", "ncurses reads a newline"],
  "\\:": [":", "4.4BSD ends the field there"],
  "^?": ["\x7f", "4.4BSD reads 037"],
  "^": ["^", "ncurses swallows the next field"],
  "\\": ["", "ncurses swallows the next field"],
};

const ESCAPE = /\\[0-7]{1,3}|[\\^][^]?|\0/g;
// Most strings have no escape but \E, and a callback costs more than the rest.
const ESCAPE_BESIDES_ESC = /\\(?!E)|[\0^]/;
const SPECIAL = /[^ -~]|[\\:^]/g;

const SPELLINGS = new Map(
  Object.entries(PORTABLE).map(([spelling, char]) => [char, spelling]),
);

const describeDoubt = memoize((spelling: string) => {
  const [value, dissent] = DOUBTFUL[spelling];
  const reading = value === ""
    ? "nothing"
    : escape(value).replace(" ", "\\040");
  return `${quote(spelling)} is read as ${reading}; ${dissent}`;
});

/** Receives the description of a string's first doubtful spelling. */
export interface Doubt {
  first?: string;
}

function readEscape(spelling: string, doubt: Doubt): string {
  if (PORTABLE[spelling]) return PORTABLE[spelling];
  if (DOUBTFUL[spelling]) {
    doubt.first ??= describeDoubt(spelling);
    return DOUBTFUL[spelling][0];
  }
  if (spelling[0] !== "\\") return storedByte(spelling.charCodeAt(1) & 0x1f);
  if (spelling[1] < "0" || spelling[1] > "7") return spelling[1];
  const code = parseInt(spelling.slice(1), 8);
  if (code === 0) {
    doubt.first ??= `${
      quote(spelling)
    } is read as \\200; 4.4BSD ends the string`;
  }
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
