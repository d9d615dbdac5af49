import type { Place } from "./entry.ts";

/**
 * Finds places in lines that were joined with newlines. Offsets must be asked
 * for in rising order, which keeps the whole walk linear.
 */
export function locator(
  lines: readonly string[],
  lineNumbers: readonly number[],
): (offset: number) => Required<Place> {
  let index = 0;
  let lineStart = 0;
  return (offset) => {
    while (
      index < lines.length - 1 && offset > lineStart + lines[index].length
    ) {
      lineStart += lines[index++].length + 1;
    }
    return { line: lineNumbers[index], column: offset - lineStart + 1 };
  };
}
