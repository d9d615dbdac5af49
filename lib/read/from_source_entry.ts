import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import {
  ANY_TYPE,
  type Document,
  type Entry,
  headerOf,
  LANGUAGE,
  type Language,
  nameOf,
  type Place,
  REFERENCE_KEY,
  SIGNS,
  typeOf,
} from "../model/entry.ts";
import { Field, type Value } from "../model/field.ts";
import { checkNames, storedValue, typeOfValue } from "../model/terminal.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  checkBytes,
  isRecord,
  isString,
  listOf,
  NUMBER,
  oneOf,
  optionOf,
  RECORD,
  STRING,
  STRING_LIST,
} from "../support/option_checks.ts";
import { printable } from "../support/printable.ts";
import { formatField } from "../termcap/format.ts";
import { toProgressField } from "../termcap/progress_fields.ts";
import { SYNTAX } from "./languages.ts";
import type { SourceEntry, SourceField } from "./source_entry.ts";

function keyFor(
  { name, value, commentedOut }: SourceField,
  language: Language,
): string {
  const standard = language === "terminfo" && meaningInTerminfo(name);
  if (standard) return standard.terminfoKey;
  const key = name + (value === null ? ANY_TYPE : SIGNS[typeOfValue(value)]);
  const isValid = key === REFERENCE_KEY[language]
    ? commentedOut
    : SYNTAX[language].canHold(key);
  return isValid ? key : refuseName(key, language);
}

export function refuseName(key: string, language: Language): never {
  const hint = key === REFERENCE_KEY[language]
    ? "; change the entry's bases instead"
    : "";
  throw new TermconvError(
    "invalid-argument",
    `a field in ${language} cannot be named "${printable(nameOf(key))}"${hint}`,
  );
}

function measured(key: string, value: Value, language: Language): Field {
  const source = language === "termcap" ? formatField(key, value) : undefined;
  return new Field(key, value, source);
}

function toField(field: SourceField, language: Language): Field {
  if (language === "termcap" && typeof field.value === "string") {
    const { name, value } = field;
    const stored = String(storedValue(name, "string", value));
    const progress = toProgressField(name, stored);
    if (progress) return progress;
  }
  const key = keyFor(field, language);
  return measured(
    key,
    storedValue(field.name, typeOf(key), field.value),
    language,
  );
}

function toReference(base: string, language: Language): Field {
  checkBytes("base", base);
  return measured(
    REFERENCE_KEY[language],
    storedValue("base", "string", base),
    language,
  );
}

/** Makes whole comment lines of whatever text a script gave. */
export function toComments(text?: string): string {
  text ??= "";
  checkBytes("comment", text);
  const lines = text.replace(/(?<![^\n])(?=[^#\n])/g, "# ");
  return lines === "" || lines.endsWith("\n") ? lines : lines + "\n";
}

function sum(fields: readonly Field[], extra: number): number {
  return fields.reduce(
    (total, { source = "" }) => total + source.length + 1 + extra,
    0,
  );
}

const FIELDS = listOf(
  (field) => isRecord(field) && isString(field.name),
  "an array of { name, value }",
);

/** An entry that a script gave, with its parts in their declared forms. */
export function checkSourceEntry(entry: SourceEntry): SourceEntry {
  argumentOf("entry", entry, RECORD);
  const checked = {
    ...entry,
    language: argumentOf("language", entry.language, LANGUAGE),
    names: argumentOf("names", entry.names, STRING_LIST),
    description: entry.description ?? undefined,
    fields: argumentOf("the entry's fields", entry.fields, FIELDS),
    bases: optionOf("bases", entry.bases, STRING_LIST) ?? [],
    unreadable: optionOf("unreadable", entry.unreadable, STRING_LIST),
    file: optionOf("file", entry.file, STRING),
    line: optionOf("line", entry.line, NUMBER),
    column: optionOf("column", entry.column, NUMBER),
    layout: optionOf("layout", entry.layout, RECORD),
  };
  checkNames(checked);
  if (!checked.layout) return checked;
  const { text, lineEnd, encoding, head = "", tail = "" } = checked.layout;
  for (const part of [text, head, tail]) checkBytes("layout", part);
  argumentOf(
    "the layout's lineEnd",
    lineEnd,
    oneOf(["\n", "\r", "\r\n", "\r\r\n"]),
  );
  optionOf("the layout's encoding", encoding, oneOf(["utf-16le", "utf-16be"]));
  return checked;
}

/** Checks an entry that a script may have changed, and makes it a document. */
export function fromSourceEntry(source: SourceEntry): Document {
  source = checkSourceEntry(source);
  const { language, names, description, bases, file, line, column } = source;

  const dotted = source.fields.filter(({ commentedOut }) => commentedOut);
  const commentedOut = dotted.map((field) => toField(field, language));
  // The sort is stable, so each base stays behind the fields of its own rank.
  const stated = [
    ...source.fields.filter(({ commentedOut }) => !commentedOut)
      .map((one) => ({ ...one, field: toField(one, language) })),
    ...bases.map((base, afterBases) => ({
      afterBases,
      field: toReference(base, language),
    })),
  ].sort((a, b) => (a.afterBases ?? 0) - (b.afterBases ?? 0));
  const fields = stated.map(({ field }) => field);
  const placeIn =
    (list: readonly Pick<SourceField, "afterBases" | "line" | "column">[]) =>
    (index: number): Place =>
      list[index]?.line === undefined
        ? { line, column }
        : { line: list[index].line, column: list[index].column };

  // With no text of its own, it is measured as on one line.
  const namesLength = headerOf(source).length + 1;
  const total = namesLength + sum(fields, 0) + sum(commentedOut, ".".length);
  const entry: Entry = {
    language,
    names,
    description,
    file,
    line,
    column,
    fields,
    placeAt: placeIn(stated),
    commentedOut,
    commentedOutAt: placeIn(dotted),
    comments: toComments(source.comments),
    measure: language === "termcap"
      ? () => ({ total, names: namesLength, commentsAbove: "" })
      : undefined,
  };
  return {
    entries: [entry],
    closingComments: toComments(source.closingComments),
  };
}
