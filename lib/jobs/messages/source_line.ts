import { normalize } from "../../read/normalize.ts";
import {
  bytesOf,
  type InputOrEntries,
  sourcesOf,
  toNamed,
} from "../../read/sources.ts";
import { toUnicode } from "../../support/bytes.ts";
import { memoize } from "../../support/memoize.ts";
import { printable } from "../../support/printable.ts";

const SHOWN = 68;
const BEFORE_CARET = 40;

/** Finds the text of a line in an input, as the parsers saw it. */
export type FindLine = (
  file: string | undefined,
  line: number,
) => string | undefined;

export function lineFinder(input: InputOrEntries = []): FindLine {
  const sources = sourcesOf(input).map(toNamed);
  const linesOf = memoize((file: string | undefined) => {
    const named = sources.filter(({ name, content }) =>
      name === file && content
    );
    // Of two sources with one name, there is no telling which is meant.
    return named.length === 1
      ? normalize(bytesOf(named[0].content!)).text.split("\n")
      : [];
  });
  return (file, line) => linesOf(file)[line - 1];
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
