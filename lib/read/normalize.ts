import { fromUnicode, toBytes, toByteString } from "../support/bytes.ts";

/** The encodings that are not kept as bytes. */
export type WideEncoding = "utf-16le" | "utf-16be";

/** A file's text as a byte string, with nothing taken out. */
export interface Decoded {
  readonly raw: string;
  readonly encoding?: WideEncoding;
}

export interface Normalized {
  /** A byte string with LF line ends. It has the lines of the file. */
  readonly text: string;
  /** What had to be undone, which a termcap library would not undo. */
  readonly quirks: readonly string[];
}

export const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** By its mark, or by the NUL that goes with each ASCII character. */
function wideEncodingOf([a, b, c, d]: Uint8Array): WideEncoding | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) {
    return "utf-16le";
  }
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) {
    return "utf-16be";
  }
  return undefined;
}

export function decodeFile(bytes: Uint8Array): Decoded {
  const encoding = wideEncodingOf(bytes);
  if (!encoding) return { raw: toByteString(bytes) };
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  return { raw: fromUnicode(text), encoding };
}

export function encodeFile(
  { raw, encoding }: Decoded,
): Uint8Array<ArrayBuffer> {
  if (!encoding) return toBytes(raw);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    toBytes(raw),
  );
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

function count(text: string, char: string): number {
  return text.length - text.replaceAll(char, "").length;
}

/** The line end of a text. A few bare CRs among LFs are bytes of strings. */
export function lineEndOf(raw: string): string {
  if (!raw.includes("\r")) return "\n";
  const joined = raw.replace(/\r\r?\n/g, "\n");
  if (count(joined, "\r") >= Math.max(1, count(joined, "\n"))) return "\r";
  return /\r{0,2}\n/.exec(raw)![0];
}

/** The lines of a text, each with its end, numbered as in its normalized form. */
export function rawLines(raw: string, lineEnd: string): string[] {
  const line = lineEnd === "\r"
    ? /[^\r\n]*(?:\r\r?\n|[\r\n])|[^\r\n]+/g
    : /[^\n]*\n|[^\n]+/g;
  return raw.match(line) ?? [];
}

/** Undoes what editors and transfers do to a text. Other bytes are kept. */
export function normalizeText(
  text: string,
  lineEnd = lineEndOf(text),
): Normalized {
  const quirks: string[] = [];
  // Joining files leaves their marks at the starts of lines.
  if (text.includes(BYTE_ORDER_MARK)) {
    quirks.push("a byte-order mark");
    text = text.replace(/^(?:\xef\xbb\xbf)+/gm, "");
  }
  if (text.includes("\xc2\xa0") && /^[ \t]*\xc2\xa0/m.test(text)) {
    // Web pages indent with no-break spaces.
    quirks.push("no-break spaces for indentation");
    text = text.replace(
      /(?<![^\n])[ \t\xc2\xa0]+/g,
      (indent) => indent.replaceAll("\xc2\xa0", " "),
    );
  }
  if (text.includes("\r")) {
    const fixed = text.replace(
      lineEnd === "\r" ? /\r\r?\n|\r/g : /\r\r?\n/g,
      "\n",
    );
    if (fixed !== text) quirks.push("CR in its line ends");
    text = fixed;
  }
  let end = text.length;
  while (end > 0 && "\x1a\n".includes(text[end - 1])) end--;
  const marker = text.indexOf("\x1a", end);
  return { text: marker < 0 ? text : text.slice(0, marker), quirks };
}

export function normalize(bytes: Uint8Array): Normalized {
  const { raw, encoding } = decodeFile(bytes);
  if (!encoding) return normalizeText(raw);
  const { text, quirks } = normalizeText(raw.replace(/^\xef\xbb\xbf/, ""));
  return { text, quirks: ["UTF-16", ...quirks] };
}
