import { byTermcapKey } from "../capabilities/lookup.ts";
import {
  type Diagnostic,
  error,
  ignore,
  type Report,
  reporter,
  warning,
} from "../diagnostic.ts";
import type { Document, Entry, Field, Names, Place } from "../entry.ts";
import { locator } from "../locator.ts";
import { type Block, splitEntries } from "./lines.ts";
import { parseField } from "./parse_field.ts";

const BLANKS = /[ \t\n\f]*/y;

function skipBlanks(text: string, at: number): number {
  BLANKS.lastIndex = at;
  BLANKS.test(text);
  return BLANKS.lastIndex;
}

/** Every name finds the entry, so only a last one with blanks just describes. */
function readNames(text: string): Names {
  const names = text.replace(/\n[ \t]*/g, "").split("|")
    .map((name) => name.slice(skipBlanks(name, 0))).filter(Boolean);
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
  { lines, lineNumbers, comments, unjoined }: Block,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Entry | undefined {
  const text = lines.join("\n");
  const locate = locator(lines, lineNumbers);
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

  let place: Place = head;
  const report: Report = (finding, code) => reportAt(finding, code, place);
  const fields: Field[] = [];
  const unseen: Field[] = [];
  const commentedOut: Field[] = [];
  for (let colon = namesEnd; colon < text.length;) {
    const afterColon = colon + 1;
    const start = skipBlanks(text, afterColon);
    colon = endOfField(text, start);
    const source = text.slice(start, colon);
    if (source === "" || source === "\\") continue;
    place = locate(start);
    const isComment = source[0] === ".";
    const parsed = isComment
      ? parseField(source.replace(/^\.+/, ""), ignore)
      : parseField(source, report);
    if (!parsed) {
      if (isComment) comments.push("# " + source.replaceAll("\n", ""));
      continue;
    }
    const size = source.replaceAll("\n", "").length + 1;
    const { line, column } = place;
    const field = { key: parsed.key, value: parsed.value, line, column, size };
    if (isComment) {
      commentedOut.push(field);
    } else if (start > afterColon && /[ \t]/.test(text[start - 1])) {
      const message = "4.4BSD does not see a field with blanks before it, so " +
        "it counts only where nothing else gives the capability";
      report(warning("missing-separator", message), field.key.slice(0, -1));
      unseen.push(field);
    } else {
      fields.push(field);
    }
  }
  return {
    language: "termcap",
    ...head,
    fields: fields.concat(unseen),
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
  const entries = blocks
    .flatMap((block) => readEntry(block, file, diagnostics) ?? []);
  return { entries, closingComments };
}
