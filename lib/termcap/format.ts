import { nameOf } from "../entry.ts";
import type { Value } from "../fields.ts";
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

/** Each group starts a line; a width of `Infinity` puts all on one line. */
export function layOut(
  header: string,
  groups: readonly (readonly string[])[],
  width: number,
): Layout {
  const lineBreak = width === Infinity ? ":" : ":\\\n\t:";
  // A tab takes eight columns; two colons and a backslash take three more.
  const text = wrap([[header], ...groups], {
    separator: ":",
    room: width - 11,
    lineBreak,
    ending: ":\n",
  });
  let breaks = 0;
  for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) breaks++;
  // Neither the final newline nor a backslash-newline pair counts.
  return { text, length: text.length - 1 - 2 * (breaks - 1) };
}
