// Repairs a text, and checks it again, until nothing is left to repair.
import { type Diagnostic, warning } from "../../model/diagnostic.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { SourceEntry } from "../../read/source_entry.ts";
import type { Source } from "../../read/sources.ts";
import { TermconvError } from "../../support/error.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import { termcapEntries } from "../check/as_termcap.ts";
import { auditLengths } from "../check/audit_lengths.ts";
import type { CheckOptions } from "../check/check.ts";
import { readWithMistakes } from "../check/mistakes.ts";
import { applied, type Draft, repairId } from "./apply.ts";

/** One repair may bring the next to light, but a field has only so many ways to be wrong. */
const MOST_ROUNDS = 12;

const TOO_LONG = warning(
  "unportable-length",
  `it is over ${TERMCAP_LIMIT} bytes; termconv check --lengths says how to fit it`,
  "too-long",
);

export interface Findings {
  readonly catalog: Catalog;
  readonly diagnostics: readonly Diagnostic[];
}

export type Examine = (bytes: Uint8Array) => Findings;

export interface Checked extends Draft, Findings {}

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
  return { catalog, diagnostics: catalog.diagnostics() };
}

/** Makes every repair that is allowed, also those that others bring to light. */
export function settled(
  start: Checked,
  isAllowed: (id: string) => boolean,
  examine: Examine,
): Checked {
  let checked = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixable = checked.diagnostics.filter((one) =>
      one.fix && isAllowed(repairId(one, checked))
    );
    if (fixable.length === 0) break;
    const draft = applied(checked, fixable);
    checked = { ...draft, ...examine(draft.bytes) };
  }
  return checked;
}
