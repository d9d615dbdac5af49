import { skipBlanks } from "../locator.ts";

/** The lines of one entry, without their continuation backslashes. */
export interface Block {
  readonly comments: string[];
  readonly lines: string[];
  readonly lineNumbers: number[];
  /** Indexes of the lines that should have ended with a backslash. */
  readonly unjoined: number[];
}

function indentOf(line: string): number {
  const indent = skipBlanks(line);
  return indent < line.length ? indent : -1;
}

/** Whether a line holds only fields, and so cannot start an entry. */
function holdsFields(line: string, indent: number, block?: Block): boolean {
  if (line[indent] === ":") return true;
  return block !== undefined && indent > indentOf(block.lines[0]) &&
    !/^[^:=]*\|/.test(line);
}

function withoutContinuation(line: string): string | undefined {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line[end - 1] === "\\" ? line.slice(0, end - 1) : undefined;
}

/** Groups lines into entries. Comments inside an entry move above it. */
export function splitEntries(
  text: string,
): { blocks: Block[]; closingComments: string[] } {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let comments: string[] = [];
  let isContinued = false;
  let number = 0;
  for (const line of text.split("\n")) {
    number++;
    const indent = indentOf(line);
    // #1 to #4 are key codes.
    const isComment = line[indent] === "#" &&
      !(isContinued && /^[ \t]+#\d[=@]/.test(line));
    if (indent < 0 || isComment) {
      comments.push(isComment ? line.slice(indent) : "");
      continue;
    }
    const follows = comments.length === 0;
    const isFields = (isContinued && follows) ||
      holdsFields(line, indent, block);
    if (isFields && !isContinued && comments.at(-1)?.endsWith("\\")) {
      // To 4.4BSD a backslash continues a comment too.
      comments.push("#" + line);
      continue;
    }
    if (block && isContinued && isFields) {
      for (const comment of comments) if (comment) block.comments.push(comment);
    } else if (block && isFields && follows) {
      block.unjoined.push(block.lines.length - 1);
    } else {
      block = { comments, lines: [], lineNumbers: [], unjoined: [] };
      blocks.push(block);
    }
    comments = [];
    const continued = withoutContinuation(line);
    isContinued = continued !== undefined;
    block.lines.push(continued ?? line);
    block.lineNumbers.push(number);
  }
  return { blocks, closingComments: comments };
}
