// A draft knows where each of its lines comes from, so its diff needs no search.
import {
  fromUnicode,
  octalEscape,
  toBytes,
  toByteString,
} from "../../support/bytes.ts";
import { type Draft, originOf } from "./apply.ts";

const CONTEXT = 3;

/** Lines that are replaced: their indexes before and after, with the ends left out. */
interface Change {
  readonly from: number;
  readonly fromEnd: number;
  readonly to: number;
  readonly toEnd: number;
}

/** To `patch`, only the byte LF ends a line, whatever the encoding. */
function linesOf(bytes: Uint8Array): string[] {
  return toByteString(bytes).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The changes, grouped so that those whose contexts meet are together. */
function hunksOf(before: string[], after: string[], draft: Draft): Change[][] {
  const hunks: Change[][] = [];
  let [from, to] = [0, 0];
  function keep(fromEnd: number, toEnd: number): void {
    if (fromEnd > from || toEnd > to) {
      const last = hunks.at(-1)?.at(-1);
      if (!last || from - last.fromEnd > 2 * CONTEXT) hunks.push([]);
      hunks.at(-1)!.push({ from, fromEnd, to, toEnd });
    }
    [from, to] = [fromEnd + 1, toEnd + 1];
  }
  after.forEach((line, at) => {
    const origin = originOf(at + 1, draft) - 1;
    if (origin >= from && before[origin] === line) keep(origin, at);
  });
  keep(before.length, after.length);
  return hunks;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) =>
    mark + line +
    (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")
  ).join("");
}

function range(start: number, end: number): string {
  return `${start === end ? start : start + 1},${end - start}`;
}

function formatHunk(hunk: Change[], before: string[], after: string[]): string {
  const [first, last] = [hunk[0], hunk.at(-1)!];
  const above = Math.min(CONTEXT, first.from);
  const below = Math.min(CONTEXT, before.length - last.fromEnd);
  let kept = first.from - above;
  let text = `@@ -${range(kept, last.fromEnd + below)} +${
    range(first.to - above, last.toEnd + below)
  } @@\n`;
  for (const { from, fromEnd, to, toEnd } of hunk) {
    text += marked(" ", before.slice(kept, from)) +
      marked("-", before.slice(from, fromEnd)) +
      marked("+", after.slice(to, toEnd));
    kept = fromEnd;
  }
  return text + marked(" ", before.slice(kept, kept + below));
}

/** A file's name as `patch` reads it: in C's quotes, unless it is one plain word. */
function label(name: string): string {
  const bytes = fromUnicode(name);
  const escaped = bytes.replace(/[^ -~]|["\\]/g, octalEscape);
  return escaped === bytes && !bytes.includes(" ") ? bytes : `"${escaped}"`;
}

export function unifiedDiff(
  name: string,
  input: Uint8Array,
  draft: Draft,
): Uint8Array<ArrayBuffer> {
  const [before, after] = [linesOf(input), linesOf(draft.bytes)];
  const hunks = hunksOf(before, after, draft)
    .map((hunk) => formatHunk(hunk, before, after)).join("");
  return toBytes(hunks && `--- ${label(name)}\n+++ ${label(name)}\n${hunks}`);
}
