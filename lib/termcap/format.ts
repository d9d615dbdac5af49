import { nameOf } from "../model/entry.ts";
import type { Value } from "../model/field.ts";
import { breaksIn, joinLines, type Word } from "../support/wrap.ts";
import { escape } from "./escapes.ts";

export function formatField(key: string, value: Value): string {
  if (typeof value === "string") return key + escape(value);
  if (typeof value === "number") return key + value;
  return value ? nameOf(key) : nameOf(key) + "@";
}

/**
 * Writes an entry in lines of `width`, or on one line if only that keeps it
 * within `limit`. `length` is the bytes that count towards the limit. Undefined
 * if they are too many either way.
 */
export function layOut(
  words: readonly Word[],
  width: number,
  limit: number,
): { text: string; length: number } | undefined {
  // Each word ends with a colon.
  const length = words.reduce((sum, { text }) => sum + text.length + 1, 0);
  if (length > limit) return undefined;
  // A tab takes eight columns; two colons and a backslash take three more.
  const wrapping = { separator: ":", room: width - 11, lineBreak: ":\\\n\t:" };
  const wanted = width === Infinity ? [] : breaksIn(words, wrapping);
  // Of a break, the tab and the extra colon count.
  const breaks = length + 2 * wanted.length <= limit ? wanted : [];
  return {
    text: joinLines(words, breaks, wrapping, ":\n"),
    length: length + 2 * breaks.length,
  };
}
