import { editAt, type TextEdit } from "../model/fix.ts";
import { fromUnicode, toBytes, toByteString } from "../support/bytes.ts";

/** The encodings that are not kept as bytes. */
export type WideEncoding = "utf-16le" | "utf-16be";

/** A file's text as a byte string, with nothing taken out. */
export interface Decoded {
  readonly raw: string;
  readonly encoding?: WideEncoding;
}

/** Something that had to be undone, and that libraries or tic would not undo. */
export interface Quirk {
  readonly kind: "encoding" | "line-ends" | "no-break-spaces";
  readonly name: string;
  /** Where it is first found. */
  readonly line: number;
}

export interface Normalized {
  /** A byte string with LF line ends. It has the lines and columns of the file. */
  readonly text: string;
  readonly quirks: readonly Quirk[];
  /** What makes ordinary spaces of the no-break ones. */
  readonly edits: readonly TextEdit[];
}

export const BYTE_ORDER_MARK = "\xef\xbb\xbf";

const NO_BREAK_SPACE = "\xc2\xa0";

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
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const text = decoder.decode(toBytes(raw));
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
  const quirks: Quirk[] = [];
  const edits: TextEdit[] = [];
  function undo(pattern: RegExp, by: string, quirk: Omit<Quirk, "line">): void {
    const at = text.search(pattern);
    if (at < 0) return;
    quirks.push({ ...quirk, line: 1 + count(text.slice(0, at), "\n") });
    text = text.replace(pattern, by);
  }
  if (text.includes("\r")) {
    const ends = lineEnd === "\r" ? /\r\r?\n|\r/g : /\r\r?\n/g;
    undo(ends, "\n", { kind: "line-ends", name: "CR in its line ends" });
  }
  if (text.includes(BYTE_ORDER_MARK)) {
    // Joining files leaves their marks at the starts of lines.
    const marks = /^(?:\xef\xbb\xbf)+/gm;
    undo(marks, "", { kind: "encoding", name: "a byte-order mark" });
  }
  // Web pages indent with no-break spaces. Two blanks for each keep the columns.
  if (text.includes(NO_BREAK_SPACE)) {
    text = text.split("\n").map((line, at) => {
      const [indent] = /^[ \t\xc2\xa0]*\xc2\xa0/.exec(line) ?? [];
      if (!indent) return line;
      const spaces = indent.replaceAll(NO_BREAK_SPACE, " ");
      edits.push(editAt({ line: at + 1, column: 1 }, indent.length, spaces));
      return indent.replaceAll(NO_BREAK_SPACE, "  ") +
        line.slice(indent.length);
    }).join("\n");
  }
  if (edits.length > 0) {
    const name = "no-break spaces for indentation";
    quirks.push({ kind: "no-break-spaces", name, line: edits[0].line });
  }
  let end = text.length;
  while (end > 0 && "\x1a\n".includes(text[end - 1])) end--;
  const marker = text.indexOf("\x1a", end);
  return { text: marker < 0 ? text : text.slice(0, marker), quirks, edits };
}

export function normalize(bytes: Uint8Array): Normalized {
  const { raw, encoding } = decodeFile(bytes);
  if (!encoding) return normalizeText(raw);
  const { quirks, ...rest } = normalizeText(raw.replace(/^\xef\xbb\xbf/, ""));
  return {
    ...rest,
    quirks: [{ kind: "encoding", name: "UTF-16", line: 1 }, ...quirks],
  };
}
