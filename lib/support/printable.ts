import { toUnicode } from "./bytes.ts";

// Control characters, and the marks that reorder text on the screen.
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const EXCERPT_LENGTH = 60;
const PLAIN = /^[ -~]{0,60}$/;

function unicodeEscape(char: string): string {
  return "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Makes ordinary text safe to show on a terminal. */
export function printable(text: string): string {
  return text.replace(
    UNSAFE,
    (char) => unicodeEscape(char).replace("u00", "x"),
  );
}

/** The start of a byte string from the input, safe to put in a message. */
export function excerpt(text: string): string {
  if (PLAIN.test(text)) return text;
  const shown = printable(toUnicode(text.slice(0, EXCERPT_LENGTH)));
  return text.length > EXCERPT_LENGTH ? shown + "..." : shown;
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}

/** JSON that is safe on a terminal: `JSON.stringify` leaves C1 controls raw. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    UNSAFE,
    (char) => char === "\n" ? char : unicodeEscape(char),
  );
}

export function counted(count: number, one: string, many = one + "s"): string {
  return `${count} ${count === 1 ? one : many}`;
}
