// Changes a file, and keeps the encoding, line ends and bytes of all the rest.
import type { Entry } from "../../model/entry.ts";
import {
  decodeFile,
  encodeFile,
  lineEndOf,
  normalizeText,
  rawLines,
} from "../../read/normalize.ts";
import { toUnicode } from "../../support/bytes.ts";

/** A source file whose entries can be changed one by one. */
export class RawFile {
  readonly #decoded: ReturnType<typeof decodeFile>;
  readonly #lineEnd: string;
  /** An entry that is changed has all its text in its first line. */
  #lines?: string[];

  constructor(readonly bytes: Uint8Array) {
    this.#decoded = decodeFile(bytes);
    this.#lineEnd = lineEndOf(this.#decoded.raw);
  }

  /** Changes one of its entries, at most once, through the normalized text. */
  change({ line, lastLine }: Entry, change: (text: string) => string): void {
    const lines = this.#lines ??= rawLines(this.#decoded.raw, this.#lineEnd);
    const [, mark, raw] = /^((?:\xef\xbb\xbf)*)([^]*)/.exec(
      lines.slice(line! - 1, lastLine).join(""),
    )!;
    lines.fill("", line, lastLine);
    lines[line! - 1] = mark + changeRaw(raw, this.#lineEnd, change);
  }

  /** The files as one, in the encoding of the first. */
  static join(
    files: readonly RawFile[],
  ): { text: string; bytes: Uint8Array<ArrayBuffer> } {
    if (files.length === 0) return { text: "", bytes: new Uint8Array() };
    const [first] = files;
    const raw = joinRaw(
      files.map((file) => file.#lines?.join("") ?? file.#decoded.raw),
      first.#lineEnd,
    );
    // Even damaged UTF-16 comes back as it was.
    const bytes = raw === first.#decoded.raw
      ? new Uint8Array(first.bytes)
      : encodeFile({ ...first.#decoded, raw });
    return { text: toUnicode(raw), bytes };
  }
}

/**
 * Changes a piece of a file through its normalized text. The lines that stay
 * keep their bytes, and new ones get the file's line end.
 */
export function changeRaw(
  raw: string,
  lineEnd: string,
  change: (text: string) => string,
): string {
  const { text } = normalizeText(raw, lineEnd);
  const ended = text.endsWith("\n") ? text : text + "\n";
  const changed = change(ended);
  if (changed === ended) return raw;
  const originals = rawLines(raw, lineEnd);
  const rawOf = new Map(
    rawLines(text, "\n").map((line, at) => [line, originals[at]]),
  );
  return rawLines(changed, "\n")
    .map((line) => rawOf.get(line) ?? line.replace(/\n$/, lineEnd)).join("");
}

/** Joins pieces of files, and ends each one's last line if another follows. */
export function joinRaw(pieces: readonly string[], lineEnd: string): string {
  return pieces.filter(Boolean).map((piece, at, all) =>
    at === all.length - 1 || /(?:[\r\n]|^\xef\xbb\xbf)$/.test(piece)
      ? piece
      : piece.replace(/\x1a+$/, "") + lineEnd
  ).join("");
}
