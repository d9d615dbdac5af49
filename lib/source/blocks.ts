// The parsers work on offsets into the whole file: splitting it into lines
// would take as long as reading the fields does.

/** The stretch of a file that holds one entry. */
export interface Block {
  /** The comment lines and blank lines above it, and then any inside it. */
  comments: string;
  readonly start: number;
  end: number;
  /** The start and end of each run of comment and blank lines inside it. */
  readonly gaps: [number, number][];
}

export interface Blocks<Kind extends Block> {
  readonly blocks: Kind[];
  readonly closingComments: string;
}

function isBlank(code: number): boolean {
  return code === 9 || code === 32 || code === 12;
}

/** The offset of the first char from `at` on that is not blank. */
export function skipIndent(text: string, at: number): number {
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Like `skipIndent`, but goes on over line breaks. */
export function skipBlanks(text: string, at: number): number {
  while (text[at = skipIndent(text, at)] === "\n") at++;
  return at;
}

/** Like `skipBlanks`, but also goes on over a backslash that continues a line. */
export function skipSpacing(text: string, at: number): number {
  for (;; at++) {
    at = skipBlanks(text, at);
    if (text[at] !== "\\" || text[skipIndent(text, at + 1)] !== "\n") return at;
  }
}

/** The offset of the last char before `end` that is not blank. */
export function lastVisible(text: string, end: number): number {
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return end - 1;
}

/** The offset past what a sticky pattern, which may be empty, matches at `at`. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

// The bound keeps the pattern's stack small; callers come back for more.
const COMMENT_LINES = /(?:(?:#[^\n]*)?\n){0,1000}/y;

/** Passes over lines that are empty or have a # at the margin. */
export function skipComments(text: string, at: number): number {
  return skip(COMMENT_LINES, text, at);
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Whole comment and blank lines, with every # at the margin. */
export function commentsBetween(
  text: string,
  start: number,
  end: number,
): string {
  const lines = text.slice(start, end);
  const clean = /^[ \t\f]|\n[ \t\f]/.test(lines)
    ? lines.replace(/(?<![^\n])[ \t\f]+(?=#|\n|$)/g, "")
    : lines;
  return clean === "" || clean.endsWith("\n") ? clean : clean + "\n";
}

/** Lets a block go on to the line from `start` to `end`, past any comments. */
export function extend(
  text: string,
  block: Block,
  start: number,
  end: number,
): void {
  if (start > block.end + 1) {
    block.gaps.push([block.end + 1, start]);
    const lines = commentsBetween(text, block.end + 1, start);
    block.comments += lines.replace(/^\n/gm, "");
  }
  block.end = end;
}

/** A block's text, with newlines in place of its gaps so that offsets hold. */
export function textOf(text: string, { start, end, gaps }: Block): string {
  let result = "";
  for (const [from, to] of gaps) {
    result += text.slice(start, from) + "\n".repeat(to - from);
    start = to;
  }
  return result + text.slice(start, end);
}

/** Unlike `trimEnd`, this leaves the byte 0xA0, which ends many a UTF-8 character. */
export function withoutEndBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\f\n".includes(text[end - 1])) end--;
  return text.slice(0, end);
}
