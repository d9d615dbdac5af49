import { byTermcapKey } from "../model/capabilities/lookup.ts";
import { type Diagnostic, error, warning } from "../model/diagnostic.ts";
import type { Document, Entry, Names } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { editAt } from "../model/fix.ts";
import {
  lastVisible,
  skip,
  skipBlanks,
  skipSpacing,
  textOf,
  withoutEndBlanks,
} from "../source/blocks.ts";
import { EntryBuilder } from "../source/entry_builder.ts";
import { checkComments, checkHeader } from "../source/untidy.ts";
import { groupBy } from "../support/group_by.ts";
import { quote } from "../support/printable.ts";
import { splitEntries, type TermcapBlock } from "./lines.ts";
import { isProgressColor } from "./progress_fields.ts";
import { TERMCAP } from "./syntax.ts";
import {
  checkDescription,
  checkEnd,
  checkJoins,
  checkLines,
  doubtComment,
} from "./untidy.ts";

const UNSEEN = warning(
  "missing-separator",
  "4.4BSD does not see a field with blanks before it, so it counts only " +
    "where nothing else gives the capability; put a colon straight before it",
  "blank-before-field",
);

const UNTIDY_NAMES = /\n|\s\||(?:^|\|)(?:[\s|]|$)/;

/** Every name finds the entry, so only a last one with blanks just describes. */
function readNames(text: string): Names {
  const names = !UNTIDY_NAMES.test(text) ? text.split("|") : text
    .replace(/\n[ \t]*/g, "").split("|")
    .map((name, at, all) => at < all.length - 1 ? withoutEndBlanks(name) : name)
    .map((name) => name.slice(skipBlanks(name, 0))).filter(Boolean);
  const describes = names.length > 1 && /[ \t]/.test(names[names.length - 1]);
  const description = describes ? names.pop() : undefined;
  return { names, description };
}

const FIELD_START = /^(?:\\?[ \t]*\n\s*)?\.*([^:]{2})([=#@:\n]|\\\n|$)/;

function startsField(text: string, at: number): boolean {
  const [, code, sign] = FIELD_START.exec(text.slice(at, at + 80)) ?? [];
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
  for (let from = start;;) {
    const colon = text.indexOf(":", from);
    if (colon < 0) return text.length;
    const isEscaped = text[colon - 1] === "\\" &&
      /^\.*[^:=]{1,20}=/.test(text.slice(start, start + 24)) &&
      endsInBackslash(text.slice(from, colon));
    if (!isEscaped || startsField(text, colon + 1)) return colon;
    from = colon + 1;
  }
}

/** The end of a Progress colour's second string, which may be on the next line. */
function endOfColor(text: string, endOfFirst: number): number {
  const start = skip(/:(?:\\[ \t]*\n\s*:?)?/y, text, endOfFirst);
  const isLacking = start === text.length || startsField(text, start) ||
    isProgressColor(text.slice(start, start + 80));
  return isLacking ? endOfFirst : endOfField(text, start);
}

/** Leaves a newline where each continuation backslash was. */
function joinLines(text: string): string {
  return text.includes("\n") ? text.replace(/\\(?=[ \t]*\n)/g, "\n") : text;
}

/** An entry's text, less any backslash that continues it into nothing. */
function entryText(source: string, block: TermcapBlock): string {
  const text = textOf(source, block);
  const last = lastVisible(text, text.length);
  return text[last] === "\\" ? text.slice(0, last) : text;
}

function measurer(source: string, block: TermcapBlock): Entry["measure"] {
  return () => {
    const text = joinLines(entryText(source, block)).replaceAll("\n", "");
    return {
      total: text.length,
      names: text.indexOf(":") + 1,
      commentsAbove: block.commentsAbove,
    };
  };
}

/** Fields with blanks before them come last, each with its offset. */
function addUnseen(unseen: [Field, number][], builder: EntryBuilder): void {
  const { text, places: { locate } } = builder;
  for (const [field, offset] of unseen) builder.add(field, offset);
  const byName = groupBy(builder.fields, ({ name }) => name);
  for (const [{ name }, offset] of unseen) {
    const before = lastVisible(text, offset) + 1;
    const edit = text[before - 1] === "\n"
      ? editAt(locate(offset), 0, ":")
      : editAt(locate(before), offset - before, "");
    // Once seen, it might win over another field of its name. A third letter may be the colon.
    const isSure = byName.get(name)!.length === 1 && name.length === 2;
    const fix = isSure ? { edits: [edit] } : undefined;
    builder.report({ ...UNSEEN, fix }, name, locate(offset));
  }
}

/** `text` is an entry, which starts at `base` in the file. */
function readFields(text: string, base: number, builder: EntryBuilder): void {
  const unseen: [Field, number][] = [];
  for (let end = text.indexOf(":"); end < text.length;) {
    const start = skipSpacing(text, end + 1);
    const hasBlanks = start > end + 1 && text[start - 1] !== "\n";
    end = text.indexOf(":", start);
    if (end === start) continue;
    const toColon = end < 0 ? "" : text.slice(start, end);
    let field = builder.known.get(toColon);
    if (!field) {
      end = endOfField(text, start);
      if (isProgressColor(toColon)) end = endOfColor(text, end);
      const source = joinLines(text.slice(start, end));
      if (source === "" || source === "\\") continue;
      field = builder.read(source, base + start);
      if (!field) continue;
      if (source.includes("\n") || end === text.length) {
        checkEnd(field, source, base + start, builder);
      }
    }
    if (hasBlanks) unseen.push([field, base + start]);
    else builder.add(field, base + start);
  }
  if (unseen.length > 0) addUnseen(unseen, builder);
}

function readEntry(block: TermcapBlock, builder: EntryBuilder): Entry | [] {
  const text = entryText(builder.text, block);
  const namesEnd = text.indexOf(":");
  const header = text.slice(0, Math.max(namesEnd, 0));
  const head = readNames(joinLines(header));
  builder.begin(block, head.names);
  if (head.names.length === 0) {
    const message = namesEnd < 0
      ? `${quote(text)} is not an entry: it has no colon after its names`
      : "these fields belong to no entry; is a backslash missing above them?";
    builder.report(error("syntax-error", message, "no-names"));
    return [];
  }
  checkHeader(header, block.start, builder);
  checkDescription(header, block.start, builder);
  checkLines(text, block, builder);
  readFields(text, block.start, builder);
  const entry = builder.take(block, head, measurer(builder.text, block));
  checkJoins(entry, block, builder);
  return entry;
}

export function parseTermcap(
  text: string,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Document {
  const { blocks, closingComments } = splitEntries(text);
  const builder = new EntryBuilder(text, file, diagnostics, TERMCAP);
  checkComments(blocks, builder, doubtComment);
  const entries = blocks.flatMap((block) => readEntry(block, builder));
  return { entries, closingComments };
}
