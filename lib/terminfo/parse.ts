import { meaningInTerminfo } from "../capabilities/aliases.ts";
import {
  type Diagnostic,
  error,
  ignore,
  type Report,
  reporter,
  warning,
} from "../diagnostic.ts";
import type { Document, Entry, Field, Names } from "../entry.ts";
import { locator, placing, skipBlanks } from "../locator.ts";
import { type Block, splitEntries, startsWithField } from "./lines.ts";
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

function readEntry(
  block: Block,
  file: string | undefined,
  known: Map<string, Field>,
  diagnostics: Diagnostic[],
): Entry | undefined {
  const { lines, comments } = block;
  const text = lines.join("\n").trimEnd();
  const locate = locator(block);
  const namesEnd = endOfNames(lines[0]);
  const head = { ...readNames(text.slice(0, namesEnd)), file, ...locate(0) };
  if (head.names.length === 0 || startsWithField(lines[0])) {
    const message = "an entry must start with its names; this one is skipped";
    reporter(diagnostics, { ...head, names: [] })(
      error("syntax-error", message),
    );
    return undefined;
  }
  const reportAt = reporter(diagnostics, head);
  let start = 0;
  let findings = 0;
  const report: Report = (finding, name) => {
    findings++;
    reportAt(finding, name, locate(start));
  };
  const fields: Field[] = [];
  const offsets: number[] = [];
  const commentedOut: Field[] = [];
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
        const disabled = parseField(source.replace(/^\.+/, ""), ignore);
        if (disabled) commentedOut.push(disabled);
        else comments.push("# " + source.replaceAll("\n", ""));
        continue;
      }
      const before = findings;
      field = parseField(source, report);
      if (!field) continue;
      if (findings === before && end === comma) known.set(source, field);
    }
    fields.push(field);
    offsets.push(start);
  }
  const placedFields = placing(block, fields, offsets);
  return {
    language: "terminfo",
    ...head,
    fields,
    placedFields,
    commentedOut,
    comments,
  };
}

export function parseTerminfo(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Document {
  const { blocks, closingComments } = splitEntries(text);
  // Most fields have been seen before: the faultless ones are read only once.
  const known = new Map<string, Field>();
  const entries = blocks
    .flatMap((block) => readEntry(block, file, known, diagnostics) ?? []);
  return { entries, closingComments };
}
