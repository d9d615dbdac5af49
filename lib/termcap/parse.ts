import { byTermcapKey } from "../capabilities/lookup.ts";
import {
  type Diagnostic,
  error,
  ignore,
  type Report,
  reporter,
  warning,
} from "../diagnostic.ts";
import {
  type Document,
  type Entry,
  type Field,
  nameOf,
  type Names,
} from "../entry.ts";
import { locator, placing, skipBlanks } from "../locator.ts";
import { type Block, splitEntries } from "./lines.ts";
import { parseField } from "./parse_field.ts";

interface FieldList {
  readonly fields: Field[];
  readonly offsets: number[];
}

const UNSEEN = warning(
  "missing-separator",
  "4.4BSD does not see a field with blanks before it, so it counts only " +
    "where nothing else gives the capability",
);

/** Every name finds the entry, so only a last one with blanks just describes. */
function readNames(text: string): Names {
  const names = text.replace(/\n[ \t]*/g, "").split("|")
    .map((name) => name.slice(skipBlanks(name))).filter(Boolean);
  const describes = names.length > 1 && /[ \t]/.test(names[names.length - 1]);
  const description = describes ? names.pop() : undefined;
  return { names, description };
}

function startsField(text: string, at: number): boolean {
  const [, code, sign] =
    /^(?:\n[ \t]*)?\.*([^:]{2})([=#@:\n]|$)/.exec(text.slice(at, at + 80)) ??
      [];
  if (code === undefined) return false;
  if (sign === "=" || sign === "#" || sign === "@") {
    return /^[A-Za-z]\w$/.test(code) || !!byTermcapKey(code + "=");
  }
  return !!byTermcapKey(code + "?");
}

function endsInBackslash(source: string): boolean {
  return source.replace(/[\\^][^]/g, "").endsWith("\\");
}

/**
 * ncurses writes `\:` for a colon in a string, where 4.4BSD ends the field. It
 * is taken as a colon unless that would swallow a field.
 */
function endOfField(text: string, start: number): number {
  const isString = /^\.*[^:=]{1,20}=/.test(text.slice(start, start + 24));
  for (let from = start;;) {
    const colon = text.indexOf(":", from);
    if (colon < 0) return text.length;
    const isEscaped = isString && text[colon - 1] === "\\" &&
      endsInBackslash(text.slice(from, colon));
    if (!isEscaped || startsField(text, colon + 1)) return colon;
    from = colon + 1;
  }
}

function readEntry(
  block: Block,
  file: string | undefined,
  known: Map<string, Field>,
  diagnostics: Diagnostic[],
): Entry | undefined {
  const { lines, lineNumbers, unjoined, comments } = block;
  const text = lines.join("\n");
  const locate = locator(block);
  const namesEnd = text.indexOf(":");
  const names = readNames(text.slice(0, Math.max(namesEnd, 0)));
  const head = { ...names, file, ...locate(0) };
  const reportAt = reporter(diagnostics, head);
  if (head.names.length === 0) {
    const message = namesEnd < 0
      ? "this line is no entry: it has no colon after its names"
      : "these fields belong to no entry; is a backslash missing above them?";
    reportAt(error("syntax-error", message));
    return undefined;
  }
  for (const index of unjoined) {
    const line = lineNumbers[index];
    const message = `the backslash that would continue the entry on line ` +
      `${line + 1} is missing; libraries stop here, but the rest is read`;
    const column = lines[index].length + 1;
    reportAt(error("missing-continuation", message), undefined, {
      line,
      column,
    });
  }

  let start = 0;
  let findings = 0;
  const report: Report = (finding, code) => {
    findings++;
    reportAt(finding, code, locate(start));
  };
  const seen: FieldList = { fields: [], offsets: [] };
  const unseen: FieldList = { fields: [], offsets: [] };
  const commentedOut: Field[] = [];
  for (let end = namesEnd; end < text.length;) {
    start = skipBlanks(text, end + 1);
    const hasBlanks = start > end + 1 && text[start - 1] !== "\n";
    end = text.indexOf(":", start);
    if (end === start) continue;
    let field = end < 0 ? undefined : known.get(text.slice(start, end));
    if (!field) {
      end = endOfField(text, start);
      const source = text.slice(start, end);
      if (source === "" || source === "\\") continue;
      if (source[0] === ".") {
        const disabled = parseField(source.replace(/^\.+/, ""), ignore);
        if (disabled) commentedOut.push(disabled);
        else comments.push("# " + source.replaceAll("\n", ""));
        continue;
      }
      const before = findings;
      field = parseField(source, report);
      if (!field) continue;
      if (findings === before) known.set(source, field);
    }
    if (hasBlanks) report(UNSEEN, nameOf(field.key));
    const list = hasBlanks ? unseen : seen;
    list.fields.push(field);
    list.offsets.push(start);
  }
  const fields = seen.fields.concat(unseen.fields);
  return {
    language: "termcap",
    ...head,
    fields,
    placedFields: placing(block, fields, seen.offsets.concat(unseen.offsets)),
    commentedOut,
    comments,
    size: {
      total: text.length - (lines.length - 1),
      names: text.slice(0, namesEnd + 1).replaceAll("\n", "").length,
    },
  };
}

export function parseTermcap(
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
