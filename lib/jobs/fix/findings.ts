// What fix needs to know of a text, as data that is small enough to keep.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Language } from "../../model/entry.ts";
import type { SourceEntry } from "../../read/source_entry.ts";
import type { Source } from "../../read/sources.ts";
import { TermconvError } from "../../support/error.ts";
import { LIMITS } from "../../support/limits.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import { auditLengths, termcapEntries } from "../check/as_termcap.ts";
import type { CheckOptions } from "../check/check.ts";
import { readWithMistakes, TOO_LONG } from "../check/mistakes.ts";

/** An entry, which is known by its first line. */
interface Outline {
  readonly bases: readonly number[];
  /** The capabilities that it states itself. */
  readonly names: readonly string[];
}

export interface Findings {
  readonly from?: Language;
  readonly diagnostics: readonly Diagnostic[];
  /** For each line of an entry, the first line of that entry. */
  readonly entryAt: readonly (number | undefined)[];
  readonly entries: ReadonlyMap<number, Outline>;
}

/** All that `check` finds, with the lengths of termcap as diagnostics too. */
export function findingsIn(
  source: Source | SourceEntry,
  options: CheckOptions,
): Findings {
  const catalog = readWithMistakes(source, options);
  const { format, entries } = catalog.sources;
  if (format === "compiled" || entries.some(({ lastLine }) => !lastLine)) {
    throw new TermconvError(
      "invalid-argument",
      "only termcap and terminfo source can be fixed",
    );
  }
  if (format === "termcap") {
    const { tooLong } = auditLengths(
      catalog,
      termcapEntries(catalog),
      TERMCAP_LIMIT,
      options.findBase,
    );
    for (const linked of tooLong) catalog.reportFor(linked)(TOO_LONG);
  }
  const entryAt = new Array<number>((entries.at(-1)?.lastLine ?? 0) + 1);
  const outlines = new Map<number, Outline>();
  for (const { entry, references, depth } of catalog.reached) {
    const { line, lastLine, fields } = entry;
    if (!line) continue;
    entryAt.fill(line, line, lastLine! + 1);
    outlines.set(line, {
      bases: depth > LIMITS.inheritanceDepth
        ? []
        : references.flatMap(({ base }) => base?.entry.line ?? []),
      names: fields.map(({ name }) => name),
    });
  }
  return {
    from: format,
    diagnostics: catalog.diagnostics(),
    entryAt,
    entries: outlines,
  };
}
