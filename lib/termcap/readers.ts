// Where the real termcap libraries differ from what termcap text means. The
// writer steers around these, and `check` looks for them in anyone's file.

import { type Finding, warning } from "../model/diagnostic.ts";
import type { DiagnosticCode } from "../model/diagnostic_codes.ts";
import { compute } from "../strings/expression.ts";
import type { Program } from "../strings/program.ts";

/** The buffer of the classic termcap library, less its final NUL. */
export const TERMCAP_LIMIT = 1023;

export type Library = "4.3BSD" | "4.4BSD" | "GNU" | "ncurses";

/** Who has a quirk: as a message says it, and as a list. */
export interface Readers {
  readonly reader: string;
  readonly libraries: readonly Library[];
}

const OLD_BSD: Readers = { reader: "4.3BSD's library", libraries: ["4.3BSD"] };
const BSD: Readers = {
  reader: "4.3BSD's and 4.4BSD's libraries",
  libraries: ["4.3BSD", "4.4BSD"],
};
const GNU: Readers = { reader: "GNU's library", libraries: ["GNU"] };
const NCURSES: Readers = { reader: "ncurses", libraries: ["ncurses"] };

export const QUIRKS = {
  /** A `tc=` name is copied into 16 bytes. */
  referenceName: { ...OLD_BSD, most: 14 },
  /** An entry with no field is called bad. The filler says nothing. */
  emptyEntry: { ...OLD_BSD, filler: "gn?" },
  /** Each backslash at the end of a comment swallows one newline. */
  commentBackslash: BSD,
  /** `tgoto` builds its result, and a NUL, in 64 bytes. */
  gotoResult: { ...BSD, most: 63 },
  /** Past these, `%2` and then `%3` and `%d` print other characters. */
  twoDigits: {
    reader: "4.3BSD's, 4.4BSD's and GNU's libraries",
    libraries: ["4.3BSD", "4.4BSD", "GNU"],
    most: 99,
  },
  threeDigits: { ...BSD, most: 999 },
  /** Every entry of a `tc=` chain goes into the buffer whole, with a newline. */
  wholeChain: { ...GNU, most: TERMCAP_LIMIT, perEntry: 1 },
  /** `%i` after the first printed value writes past the arguments. */
  lateIncrement: GNU,
  /** `%i` counts only once. */
  repeatedIncrement: NCURSES,
  /** The argument is printed unchanged after `%B`, `%D` and `%>`. */
  recodings: NCURSES,
  /** Leading digits are taken for a delay even in keys and labels, but not in these. */
  digitsInText: { ...NCURSES, spared: /^(acs_|label_format)/ },
  /** A code is looked up without its type, and among the vendors' codes. */
  untypedCodes: NCURSES,
  /** A base with this mark in its name is not counted, so defaults override it. */
  defaults: { ...NCURSES, mark: "+" },
  /** Only one `tc=` is followed, and only as the last field. */
  lastReference: {
    reader: "libraries older than 4.4BSD, and GNU's,",
    libraries: ["4.3BSD", "GNU"],
  },
} as const;

/** A warning about text that is right, and that these readers misread. */
export function misread(
  { libraries }: Readers,
  code: DiagnosticCode,
  message: string,
  kind?: string,
): Finding {
  return { ...warning(code, message, kind), misreadBy: libraries };
}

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
): Finding | undefined {
  for (const piece of program) {
    if (typeof piece === "string" || piece.format.conversion !== "d") continue;
    const { width } = piece.format;
    const quirk = width === 2 ? QUIRKS.twoDigits : QUIRKS.threeDigits;
    const value = compute(piece.value, args);
    if (value > quirk.most) {
      const message =
        `its %${width || "d"} must print up to ${value}, and ${quirk.reader} ` +
        `print other characters past ${quirk.most}`;
      return misread(quirk, "unportable-parameters", message, "large-number");
    }
  }
}
