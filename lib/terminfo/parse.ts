import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import {
  type Diagnostic,
  error,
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
import { editAt } from "../model/fix.ts";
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
  checkComments,
  checkHeader,
  reportEach,
  slipReporter,
} from "../source/untidy.ts";
import { quote } from "../support/printable.ts";
import { splitEntries, startsWithField } from "./lines.ts";
import { parseField } from "./parse_field.ts";
import { endsDescription } from "./readers.ts";
import {
  BLANK_IN_FIELD,
  FLAG_IN_DESCRIPTION,
  FORM_FEED,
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

/** `text` is an entry from the end of its names, which is at `base` in the file. */
function readFields(
  text: string,
  base: number,
  builder: EntryBuilder,
  report: Report,
): void {
  const { locate } = builder;
  const slip = slipReporter(builder, report);
  let [comma, end] = [0, 0];
  for (let start; (start = skipBlanks(text, end + 1)) < text.length;) {
    // A stray backslash has an error of its own.
    if (text[end] === "\n" && text[end - 1] !== "\\") {
      const last = lastVisible(text, end) + 1;
      const fix = { edits: [editAt(locate(base + last), end - last, ",")] };
      report({ ...NO_COMMA, fix }, undefined, locate(base + start));
    } else if (text[start - 1] === "\n") {
      slip(NO_INDENT, [base + start, base + start, "\t"]);
    }
    if (comma >= 0 && comma < start) comma = text.indexOf(",", start);
    end = comma;
    if (end === start) {
      slip(STRAY_COMMA, [base + start, base + start + 1, ""]);
      continue;
    }
    let field = end < 0 ? undefined : builder.known.get(text.slice(start, end));
    if (!field) {
      end = endOfField(text, start);
      const source = text.slice(start, end);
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
  if (end === text.length && !/[\\^]/.test(builder.text[base + end - 1])) {
    slip(NO_LAST_COMMA, [base + end, base + end, ","]);
  }
}

function readEntry(block: Block, builder: EntryBuilder): Entry | undefined {
  const { file, locate, diagnostics } = builder;
  const text = withoutEndBlanks(textOf(builder.text, block));
  const firstLine = text.slice(0, lineEnd(text, 0));
  const namesEnd = endOfNames(firstLine);
  const { names, description } = readNames(text.slice(0, namesEnd));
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
  const builder = new EntryBuilder(text, file, diagnostics, parseField);
  const slip = slipReporter(
    builder,
    reporter(diagnostics, { names: [], file }),
  );
  checkComments(text, blocks, true, slip);
  if (text.includes("\f")) reportEach(/^\f+$/gm, [text, 0], FORM_FEED, slip);
  const entries = blocks.flatMap((block) => readEntry(block, builder) ?? []);
  return { entries, closingComments };
}
