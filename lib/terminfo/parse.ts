import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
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
import { type Block, lineEnd, skipBlanks, textOf } from "../source/blocks.ts";
import { EntryBuilder } from "../source/entry_builder.ts";
import { quote } from "../support/printable.ts";
import { splitEntries, startsWithField } from "./lines.ts";
import { parseField } from "./parse_field.ts";

const NO_COMMA = warning(
  "missing-separator",
  "the line before this field does not end with a comma",
);
const NO_INDENT = warning(
  "missing-separator",
  "a line of fields must be indented",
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
  const names = parts.map((name) => name.replace(/^[ \t\f]+/, ""));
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
  let comma = 0;
  for (let start, end = 0; (start = skipBlanks(text, end + 1)) < text.length;) {
    if (text[end] === "\n" || text[start - 1] === "\n") {
      report(
        text[end] === "\n" ? NO_COMMA : NO_INDENT,
        undefined,
        builder.locate(base + start),
      );
    }
    if (comma >= 0 && comma < start) comma = text.indexOf(",", start);
    end = comma;
    if (end === start) continue;
    let field = end < 0 ? undefined : builder.known.get(text.slice(start, end));
    if (!field) {
      end = endOfField(text, start);
      const source = text.slice(start, end);
      field = builder.read(source, base + start, report);
      // Before a comma, the same text could have escaped it.
      if (end !== comma) builder.known.delete(source);
    }
    if (field) builder.add(field, base + start);
  }
}

function readEntry(block: Block, builder: EntryBuilder): Entry | undefined {
  const { file, locate, diagnostics } = builder;
  const text = textOf(builder.text, block).trimEnd();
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
  const entries = blocks.flatMap((block) => readEntry(block, builder) ?? []);
  return { entries, closingComments };
}
