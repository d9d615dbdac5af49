// Layout that we read as its author meant, and that real readers of both languages do not.
import { type Finding, note, type Report } from "../model/diagnostic.ts";
import { editBetween } from "../model/fix.ts";
import {
  type Block,
  skipBlanks,
  skipIndent,
  withoutEndBlanks,
} from "./blocks.ts";
import type { EntryBuilder } from "./entry_builder.ts";
import { adviceOnEnd } from "./slips.ts";
import type { Syntax } from "./syntax.ts";

/** Puts a text in place of the file's bytes from one offset to another. */
export type Splice = readonly [start: number, end: number, text: string];

/**
 * Reports a slip at the last of the changes that repair it. One that has two
 * readings has no repair, and gives only its offset.
 */
export type Slip = (finding: Finding, ...repair: (Splice | number)[]) => void;

export function slipReporter({ locate }: EntryBuilder, report: Report): Slip {
  return (finding, ...repair) => {
    if (typeof repair[0] === "number") {
      return report(finding, undefined, locate(repair[0]));
    }
    const splices = repair as Splice[];
    const edits = splices.map(([start, end, text]) =>
      editBetween(locate(start), locate(end), text)
    );
    report(
      { ...finding, fix: { edits } },
      undefined,
      locate(splices.at(-1)![0]),
    );
  };
}

/**
 * Reports that the text `typed`, at `start` in the file, has no separator after it.
 * `endings` are what it may have been meant to be.
 */
export function reportNoEnd(
  finding: Finding,
  [typed, start]: readonly [text: string, offset: number],
  endings: readonly string[],
  syntax: Syntax,
  slip: Slip,
): void {
  const advised = {
    ...finding,
    message: `${finding.message}; ${adviceOnEnd("", typed, endings, syntax)}`,
  };
  const end = start + typed.length;
  slip(
    advised,
    endings.length > 1
      ? end
      : [start + endings[0].length, end, syntax.separator],
  );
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

/** Reports each match of a global pattern in a stretch of the file, to be taken out. */
export function reportEach(
  pattern: RegExp,
  [text, base]: readonly [text: string, offset: number],
  finding: Finding,
  slip: Slip,
): void {
  for (const { 0: { length }, index } of text.matchAll(pattern)) {
    slip(finding, [base + index, base + index + length, ""]);
  }
}

/** `header` is the text of an entry's names, which starts at `start` in the file. */
export function checkHeader(header: string, start: number, slip: Slip): void {
  // With an = in it, the line may be a broken field of the entry above.
  if (!/^\s|\s\||\|[\s\\]/.test(header) || /^[ \t][^|]*\|\w*=/.test(header)) {
    return;
  }
  const parts = header.split("|");
  parts.forEach((part, at) => {
    let first = skipBlanks(part, 0);
    while (part[first] === "\\" && part[skipIndent(part, first + 1)] === "\n") {
      first = skipBlanks(part, first + 1);
    }
    const name = withoutEndBlanks(part.slice(first));
    // Nobody looks an entry up by words.
    if (name !== "" && (at === 0 || !/[ \t\n]/.test(name))) {
      const indent = part.lastIndexOf("\n", first) + 1;
      const isLast = at === parts.length - 1;
      if (first > indent && (at === 0 || !isLast)) {
        slip(at === 0 ? INDENTED_NAMES : BLANK_BY_BAR, [
          start + indent,
          start + first,
          "",
        ]);
      }
      const end = first + name.length;
      if (!isLast && end < part.length && !part.includes("\n", end)) {
        slip(BLANK_BY_BAR, [start + end, start + part.length, ""]);
      }
    }
    start += part.length + 1;
  });
}

/** The stretches of a file that lie outside its entries. */
export function betweenEntries(
  text: string,
  blocks: readonly Block[],
): [start: number, end: number][] {
  return [...blocks, { start: text.length }].map((
    { start },
    at,
  ) => [at && blocks[at - 1].end + 1, start]);
}

/** Reports the indented comments of a stretch. `doubt` tells of one that may be no comment. */
export function checkComments(
  text: string,
  [start, end]: readonly [number, number],
  slip: Slip,
  doubt?: (line: string) => Finding | undefined,
): void {
  for (
    const { 0: line, 1: indent, index } of text.slice(start, end).matchAll(
      /^([ \t\f]+)#.*/gm,
    )
  ) {
    const [at, doubtful] = [start + index, doubt?.(line)];
    slip(
      doubtful ?? INDENTED_COMMENT,
      doubtful ? at : [at, at + indent.length, ""],
    );
  }
}
