// Where the real termcap libraries differ from what termcap text means. The
// writer steers around these, and `check` looks for them in anyone's file.

import { compute } from "../strings/expression.ts";
import type { Program } from "../strings/program.ts";

/** The buffer of the classic termcap library, less its final NUL. */
export const TERMCAP_LIMIT = 1023;

const BSD = "4.3BSD's and 4.4BSD's libraries";

export const QUIRKS = {
  /** A `tc=` name is copied into 16 bytes. */
  referenceName: { reader: "4.3BSD's library", most: 14 },
  /** An entry with no field is called bad. The filler says nothing. */
  emptyEntry: { reader: "4.3BSD's library", filler: "gn?" },
  /** Each backslash at the end of a comment swallows one newline. */
  commentBackslash: { reader: BSD },
  /** `tgoto` builds its result, and a NUL, in 64 bytes. */
  gotoResult: { reader: BSD, most: 63 },
  /** Past these, `%2` and then `%3` and `%d` print other characters. */
  twoDigits: { reader: "4.3BSD's, 4.4BSD's and GNU's libraries", most: 99 },
  threeDigits: { reader: BSD, most: 999 },
  /** Every entry of a `tc=` chain goes into the buffer whole, with a newline. */
  wholeChain: { reader: "GNU's library", most: TERMCAP_LIMIT, perEntry: 1 },
  /** `%i` after the first printed value writes past the arguments. */
  lateIncrement: { reader: "GNU's library" },
  /** `%i` counts only once. */
  repeatedIncrement: { reader: "ncurses" },
  /** The argument is printed unchanged after `%B`, `%D` and `%>`. */
  recodings: { reader: "ncurses" },
  /** Leading digits are taken for a delay even in keys and labels, but not in these. */
  digitsInText: { reader: "ncurses", spared: /^(acs_|label_format)/ },
  /** A code is looked up without its type, and among the vendors' codes. */
  untypedCodes: { reader: "ncurses" },
  /** A base with this mark in its name is not counted, so defaults override it. */
  defaults: { reader: "ncurses", mark: "+" },
} as const;

/** How many more newlines comment lines need, so as not to swallow what follows. */
export function newlinesSwallowed(comments: string): number {
  let end = comments.length;
  while (comments[end - 1] === "\n") end--;
  let start = end;
  while (comments[start - 1] === "\\") start--;
  const blankLines = comments.length - end - 1;
  return start === end ? 0 : Math.max(0, end - start - blankLines);
}

/** The most that GNU's count may come to, for a buffer of at least 1024 bytes. */
export function chainLimit(limit: number): number {
  return Math.max(limit, QUIRKS.wholeChain.most);
}

/** Says which libraries cannot print a program's numbers, for these arguments. */
export function numberTooLarge(
  program: Program,
  args: readonly number[],
): string | undefined {
  for (const piece of program) {
    if (typeof piece === "string" || piece.format.conversion !== "d") continue;
    const { width } = piece.format;
    const { reader, most } = width === 2
      ? QUIRKS.twoDigits
      : QUIRKS.threeDigits;
    const value = compute(piece.value, args);
    if (value > most) {
      return `its %${width || "d"} must print up to ${value}, and ${reader} ` +
        `print other characters past ${most}`;
    }
  }
}
