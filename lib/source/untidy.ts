// Layout that we read as its author meant, and that real readers of both languages do not.
import { type Finding, note } from "../model/diagnostic.ts";
import { type Block, skipSpacing, withoutEndBlanks } from "./blocks.ts";
import type { EntryBuilder } from "./entry_builder.ts";
import { adviceOnEnd } from "./slips.ts";

/**
 * Reports that the text `typed`, at `start` in the file, has no separator after it.
 * `endings` are what it may have been meant to be.
 */
export function reportNoEnd(
  finding: Finding,
  [typed, start]: readonly [text: string, offset: number],
  endings: readonly string[],
  builder: EntryBuilder,
): void {
  const { syntax } = builder;
  const advice = adviceOnEnd("", typed, endings, syntax);
  const advised = { ...finding, message: `${finding.message}; ${advice}` };
  const [meantEnd, end] = [start + endings[0].length, start + typed.length];
  if (endings.length > 1) builder.doubt(advised, end);
  else builder.slip(advised, [meantEnd, end, syntax.separator]);
}

/** A conversion loses nothing by these, so only `check` makes them warnings. */
export function untidy(kind: string, message: string): Finding {
  return note("unportable-layout", message, kind);
}

const INDENTED_NAMES = untidy(
  "indented-names",
  "the names are indented, so libraries and tic do not find the entry; start them in the first column",
);
const BLANK_BY_BAR = untidy(
  "blank-in-names",
  "libraries and tic take this blank for part of the name, and so do not find that; remove it",
);
const INDENTED_COMMENT = untidy(
  "indented-comment",
  "to ncurses, a comment starts in the first column, and this is part of an entry; remove what is before the #",
);

/** `header` is the text of an entry's names, which starts at `start` in the file. */
export function checkHeader(
  header: string,
  start: number,
  builder: EntryBuilder,
): void {
  // With an = in it, the line may be a broken field of the entry above.
  if (!/^\s|\s\||\|[\s\\]/.test(header) || /^[ \t][^|]*\|\w*=/.test(header)) {
    return;
  }
  const parts = header.split("|");
  parts.forEach((part, at) => {
    const first = skipSpacing(part, 0);
    const name = withoutEndBlanks(part.slice(first));
    // Nobody looks an entry up by words.
    if (name !== "" && (at === 0 || !/[ \t\n]/.test(name))) {
      const indent = part.lastIndexOf("\n", first) + 1;
      const isLast = at === parts.length - 1;
      if (first > indent && (at === 0 || !isLast)) {
        const finding = at === 0 ? INDENTED_NAMES : BLANK_BY_BAR;
        builder.slip(finding, [start + indent, start + first, ""]);
      }
      const end = first + name.length;
      if (!isLast && end < part.length && !part.includes("\n", end)) {
        builder.slip(BLANK_BY_BAR, [start + end, start + part.length, ""]);
      }
    }
    start += part.length + 1;
  });
}

/** Reports the indented comments between entries. `doubt` tells of one that may be no comment. */
export function checkComments(
  blocks: readonly Block[],
  builder: EntryBuilder,
  doubt?: (line: string) => Finding | undefined,
): void {
  const { text, syntax } = builder;
  const stretches = [...blocks, { start: text.length }]
    .map(({ start }, at) => [at && blocks[at - 1].end + 1, start]);
  // Inside a termcap entry, any comment is a mistake of another kind.
  const inner = syntax.language === "termcap"
    ? []
    : blocks.flatMap(({ gaps }) => gaps);
  for (const [from, to] of stretches.concat(inner)) {
    for (const found of text.slice(from, to).matchAll(/^([ \t\f]+)#.*/gm)) {
      const [at, doubtful] = [from + found.index, doubt?.(found[0])];
      if (doubtful) builder.doubt(doubtful, at);
      else builder.slip(INDENTED_COMMENT, [at, at + found[1].length, ""]);
    }
  }
}
