import { type Diagnostic, isError } from "../model/diagnostic.ts";
import type { Entry, Language } from "../model/entry.ts";
import type { Catalog } from "../read/catalog.ts";
import { checkSourceEntry } from "../read/from_source_entry.ts";
import { link } from "../read/link.ts";
import { entryFinder, findOwners } from "../read/name_owners.ts";
import {
  decodeFile,
  encodeFile,
  lineEndOf,
  rawLines,
} from "../read/normalize.ts";
import type { ReadOptions } from "../read/read_options.ts";
import type { SourceEntry } from "../read/source_entry.ts";
import {
  bytesOf,
  type InputOrEntries,
  type Source,
  sourcesOf,
  toNamed,
} from "../read/sources.ts";
import { readChecked } from "../rules/check_fields.ts";
import { toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { isRecord } from "../support/option_checks.ts";
import { fileOf } from "../write/in_place/entries.ts";
import { changeRaw, joinRaw } from "../write/in_place/raw_text.ts";
import { installedFinder } from "./check/as_termcap.ts";
import { type FitOptions, InPlaceFitter } from "../write/in_place/fit.ts";

export interface KeepLayoutOptions
  extends FitOptions, Pick<ReadOptions, "from" | "findBase"> {
  readonly to?: string;
}

export interface KeptLayout {
  readonly catalog: Catalog;
  readonly language: Language;
  readonly text: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly diagnostics: Diagnostic[];
}

function refuse(why: string): never {
  throw new TermconvError(
    "invalid-argument",
    `the layout cannot be kept: ${why}`,
  );
}

function isEntry(source: unknown): source is SourceEntry {
  return isRecord(source) && "fields" in source;
}

/** Makes one file of each run of entries, so that the rest need only know files. */
function asFiles(input: InputOrEntries, diagnostics: Diagnostic[]): Source[] {
  const runs: (Source | SourceEntry[])[] = [];
  let file: string | undefined;
  for (const source of sourcesOf(input)) {
    const run = runs.at(-1);
    if (!isEntry(source)) runs.push(source);
    else {
      checkSourceEntry(source);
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

/** The raw text of each entry that has to change to fit. */
function fitted(
  catalog: Catalog,
  rawOf: ReadonlyMap<Entry, { raw: string; lineEnd: string }>,
  options: KeepLayoutOptions,
): Map<Entry, string> {
  const { entries } = catalog.sources;
  const reports = new Map(
    catalog.selected.map((linked) => [linked.entry, catalog.reportFor(linked)]),
  );
  const fitter = new InPlaceFitter(options);
  const results = new Map<Entry, string>();
  // Linked as check links them, so that both measure alike.
  const find = entryFinder(
    entries,
    findOwners(entries),
    installedFinder(options.findBase),
  );
  for (const linked of link(entries, find)) {
    const { raw = "", lineEnd = "\n" } = rawOf.get(linked.entry) ?? {};
    const report = reports.get(linked.entry);
    if (!report) fitter.admit(linked);
    else {results.set(
        linked.entry,
        changeRaw(raw, lineEnd, (text) => fitter.fit(linked, text, report)),
      );}
  }
  return results;
}

/** Nothing is lost to a mistake that stays in the text, so it is only a warning. */
function asKept(diagnostic: Diagnostic): Diagnostic {
  return isError(diagnostic) &&
      !["unreadable-input", "cannot-fit"].includes(diagnostic.code)
    ? { ...diagnostic, severity: "warning" }
    : diagnostic;
}

/** Writes the input back as it is, but for a script's edits and what does not fit. */
export function keepLayout(
  input: InputOrEntries,
  options: KeepLayoutOptions,
): KeptLayout {
  const editing: Diagnostic[] = [];
  const languages = new Set(
    sourcesOf(input).filter(isEntry).map(({ language }) => language),
  );
  const { from = [...languages][0], findBase } = options;
  const catalog = readChecked(
    asFiles(input, editing),
    { from, findBase },
    "warning",
  );
  const {
    parts,
    format = options.to === "termcap" ? "termcap" : "terminfo",
    entries,
  } = catalog.sources;
  if (format === "compiled" || entries.some(({ lastLine }) => !lastLine)) {
    refuse("only termcap and terminfo source has one");
  }
  if (
    languages.size > 1 || entries.some(({ language }) => language !== format)
  ) {
    refuse("the input has both termcap and terminfo");
  }
  if ((options.to ?? format) !== format) {
    refuse(`the input is ${format}, and the output must be too`);
  }

  const rawOf = new Map<Entry, { raw: string; lineEnd: string }>();
  const files = parts.map(([source, own]) => {
    const bytes = bytesOf(toNamed(source).content!);
    const { raw, encoding } = decodeFile(bytes);
    const lineEnd = lineEndOf(raw);
    const lines = rawLines(raw, lineEnd);
    const pieces: (string | Entry)[] = [];
    let at = 0;
    for (const entry of own) {
      const [start, end] = [entry.line! - 1, entry.lastLine!];
      const [, mark, text] = /^((?:\xef\xbb\xbf)*)([^]*)/.exec(
        lines.slice(start, end).join(""),
      )!;
      rawOf.set(entry, { raw: text, lineEnd });
      pieces.push(lines.slice(at, start).join("") + mark, entry);
      at = end;
    }
    return {
      bytes,
      raw,
      encoding,
      lineEnd,
      pieces: [...pieces, lines.slice(at).join("")],
    };
  });
  const changed = format === "termcap" && options.limit !== Infinity
    ? fitted(catalog, rawOf, options)
    : undefined;
  const texts = files.map(({ raw, pieces }) =>
    changed
      ? pieces.map((one) => typeof one === "string" ? one : changed.get(one))
        .join("")
      : raw
  );
  const [first] = files;
  const raw = joinRaw(texts, first?.lineEnd ?? "\n");
  return {
    catalog,
    language: format,
    text: toUnicode(raw),
    // Even damaged UTF-16 comes back as it was.
    bytes: raw === first?.raw
      ? new Uint8Array(first.bytes)
      : encodeFile({ raw, encoding: first?.encoding }),
    diagnostics: editing.concat(catalog.diagnostics().map(asKept)),
  };
}
