// Turns the library's places and fixes, which count bytes, into the editor's.

import type { Repair } from "../protocol.ts";
import { bytesOf, type Form, PLAIN } from "../text_form.ts";
import {
  type EditorState,
  isolateHistory,
  type TransactionSpec,
} from "./codemirror.ts";
import { exactly } from "./editor.ts";
import { edited, origin, setOrigin } from "./origin.ts";

const STRAY_CRS = /\r{1,2}(?=\n)/g;

function isLatin1(state: EditorState): boolean {
  return state.field(origin).form.encoding === "latin1";
}

/** The byte-order marks at the starts of lines. Joining files leaves them there. */
function byteOrderMarks(state: EditorState): RegExp {
  return isLatin1(state) ? /^(?:\xef\xbb\xbf)+/gm : /^\ufeff+/gm;
}

export function offsetOf(
  state: EditorState,
  line: number,
  column: number,
): number {
  if (line > state.doc.lines) return state.doc.length;
  const { to, text } = state.doc.line(line);
  const counted = text.replace(byteOrderMarks(state), "");
  const chars = isLatin1(state)
    ? Math.min(column - 1, counted.length)
    : new TextEncoder().encodeInto(counted, new Uint8Array(column - 1)).read;
  return to - counted.length + chars;
}

/** Names all that a repair changes. */
export function labelOf(
  state: EditorState,
  { capability, fix: { edits, plainText } }: Repair,
): string {
  if (!plainText) {
    const isOneLine = edits.every(({ line }) => line === edits[0].line);
    return `Fix ${capability ?? (isOneLine ? "this line" : "these lines")}`;
  }
  const { encoding, lineEnd } = state.field(origin).form;
  const text = state.doc.toString();
  const parts = [
    (lineEnd !== "\n" || text.match(STRAY_CRS)) && "line ends",
    (encoding.startsWith("utf-16") || text.match(byteOrderMarks(state))) &&
    "encoding",
    edits.length > 0 && "spaces",
  ];
  return `Fix the ${parts.filter(Boolean).join(" and ")}`;
}

/** The repair as one step of undo. */
export function repairing(
  state: EditorState,
  { fix: { edits, plainText } }: Repair,
): TransactionSpec {
  const old = state.field(origin);
  const latin1: Form = { ...PLAIN, encoding: "latin1" };
  const decoded = (bytes: string): string =>
    isLatin1(state) ? bytes : new TextDecoder().decode(bytesOf(bytes, latin1));
  const changes = edits.map(({ line, column, endLine, endColumn, text }) => ({
    from: offsetOf(state, line, column),
    to: offsetOf(state, endLine, endColumn),
    insert: exactly(decoded(text)),
  }));
  const strays = (plainText ? [STRAY_CRS, byteOrderMarks(state)] : [])
    .flatMap((pattern) => [...state.doc.toString().matchAll(pattern)])
    .map(({ index, 0: { length } }) => ({ from: index, to: index + length }));
  const form = !plainText ? old.form : isLatin1(state) ? latin1 : PLAIN;
  return {
    changes: [changes, strays],
    effects: setOrigin.of(edited(old, form)),
    annotations: isolateHistory.of("full"),
  };
}
