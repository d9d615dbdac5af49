import { hasMagic } from "../compiled/layout.ts";
import {
  type Diagnostic,
  error,
  type Finding,
  note,
  reporter,
  warning,
} from "../model/diagnostic.ts";
import type { Document, Entry, Language } from "../model/entry.ts";
import {
  fieldsOf,
  type Terminal,
  terminalOf,
  toEntry,
} from "../model/terminal.ts";
import { doubtBoundaries } from "../source/boundaries.ts";
import { toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { enforce } from "../support/limits.ts";
import { printable, quote } from "../support/printable.ts";
import {
  CompiledCopies,
  compiledDocument,
  compiledTexts,
} from "./compiled_files.ts";
import { readDatabase } from "./databases.ts";
import { detectLanguage } from "./detect_language.ts";
import { fromSourceEntry } from "./from_source_entry.ts";
import { PARSERS, SYNTAX } from "./languages.ts";
import { lineEndOf, normalize, type Normalized } from "./normalize.ts";
import type { ReadOptions } from "./read_options.ts";
import type { SourceEntry } from "./source_entry.ts";
import {
  bytesOf,
  type InputFormat,
  type InputOrEntries,
  looksLikePath,
  type Read,
  type Source,
  sourcesOf,
  toNamed,
} from "./sources.ts";

export interface Sources extends Document {
  /** The format of the first source that has one. */
  readonly format?: InputFormat;
  readonly files: readonly (string | undefined)[];
  /** Each source, with the entries that it gave. */
  readonly parts: readonly (readonly [Source | SourceEntry, Entry[]])[];
  /** The entries that may not begin or end where they were read to. */
  readonly inDoubt: readonly Entry[];
}

type FormatOptions = Pick<ReadOptions, "from" | "layout">;

type ReadText = Read & { readonly inDoubt?: ReadonlySet<Entry> };

const NOTHING: Read = { entries: [], closingComments: "" };

function describeQuirks(
  { quirks, edits }: Normalized,
  bytes: Uint8Array,
  language: Language,
): Finding {
  const names = quirks.map(({ name }) => name).join(" and ");
  const plainText = quirks.some(({ kind }) => kind !== "no-break-spaces");
  const isOnlyCrLf = quirks.every(({ kind }) => kind === "line-ends") &&
    lineEndOf(toByteString(bytes)) === "\r\n";
  const misreads = language === "termcap"
    ? "termcap libraries misread"
    : "tic misreads";
  const what = `a file with ${names}`;
  const finding = language === "terminfo" && isOnlyCrLf
    ? note("untidy-file", `ncurses's tic takes ${what}, but others may not`)
    : note("unportable-file", `${misreads} ${what}`);
  return { ...finding, fix: { edits, ...plainText && { plainText } } };
}

function readBytes(
  bytes: Uint8Array,
  file: string | undefined,
  { from, layout }: FormatOptions,
  diagnostics: Diagnostic[],
): ReadText {
  enforce("inputBytes", bytes.length);
  const report = reporter(diagnostics, { file, names: [] });
  const database = readDatabase(bytes, file, diagnostics);
  if (database) return database;
  const mayBeCompiled = from === undefined || from === "compiled";
  if (mayBeCompiled && hasMagic(bytes)) {
    return compiledDocument([bytes], file, diagnostics, layout);
  }
  const normalized = normalize(bytes);
  const { text, quirks } = normalized;
  const compiled = mayBeCompiled ? compiledTexts(text, report) : undefined;
  if (compiled || from === "compiled") {
    return compiledDocument(compiled ?? [bytes], file, diagnostics, layout);
  }

  const language = from ?? detectLanguage(text);
  if (language === undefined || (!from && /\0.*\0/s.test(text.slice(0, 512)))) {
    const message = "this is not termcap, terminfo or a compiled entry";
    report(error("unreadable-input", message));
    return NOTHING;
  }
  if (language !== "empty" && quirks.length > 0) {
    const place = { line: quirks[0].line, column: 1 };
    report(describeQuirks(normalized, bytes, language), undefined, place);
  }
  const syntax = SYNTAX[language === "empty" ? "terminfo" : language];
  const before = diagnostics.length;
  const document = PARSERS[syntax.language](text, file, diagnostics);
  const { entries } = document;
  const inDoubt = doubtBoundaries(text, entries, { file, syntax }, diagnostics);
  if (entries.length === 0 && diagnostics.length === before) {
    report(warning("no-entries", "the input holds no entries"));
  }
  const format = language === "empty" ? undefined : language;
  return { ...document, inDoubt, format };
}

function readSource(
  source: Source | SourceEntry,
  options: FormatOptions,
  diagnostics: Diagnostic[],
): ReadText {
  if (typeof source === "string" && looksLikePath(source)) {
    const message = `"${printable(source)}" looks like a path, and the input ` +
      "is a file's content: read the file first";
    reporter(diagnostics, { names: [] })(error("unreadable-input", message));
    return NOTHING;
  }
  const { name, content } = toNamed(source);
  if (content !== undefined) {
    return readBytes(bytesOf(content), name, options, diagnostics);
  }
  const data = source as Terminal | SourceEntry | undefined;
  if (!data?.names) {
    throw new TermconvError(
      "invalid-argument",
      "the input must be text, bytes, { name, content }, an entry or a " +
        "Terminal; for a path or URL, read the file first",
    );
  }
  if ("fields" in data) {
    const document = fromSourceEntry(data);
    const report = reporter(diagnostics, document.entries[0]);
    for (const text of data.unreadable ?? []) {
      const message = `${quote(text)} could not be read, and is left out; ` +
        "keepLayout keeps it";
      report(warning("syntax-error", message));
    }
    return { ...document, format: data.language };
  }
  const terminal = terminalOf(data);
  const entries = [toEntry(terminal, fieldsOf(terminal), diagnostics)];
  return { ...NOTHING, entries, format: "terminfo" };
}

/** Parses every source, whatever its format, into one list of entries. */
export function readInput(
  input: InputOrEntries,
  options: FormatOptions,
  diagnostics: Diagnostic[],
): Sources {
  const sources = sourcesOf(input);
  const parts: [Source | SourceEntry, Entry[]][] = [];
  const inDoubt: Entry[] = [];
  let format: InputFormat | undefined;
  let comments = "";
  const copies = new CompiledCopies(sources);
  for (const source of sources) {
    if (copies.isLaterCopy(source)) continue;
    const read = readSource(source, options, diagnostics);
    format ??= read.format;
    const entries: Entry[] = [];
    parts.push([source, entries]);
    for (const stated of read.entries) {
      const entry = copies.named(stated, source);
      if (read.inDoubt?.has(stated)) inDoubt.push(entry);
      const above = comments + entry.comments;
      entries.push(comments === "" ? entry : { ...entry, comments: above });
      comments = "";
    }
    comments += read.closingComments;
  }
  const files = sources.map((source) =>
    toNamed(source).name ?? (source as SourceEntry).file
  );
  const entries = parts.flatMap(([, entries]) => entries);
  return { entries, closingComments: comments, format, files, parts, inDoubt };
}
