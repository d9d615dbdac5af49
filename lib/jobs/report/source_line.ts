import type { Diagnostic } from "../../model/diagnostic.ts";
import { lineEndOf, normalize, rawLines } from "../../read/normalize.ts";
import {
  bytesOf,
  type InputOrEntries,
  type NamedSource,
  sourcesOf,
  toNamed,
} from "../../read/sources.ts";
import { toByteString, toUnicode } from "../../support/bytes.ts";
import { memoize } from "../../support/memoize.ts";
import { printable } from "../../support/printable.ts";

const SHOWN = 68;
const BEFORE_CARET = 40;

/** Finds the text of a diagnostic's line in an input, as the parsers saw it. */
export type FindLine = (
  place: Pick<Diagnostic, "file" | "line" | "column">,
) => string | undefined;

function linesIn(content: NamedSource["content"]): string[] {
  return normalize(bytesOf(content)).text.split("\n");
}

// A loop over diagnostics asks for the same input each time.
const REMEMBERED_TEXTS = 2;
const linesInText = memoize<string, string[]>(linesIn, REMEMBERED_TEXTS);
const snapshots = new WeakMap<
  Uint8Array,
  { copy: Uint8Array; starts: number[]; lines: string[] }
>();

/** Bytes may have changed since they were last seen, so the part to show is compared. */
function lineInBytes(
  bytes: Uint8Array,
  line: number,
  column: number,
): string | undefined {
  let known = snapshots.get(bytes);
  const from = Math.max(0, (known?.starts[line - 1] ?? 0) + column - 1 - SHOWN);
  const isCurrent = known?.copy.length === bytes.length &&
    known.copy.subarray(from, from + 5 * SHOWN).every((byte, at) =>
      byte === bytes[from + at]
    );
  if (!known || !isCurrent) {
    const raw = toByteString(bytes);
    let end = 0;
    const starts = [
      0,
      ...rawLines(raw, lineEndOf(raw)).map(({ length }) => end += length),
    ];
    snapshots.set(
      bytes,
      known = { copy: new Uint8Array(bytes), starts, lines: linesIn(bytes) },
    );
  }
  return known.lines[line - 1];
}

export function lineFinder(input: InputOrEntries = []): FindLine {
  const contentOf = memoize((file: string | undefined) => {
    const named = sourcesOf(input).map(toNamed).filter((one) =>
      one?.name === file && one?.content
    );
    // Of two sources with one name, there is no telling which is meant.
    return named.length === 1 ? named[0].content : undefined;
  });
  return ({ file, line = 1, column = 1 }) => {
    const content = contentOf(file);
    if (content instanceof Uint8Array) {
      return lineInBytes(content, line, column);
    }
    return typeof content === "string"
      ? linesInText(content)[line - 1]
      : undefined;
  };
}

function shown(text: string): string {
  // A character that was cut in half would make all the rest pass for Latin-1.
  const whole = text.replace(
    /^[\x80-\xbf]{1,3}|[\xc2-\xf4][\x80-\xbf]{0,2}$/g,
    "",
  );
  const isCut = toUnicode(text) === text && toUnicode(whole) !== whole;
  return printable(toUnicode(isCut ? whole : text).replaceAll("\t", " "));
}

/** A line, or the part of it around a column, and a caret under that column. */
export function withCaret(text: string, line: number, column: number): string {
  // Escaping can make one byte four, so the cuts come after it too.
  const whole = [
    ...shown(text.slice(Math.max(0, column - 1 - SHOWN), column - 1)),
  ];
  const after = [...shown(text.slice(column - 1, column + 4 * SHOWN))];
  const isCut = column > SHOWN + 1 ||
    (whole.length > BEFORE_CARET && whole.length + after.length > SHOWN);
  const before = isCut ? [..."...", ...whole.slice(3 - BEFORE_CARET)] : whole;
  const room = Math.max(4, SHOWN - before.length);
  const rest = after.length > room
    ? [...after.slice(0, room - 3), "..."]
    : after;
  const number = `  ${line}`;
  return `${number} | ${before.join("")}${rest.join("")}\n` +
    `${" ".repeat(number.length)} | ${" ".repeat(before.length)}^`;
}
