export const DEFAULT_WIDTH = 78;

/**
 * Joins words into lines of at most `room` chars, with `lineBreak` between the
 * lines. A longer word stands alone.
 */
export function wrap(
  words: readonly string[],
  separator: string,
  room: number,
  lineBreak: string,
): string {
  if (room === Infinity) return words.join(separator);
  const parts = new Array<string>(Math.max(0, 2 * words.length - 1));
  let used = 0;
  for (let index = 0; index < words.length; index++) {
    const word = parts[2 * index] = words[index];
    const fits = used + separator.length + word.length <= room;
    if (index > 0) parts[2 * index - 1] = fits ? separator : lineBreak;
    used = word.length + (fits && index > 0 ? used + separator.length : 0);
  }
  return parts.join("");
}
