import { skipBlanks } from "../locator.ts";

/** The lines of one entry. */
export interface Block {
  readonly comments: string[];
  readonly lines: string[];
  readonly lineNumbers: number[];
}

const NAMES = /^[ \t]*[^\s,=#@|]+\|/;
const FIELD = /^[ \t]*\.*\w+(?:=|[#@][^,|]*(?:,|$))/;

export function startsWithField(line: string): boolean {
  return FIELD.test(line) && !/^\w+=[^\s,\\^|]*\|/.test(line);
}

function indentOf(line: string): number {
  const indent = skipBlanks(line);
  return indent < line.length ? indent : -1;
}

function endsField(line: string): boolean {
  return line.trimEnd().endsWith(",");
}

function startsEntry(line: string, indent: number, { lines }: Block): boolean {
  const previous = lines[lines.length - 1];
  if (indent === 0) return !previous.endsWith("\\") && !startsWithField(line);
  if (!endsField(previous)) return false;
  // In text that was indented as a whole, names stand left of the fields.
  const isOutdented = lines.length > 1 && indent <= indentOf(lines[0]) &&
    indent < indentOf(lines[1]);
  return NAMES.test(line) || (isOutdented && !startsWithField(line));
}

/** Groups lines into entries. Comments inside an entry move above it. */
export function splitEntries(
  text: string,
): { blocks: Block[]; closingComments: string[] } {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let comments: string[] = [];
  let number = 0;
  for (const line of text.split("\n")) {
    number++;
    const indent = indentOf(line);
    // Inside a string that goes on over lines, an indented # is text.
    const isComment = line[indent] === "#" &&
      (!block || indent <= indentOf(block.lines[0]) ||
        line[indent + 1] === " " ||
        endsField(block.lines[block.lines.length - 1]));
    if (indent < 0 || isComment) {
      comments.push(isComment ? line.slice(indent) : "");
      continue;
    }
    if (!block || startsEntry(line, indent, block)) {
      block = { comments, lines: [], lineNumbers: [] };
      blocks.push(block);
    } else {
      for (const comment of comments) if (comment) block.comments.push(comment);
    }
    comments = [];
    block.lines.push(line);
    block.lineNumbers.push(number);
  }
  return { blocks, closingComments: comments };
}
