import {
  meaningInTerminfo,
  TERMINFO_ALIASES,
} from "../capabilities/aliases.ts";
import {
  type Diagnostic,
  error,
  ignore,
  note,
  type Report,
  reporter,
  warning,
} from "../diagnostic.ts";
import {
  ANY_TYPE,
  type Document,
  type Entry,
  type Field,
  type Names,
  type Place,
  typeOf,
  type Value,
} from "../entry.ts";
import { locator } from "../locator.ts";
import { readNumber } from "../number.ts";
import { quote } from "../printable.ts";
import { unescape } from "./escapes.ts";
import { type Block, splitEntries, startsWithField } from "./lines.ts";

const BETWEEN_FIELDS = /[ \t\n\f,]*/y;
const FIELD_START = /(\.*)([^,=#@\n]*)([=#@]?)/y;
const CAPABILITY_NAME = /^[^\0- \x7f-\xff\\|:]+$/;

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

/** The first comma that no backslash or caret takes as its operand. */
function endOfString(text: string, at: number): number {
  for (; at < text.length && text[at] !== ","; at++) {
    if (text[at] === "\\" || (text[at] === "^" && text[at - 1] !== "%")) {
      at++;
    }
  }
  return Math.min(at, text.length);
}

function readString(source: string, name: string, report: Report): string {
  if (source.includes("\n")) {
    const next = /\n[ \t]*(\w+)[=#]/.exec(source)?.[1];
    if (next && (next === "use" || meaningInTerminfo(next))) {
      const message = `the string runs on into ${next}; is a comma missing?`;
      report(warning("missing-separator", message), name);
    }
    source = source.replace(
      /(\\\\)|\\?\n[ \t]*/g,
      (_, backslash?: string) => backslash ?? "",
    );
  }
  return unescape(source, (escape) => {
    const message = `${quote(escape)} is no escape; read without its backslash`;
    report(note("unportable-escape", message), name);
  });
}

function readValue(
  name: string,
  sign: string,
  source: string,
  report: Report,
): Value | undefined {
  if (sign === "=") return readString(source, name, report);
  if (sign === "#") {
    const { value, finding } = readNumber(source.trimEnd());
    if (finding) report(finding, name);
    return value;
  }
  if (source.trim() === "") return sign === "@" ? null : true;
  report(error("syntax-error", `${quote(source)} follows the @`), name);
  return undefined;
}

function keyFor(
  name: string,
  sign: string,
  report: Report,
): string | undefined {
  const key = name + (sign || "?");
  const standard = meaningInTerminfo(name);
  if (!standard) {
    if (name !== "use" || sign === "=") return key;
    report(error("syntax-error", "use needs = and the name of an entry"));
    return undefined;
  }
  if (sign !== ANY_TYPE && typeOf(key) !== standard.type) {
    const message = `a ${standard.type} is written as a ${typeOf(key)}`;
    report(error("wrong-type", message), name);
    return undefined;
  }
  const alias = TERMINFO_ALIASES.get(name);
  if (alias) {
    const message = `read as ${alias.vendor}'s name for ${alias.standsFor}`;
    report(note("vendor-alias", message), name);
  }
  return standard.terminfoKey;
}

function readEntry(
  { lines, lineNumbers, comments }: Block,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Entry | undefined {
  const text = lines.join("\n").trimEnd();
  const locate = locator(lines, lineNumbers);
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
  let place: Place = head;
  const reportHere: Report = (finding, name) => reportAt(finding, name, place);
  const fields: Field[] = [];
  const commentedOut: Field[] = [];

  for (let at = namesEnd;;) {
    BETWEEN_FIELDS.lastIndex = at;
    BETWEEN_FIELDS.test(text);
    const start = FIELD_START.lastIndex = BETWEEN_FIELDS.lastIndex;
    if (start >= text.length) break;
    place = locate(start);
    if (text[at] === "\n" || place.column === 1) {
      const message = text[at] === "\n"
        ? "the line before this field does not end with a comma"
        : "a line of fields must be indented";
      reportHere(warning("missing-separator", message));
    }
    const [opening, dots, spelled, sign] = FIELD_START.exec(text)!;
    const valueStart = start + opening.length;
    at = sign === "=" ? endOfString(text, valueStart) : valueStart;
    while (sign !== "=" && at < text.length && !",\n".includes(text[at])) at++;

    const report = dots ? ignore : reportHere;
    const name = spelled.trimEnd();
    const isNamed = CAPABILITY_NAME.test(name);
    if (!isNamed) {
      const message = `${quote(text.slice(start, at))} is not a field`;
      report(error("syntax-error", message));
    }
    const key = isNamed ? keyFor(name, sign, report) : undefined;
    const value = key &&
      readValue(name, sign, text.slice(valueStart, at), report);
    if (key !== undefined && value !== undefined) {
      const { line, column } = place;
      (dots ? commentedOut : fields).push({ key, value, line, column });
    } else if (dots) {
      comments.push("# " + text.slice(start, at).replaceAll("\n", ""));
    }
  }
  return { language: "terminfo", ...head, fields, commentedOut, comments };
}

export function parseTerminfo(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Document {
  const { blocks, closingComments } = splitEntries(text);
  const entries = blocks
    .flatMap((block) => readEntry(block, file, diagnostics) ?? []);
  return { entries, closingComments };
}
