import { Capabilities } from "../model/capability_set.ts";
import {
  type Diagnostic,
  type Outcome,
  reporter,
  sortByPlace,
  withOutcome,
} from "../model/diagnostic.ts";
import { readInput } from "../read/input.ts";
import {
  layoutsOf,
  type SourceEntry,
  toSourceEntry,
} from "../read/source_entry.ts";
import { findOwners } from "../read/name_owners.ts";
import { READ_OPTIONS, type ReadOptions } from "../read/read_options.ts";
import {
  bytesOf,
  type InputFormat,
  type InputOrEntries,
  toNamed,
} from "../read/sources.ts";
import { checkFields } from "../rules/check_fields.ts";
import { runJob } from "./run_job.ts";

/** Options for {@linkcode parseEntries}. */
export type ParseEntriesOptions = Pick<ReadOptions, "from" | "layout">;

/** What {@linkcode parseEntries} returns. */
export interface ParsedEntries extends Outcome {
  /** The format of the input, if it had one. */
  readonly from?: InputFormat;
  /** The entries, in the order of the input. */
  readonly entries: readonly SourceEntry[];
}

/**
 * Reads entries as they are written: nothing is inherited, translated or added.
 * Every function that takes an input takes such entries, changed or not. To
 * change one use `editEntry`, and to write them back `keepLayout`.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseEntries } from "@termconv/termconv";
 *
 * const [wide] = parseEntries("# Wide.\nwide:co#132:tc=base:\n").entries;
 * assertEquals([wide.comments, wide.fields[0].value, wide.bases], ["# Wide.\n", 132, ["base"]]);
 * ```
 */
export function parseEntries(
  input: InputOrEntries,
  options: ParseEntriesOptions = {},
): ParsedEntries {
  const { from, layout } = READ_OPTIONS;
  return runJob(options, { from, layout }, (options) => {
    const diagnostics: Diagnostic[] = [];
    const { entries, closingComments, format, files, parts } = readInput(
      input,
      options,
      diagnostics,
    );
    const owners = findOwners(entries);
    for (const entry of entries) {
      checkFields(
        entry,
        () => new Capabilities(entry.fields),
        reporter(diagnostics, entry),
        owners,
      );
    }
    const layouts = parts.flatMap(([source, own]) => {
      const { content } = toNamed(source);
      return content !== undefined && own[0]?.lastLine
        ? layoutsOf(bytesOf(content), own)
        : own.map(() => (source as SourceEntry).layout);
    });
    return withOutcome({
      from: format,
      entries: entries.map((entry, at) =>
        toSourceEntry(
          entry,
          at === entries.length - 1 ? closingComments : "",
          layouts[at],
        )
      ),
      diagnostics: sortByPlace(diagnostics, files),
    });
  });
}
