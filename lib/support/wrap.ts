export const DEFAULT_WIDTH = 78;

export interface Word {
  readonly text: string;
  /** A word of another group than the one before it starts a line. */
  readonly group: number;
}

export interface Wrapping {
  readonly separator: string;
  /** The chars that a line may have. A longer word stands alone. */
  readonly room: number;
  readonly lineBreak: string;
}

/** The indexes of the words that start a line, other than the first. */
export function breaksIn(
  words: readonly Word[],
  { separator, room }: Wrapping,
): number[] {
  const breaks: number[] = [];
  for (let at = 1, used = words[0].text.length; at < words.length; at++) {
    const { text, group } = words[at];
    used += separator.length + text.length;
    if (used <= room && group === words[at - 1].group) continue;
    breaks.push(at);
    used = text.length;
  }
  return breaks;
}

/** Joins words into lines that start at `breaks`, and adds `end`. */
export function joinLines(
  words: readonly Word[],
  breaks: readonly number[],
  { separator, lineBreak }: Wrapping,
  end = "",
): string {
  const texts = words.map(({ text }) => text);
  const lines = [0, ...breaks].map((start, line) =>
    texts.slice(start, breaks[line]).join(separator)
  );
  return lines.join(lineBreak) + end;
}

/** Joins one or more words into lines of text. */
export function wrap(texts: readonly string[], wrapping: Wrapping): string {
  const words = texts.map((text) => ({ text, group: 0 }));
  return joinLines(words, breaksIn(words, wrapping), wrapping);
}

/** Prose that ends before `columns`. Its later lines are indented; the caller starts the first. */
export function fold(
  words: readonly string[],
  columns: number,
  indent = 0,
): string {
  const lineBreak = "\n".padEnd(indent + 1);
  return wrap(words, { separator: " ", room: columns - indent, lineBreak });
}
