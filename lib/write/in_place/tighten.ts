// Shortens the text of a termcap entry, and keeps all that it means.
import type { Entry } from "../../model/entry.ts";
import { Field } from "../../model/field.ts";
import { formatField } from "../../termcap/format.ts";
import {
  asCommentLines,
  commentLinesIn,
  contentOf,
  rewrite,
  spell,
} from "./content.ts";
import { patch } from "./patch.ts";

// 2.11BSD would skip a field that came straight after `\::`.
const JOINT = /(?<!\\:):\\[ \t]*\n[ \t]*(?::|(?=[^#\s]))/g;

/** Joins lines, the last first, until that has saved `excess` bytes or none is left. */
function joined(text: string, excess: number): string {
  const pieces: string[] = [];
  let end = text.length;
  for (const { 0: joint, index } of [...text.matchAll(JOINT)].reverse()) {
    if (excess <= 0) break;
    pieces.push(text.slice(index + joint.length, end));
    end = index + ":".length;
    // The backslash and the newline never counted.
    excess -= joint.length - ":\\\n".length;
  }
  return text.slice(0, end) + pieces.reverse().join("");
}

function shortest(field: Field): Field {
  const { key, name, value } = field;
  const usual = formatField(key, value);
  return usual.length < spell(field, "termcap").length
    ? new Field(key, value, usual, name)
    : field;
}

/**
 * `text` with the fields of `entry`, and with no excess, if that can be. It gives
 * up as little as it must: line breaks, then unused fields, then spellings.
 */
export function tightened(
  text: string,
  entry: Entry,
  excessOf: (text: string) => number,
): string | undefined {
  const content = contentOf(entry);
  const bare = { ...content, commentedOut: [], unreadable: [] };
  const unused = asCommentLines([
    ...content.commentedOut.map((field) => "." + spell(field, "termcap")),
    ...content.unreadable,
  ]);
  const drafts = [
    () => patch(text, content),
    () => unused + patch(text, bare),
    () =>
      unused + commentLinesIn(text) +
      rewrite({ ...bare, fields: bare.fields.map(shortest) }),
  ];
  for (const makeDraft of drafts) {
    const draft = makeDraft();
    const result = joined(draft, excessOf(draft));
    if (excessOf(result) <= 0) return result;
  }
}
