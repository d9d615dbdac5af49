import type { LinkedEntry } from "../read/link.ts";
import { caretEscape } from "../support/bytes.ts";
import { newlinesSwallowed } from "../termcap/readers.ts";

/** One entry in a text format. */
export interface EntryText {
  /** What writing it had to put in comments above it. */
  readonly comments: string;
  readonly text: string;
  /** The bases that it refers to, and that are nowhere to be found. */
  readonly missing?: readonly string[];
}

const CONTROL = /[\0-\b\v\r-\x1f\x7f]|\xc2[\x80-\x9f]/g;

function spellOut(control: string): string {
  return control.length === 1 ? caretEscape(control) : "?";
}

/** Comment lines, with controls other than tab and form feed spelled out. */
export function formatComments(lines: string): string {
  if (lines === "") return "";
  const text = lines.replace(CONTROL, spellOut);
  return text + "\n".repeat(newlinesSwallowed(text));
}

/** Puts the entries in the order given, with or without the input's comments. */
export function assemble(
  linkedEntries: readonly LinkedEntry[],
  texts: ReadonlyMap<LinkedEntry, EntryText>,
  keepsComments: boolean,
  closingComments: string,
  isTerminfo: boolean,
): string {
  // NetBSD's tic would join the next line to a comment that ends in a backslash.
  const format = (lines: string): string =>
    formatComments(isTerminfo ? lines.replaceAll("\\\n", "\\ #\n") : lines);
  const parts: string[] = [];
  for (const linked of linkedEntries) {
    if (keepsComments) parts.push(format(linked.entry.comments));
    const written = texts.get(linked);
    if (written) parts.push(format(written.comments), written.text);
  }
  if (keepsComments) parts.push(format(closingComments));
  return parts.join("");
}

/** The same text as comments, which no reader can stumble over. */
export function asComments(
  { comments, text }: EntryText,
  why: string,
): EntryText {
  const lines = text.replace(/(?<![^\n])(?=[^])/g, "# ");
  return { comments: `${comments}# ${why}\n${lines}`, text: "" };
}
