import { nameOf, type Value } from "../entry.ts";
import { wrap } from "../wrap.ts";
import { escape } from "./escapes.ts";

export function formatField(key: string, value: Value): string {
  if (typeof value === "string") return key + escape(value);
  if (typeof value === "number") return key + value;
  return value ? nameOf(key) : nameOf(key) + "@";
}

/** An entry as text, and the bytes of it that count towards the limit. */
export interface Layout {
  readonly text: string;
  readonly length: number;
}

/** The length of an entry on one line, which is the least that it can have. */
export function tightLength(
  header: string,
  groups: readonly (readonly string[])[],
): number {
  let length = header.length + 1;
  for (const group of groups) {
    for (const field of group) length += field.length + 1;
  }
  return length;
}

/** Each group starts a line; a width of `Infinity` puts all on one line. */
export function layOut(
  header: string,
  groups: readonly (readonly string[])[],
  width: number,
): Layout {
  const length = tightLength(header, groups);
  if (width === Infinity) {
    return { text: [header].concat(...groups).join(":") + ":\n", length };
  }
  // A tab takes eight columns; two colons and a backslash take three more.
  const lines = groups.flatMap((group) => wrap(group, ":", width - 11));
  return {
    text: [header, ...lines].join(":\\\n\t:") + ":\n",
    // The library keeps the tab and the extra colon of every further line.
    length: length + 2 * lines.length,
  };
}
