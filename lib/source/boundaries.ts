// Mail, web pages and editors wrap, unindent and quote lines. A parser then finds
// entries where there are none, and a repair of those would only hide the damage.
import {
  type Diagnostic,
  type Finding,
  reporter,
  warning,
} from "../model/diagnostic.ts";
import type { Entry } from "../model/entry.ts";
import { quote } from "../support/printable.ts";
import { lineEnd, skip, withoutEndBlanks } from "./blocks.ts";
import { startsWithKnownField } from "./slips.ts";
import type { Syntax } from "./syntax.ts";

/** Where one line meets the line above it. */
interface Seam {
  readonly above: string;
  readonly line: string;
  readonly below: string;
  /** The last entry that starts above the line. */
  readonly before?: Entry;
  /** The entry that starts on the line. */
  readonly entry?: Entry;
  /** What was in doubt about the line above. */
  readonly foundAbove?: Finding;
  readonly syntax: Syntax;
}

function doubt(kind: string, message: string): Finding {
  return warning("doubtful-boundary", message, kind);
}

const MARKS: readonly (readonly [pattern: RegExp, looks: string])[] = [
  [/^[>|]/, "quoted, as in a mail"],
  [/^[+-]/, "like a diff"],
  [/^\s*\d+(?:[.:]?(?:\s(?!\s*\|)|$)|:(?:#|\w[^:=]*\|))/, "numbered"],
];

const PLAIN_NAME = /^[\w\x80-\xff][\w\x80-\xff.+/-]*$/;

/** What a line has after its last separator, unless it is a comment. */
function unfinished(line: string, { separator }: Syntax): string {
  if (/^\s*#/.test(line)) return "";
  const rest = withoutEndBlanks(line.slice(line.lastIndexOf(separator) + 1));
  return rest === "\\" ? "" : rest.trimStart();
}

function isDescribed({ names, description }: Entry): boolean {
  return description !== undefined || names.length > 1;
}

function isEmpty({ fields, commentedOut, unreadable = [] }: Entry): boolean {
  return fields.length + commentedOut.length + unreadable.length === 0;
}

function markedLine(seam: Seam): Finding | undefined {
  const { above, line, below, syntax, foundAbove } = seam;
  const [pattern, looks] = MARKS.find(([mark]) => mark.test(line)) ?? [];
  if (!pattern) return undefined;
  // It may be the rest of a string, or a terminal with a number for a name.
  const start = unfinished(above, syntax);
  const isSure = foundAbove?.kind === "marked-lines" ||
    (pattern.test(below)
      ? !start.endsWith("\\")
      : !start && !/^\s*\d+[^\d\t]/.test(line));
  const mark = /\d+|\S/.exec(line)![0];
  return !isSure ? undefined : doubt(
    "marked-lines",
    `the line starts with ${quote(mark)}, so the text looks ${looks}; ` +
      "remove what was put before each line",
  );
}

function markedEnd({ line }: Seam): Finding | undefined {
  return !/(?:,|:\\?)\^M$/.test(line) ? undefined : doubt(
    "marked-lines",
    'the line ends with "^M", as an editor shows a carriage return; ' +
      "remove it from each line",
  );
}

/** Whether the line goes on with `start`, which no separator has ended. */
function goesOn(start: string, seam: Seam): boolean {
  const { above, line, before, entry, syntax } = seam;
  const isTermcap = syntax.language === "termcap";
  const isInString = start.includes("=");
  if (start.endsWith("\\")) {
    // The backslash is read as joining the lines, and was the start of an escape.
    return above.includes("=") && /^(?:E|[0-3]\d\d|[nrtbfs][\\^:,])/.test(line);
  }
  if (line[0] === "#") {
    return /^#[^\s#]/.test(line) && line.includes(syntax.separator);
  }
  if (entry) {
    const { names: [name], description = "" } = entry;
    if (isTermcap && /\w \w/.test(description)) return false;
    if (!PLAIN_NAME.test(name)) return /^\S/.test(line) || !isDescribed(entry);
    if (isDescribed(entry)) return !isTermcap && !!before && isEmpty(before);
    // A bare name after a described entry may be the rest of its last string, if that is words.
    const isWords = /^(?!tc=)[^=]+=[^\\^]*$/.test(start);
    if (isWords && before && isDescribed(before)) return true;
    // A termcap entry needs no last colon, so only a name like a scrap is in doubt.
    const last = entry.lineAt!(entry.lastLine!);
    return !isTermcap ||
      !(/^[a-z]../.test(name) || unfinished(last, syntax));
  }
  if (/^[^\s:]/.test(line) || (!isTermcap && line[0] === ":")) return true;
  if (isTermcap) return isInString && /^(?::|\s+[^\s:#])/.test(line);
  if (start.includes("|") && !above.includes(",") && /^\S/.test(above)) {
    // More of a description looks like a flag that nobody knows.
    return /^\s*\w[^=#@,]*(?:,|$)/.test(line) &&
      !startsWithKnownField(line.trimStart(), syntax);
  }
  // An indented line goes on with a flag or number only if the halves make a better field.
  const whole = start + line.trimStart();
  return !isInString && /^\w+(?:#\d+)?[=@,]/.test(whole) &&
    !/^\s*,/.test(line) &&
    startsWithKnownField(whole, syntax) &&
    ![start, line.trimStart()].every((it) => startsWithKnownField(it, syntax));
}

function cutLine(seam: Seam): Finding | undefined {
  const start = unfinished(seam.above, seam.syntax);
  return start === "" || !goesOn(start, seam) ? undefined : doubt(
    "cut-line",
    "this looks like the rest of the line above, as if that was wrapped; " +
      `join the two, or else end that one with a ${seam.syntax.separatorName}`,
  );
}

function fieldForName({ entry, syntax }: Seam): Finding | undefined {
  const isTermcap = syntax.language === "termcap";
  // Many a terminal has a string's name, such as wind or two letters, so only flags count.
  const isCapability = (name: string): boolean =>
    /^\w+@?$/.test(name) && startsWithKnownField(name, syntax);
  const name = entry?.names.find((name) =>
    /[=#\\^]/.test(name) ||
    (!isDescribed(entry) && isCapability(name.replace(/^\.+/, "")))
  );
  return name === undefined ? undefined : doubt(
    "field-for-name",
    `${quote(name)} is read as the name of an entry, but looks like a field; ` +
      `if it is one, indent it${
        isTermcap ? ", and end the line above with a backslash" : ""
      }`,
  );
}

function afterEmptyEntry({ before, entry }: Seam): Finding | undefined {
  if (!before || !entry || !isEmpty(before) || isDescribed(entry)) return;
  return doubt(
    "after-empty-entry",
    `the entry above has no fields, and ${quote(entry.names[0])} starts one ` +
      "with no description; if they are one entry, join the two lines",
  );
}

function linesOf({ line, lastLine }: Entry): number[] {
  return Array.from({ length: lastLine! - line! + 1 }, (_, at) => line! + at);
}

function lacksBackslash(entry: Entry): boolean {
  return linesOf(entry).slice(0, -1).map((line) => entry.lineAt!(line))
    .some((text) => text[0] !== "#" && withoutEndBlanks(text).endsWith(":"));
}

/** Whether an entry's flags come again after all its other fields. */
function endsWithFlagsAgain({ fields }: Entry): boolean {
  const end = fields.findLastIndex(({ key }) => !key.endsWith("?")) + 1;
  const earlier = new Set(fields.slice(0, end).map(({ key }) => key));
  return fields.slice(end).some(({ key }) => earlier.has(key));
}

/** A line on the wrong side of an entry's names gives its fields to another terminal. */
function swappedLines(seam: Seam): Finding | undefined {
  const { above, below, before, entry, syntax } = seam;
  if (!before || !entry) return undefined;
  const { lineAt, lastLine } = before;
  const isAstray = lastLine === entry.line! - 1 && lastLine > before.line! &&
    /^\s/.test(above) &&
    ((lineAt!(lastLine - 1).trim() === "" && below.trim() !== "") ||
      (!entry.fields[0]?.key.endsWith("?") && endsWithFlagsAgain(before)));
  // One backslash too many and one too few are more likely in each other's place.
  const areCrossed = syntax.language === "termcap" &&
    withoutEndBlanks(lineAt!(lastLine!)).endsWith("\\") &&
    [before, entry].some(lacksBackslash);
  return !isAstray && !areCrossed ? undefined : doubt(
    "swapped-lines",
    "the lines around these names look out of order; " +
      "put each line of fields under the names of its own entry",
  );
}

/** Nearly every line is a comment or indented fields, under a line that is complete. */
const USUAL_LINE = {
  termcap: /(?:#.*|\t[^\d\n].*:\\?)?\n/y,
  terminfo: /(?:#.*|\t[^\d\n].*,)?\n/y,
};

/**
 * Warns wherever it is hard to believe that an entry begins, goes on or ends as
 * it was read. Returns the entries on either side of those places.
 */
export function doubtBoundaries(
  text: string,
  entries: readonly Entry[],
  { file, syntax }: { file?: string; syntax: Syntax },
  diagnostics: Diagnostic[],
): Set<Entry> {
  const inDoubt = new Set<Entry>();
  const usual = USUAL_LINE[syntax.language];
  const lineAt = (start: number): string =>
    text.slice(start, lineEnd(text, start));
  let [next, startAbove, isUsualAbove] = [0, text.length, true];
  let believed: Entry | undefined;
  let found: Finding | undefined;

  function examine(start: number, line: number, entry?: Entry): void {
    const [before, foundAbove] = [entries[next - 1], found];
    const seam = {
      above: lineAt(startAbove),
      line: lineAt(start),
      below: lineAt(lineEnd(text, start) + 1),
      before,
      entry,
      foundAbove,
      syntax,
    };
    found = markedLine(seam) ?? markedEnd(seam) ?? cutLine(seam) ??
      fieldForName(seam) ??
      afterEmptyEntry(seam) ?? swappedLines(seam);
    // A warning goes to the terminal that suffers, which a user may ask for by name.
    if (entry && (!found || isDescribed(entry) || entry.comments)) {
      believed = entry;
    }
    // Marks alone, such as Markdown's fences, are no entry to repair.
    if (entry && !/[\w\x80-\xff]/.test(entry.names[0])) inDoubt.add(entry);
    if (!found) return;
    for (const side of [before, entry]) if (side) inDoubt.add(side);
    if (found.kind === "marked-lines" && foundAbove?.kind === found.kind) {
      return;
    }
    const subject = believed ?? entry ?? { names: [], file };
    reporter(diagnostics, subject)(found, undefined, { line, column: 1 });
  }

  for (let start = 0, line = 1; start < text.length; line++) {
    const entry = entries[next]?.line === line ? entries[next] : undefined;
    const isUsual = skip(usual, text, start) > start;
    if (entry || !isUsual || !isUsualAbove) examine(start, line, entry);
    else found = undefined;
    if (entry) next++;
    startAbove = start;
    isUsualAbove = isUsual;
    start = lineEnd(text, start) + 1;
  }
  return inDoubt;
}

/** What looks like a slip in an entry whose bounds are in doubt may be anything. */
export function withoutFixesIn(
  inDoubt: readonly Entry[],
  diagnostics: Diagnostic[],
): Diagnostic[] {
  if (inDoubt.length === 0) return diagnostics;
  const lines = new Set(
    inDoubt.flatMap((entry) =>
      linesOf(entry).map((line) => `${entry.file}:${line}`)
    ),
  );
  const cutLines = new Set(
    diagnostics.filter(({ kind }) => kind === "cut-line")
      .map(({ file, line }) => `${file}:${line! - 1}`),
  );
  return diagnostics.map((one) => {
    const { fix, ...advice } = one;
    const place = `${one.file}:${one.line}`;
    if (one.kind === "missing-comma" && cutLines.has(place)) {
      const message = "this line does not end with a comma, and may be cut off";
      return { ...advice, message };
    }
    // Line ends and encodings belong to the file, and to no entry.
    const isInDoubt = fix && one.entry !== undefined && lines.has(place);
    return isInDoubt ? advice : one;
  });
}
