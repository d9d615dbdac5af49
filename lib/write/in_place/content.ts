// What an entry says, apart from how it is laid out.

import type { Entry, Language, Names } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { PARSERS, SYNTAX } from "../../read/languages.ts";
import { DEFAULT_WIDTH, wrap } from "../../support/wrap.ts";
import { wrappingAt } from "../../termcap/format.ts";
import { formatComments } from "../document.ts";

type Stated = "language" | "fields" | "commentedOut";

export interface Content extends Names, Pick<Entry, Stated> {
  readonly unreadable: readonly string[];
}

export function contentOf(entry: Entry): Content {
  const { language, names, description, fields, commentedOut } = entry;
  const unreadable = entry.unreadable?.map(({ source }) => source) ?? [];
  return { language, names, description, fields, commentedOut, unreadable };
}

/** The last entry of a normalized text. */
export function readBack(text: string, language: Language): Entry | undefined {
  return PARSERS[language](text, undefined, []).entries.at(-1);
}

/** A field as its author spelled it, if it has an author and is safe in any place. */
export function spell(field: Field, language: Language): string {
  const { key, value, source } = field;
  if (source !== undefined && !/\n|[\\^]$|\\:$/.test(source)) return source;
  return SYNTAX[language].formatField(key, value);
}

/** The comment lines that stand inside the text of an entry. */
export function commentLinesIn(text: string): string {
  return (text.match(/^[ \t]*#(?!\d[=@]).*\n/gm) ?? []).map((line) =>
    line.trimStart()
  ).join("");
}

/** Text that is of no use to a library, as comment lines. */
export function asCommentLines(texts: readonly string[]): string {
  return formatComments(
    texts.map((text) => `# ${text.replaceAll("\n", "")}\n`).join(""),
  );
}

/**
 * An entry in the usual layout, with its fields in their order. What could not
 * be read might do harm in a new place, so it goes into comments.
 */
export function rewrite(content: Content): string {
  const { language, fields, commentedOut, unreadable } = content;
  const words = [
    ...commentedOut.map((field) => "." + spell(field, language)),
    ...fields.map((field) => spell(field, language)),
  ];
  const { separator, betweenFields, betweenLines, formatHeader } =
    SYNTAX[language];
  const lineBreak = betweenLines("\t");
  const wrapping = {
    ...wrappingAt(DEFAULT_WIDTH),
    separator: betweenFields,
    lineBreak,
  };
  const lines = words.length > 0 ? [wrap(words, wrapping)] : [];
  return asCommentLines(unreadable) +
    [formatHeader(content), ...lines].join(lineBreak) + separator + "\n";
}
