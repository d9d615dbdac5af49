import type { Entry } from "../model/entry.ts";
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
