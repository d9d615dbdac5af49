import type { Field, Place } from "./entry.ts";

/** Lines of a file, which a parser sees joined with newlines. */
export interface Lines {
  readonly lines: readonly string[];
  readonly lineNumbers: readonly number[];
}

/** Turns offsets into places, in linear time when they are asked for in order. */
export function locator(
  { lines, lineNumbers }: Lines,
): (offset: number) => Required<Place> {
  let index = 0;
  let start = 0;
  return (offset) => {
    if (offset < start) index = start = 0;
    while (index < lines.length - 1 && offset > start + lines[index].length) {
      start += lines[index++].length + 1;
    }
    return { line: lineNumbers[index], column: offset - start + 1 };
  };
}

/** Makes an entry's `placedFields`, from the offset of each field. */
export function placing(
  source: Lines,
  fields: readonly Field[],
  offsets: readonly number[],
): () => (Field & Place)[] {
  return () => {
    const locate = locator(source);
    return fields.map(({ key, value }, index) => {
      const { line, column } = locate(offsets[index]);
      return { key, value, line, column };
    });
  };
}

/** The offset of the first char from `at` on that is not blank or a line break. */
export function skipBlanks(text: string, at = 0): number {
  for (;; at++) {
    const code = text.charCodeAt(at);
    if (code !== 9 && code !== 32 && code !== 10 && code !== 12) return at;
  }
}
