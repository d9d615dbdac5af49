// Turns a file's bytes into the editor's text and back, so that an edit changes
// no byte but its own.

/** What the editor's text does not show of a file. */
export interface Form {
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be" | "latin1";
  readonly lineEnd: string;
}

export const PLAIN: Form = { encoding: "utf-8", lineEnd: "\n" };

/** By its mark, or by the NUL that goes with each ASCII character. */
function likelyEncoding([first, second]: Uint8Array): Form["encoding"] {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function decoded(bytes: Uint8Array): [string, Form["encoding"]] {
  const encoding = likelyEncoding(bytes);
  const options = { fatal: encoding === "utf-8", ignoreBOM: true };
  try {
    return [new TextDecoder(encoding, options).decode(bytes), encoding];
  } catch {
    // TextDecoder's "latin1" would move the bytes from 0x80 to 0x9F.
    const chars = Array.from(bytes, (byte) => String.fromCharCode(byte));
    return [chars.join(""), "latin1"];
  }
}

/** Where line ends are mixed it is LF, and the CRs stay in the text. */
function lineEndOf(text: string): string {
  const ends = text.match(/\r{0,2}\n/g) ?? [];
  const bareCrs = text.match(/\r(?!\r?\n)/g) ?? [];
  // As for the library, a few bare CRs among LFs are bytes of strings.
  if (bareCrs.length >= Math.max(1, ends.length)) return "\r";
  return new Set(ends).size === 1 ? ends[0]! : "\n";
}

export function textOf(bytes: Uint8Array): { text: string; form: Form } {
  const [raw, encoding] = decoded(bytes);
  const lineEnd = lineEndOf(raw);
  return {
    text: raw.replaceAll(lineEnd === "\r" ? /\r\r?\n|\r/g : lineEnd, "\n"),
    form: { encoding, lineEnd },
  };
}

export function bytesOf(
  text: string,
  { encoding, lineEnd }: Form,
): Uint8Array<ArrayBuffer> {
  const raw = text.replaceAll("\n", lineEnd);
  if (encoding === "utf-8") return new TextEncoder().encode(raw);
  if (encoding === "latin1") {
    return Uint8Array.from(raw, (char) => char.charCodeAt(0));
  }
  const view = new DataView(new ArrayBuffer(2 * raw.length));
  for (let at = 0; at < raw.length; at++) {
    view.setUint16(2 * at, raw.charCodeAt(at), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}
