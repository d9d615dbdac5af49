import type { Place } from "./entry.ts";

/**
 * Puts `text` in place of a stretch of a file. Lines and columns are counted as
 * in a diagnostic, and the end is just past the stretch.
 */
export interface TextEdit {
  /** The line on which the stretch starts. */
  readonly line: number;
  /** Its first column. */
  readonly column: number;
  /** The line on which it ends. */
  readonly endLine: number;
  /** The column after its last byte. */
  readonly endColumn: number;
  /** The new text, with one byte in each char and `\n` for a line end. */
  readonly text: string;
}

/** The change that repairs a mistake which has only one reading. */
export interface Fix {
  /** They are in order, do not overlap, and all count places in the text as it is. */
  readonly edits: readonly TextEdit[];
  /** Set if the file must be saved with LF line ends, and with no byte-order mark or UTF-16. */
  readonly plainText?: boolean;
}

export function editBetween(start: Place, end: Place, text: string): TextEdit {
  return {
    line: start.line!,
    column: start.column!,
    endLine: end.line!,
    endColumn: end.column!,
    text,
  };
}

/** Replaces `length` bytes of one line. */
export function editAt(start: Place, length: number, text: string): TextEdit {
  return editBetween(start, {
    line: start.line,
    column: start.column! + length,
  }, text);
}
