import type { ByteWriter } from "./byte_writer.ts";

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

export function writeLines(
  words: readonly Word[],
  breaks: readonly number[],
  { separator, lineBreak }: Wrapping,
  output: Pick<ByteWriter, "write">,
): void {
  for (let at = 0, line = 0; at < words.length; at++) {
    if (line < breaks.length && at === breaks[line]) {
      output.write(lineBreak);
      line++;
    } else if (at > 0) {
      output.write(separator);
    }
    output.write(words[at].text);
  }
}

/** Joins one or more words into lines of text. */
export function wrap(texts: readonly string[], wrapping: Wrapping): string {
  const breaks = breaksIn(texts.map((text) => ({ text, group: 0 })), wrapping);
  return [0, ...breaks]
    .map((start, line) =>
      texts.slice(start, breaks.at(line)).join(wrapping.separator)
    )
    .join(wrapping.lineBreak);
}
