// Slips in the lines of a termcap entry, each with its repair.
import { error, type Finding } from "../model/diagnostic.ts";
import type { Field } from "../model/field.ts";
import { lastVisible, skipBlanks, withoutEndBlanks } from "../source/blocks.ts";
import {
  reportEach,
  type Slip,
  type Splice,
  untidy,
} from "../source/untidy.ts";
import type { TermcapBlock } from "./lines.ts";

const LINE_READERS = "GNU's library and Perl's Term::Cap";

const BLANK_AFTER_BACKSLASH = untidy(
  "blank-after-backslash",
  `a blank follows the backslash, so the entry ends here for 4.4BSD, ${LINE_READERS}; remove it`,
);
const BLANK_LINE = untidy(
  "blank-line",
  `at a blank line the entry ends for ${LINE_READERS}; remove it`,
);
const INNER_COMMENT = untidy(
  "inner-comment",
  `inside an entry, ${LINE_READERS} take this for fields, and not for a comment; move it above the entry`,
);
const STRAY_BACKSLASH = error(
  "syntax-error",
  "this backslash hides the next entry from termcap libraries; both are read",
  "stray-backslash",
);

const NO_COLON: Finding = untidy(
  "missing-colon",
  "a colon is missing before the backslash, so 4.4BSD takes the next line's indentation for part of this field; add one",
);
const NO_LAST_COLON: Finding = untidy(
  "missing-colon",
  "Perl's Term::Cap does not follow a tc= with no colon after it; add one",
);

const MISSING_BACKSLASH = error(
  "missing-continuation",
  "the backslash that would continue the entry on the next line is missing; libraries stop here, but the rest is read",
);

/** Looks for the colon after a field, which stands at `start` in the file `text`. */
export function checkEnd(
  { key, value }: Field,
  source: string,
  start: number,
  text: string,
  slip: Slip,
): void {
  const [visible, end] = [
    withoutEndBlanks(source).length,
    start + source.length,
  ];
  if (text[end] === ":") {
    const at = start + source.indexOf("\n", visible);
    // Libraries stop reading a number or a cancellation by themselves.
    const isSpoiled = typeof value === "string" || value === true;
    if (isSpoiled && at >= start && /[ \t]/.test(text[end - 1])) {
      slip(NO_COLON, [at, at, ":"]);
    }
  } else if (key === "tc=" && text[end] !== "\\") {
    slip(NO_LAST_COLON, [start + visible, end, ":"]);
  }
}

/** `text` is the whole file, and `own` the entry's text, which has newlines for its gaps. */
export function checkLines(
  text: string,
  own: string,
  block: TermcapBlock,
  slip: Slip,
): void {
  if (/\\[ \t]+\n/.test(own)) {
    reportEach(
      /(?<=\\)[ \t]+(?=\n)/g,
      [own, block.start],
      BLANK_AFTER_BACKSLASH,
      slip,
    );
  }
  for (const [from, to] of block.gaps) {
    for (
      const { 0: line, index } of text.slice(from, to).matchAll(/[^\n]*\n/g)
    ) {
      const removal: Splice = [from + index, from + index + line.length, ""];
      // Above the entry, a final backslash would hide it.
      const comment = withoutEndBlanks(line.slice(skipBlanks(line, 0))).replace(
        /(?<![\\ \t])[\\ \t]+$/,
        "",
      );
      if (comment === "") slip(BLANK_LINE, removal);
      else {slip(
          INNER_COMMENT,
          [block.start, block.start, comment + "\n"],
          removal,
        );}
    }
  }
  for (const end of block.unjoined) {
    const last = lastVisible(text, end);
    slip(MISSING_BACKSLASH, [last + 1, end, text[last] === ":" ? "\\" : ":\\"]);
  }
  if (block.swallowsNext) {
    const last = lastVisible(text, block.end);
    slip(STRAY_BACKSLASH, [
      last,
      block.end,
      text[lastVisible(text, last)] === ":" ? "" : ":",
    ]);
  }
}
