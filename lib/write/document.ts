import type { Node } from "../read/link.ts";
import { ByteWriter } from "../support/byte_writer.ts";
import { caretEscape, concatenate, toByteString } from "../support/bytes.ts";
import { newlinesSwallowed } from "../termcap/readers.ts";

/** One entry in a text format. */
export interface EntryText {
  /** What writing it had to put in comments above it. */
  readonly comments: string;
  readonly bytes: Uint8Array;
  /** The bases that it refers to, and that are nowhere to be found. */
  readonly missing?: readonly string[];
}

const CONTROL = /[\0-\b\v\r-\x1f\x7f]|\xc2[\x80-\x9f]/g;

function spellOut(control: string): string {
  return control.length === 1 ? caretEscape(control) : "?";
}

/** Comment lines, with controls other than tab and form feed spelled out. */
function formatComments(lines: string): string {
  const text = lines.replace(CONTROL, spellOut);
  return text + "\n".repeat(newlinesSwallowed(text));
}

/** Puts the entries in the order of `nodes`, with or without the input's comments. */
export function assemble(
  nodes: readonly Node[],
  texts: ReadonlyMap<Node, EntryText>,
  keepsComments: boolean,
  closingComments: string,
): Uint8Array<ArrayBuffer> {
  const comments = new ByteWriter();
  const parts: Uint8Array[] = [];
  function addComments(lines: string): void {
    if (lines === "") return;
    comments.write(formatComments(lines));
    parts.push(comments.take());
  }
  for (const node of nodes) {
    if (keepsComments) addComments(node.entry.comments);
    const text = texts.get(node);
    if (!text) continue;
    addComments(text.comments);
    parts.push(text.bytes);
  }
  if (keepsComments) addComments(closingComments);
  return concatenate(parts);
}

/** The same text as comments, which no reader can stumble over. */
export function asComments(
  { comments, bytes }: EntryText,
  why: string,
): EntryText {
  const lines = toByteString(bytes).replace(/(?<![^\n])(?=[^])/g, "# ");
  return { comments: `${comments}# ${why}\n${lines}`, bytes: new Uint8Array() };
}
