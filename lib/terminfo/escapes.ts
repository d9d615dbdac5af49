import { caretEscape, NUL, octalEscape, storedByte } from "../support/bytes.ts";

const NAMED: Readonly<Record<string, string>> = {
  E: "\x1b",
  e: "\x1b",
  a: "\x07",
  b: "\b",
  f: "\f",
  l: "\n",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
};

const SPELLINGS: Readonly<Record<string, string>> = {
  "\x1b": "\\E",
  "\n": "\\n",
  "\r": "\\r",
  "\\": "\\\\",
  ",": "\\,",
  "^": "\\^",
  " ": "\\s",
  [NUL]: "\\200",
};

// After a percent sign, ^ is the XOR operator and starts no control character.
const ESCAPE = /(?:\\?%|\\0?45)\^|\\[0-7]{1,3}|[\\^][^]/g;
// Most strings have no escape but \E, and a callback costs more than the rest.
const ESCAPE_BESIDES_ESC = /\\(?!E)|\^/;
const SPECIAL = /[\0-\x1f\x7f-\xff\\,^]+|^ | $/g;

/** Escapes that mean nothing are listed in `unknown`. */
export function unescape(source: string, unknown: string[]): string {
  if (!ESCAPE_BESIDES_ESC.test(source)) return source.replaceAll("\\E", "\x1b");
  return source.replace(ESCAPE, (escape) => {
    if (escape[0] === "^") {
      return escape === "^?" ? "\x7f" : storedByte(escape.charCodeAt(1) & 0x1f);
    }
    if (escape.endsWith("^") && escape !== "\\^") return "%^";
    const char = escape[1];
    if (char >= "0" && char <= "7") {
      return storedByte(parseInt(escape.slice(1), 8));
    }
    if (NAMED[char]) return NAMED[char];
    if (!"\\^,:|".includes(char)) unknown.push(escape);
    return char;
  });
}

function spell(char: string, allowsCaret: boolean): string {
  // ^\ before a comma misleads older compilers.
  const asCaret = allowsCaret && char < " " && char !== "\x1c";
  return SPELLINGS[char] ?? (asCaret ? caretEscape(char) : octalEscape(char));
}

/** After a %, NetBSD's tic reads no ^X until a plain character has come. */
function spellRun(run: string, at: number, value: string): string {
  const afterPercent = value[at - 1] === "%";
  let text = afterPercent && run[0] === "^"
    ? "^"
    : spell(run[0], !afterPercent);
  for (const char of run.slice(1)) text += spell(char, !afterPercent);
  return text;
}

export function escape(value: string): string {
  return value.replace(SPECIAL, spellRun);
}
