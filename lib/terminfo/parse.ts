import { meaningInTerminfo } from "../capabilities/aliases.ts";
import {
  type Diagnostic,
  error,
  type Report,
  reporter,
  warning,
} from "../diagnostic.ts";
import type { Document, Entry, Names } from "../entry.ts";
import type { Field } from "../fields.ts";
import { Parsing } from "../parsing.ts";
import { type Block, lineEnd, skipBlanks, textOf } from "../source_text.ts";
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
  const parts = text.split("|")
    .map((part) => part.replace(/\\([,\\])/g, "$1"));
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

type Fields = Pick<Entry, "fields" | "placeAt" | "commentedOut" | "comments">;

function readFields(
  text: string,
  namesEnd: number,
  block: Block,
  parsing: Parsing,
  reportAt: Report,
): Fields {
  const { locate, known, parseCommentedOut } = parsing;
  let start = 0;
  let findings = 0;
  const report: Report = (finding, name) => {
    findings++;
    reportAt(finding, name, locate(block.start + start));
  };

  const commentedOut: Field[] = [];
  let { comments } = block;
  let comma = namesEnd;
  for (let end = namesEnd; (start = skipBlanks(text, end + 1)) < text.length;) {
    if (text[end] === "\n") report(NO_COMMA);
    else if (text[start - 1] === "\n") report(NO_INDENT);
    if (comma >= 0 && comma < start) comma = text.indexOf(",", start);
    end = comma;
    if (end === start) continue;
    let field = end < 0 ? undefined : known.get(text.slice(start, end));
    if (!field) {
      end = endOfField(text, start);
      const source = text.slice(start, end);
      if (source[0] === ".") {
        const disabled = parseCommentedOut(source);
        if (disabled) commentedOut.push(disabled);
        else comments += `# ${source.replaceAll("\n", "")}\n`;
        continue;
      }
      const before = findings;
      field = parseField(source, report);
      if (!field) continue;
      if (findings === before && end === comma) parsing.remember(source, field);
    }
    parsing.add(field, block.start + start);
  }
  const { fields, placeAt } = parsing.take();
  return { fields, placeAt, commentedOut, comments };
}

function readEntry(block: Block, parsing: Parsing): Entry | undefined {
  const { file, locate, diagnostics } = parsing;
  const text = textOf(parsing.text, block).trimEnd();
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
  const fields = readFields(text, namesEnd, block, parsing, report);
  return {
    language: "terminfo",
    names,
    description,
    file,
    line,
    column,
    ...fields,
  };
}

export function parseTerminfo(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Document {
  const { blocks, closingComments } = splitEntries(text);
  const parsing = new Parsing(text, file, diagnostics, parseField);
  const entries = blocks.flatMap((block) => readEntry(block, parsing) ?? []);
  return { entries, closingComments };
}
