// Slips in the lines of a termcap entry, each with its repair.
import { error, type Finding } from "../model/diagnostic.ts";
import type { Entry } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import {
  lastVisible,
  lineEnd,
  skipBlanks,
  withoutEndBlanks,
} from "../source/blocks.ts";
import type { EntryBuilder, Splice } from "../source/entry_builder.ts";
import { reportNoEnd, untidy } from "../source/untidy.ts";
import { fieldEndingsOf } from "../strings/endings.ts";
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
  "a colon is missing before the backslash, so 4.4BSD takes the next line's indentation for part of this field",
);
const NO_LAST_COLON: Finding = untidy(
  "missing-colon",
  "Perl's Term::Cap does not follow a tc= with no colon after it; add one",
);

const MISSING_BACKSLASH = error(
  "missing-continuation",
  "the backslash that would continue the entry on the next line is missing; libraries stop here, but the rest is read",
);

const DOUBTFUL_JOIN = {
  ...MISSING_BACKSLASH,
  message:
    "libraries stop here, and the lines below give other values or come after tc=; " +
    "add a backslash if they belong to this entry, or else remove them",
};
const DOUBTFUL_COMMENT = untidy(
  "inner-comment",
  "libraries differ on whether this is a comment; if it is, move it above the entry, and if its # was meant as a colon, write that",
);

/** Tells of an indented comment that may be fields, with a # typed for their colon. */
export function doubtComment(line: string): Finding | undefined {
  return /^[ \t]+#\.?[^\s#:]\S[=#@:]/.test(line) ? DOUBTFUL_COMMENT : undefined;
}

const NO_BREAK_SPACES = untidy(
  "no-break-spaces",
  "with no-break spaces for its blanks, the description is read as a name; write ordinary spaces",
);

/** `header` is the text of an entry's names, which starts at `start` in the file. */
export function checkDescription(
  header: string,
  start: number,
  builder: EntryBuilder,
): void {
  const last = header.lastIndexOf("|");
  if (last < 0 || header.includes(" ", last)) return;
  const splices = [...header.slice(last).matchAll(/\xc2\xa0/g)].slice(0, 100)
    .map(({ index }) => start + last + index)
    .map((at): Splice => [at, at + 2, " "]);
  if (splices.length > 0) builder.slip(NO_BREAK_SPACES, ...splices);
}

/** Looks for the colon after a field, which stands at `start` in the file. */
export function checkEnd(
  field: Field,
  source: string,
  start: number,
  builder: EntryBuilder,
): void {
  const { text, syntax } = builder;
  const visible = withoutEndBlanks(source).length;
  const end = start + source.length;
  if (text[end] === ":") {
    const lineBreak = source.indexOf("\n", visible);
    // Libraries stop reading a number or a cancellation by themselves.
    const isSpoiled = typeof field.value === "string" || field.value === true;
    if (!isSpoiled || lineBreak < 0 || !/[ \t]/.test(text[end - 1])) return;
    const typed = source.slice(0, lineBreak);
    const endings = fieldEndingsOf(field, typed, syntax.unescape);
    reportNoEnd(NO_COLON, [typed, start], endings, builder);
  } else if (field.key === "tc=" && text[end] !== "\\") {
    builder.slip(NO_LAST_COLON, [start + visible, end, ":"]);
  }
}

/** `own` is the entry's text, which has newlines for its gaps. */
export function checkLines(
  own: string,
  { start, end, gaps, swallowsNext }: TermcapBlock,
  builder: EntryBuilder,
): void {
  const { text } = builder;
  for (const { 1: blanks, index } of own.matchAll(/\\([ \t]+)\n/g)) {
    const at = start + index + 1;
    builder.slip(BLANK_AFTER_BACKSLASH, [at, at + blanks.length, ""]);
  }
  for (const [from, to] of gaps) {
    for (let at = from; at < to; at = lineEnd(text, at) + 1) {
      const line = text.slice(at, lineEnd(text, at));
      const removal: Splice = [at, at + line.length + 1, ""];
      // Above the entry, a final backslash would hide it.
      const comment = withoutEndBlanks(line.slice(skipBlanks(line, 0)))
        .replace(/(?<![\\ \t])[\\ \t]+$/, "");
      const doubt = doubtComment(line);
      if (comment === "") builder.slip(BLANK_LINE, removal);
      else if (doubt) builder.doubt(doubt, at);
      else builder.slip(INNER_COMMENT, [start, start, comment + "\n"], removal);
    }
  }
  if (swallowsNext) {
    const last = lastVisible(text, end);
    const colon = text[lastVisible(text, last)] === ":" ? "" : ":";
    builder.slip(STRAY_BACKSLASH, [last, end, colon]);
  }
}

/** The first and the last line between which an entry contradicts itself, or follows its `tc=`. */
function doubtfulLines({ fields, placeAt }: Entry): [number, number] {
  let [first, last] = [Infinity, 0];
  const seen = new Map<string, number>();
  fields.forEach(({ key, name, value }, at) => {
    const earlier = seen.get(name) ?? seen.set(name, at).get(name)!;
    if (key !== "tc=" && fields[earlier].value === value) return;
    const from = placeAt!(earlier).line!;
    const to = key === "tc=" ? Infinity : placeAt!(at).line!;
    if (from < to) [first, last] = [Math.min(first, from), Math.max(last, to)];
  });
  return [first, last];
}

/** Reports the lines that lack their backslash. What follows one may be left over from another entry. */
export function checkJoins(
  entry: Entry,
  { unjoined }: TermcapBlock,
  builder: EntryBuilder,
): void {
  if (unjoined.length === 0) return;
  const { text, places } = builder;
  const [first, last] = doubtfulLines(entry);
  for (const end of unjoined) {
    const { line } = places.locate(end);
    const visible = lastVisible(text, end);
    // With no colon before them, blanks may be part of a string.
    const at = text[visible] === ":" ? visible + 1 : end;
    if (line >= first && line < last) builder.doubt(DOUBTFUL_JOIN, at);
    else builder.slip(MISSING_BACKSLASH, [at, end, "\\"]);
  }
}
