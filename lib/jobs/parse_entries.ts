import { Capabilities } from "../model/capability_set.ts";
import {
  type Diagnostic,
  type Outcome,
  reporter,
  sortByPlace,
  withOutcome,
} from "../model/diagnostic.ts";
import { readInput } from "../read/input.ts";
import type { ReadOptions } from "../read/read_options.ts";
import { type SourceEntry, toSourceEntry } from "../read/source_entry.ts";
import type { InputFormat, InputOrEntries } from "../read/sources.ts";
import { fieldChecker } from "../rules/check_fields.ts";

/** Options for {@linkcode parseEntries}. */
export type ParseEntriesOptions = Pick<ReadOptions, "from">;

/** What {@linkcode parseEntries} returns. */
export interface ParsedEntries extends Outcome {
  /** The format of the input, if it had one. */
  readonly from?: InputFormat;
  /** The entries, in the order of the input. */
  readonly entries: readonly SourceEntry[];
}

/**
 * Reads entries as they are written: nothing is inherited, translated or added.
 * Every function that takes an input takes such entries, changed or not.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { convert, parseEntries } from "@termconv/termconv";
 *
 * const { entries } = parseEntries("# Wide.\nwide:co#132:tc=base:\nbase:am:\n");
 * const edited = entries.map((entry) =>
 *   entry.bases.includes("base")
 *     ? { ...entry, fields: [{ name: "li", value: 50 }, ...entry.fields] }
 *     : entry
 * );
 * assertEquals(
 *   convert(edited, { to: "termcap", width: Infinity }).text,
 *   "# Wide.\nwide:co#132:li#50:tc=base:\nbase:am:\n",
 * );
 * ```
 */
export function parseEntries(
  input: InputOrEntries,
  options: ParseEntriesOptions = {},
): ParsedEntries {
  const diagnostics: Diagnostic[] = [];
  const { entries, closingComments, format, files } = readInput(
    input,
    options.from,
    diagnostics,
  );
  const checkFields = fieldChecker();
  for (const entry of entries) {
    checkFields(
      entry,
      () => new Capabilities(entry.fields),
      reporter(diagnostics, entry),
    );
  }
  return withOutcome({
    from: format,
    entries: entries.map((entry, at) =>
      toSourceEntry(entry, at === entries.length - 1 ? closingComments : "")
    ),
    diagnostics: sortByPlace(diagnostics, files),
  });
}
