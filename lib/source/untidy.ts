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

/** Puts a text in place of the file's bytes from one offset to another. */
export type Splice = readonly [start: number, end: number, text: string];

/** Reports a slip at the last of the changes that repair it. */
export type Slip = (finding: Finding, ...splices: Splice[]) => void;

export function slipReporter({ locate }: EntryBuilder, report: Report): Slip {
  return (finding, ...splices) => {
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

/** Looks at the lines between the entries, and with `alsoInside` at those inside them. */
export function checkComments(
  text: string,
  blocks: readonly Block[],
  alsoInside: boolean,
  slip: Slip,
): void {
  const check = (start: number, end: number): void => {
    const lines = text.slice(start, end);
    if (!/^[ \t\f]/m.test(lines)) return;
    reportEach(/^[ \t\f]+(?=#)/gm, [lines, start], INDENTED_COMMENT, slip);
  };
  let start = 0;
  for (const block of blocks) {
    check(start, block.start);
    if (alsoInside) { for (const gap of block.gaps) check(...gap); }
    start = block.end + 1;
  }
  check(start, text.length);
}
