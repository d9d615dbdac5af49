import {
  type Block,
  type Blocks,
  commentsBetween,
  extend,
  lastVisible,
  lineEnd,
  skip,
  skipComments,
  skipIndent,
} from "../source/blocks.ts";
import { enforce } from "../support/limits.ts";

export interface TermcapBlock extends Block {
  /** The ends of the lines that should have ended with a backslash. */
  readonly unjoined: number[];
  readonly commentsAbove: string;
  /** Whether its last backslash would join the next entry to it. */
  swallowsNext?: boolean;
}

const USUAL_LINES = /(?:(?<=\\)\n[ \t]+:[^\n]*){0,1000}/y;

/** Whether a line that a backslash joins to `above` is really a new entry. */
function startsWithNames(
  line: string,
  above: string,
  isOutdented: boolean,
): boolean {
  if (!above.includes(":")) return false;
  // A string may go on in this line, so it must look just like names.
  if (!/:[ \t]*\\$/.test(above)) {
    return isOutdented && /^\w[\w.+/-]*\|\w[^:]*:/.test(line);
  }
  return /^\w[^\s:=#@|]*\|/.test(line) ||
    (isOutdented && /^\w[\w.+-]{2,}:/.test(line));
}

/** Finds the entries, also where the whole text has been indented. */
export function splitEntries(text: string): Blocks<TermcapBlock> {
  const blocks: TermcapBlock[] = [];
  let block: TermcapBlock | undefined;
  let namesIndent = Infinity;
  let isContinued = false;
  let isInString = false;
  let comments = "";
  let commentsStart = 0;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    if (!isInString) start = skipComments(text, start);
    end = lineEnd(text, start);
    const first = skipIndent(text, start);
    // #1 to #4 are key codes, and a string may go on with a #.
    const isComment = text[first] === "#" &&
      !(isInString
        ? /[^\s#:]/.test(text.charAt(first + 1))
        : isContinued && first > start &&
          /^\d[=@]/.test(text.slice(first + 1, end)));
    if (first === end || isComment) continue;

    const follows = start === commentsStart && comments === "";
    if (block && isContinued && follows) {
      const above = text.slice(text.lastIndexOf("\n", start - 2) + 1, start)
        .trimEnd();
      const line = text.slice(first, end);
      const isOutdented = first - start <= namesIndent;
      block.swallowsNext = startsWithNames(line, above, isOutdented);
    }
    // Without a backslash above it, a line must look like fields and not like names.
    const isFields = isContinued && follows
      ? !block?.swallowsNext
      : text[first] === ":" ||
        (first - start > namesIndent &&
          !/^[^:=]*\|/.test(text.slice(first, end)));
    if (isFields && !isContinued && text[start - 2] === "\\") {
      // To 4.4BSD a backslash continues a comment too.
      comments += commentsBetween(text, commentsStart, start) +
        `#${text.slice(start, end)}\n`;
      commentsStart = end + 1;
      continue;
    }
    if (block && isFields && (isContinued || follows)) {
      if (!isContinued) block.unjoined.push(block.end);
      extend(text, block, start, end);
    } else {
      comments += commentsBetween(text, commentsStart, start);
      const commentsAbove = comments;
      block = { comments, commentsAbove, start, end, gaps: [], unjoined: [] };
      blocks.push(block);
      enforce("entries", blocks.length);
      namesIndent = first - start;
      comments = "";
    }
    // Lines that go on in the usual way need no closer look.
    block.end = end = skip(USUAL_LINES, text, end);
    commentsStart = end + 1;
    isContinued = text[lastVisible(text, end)] === "\\";
    const lastLine = isContinued
      ? text.slice(text.lastIndexOf("\n", end - 1) + 1, end)
      : "";
    const colon = lastLine.lastIndexOf(":");
    isInString = isContinued &&
      (colon < 0 ? isInString : lastLine.includes("=", colon));
  }
  comments += commentsBetween(text, commentsStart, text.length);
  return { blocks, closingComments: comments };
}
