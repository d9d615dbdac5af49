import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import { wellKnownTypes } from "../model/capabilities/user_defined.ts";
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

const NAMES = /[^\s,=#@|]+\|/y;
/** Names that nothing else could be taken for: not a field that lacks its sign, nor a string's rest. */
const SURE_NAMES = /(\w[\w.+/-]*) ?\| ?\w[^=\n]*?(?:,|\n|$)/y;
const FIELD = /^[ \t]*\.*\w+(?:=|[#@][^,|]*(?:,|$))/;

function isFieldName(name: string): boolean {
  return name === "use" || !!meaningInTerminfo(name) ||
    wellKnownTypes(name).length > 0;
}

export function startsWithField(line: string): boolean {
  return FIELD.test(line) && !/^\w+=[^\s,\\|]*\|/.test(line);
}

/** Finds the entries, also where the whole text has been indented. */
export function splitEntries(text: string): Blocks<Block> {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let namesIndent = 0;
  let fieldsIndent = 0;
  let lastChar = ",";
  const commentsUpTo = (end: number): string =>
    commentsBetween(text, block ? block.end + 1 : 0, end);

  function startsEntry(start: number, first: number, end: number): boolean {
    const indent = first - start;
    if (indent > 0 && lastChar !== ",") return false;
    SURE_NAMES.lastIndex = first;
    const name = SURE_NAMES.exec(text)?.[1];
    if (name && !(indent > 0 && isFieldName(name))) return true;
    // Only straight after a backslash may a string go on at the margin.
    if (
      indent === 0 && text.startsWith("\\\n", start - 2) &&
      start === block!.end + 1
    ) {
      return text[lastVisible(text, start - 2)] === "," &&
        skip(NAMES, text, first) > first;
    }
    const isOutdented = indent === 0 ||
      (indent <= namesIndent && indent < fieldsIndent);
    return isOutdented && !startsWithField(text.slice(start, end));
  }

  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    start = skipComments(text, start);
    end = lineEnd(text, start);
    const first = skipIndent(text, start);
    // Inside a string that goes on over lines, an indented # is text.
    const isComment = text[first] === "#" &&
      (first - start <= namesIndent || lastChar === "," ||
        text[first + 1] === " ");
    if (first === end || isComment) continue;
    if (!block || startsEntry(start, first, end)) {
      block = { comments: commentsUpTo(start), start, end, gaps: [] };
      enforce("entries", blocks.push(block));
      namesIndent = first - start;
      fieldsIndent = 0;
    } else {
      extend(text, block, start, end);
      fieldsIndent ||= first - start;
    }
    lastChar = text[lastVisible(text, end)];
  }
  return { blocks, closingComments: commentsUpTo(text.length) };
}
