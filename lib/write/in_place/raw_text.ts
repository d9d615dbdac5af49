import { normalizeText, rawLines } from "../../read/normalize.ts";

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
