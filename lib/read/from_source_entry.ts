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
import { Field } from "../model/field.ts";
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

function storedAt(
  key: string,
  { name, value }: SourceField,
  language: Language,
): Field {
  const stored = storedValue(name, typeOf(key), value);
  const source = language === "termcap" ? formatField(key, stored) : undefined;
  return new Field(key, stored, source);
}

function toField(field: SourceField, language: Language): Field {
  const { name, value } = field;
  const progress = language === "termcap" && typeof value === "string" &&
    toProgressField(name, String(storedValue(name, "string", value)));
  return progress || storedAt(keyFor(field, language), field, language);
}

function toReference(value: string, language: Language): Field {
  checkBytes("base", value);
  return storedAt(REFERENCE_KEY[language], { name: "base", value }, language);
}

/** Makes whole comment lines of whatever text a script gave. */
export function toComments(text?: string): string {
  text ??= "";
  checkBytes("comment", text);
  const lines = text.replace(/(?<![^\n])(?=[^#\n])/g, "# ");
  return lines === "" || lines.endsWith("\n") ? lines : lines + "\n";
}

const LINE_END = oneOf(["\n", "\r", "\r\n", "\r\r\n"]);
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
  argumentOf("the layout's lineEnd", lineEnd, LINE_END);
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
  let total = namesLength + commentedOut.length * ".".length;
  for (const { source = "" } of [...fields, ...commentedOut]) {
    total += source.length + 1;
  }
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
