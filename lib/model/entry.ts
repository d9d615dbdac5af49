import { type Kind, oneOf } from "../support/option_checks.ts";
import type { Field } from "./field.ts";

/** One of the two source languages. */
export type Language = "termcap" | "terminfo";

export const LANGUAGES: readonly Language[] = ["termcap", "terminfo"];

export const LANGUAGE: Kind = oneOf(LANGUAGES);

export function oppositeOf(language: Language): Language {
  return language === "termcap" ? "terminfo" : "termcap";
}

/** The kind of value that a capability holds. */
export type CapabilityType = "boolean" | "number" | "string";

export const SIGNS = { boolean: "?", number: "#", string: "=" } as const;
export const TYPES = ["boolean", "number", "string"] as const;

/** Stands for the sign in a field that cancels a name of unknown type. */
export const ANY_TYPE = "@";

export function nameOf(key: string): string {
  return key.slice(0, -1);
}

export function typeOf(key: string): CapabilityType {
  const sign = key[key.length - 1];
  return sign === "?" ? "boolean" : sign === "#" ? "number" : "string";
}

export function keysNamed(name: string): string[] {
  return [name + "?", name + "#", name + "="];
}

/** Counted from 1. Compiled input has no lines. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
}

export function comesBefore(a: Place, b: Place): boolean {
  return (a.line! - b.line! || a.column! - b.column!) < 0;
}

export interface Names {
  readonly names: readonly string[];
  readonly description?: string;
}

/** An entry as its source states it, before inheritance. */
export interface Entry extends Names, Place {
  readonly language: Language;
  readonly file?: string;
  /** In order of precedence for termcap; `tc=` and `use=` are among them. */
  readonly fields: readonly Field[];
  /** Where the field with an index stands in source text. */
  readonly placeAt?: (index: number) => Place;
  readonly commentedOut: readonly Field[];
  /** Where the commented-out field with an index stands. */
  readonly commentedOutAt?: (index: number) => Place;
  /** The text of each field that could not be read, and where it stands. */
  readonly unreadable?: readonly (Place & { readonly source: string })[];
  /** For source text: the line on which it ends. */
  readonly lastLine?: number;
  /** For source text: a line of its file, by number. */
  readonly lineAt?: (line: number) => string;
  /** The comment lines and blank lines that belong above the entry. */
  readonly comments: string;
  /** Set for a compiled entry with no sign of being ncurses's own. */
  readonly mayBeVendors?: boolean;
  /** For termcap source: how it stands in its file. */
  readonly measure?: () => {
    /** Its bytes in the library's buffer, and those of its names. */
    readonly total: number;
    readonly names: number;
    /** Just those of its comments that come before it. */
    readonly commentsAbove: string;
  };
}

export function placeOf(entry: Entry, field: Field): Place | undefined {
  return entry.placeAt?.(entry.fields.indexOf(field));
}

/** The entry with only those fields that `change` returns, each in its place. */
export function mapFields(
  entry: Entry,
  change: (field: Field) => Field | undefined,
): Entry {
  const fields: Field[] = [];
  const indexes: number[] = [];
  entry.fields.map(change).forEach((field, index) => {
    if (field) indexes[fields.push(field) - 1] = index;
  });
  const { placeAt } = entry;
  return {
    ...entry,
    fields,
    placeAt: placeAt && ((index) => placeAt(indexes[index] ?? 0)),
  };
}

export interface Document {
  readonly entries: readonly Entry[];
  readonly closingComments: string;
}

export const REFERENCE_KEY = { termcap: "tc=", terminfo: "use=" } as const;

export function isReference(field: Field, language: Language): boolean {
  return field.key === REFERENCE_KEY[language];
}

export function referencesOf({ fields, language }: Entry): Field[] {
  return fields.filter((field) => isReference(field, language));
}

/** The names and the description, as every format lists them. */
export function headerOf({ names, description }: Names): string {
  const header = names.join("|");
  if (description === undefined) return header;
  return names.length === 0 ? description : `${header}|${description}`;
}

/** The name that people know an entry by, past an old two-letter first name. */
export function displayName({ names }: Names): string {
  return names.find((name) => name.length > 2) ?? names[0] ?? "";
}

/** By convention a + in the name marks a part for other entries to build on. */
export function isBuildingBlock(names: Names): boolean {
  return displayName(names).includes("+");
}

/** Whether the description could be a name, as vendors' compilers took it. */
export function describesInOneWord({ names, description }: Names): boolean {
  return description !== undefined && /^\w[^\s,/]*$/.test(description) &&
    !names.includes(description);
}

/** A compiled entry that is stored under its description has that name too. */
export function storedAs<Stored extends Names>(
  entry: Stored,
  file: string,
): Stored {
  const isName = entry.description === file && describesInOneWord(entry);
  return isName ? { ...entry, names: [...entry.names, file] } : entry;
}
