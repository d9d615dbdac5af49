import { nameOf } from "../model/entry.ts";
import type { Value } from "../model/field.ts";
import {
  breaksIn,
  joinLines,
  type Word,
  type Wrapping,
} from "../support/wrap.ts";
import { escape } from "./escapes.ts";

export function formatField(key: string, value: Value): string {
  if (typeof value === "string") return key + escape(value);
  if (typeof value === "number") return key + value;
  return value ? nameOf(key) : nameOf(key) + "@";
}

/** How an entry is broken into lines. */
export interface Lines {
  readonly width: number;
  /** The lines to fall back on where the line breaks would pass the limit. */
  readonly fewest?: 1 | 2;
}

export function wrappingAt(width: number): Wrapping {
  // A tab takes eight columns; two colons and a backslash take three more.
  return { separator: ":", room: width - 11, lineBreak: ":\\\n\t:" };
}

/**
 * Writes an entry within `limit`, or gives undefined. `length` is the bytes that
 * count towards the limit.
 */
export function layOut(
  words: readonly Word[],
  { width, fewest }: Lines,
  limit: number,
): { text: string; length: number } | undefined {
  // Each word ends with a colon.
  const length = words.reduce((sum, { text }) => sum + text.length + 1, 0);
  const wrapping = wrappingAt(width);
  let breaks = width === Infinity ? [] : breaksIn(words, wrapping);
  // Of a break, the tab and the extra colon count.
  const fits = (): boolean => length + 2 * breaks.length <= limit;
  if (fewest && !fits()) breaks = breaks.slice(0, fewest - 1);
  if (!fits()) return undefined;
  return {
    text: joinLines(words, breaks, wrapping, ":\n"),
    length: length + 2 * breaks.length,
  };
}
