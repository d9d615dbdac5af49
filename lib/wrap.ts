/** Packs words into lines of at most `room` chars; a longer word stands alone. */
export function wrap(
  words: readonly string[],
  separator: string,
  room: number,
): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of words) {
    if (line === undefined) {
      line = word;
    } else if (line.length + separator.length + word.length <= room) {
      line += separator + word;
    } else {
      lines.push(line);
      line = word;
    }
  }
  if (line !== undefined) lines.push(line);
  return lines;
}
