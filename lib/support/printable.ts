import { fromUnicode, toBytes, toByteString, toUnicode } from "./bytes.ts";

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

const UTF8_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const CONTROL = /[\0-\b\v\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

/**
 * A file's content as UTF-8 that cannot drive a terminal. What is not UTF-8 is
 * shown as Latin-1, byte by byte, so that it spoils nothing around it.
 */
export function withoutControls(bytes: Uint8Array): Uint8Array {
  const text = toByteString(bytes).replace(UTF8_OR_BYTE, toUnicode)
    .replace(CONTROL, (char) => char === "\r" ? "\n" : "?");
  return toBytes(fromUnicode(text));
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
export function printableJson(
  value: unknown,
  replacer?: (this: object, key: string, value: unknown) => unknown,
): string {
  return JSON.stringify(value, replacer, 2).replace(
    UNSAFE,
    (char) => char === "\n" ? char : unicodeEscape(char),
  );
}

export function counted(count: number, one: string, many = one + "s"): string {
  return `${count} ${count === 1 ? one : many}`;
}
