import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import {
  type Diagnostic,
  error,
  type Finding,
  type Report,
  reporter,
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
  lastVisible,
  lineEnd,
  skipBlanks,
  textOf,
  withoutEndBlanks,
} from "../source/blocks.ts";
import { EntryBuilder } from "../source/entry_builder.ts";
import {
  betweenEntries,
  checkComments,
  checkHeader,
  reportEach,
  reportNoEnd,
  slipReporter,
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
import {
  BLANK_IN_FIELD,
  DOUBTFUL_COMMA,
  FLAG_IN_DESCRIPTION,
  FORM_FEED,
  LAST_BLANKS,
  NO_COMMA,
  NO_INDENT,
  NO_LAST_COMMA,
  STRAY_COMMA,
  TAKEN_FOR_DESCRIPTION,
} from "./untidy.ts";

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
    name.slice(skipBlanks(name, 0), lastVisible(name, name.length) + 1)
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
function readFields(
  text: string,
  base: number,
  builder: EntryBuilder,
  report: Report,
): void {
  const slip = slipReporter(builder, report);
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
    reportNoEnd(finding, [typed, base + start], endings, TERMINFO, slip);
  }

  for (let next; (next = skipBlanks(text, end + 1)) < text.length;) {
    if (text[end] === "\n") reportNoComma(NO_COMMA);
    else if (text[next - 1] === "\n") {
      slip(NO_INDENT, [base + next, base + next, "\t"]);
    }
    start = next;
    if (comma >= 0 && comma < start) comma = text.indexOf(",", start);
    end = comma;
    if (end === start) {
      const isSure = isComplete(field, hasBases ??= text.includes("use=")) &&
        !/^\s,\w/.test(text.slice(start - 1, start + 2));
      if (isSure) slip(STRAY_COMMA, [base + start, base + start + 1, ""]);
      else slip(DOUBTFUL_COMMA, base + start);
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
      field = builder.read(source, base + start, report);
      // Before a comma, the same text could have escaped it.
      if (end !== comma) builder.known.delete(source);
      const blanks = field && text[end] === "," &&
        /^([^=\s]+)([ \t]+)(?:[=#@]|$)/.exec(source);
      if (blanks) {
        const at = base + start + blanks[1].length;
        slip(BLANK_IN_FIELD, [at, at + blanks[2].length, ""]);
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

function readEntry(block: Block, builder: EntryBuilder): Entry | undefined {
  const { file, locate, diagnostics } = builder;
  const text = textOf(builder.text, block);
  const firstLine = text.slice(0, lineEnd(text, 0));
  const namesEnd = endOfNames(firstLine);
  const { names, description } = readNames(
    namesEnd === text.length ? withoutEndBlanks(text) : text.slice(0, namesEnd),
  );
  const { line, column } = locate(block.start);
  if (names.length === 0 || startsWithField(firstLine)) {
    const message = "an entry must start with its names; this one is skipped";
    reporter(diagnostics, { names: [], file, line, column })(
      error("syntax-error", message),
    );
    return undefined;
  }
  const report = reporter(diagnostics, { names, file, line, column });
  if (describesInOneWord({ names, description })) {
    const message =
      `${quote(description!)} is read as the description, as by ` +
      "ncurses; if it is a name, add a description after it";
    report(warning("ambiguous-name", message));
  }
  const slip = slipReporter(builder, report);
  checkHeader(text.slice(0, namesEnd), block.start, slip);
  const after = firstLine.slice(namesEnd + 1);
  if (
    description !== undefined && /^\s*[\w.].*,/.test(after) &&
    !endsDescription(after)
  ) {
    const at = block.start + namesEnd + 1;
    slip(TAKEN_FOR_DESCRIPTION, [at, at + skipBlanks(after, 0), "\n\t"]);
  }
  const swallowed = description &&
    /[^\\],[ \t]*(\w+)$/.exec(firstLine.slice(0, namesEnd));
  if (
    swallowed && (swallowed[1] === "Tc" || WELL_KNOWN.has(swallowed[1] + "?"))
  ) {
    const at = block.start + swallowed.index + 2;
    // With other fields on its line, it is surely one of them.
    if (after.trim()) {
      slip(FLAG_IN_DESCRIPTION, [
        at,
        block.start + namesEnd - swallowed[1].length,
        "\n\t",
      ]);
    } else {report(
        { ...FLAG_IN_DESCRIPTION, severity: "note" },
        undefined,
        locate(at),
      );}
  }
  readFields(text.slice(namesEnd), block.start + namesEnd, builder, report);
  return builder.take({
    language: "terminfo",
    names,
    description,
    line,
    column,
  }, block);
}

export function parseTerminfo(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Document {
  const { blocks, closingComments } = splitEntries(text);
  const builder = new EntryBuilder(text, file, diagnostics, TERMINFO);
  const slip = slipReporter(
    builder,
    reporter(diagnostics, { names: [], file }),
  );
  for (
    const stretch of betweenEntries(text, blocks).concat(
      blocks.flatMap(({ gaps }) => gaps),
    )
  ) {
    checkComments(text, stretch, slip);
  }
  if (text.includes("\f")) reportEach(/^\f+$/gm, [text, 0], FORM_FEED, slip);
  const entries = blocks.flatMap((block) => readEntry(block, builder) ?? []);
  return { entries, closingComments };
}
