import {
  comesBefore,
  type Entry,
  isReference,
  type Language,
} from "../model/entry.ts";
import { isProgressField, progressValue } from "../termcap/progress_fields.ts";
import {
  BYTE_ORDER_MARK,
  decodeFile,
  lineEndOf,
  rawLines,
} from "./normalize.ts";

/**
 * How an entry was laid out in its file, for `keepLayout`. Pass it on as it is: to
 * change the entry, change its other properties.
 */
export interface EntryLayout {
  /** Its lines and those above it, exactly, with one byte in each char. */
  readonly text: string;
  /** How many entries came before it. */
  readonly index: number;
  /** What ends the file's lines. */
  readonly lineEnd: string;
  /** Set for a file in UTF-16, whose text is held here as UTF-8. */
  readonly encoding?: "utf-16le" | "utf-16be";
  /** The file's opening comments. Its first and its last entry both have them. */
  readonly head?: string;
  /** The file's closing comments. The same two entries have them. */
  readonly tail?: string;
  /** Set on the other entries if the file has such comments. */
  readonly lacksFileComments?: boolean;
}

/** Cuts a file into one piece for each of its entries, and a head and a tail. */
export function layoutsOf(
  bytes: Uint8Array,
  entries: readonly Entry[],
): EntryLayout[] {
  if (entries.length === 0) return [];
  const { raw, encoding } = decodeFile(bytes);
  const lineEnd = lineEndOf(raw);
  const mark = raw.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const lines = rawLines(raw.slice(mark.length), lineEnd);
  // What a blank line sets apart from the first entry is about the whole file.
  const headEnd = 1 +
    lines.slice(0, entries[0].line! - 1).findLastIndex((line) =>
      /^[ \t\r\n]*$/.test(line)
    );
  const cuts = [headEnd, ...entries.map(({ lastLine }) => lastLine!)];
  const frame = {
    head: mark + lines.slice(0, headEnd).join(""),
    tail: lines.slice(cuts.at(-1)).join(""),
  };
  const inner = /\S/.test(frame.head.slice(mark.length) + frame.tail) &&
    { lacksFileComments: true };
  return entries.map((_, index) => ({
    text: lines.slice(cuts[index], cuts[index + 1]).join(""),
    index,
    lineEnd,
    ...encoding && { encoding },
    ...index === 0 || index === entries.length - 1 ? frame : inner,
  }));
}

/** One field of a {@linkcode SourceEntry}. */
export interface SourceField {
  /** Its termcap code or terminfo name, as the entry's language has it. */
  readonly name: string;
  /**
   * `true` for a flag, and `null` for a cancellation. A string has its escapes
   * decoded, and its delays and `%` codes in the entry's language.
   */
  readonly value: true | number | string | null;
  /** Set if a dot before its name comments it out. */
  readonly commentedOut?: boolean;
  /** In termcap, how many of the bases come before it, and so win over it. */
  readonly afterBases?: number;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted in bytes, from 1. */
  readonly column?: number;
}

/**
 * An entry as it is written, in its own language, as plain data. Every string
 * but `file` holds one byte in each char.
 */
export interface SourceEntry {
  /** The language of its fields. */
  readonly language: Language;
  /** The names by which it can be looked up. */
  readonly names: readonly string[];
  /** What it is, in words. */
  readonly description?: string;
  /** Its own fields in order, without `tc=` and `use=`. */
  readonly fields: readonly SourceField[];
  /** The names after its `tc=` or `use=`, in order. */
  readonly bases: readonly string[];
  /** The comment lines and blank lines above and inside it. */
  readonly comments?: string;
  /** On the last entry of an input, the comment lines below it. */
  readonly closingComments?: string;
  /** The text of each field that could not be read. Only `keepLayout` keeps them. */
  readonly unreadable?: readonly string[];
  /** How it was laid out in its file, if that was source text. */
  readonly layout?: EntryLayout;
  /** The name of its input, if that was given one. */
  readonly file?: string;
  /** Where it starts. Compiled input has no lines. */
  readonly line?: number;
  /** Counted in bytes, from 1. */
  readonly column?: number;
}

/** JSON has no undefined, and plain data should survive a trip through it. */
function defined<Data extends object>(data: Data): Data {
  return Object.fromEntries(
    Object.entries(data).filter(([, value]) => value !== undefined),
  ) as Data;
}

export function toSourceEntry(
  entry: Entry,
  closingComments = "",
  layout?: EntryLayout,
): SourceEntry {
  const { language, names, description, comments, file, line, column } = entry;
  const fields: SourceField[] = [];
  const bases: string[] = [];
  const dotted = entry.commentedOut.map(({ name, value }, at) =>
    ({
      name,
      value,
      commentedOut: true,
      ...entry.commentedOutAt?.(at),
    }) as SourceField
  ).reverse();
  entry.fields.forEach((field, at) => {
    const { name } = field;
    const isProgress = language === "termcap" && isProgressField(field);
    const value = isProgress ? progressValue(field) : field.value;
    const place = entry.placeAt?.(at) ?? {};
    while (dotted.length > 0 && comesBefore(dotted.at(-1)!, place)) {
      fields.push(dotted.pop()!);
    }
    if (isReference(field, language)) bases.push(String(value));
    else if (value !== false) {
      const isLate = language === "termcap" && bases.length > 0;
      fields.push({
        name,
        value,
        ...isLate && { afterBases: bases.length },
        ...place,
      });
    }
  });
  return defined({
    language,
    names,
    description,
    fields: fields.concat(dotted.reverse()),
    bases,
    comments,
    closingComments: closingComments || undefined,
    unreadable: entry.unreadable?.length
      ? entry.unreadable.map(({ source }) => source)
      : undefined,
    layout,
    file,
    line,
    column,
  });
}
