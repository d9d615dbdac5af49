// Puts entries that a script may have changed back together as a file.

import { type Diagnostic, reporter, warning } from "../../model/diagnostic.ts";
import { headerOf } from "../../model/entry.ts";
import {
  checkSourceEntry,
  fromSourceEntry,
  toComments,
} from "../../read/from_source_entry.ts";
import {
  type Decoded,
  encodeFile,
  normalizeText,
  rawLines,
} from "../../read/normalize.ts";
import type { SourceEntry } from "../../read/source_entry.ts";
import {
  type InputOrEntries,
  type Source,
  sourcesOf,
} from "../../read/sources.ts";
import { commentsBetween } from "../../source/blocks.ts";
import { isRecord } from "../../support/option_checks.ts";
import { formatComments } from "../document.ts";
import { emptyNamespace, namesFor } from "../names.ts";
import { contentOf, readBack, rewrite } from "./content.ts";
import { patch } from "./patch.ts";
import { changeRaw, joinRaw } from "./raw_text.ts";

const FRAME_LOST = warning(
  "text-changed",
  "the comments at the top and the bottom of the file, with any licence, are " +
    "left out: they go with its first and its last entry, and neither is here; " +
    "those entries have them as layout.head and layout.tail",
);

/** Raw comment lines, as an entry's `comments` holds them. */
function asParsed(raw: string, lineEnd: string): string {
  const { text } = normalizeText(raw, lineEnd);
  return commentsBetween(text, 0, text.length);
}

function textOf(
  source: SourceEntry,
  lineEnd: string,
  diagnostics: Diagnostic[],
): string {
  const { entries: [entry] } = fromSourceEntry(source);
  const { layout, language, unreadable = [] } = source;
  return changeRaw(layout?.text ?? "", layout?.lineEnd ?? lineEnd, (text) => {
    const old = layout && readBack(text, language);
    const safe = old && headerOf(old) === headerOf(entry)
      ? { names: entry.names }
      : namesFor(
        entry,
        emptyNamespace(),
        language,
        reporter(diagnostics, entry),
      );
    if (!safe) return "";
    const content = { ...contentOf(entry), ...safe };
    if (!old) return formatComments(entry.comments) + rewrite(content);

    const lines = rawLines(text, "\n");
    const above = lines.slice(0, old.line! - 1).join("");
    const own = text.slice(above.length);
    const head = asParsed(layout.head ?? "", layout.lineEnd);
    const isAsBefore = entry.comments === old.comments ||
      (layout.index === 0 && entry.comments.endsWith(old.comments) &&
        (entry.comments === head + old.comments || /^[^#\n]/m.test(head)));
    // The head stays at the top of the file, and inner comments stay inside.
    const comments = entry.comments.replace(layout.index === 0 ? head : "", "")
      .replace(readBack(own, language)?.comments ?? "", "");
    const wanted = new Set(unreadable);
    const kept = contentOf(old).unreadable.filter((one) => wanted.has(one));
    return (isAsBefore ? above : formatComments(comments)) +
      patch(own, { ...content, unreadable: kept });
  });
}

function tailOf(entries: readonly SourceEntry[], lineEnd: string): string {
  const tails = new Set(entries.flatMap(({ layout }) => layout?.tail ?? []));
  const known = [...tails].map((tail) => asParsed(tail, lineEnd));
  // A tail with a broken entry in it holds more than the comments.
  const changed = entries.flatMap(({ closingComments: text }) =>
    text && !known.some((tail) => tail.endsWith(text)) ? [text] : []
  );
  return changed.length === 0
    ? joinRaw([...tails], lineEnd)
    : formatComments(toComments(changed.join(""))).replaceAll("\n", lineEnd);
}

/** The text of one file's entries. Its opening and closing comments keep their places. */
function fileOf(
  entries: readonly SourceEntry[],
  diagnostics: Diagnostic[],
): Decoded {
  const { lineEnd = "\n", encoding } =
    entries.find(({ layout }) => layout)?.layout ?? {};
  const texts = entries.map((entry, at) => {
    const text = textOf(entry, lineEnd, diagnostics);
    const next = entries[at + 1];
    const hasNewNeighbor = next &&
      next.layout?.index !== (entry.layout?.index ?? NaN) + 1;
    // A stray backslash must not join a new neighbour to this entry.
    return hasNewNeighbor && /\\\s*$/.test(text.slice(-80))
      ? joinRaw([text, lineEnd], lineEnd)
      : text;
  });
  const heads = new Set(entries.flatMap(({ layout }) => layout?.head ?? []));
  const inner = entries.find(({ layout }) => layout?.lacksFileComments);
  if (inner && heads.size === 0) {
    reporter(diagnostics, { names: [], file: inner.file })(FRAME_LOST);
  }
  return {
    raw: joinRaw([...heads, ...texts, tailOf(entries, lineEnd)], lineEnd),
    encoding,
  };
}

export function isEntry(source: unknown): source is SourceEntry {
  return isRecord(source) && "fields" in source;
}

/** Makes one file of each run of entries, so that the rest need only know files. */
export function asFiles(
  input: InputOrEntries,
  diagnostics: Diagnostic[],
): Source[] {
  const runs: (Source | SourceEntry[])[] = [];
  let file: string | undefined;
  for (const given of sourcesOf(input)) {
    const run = runs.at(-1);
    if (!isEntry(given)) runs.push(given);
    else {
      const source = checkSourceEntry(given);
      const isNewFile = source.layout && file !== undefined &&
        source.file !== file;
      if (Array.isArray(run) && !isNewFile) run.push(source);
      else runs.push([source]);
      if (source.layout) file = source.file;
    }
  }
  return runs.map((run) => {
    if (!Array.isArray(run)) return run;
    const content = encodeFile(fileOf(run, diagnostics));
    const name = run.find(({ file }) => file !== undefined)?.file;
    return name === undefined ? content : { name, content };
  });
}
