import { type Diagnostic, ignore, type Report } from "./diagnostic.ts";
import { memoize } from "./memoize.ts";
import type { Place } from "./entry.ts";
import type { Field } from "./fields.ts";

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
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 10 && !isBlank(code)) break;
  }
  return at;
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
  const isIndented = /^[ \t\f]|\n[ \t\f]/.test(lines);
  const clean = !isIndented
    ? lines
    : lines.replace(/(?<![^\n])[ \t\f]+(?=#|\n|$)/g, "");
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
    block.comments += commentsBetween(text, block.end + 1, start).replace(
      /^\n/gm,
      "",
    );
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

export type Locate = (offset: number) => Required<Place>;

export function locator(text: string): Locate {
  const starts = [0];
  return (offset) => {
    while (starts[starts.length - 1] <= offset) {
      starts.push(lineEnd(text, starts[starts.length - 1]) + 1);
    }
    let low = 0;
    for (let high = starts.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}

/** What the entries of one file share while it is parsed. */
export interface Parsing {
  readonly text: string;
  readonly file: string | undefined;
  readonly locate: Locate;
  /** Most fields come many times: the faultless ones are read only once. */
  readonly known: Map<string, Field>;
  /** Reads a field behind the dots that comment it out. */
  readonly parseCommentedOut: (source: string) => Field | undefined;
  readonly diagnostics: Diagnostic[];
}

export function startParsing(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
  parseField: (source: string, report: Report) => Field | undefined,
): Parsing {
  const parseCommentedOut = memoize((source: string) =>
    parseField(source.replace(/^\.+/, ""), ignore)
  );
  return {
    text,
    file,
    locate: locator(text),
    known: new Map(),
    parseCommentedOut,
    diagnostics,
  };
}

/** Makes an entry's `placeAt`, from the offset of each field in the file. */
export function placing(
  locate: Locate,
  offsets: readonly number[],
): (index: number) => Place {
  return (index) => locate(offsets[index]);
}
