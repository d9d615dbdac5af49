import type { System } from "../model/capabilities/systems.ts";
import {
  type Diagnostic,
  type Outcome,
  withOutcome,
} from "../model/diagnostic.ts";
import { type Terminal, toTerminal } from "../model/terminal.ts";
import { ownNames } from "../read/name_owners.ts";
import { READ_OPTIONS, type ReadOptions } from "../read/read_options.ts";
import type { InputOrEntries } from "../read/sources.ts";
import { readChecked } from "../rules/check_fields.ts";
import { silence } from "./report/silenced.ts";
import { runJob } from "./run_job.ts";

/** What {@linkcode parse} returns. */
export interface Parsed {
  /** The terminals that could be resolved, in the order of the input. */
  readonly terminals: readonly Terminal[];
  /** Everything that was wrong, dropped or adapted. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Reads descriptions in any format into data, with inheritance resolved and
 * termcap translated. To write them again, pass them to `convert` or `encode`.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse } from "@termconv/termconv";
 *
 * const { terminals } = parse("wide:co#132:tc=base:\nbase:co#80:li#24:");
 * assertEquals(terminals[0].numbers, { cols: 132, lines: 24 });
 * ```
 */
export function parse(
  input: InputOrEntries,
  options: ReadOptions<System> = {},
): Parsed & Outcome {
  return runJob(options, READ_OPTIONS, (options) => {
    const catalog = readChecked(input, options);
    const terminals = catalog.selected.flatMap((linked) => {
      if (linked.trouble) return [];
      const report = catalog.reportFor(linked);
      const names = ownNames(linked.entry, catalog.owners, report);
      if (names.length === 0) return [];
      const capabilities = catalog.meanings.inTerminfo(linked, report);
      return [toTerminal({ ...linked.entry, names }, capabilities.fields)];
    });
    const { diagnostics } = silence(catalog, options);
    return withOutcome({ terminals, diagnostics });
  });
}
