import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import {
  type Diagnostic,
  error,
  type Finding,
  warning,
} from "../model/diagnostic.ts";
import {
  describesInOneWord,
  type Document,
  type Entry,
  type Names,
} from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import {
  type Block,
  lineEnd,
  skipBlanks,
  textOf,
  withoutEndBlanks,
} from "../source/blocks.ts";
import { EntryBuilder } from "../source/entry_builder.ts";
import {
  checkComments,
  checkHeader,
  reportNoEnd,
  untidy,
} from "../source/untidy.ts";
import {
  endsWithSequence,
  fieldEndingsOf,
  withAndWithoutMark,
} from "../strings/endings.ts";
import { quote } from "../support/printable.ts";
import { splitEntries, startsWithField } from "./lines.ts";
import { endsDescription } from "./readers.ts";
import { TERMINFO } from "./syntax.ts";

// Slips of layout, which tic does not forgive.
const NO_COMMA = warning(
  "missing-separator",
  "this line does not end with a comma",
  "missing-comma",
);
const NO_INDENT = warning(
  "missing-separator",
  "a line of fields must be indented",
  "missing-indent",
);
const NO_LAST_COMMA = untidy(
  "missing-comma",
  "the entry does not end with a comma, so tic may lose this field and the next entry",
);
const LAST_BLANKS = warning(
  "stray-blanks",
  "the entry does not end with a comma, so the blanks after this string are sent, as with tic",
);
const STRAY_COMMA = untidy(
  "stray-comma",
  "no field comes before this comma, so tic loses the next one; remove it",
);
const DOUBTFUL_COMMA = {
  ...STRAY_COMMA,
  message:
    "no field comes before this comma, so tic loses the next one; remove it, " +
    "unless a \\ is lacking before the two, or one was meant as an @ or a dot",
};
const BLANK_IN_FIELD = untidy(
  "blank-in-field",
  "tic ends a field at this blank, and loses the field or the next one; remove it",
);
const FORM_FEED = untidy(
  "form-feed",
  "tic misreads the line after a form feed; remove it",
);
const TAKEN_FOR_DESCRIPTION = untidy(
  "field-in-description",
  "tic takes this field for more of the description; start it on a new line",
);
const FLAG_IN_DESCRIPTION = warning(
  "ambiguous-name",
  "this flag is read as more of the description, as by tic; start it on a new line",
  "flag-in-description",
);

/** Where the names end: a description may hold a comma if no field follows. */
function endOfNames(line: string): number {
  const describes = /^[^,]*\|/.test(line);
  for (const { 0: found, index } of line.matchAll(/\\.|,/g)) {
    if (found !== ",") continue;
    const next = /^[ \t]*(\.*\w+)([=#@,]|[ \t]*$)/.exec(line.slice(index + 1));
    const isField = next && (/[=#@]/.test(next[2]) || next[1][0] === "." ||
      meaningInTerminfo(next[1]));
    const isLast = !line.includes(",", index + 1);
    if (!describes || isField || isLast) return index;
  }
  return line.length;
}

function readNames(text: string): Names {
  const parts = text.replace(/\\([,\\])/g, "$1").split("|");
  const description = parts.length > 1 ? parts.pop() : undefined;
  const names = parts.map((name) =>
    withoutEndBlanks(name.slice(skipBlanks(name, 0)))
  );
  return { names: names.filter(Boolean), description };
}

/** A string ends at the first comma that is no operand of a backslash or caret. */
function endOfField(text: string, start: number): number {
  let at = start;
  while (at < text.length && !",\n=".includes(text[at])) at++;
  if (text[at] !== "=") return at;
  for (; at < text.length && text[at] !== ","; at++) {
    if (text[at] === "\\" || (text[at] === "^" && text[at - 1] !== "%")) at++;
  }
  return Math.min(at, text.length);
}

/** Whether a second comma after a field can be nothing but one too many. */
function isComplete(field: Field | undefined, hasBases: boolean): boolean {
  if (typeof field?.value === "string") {
    return field.key === "use=" || endsWithSequence(field.value);
  }
  // Only where there is a base is there anything to cancel.
  return field?.value !== true || !hasBases;
}

/** `text` is an entry from the end of its names, which is at `base` in the file. */
function readFields(text: string, base: number, builder: EntryBuilder): void {
  let [comma, start, end] = [0, 0, 0];
  let field: Field | undefined;
  let hasBases: boolean | undefined;
  function reportNoComma(finding: Finding): void {
    const typed = text.slice(start, end);
    // A stray backslash has an error of its own.
    if (!field && typed.endsWith("\\")) return;
    const endings = field
      ? fieldEndingsOf(field, typed, TERMINFO.unescape)
      : withAndWithoutMark(withoutEndBlanks(typed));
    reportNoEnd(finding, [typed, base + start], endings, builder);
  }

  for (let next; (next = skipBlanks(text, end + 1)) < text.length;) {
    if (text[end] === "\n") reportNoComma(NO_COMMA);
    else if (text[next - 1] === "\n") {
      builder.slip(NO_INDENT, [base + next, base + next, "\t"]);
    }
    start = next;
    if (comma >= 0 && comma < start) comma = text.indexOf(",", start);
    end = comma;
    if (end === start) {
      const at = base + start;
      const isSure = isComplete(field, hasBases ??= text.includes("use=")) &&
        !/^\s,\w/.test(text.slice(start - 1, start + 2));
      if (isSure) builder.slip(STRAY_COMMA, [at, at + 1, ""]);
      else builder.doubt(DOUBTFUL_COMMA, at);
      continue;
    }
    field = end < 0 ? undefined : builder.known.get(text.slice(start, end));
    if (!field) {
      end = endOfField(text, start);
      const typed = text.slice(start, end);
      // Blanks at the end of the entry are part of a string, but never of a name.
      const source = end === text.length && !/^(?!use=)[^=]+=/.test(typed)
        ? withoutEndBlanks(typed)
        : typed;
      field = builder.read(source, base + start);
      // Before a comma, the same text could have escaped it.
      if (end !== comma) builder.known.delete(source);
      const blanks = field && text[end] === "," &&
        /^([^=\s]+)([ \t]+)(?:[=#@]|$)/.exec(source);
      if (blanks) {
        const at = base + start + blanks[1].length;
        builder.slip(BLANK_IN_FIELD, [at, at + blanks[2].length, ""]);
        builder.known.delete(source);
      }
    }
    if (field) builder.add(field, base + start);
  }
  if (end === text.length) {
    const hasBlanks = typeof field?.value === "string" &&
      /[ \t\f]$/.test(field.source!);
    reportNoComma(hasBlanks ? LAST_BLANKS : NO_LAST_COMMA);
  }
}

/** Looks for fields that tic takes for more of the description. The names end at `end` in their line. */
function checkDescription(
  line: string,
  end: number,
  base: number,
  builder: EntryBuilder,
): void {
  const after = line.slice(end + 1);
  if (/^\s*[\w.].*,/.test(after) && !endsDescription(after)) {
    const at = base + end + 1;
    builder.slip(TAKEN_FOR_DESCRIPTION, [
      at,
      at + skipBlanks(after, 0),
      "\n\t",
    ]);
  }
  const last = /[^\\],[ \t]*(\w+)$/.exec(line.slice(0, end));
  if (!last || !(last[1] === "Tc" || WELL_KNOWN.has(last[1] + "?"))) return;
  const [at, flag] = [base + last.index + 2, base + end - last[1].length];
  // With other fields on its line, it is surely one of them.
  if (after.trim()) builder.slip(FLAG_IN_DESCRIPTION, [at, flag, "\n\t"]);
  else builder.doubt({ ...FLAG_IN_DESCRIPTION, severity: "note" }, at);
}

function readEntry(block: Block, builder: EntryBuilder): Entry | [] {
  const text = textOf(builder.text, block);
  const firstLine = text.slice(0, lineEnd(text, 0));
  const namesEnd = endOfNames(firstLine);
  const header = text.slice(0, namesEnd);
  const head = readNames(header === text ? withoutEndBlanks(text) : header);
  const isNamed = head.names.length > 0 && !startsWithField(firstLine);
  builder.begin(block, isNamed ? head.names : []);
  if (!isNamed) {
    const message = "an entry must start with its names; this one is skipped";
    builder.report(error("syntax-error", message));
    return [];
  }
  if (describesInOneWord(head)) {
    const message = `${quote(head.description!)} is read as the description, ` +
      "as by ncurses; if it is a name, add a description after it";
    builder.report(warning("ambiguous-name", message));
  }
  checkHeader(header, block.start, builder);
  if (head.description !== undefined) {
    checkDescription(firstLine, namesEnd, block.start, builder);
  }
  readFields(text.slice(namesEnd), block.start + namesEnd, builder);
  return builder.take(block, head);
}

export function parseTerminfo(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Document {
  const { blocks, closingComments } = splitEntries(text);
  const builder = new EntryBuilder(text, file, diagnostics, TERMINFO);
  checkComments(blocks, builder);
  const formFeeds = text.includes("\f") ? text.matchAll(/^\f+$/gm) : [];
  for (const { 0: line, index } of formFeeds) {
    builder.slip(FORM_FEED, [index, index + line.length, ""]);
  }
  const entries = blocks.flatMap((block) => readEntry(block, builder));
  return { entries, closingComments };
}
