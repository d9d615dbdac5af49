import {
  type Diagnostic,
  ignore,
  isError,
  warning,
} from "../model/diagnostic.ts";
import type { Entry, Language } from "../model/entry.ts";
import type { Catalog } from "../read/catalog.ts";
import { checkSourceEntry } from "../read/from_source_entry.ts";

import type { LinkedEntry } from "../read/link.ts";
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
import { readBack } from "../write/in_place/content.ts";
import { fileOf } from "../write/in_place/entries.ts";
import { inPlaceFitter } from "../write/in_place/fit.ts";
import { changeRaw, joinRaw } from "../write/in_place/raw_text.ts";
import type { FitOptions } from "../write/termcap/fitter.ts";
import { linkTermcap } from "./check/as_termcap.ts";
import { auditLengths } from "./check/audit_lengths.ts";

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

/** Tells of the fitted entries that only a base outside the input makes too long. */
function reportRest(
  catalog: Catalog,
  written: ReadonlyMap<LinkedEntry, Entry>,
  { limit, findBase }: KeepLayoutOptions,
): void {
  const alone = auditLengths(
    { ...catalog, reportFor: () => ignore },
    written,
    limit,
  );
  const outside = warning(
    "unportable-length",
    `with its base from this machine it is over ${limit} bytes, and a base ` +
      "outside the input is left alone; to write the entry in full and fit it, " +
      "use termconv convert --to termcap, without --keep-layout",
    "outside-base",
  );
  for (
    const linked of auditLengths(catalog, written, limit, findBase).tooLong
  ) {
    if (!alone.tooLong.has(linked)) catalog.reportFor(linked)(outside);
  }
}

/** The raw text of each entry, changed where it has to be to fit. */
function fitted(
  catalog: Catalog,
  rawOf: ReadonlyMap<Entry, { raw: string; lineEnd: string }>,
  options: KeepLayoutOptions,
): Map<Entry, string> {
  const { entries } = catalog.sources;
  const linkedOf = new Map(
    catalog.selected.map((linked) => [linked.entry, linked]),
  );
  const fit = inPlaceFitter(options);
  const raws = new Map<Entry, string>();
  const written = new Map<Entry, Entry>();
  // The base that counts is on the machine where the file is used, so none is looked for.
  for (const linked of linkTermcap(entries, entries)) {
    const { entry } = linked;
    const { raw, lineEnd } = rawOf.get(entry)!;
    raws.set(
      entry,
      changeRaw(raw, lineEnd, (text) => {
        const result = fit(
          linked,
          text,
          catalog.reportFor(linkedOf.get(entry)!),
        );
        if (result !== text) written.set(entry, readBack(result, "termcap")!);
        return result;
      }),
    );
  }
  reportRest(
    catalog,
    new Map(
      catalog.selected.map((
        linked,
      ) => [linked, written.get(linked.entry) ?? linked.entry]),
    ),
    options,
  );
  return raws;
}

/** Nothing is lost to a mistake that stays in the text, so it is only a warning. */
export function asKept(diagnostic: Diagnostic): Diagnostic {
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
