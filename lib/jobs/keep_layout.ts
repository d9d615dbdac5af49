import { type Diagnostic, isError, warning } from "../model/diagnostic.ts";
import type { Language } from "../model/entry.ts";
import type { Catalog } from "../read/catalog.ts";
import type { LinkedEntry } from "../read/link.ts";
import type { ReadOptions } from "../read/read_options.ts";
import {
  bytesOf,
  type InputOrEntries,
  sourcesOf,
  toNamed,
} from "../read/sources.ts";
import { readChecked } from "../rules/check_fields.ts";
import { TermconvError } from "../support/error.ts";
import { readBack } from "../write/in_place/content.ts";
import { asFiles, isEntry } from "../write/in_place/entries.ts";
import { inPlaceFitter } from "../write/in_place/fit.ts";
import { RawFile } from "../write/in_place/raw_text.ts";
import type { FitOptions } from "../write/termcap/layout.ts";
import { auditLengths, linkTermcap } from "./check/as_termcap.ts";
import { acceptsLength } from "./report/silenced.ts";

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

/** Changes the entries that do not fit. `files` has one for each part of the input. */
function fitInPlace(
  catalog: Catalog,
  files: readonly RawFile[],
  options: KeepLayoutOptions,
): void {
  const { entries, parts } = catalog.sources;
  const { limit, findBase } = options;
  const fileOf = new Map(
    parts.flatMap(([, own], at) => own.map((entry) => [entry, files[at]])),
  );
  const linkedOf = new Map(catalog.selected.map((one) => [one.entry, one]));
  const texts = new Map(catalog.selected.map((one) => [one, one.entry]));
  const hopeless = new Set<LinkedEntry>();
  const fit = inPlaceFitter(options, acceptsLength);
  // The base that counts is on the machine where the file is used, so none is looked for.
  for (const alone of linkTermcap(entries, entries)) {
    const linked = linkedOf.get(alone.entry)!;
    fileOf.get(alone.entry)!.change(alone.entry, (text) => {
      const fitted = fit(alone, text, catalog.reportFor(linked));
      if (fitted === undefined) hopeless.add(linked);
      else if (fitted !== text) texts.set(linked, readBack(fitted, "termcap")!);
      return fitted ?? text;
    });
  }
  const outside = warning(
    "unportable-length",
    `with its base from this machine it is over ${limit} bytes, and a base ` +
      "outside the input is left alone; to write the entry in full and fit it, " +
      "use termconv convert --to termcap, without --keep-layout",
    "outside-base",
  );
  for (const linked of auditLengths(catalog, texts, limit, findBase).tooLong) {
    if (!hopeless.has(linked)) catalog.reportFor(linked)(outside);
  }
}

const STILL_ERRORS = ["unreadable-input", "cannot-fit", "limit-exceeded"];

/** Nothing is lost to a mistake that stays in the text, so it is only a warning. */
function asKept(diagnostic: Diagnostic): Diagnostic {
  return isError(diagnostic) && !STILL_ERRORS.includes(diagnostic.code)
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
  const sources = asFiles(input, editing);
  const catalog = readChecked(sources, { from, findBase }, "warning");
  const { parts, entries } = catalog.sources;
  const format = catalog.sources.format ??
    (options.to === "termcap" ? "termcap" : "terminfo");
  if (format === "compiled" || entries.some(({ lastLine }) => !lastLine)) {
    refuse("only termcap and terminfo source has one");
  }
  const isMixed = entries.some(({ language }) => language !== format);
  if (isMixed || languages.size > 1) {
    refuse("the input has both termcap and terminfo");
  }
  if ((options.to ?? format) !== format) {
    refuse(`the input is ${format}, and the output must be too`);
  }

  const files = parts.map(([source]) =>
    new RawFile(bytesOf(toNamed(source).content!))
  );
  if (format === "termcap" && options.limit !== Infinity) {
    fitInPlace(catalog, files, options);
  }
  return {
    catalog,
    language: format,
    ...RawFile.join(files),
    diagnostics: editing.concat(catalog.diagnostics().map(asKept)),
  };
}
