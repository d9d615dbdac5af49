// Inside the library, text is a "byte string": one char per byte. It is fast,
// works as a Map key, and carries any encoding through unchanged.

const NOT_ASCII = /[^\0-\x7f]/;
// Deno loads its text codecs on first use, which only a long text repays.
const CHUNK = 8192;
// Copying out by hand is the slower way, so the encoder pays sooner.
const WORTH_ENCODING = 1024;

function tryUtf8(bytes: Uint8Array): string | undefined {
  // Not fatal: that is several times slower.
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (!text.includes("\ufffd")) return text;
  // That character marks a bad byte, unless the bytes themselves spell it.
  const again = new TextEncoder().encode(text);
  const isSame = again.length === bytes.length &&
    again.every((byte, at) => byte === bytes[at]);
  return isSame ? text : undefined;
}

/** Not `TextDecoder("latin1")`: that is windows-1252 and moves 0x80–0x9F. */
export function toByteString(bytes: Uint8Array): string {
  const ascii = bytes.length > CHUNK ? tryUtf8(bytes) : undefined;
  if (ascii?.length === bytes.length) return ascii;
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK) {
    const codes = bytes.subarray(at, at + CHUNK);
    chunks.push(Reflect.apply(String.fromCharCode, null, codes));
  }
  return chunks.join("");
}

export function toBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  // All of it fits only if it is ASCII, which the encoder copies fastest.
  const isCopied = text.length > WORTH_ENCODING &&
    new TextEncoder().encodeInto(text, bytes).read === text.length;
  if (isCopied) return bytes;
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A byte string in both forms that a result has. */
export function textAndBytes(
  output: string,
): { text: string; bytes: Uint8Array<ArrayBuffer> } {
  return { text: toUnicode(output), bytes: toBytes(output) };
}

/** The UTF-8 bytes of ordinary text. */
export function fromUnicode(text: string): string {
  return NOT_ASCII.test(text)
    ? toByteString(new TextEncoder().encode(text))
    : text;
}

/** Reads a byte string as UTF-8 where it is that, and as Latin-1 otherwise. */
export function toUnicode(text: string): string {
  return NOT_ASCII.test(text) ? tryUtf8(toBytes(text)) ?? text : text;
}

/** Reads bytes as `toUnicode` reads a byte string. */
export function toText(bytes: Uint8Array): string {
  return bytes.length > CHUNK
    ? tryUtf8(bytes) ?? toByteString(bytes)
    : toUnicode(toByteString(bytes));
}

/** No library can store a NUL in a string, so both languages use 0200. */
export const NUL = "\x80";

export function storedByte(code: number): string {
  return (code & 0xff) === 0 ? NUL : String.fromCharCode(code & 0xff);
}

export function octalEscape(char: string): string {
  return "\\" + char.charCodeAt(0).toString(8).padStart(3, "0");
}

export function caretEscape(char: string): string {
  return "^" + String.fromCharCode(char.charCodeAt(0) ^ 0x40);
}
