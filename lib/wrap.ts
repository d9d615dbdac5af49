export const DEFAULT_WIDTH = 78;

export interface Wrapping {
  readonly separator: string;
  /** The chars that a line may have. A longer word stands alone. */
  readonly room: number;
  readonly lineBreak: string;
  readonly ending?: string;
}

/** Joins words into lines, starting a new one for each group. */
export function wrap(
  groups: readonly (readonly string[])[],
  { separator, room, lineBreak, ending = "" }: Wrapping,
): string {
  const parts = new Array<string>(
    2 * groups.reduce((sum, { length }) => sum + length, 0),
  );
  let count = 0;
  for (const words of groups) {
    for (let index = 0, used = 0; index < words.length; index++) {
      const { length } = words[index];
      const goesOn = index > 0 && used + separator.length + length <= room;
      used = goesOn ? used + separator.length + length : length;
      if (count > 0) parts[count++] = goesOn ? separator : lineBreak;
      parts[count++] = words[index];
    }
  }
  parts[count] = ending;
  return parts.join("");
}
