import type { Subset, System } from "../../model/capabilities/systems.ts";
import { type Diagnostic, isError } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import { READ_OPTIONS, type ReadOptions } from "../../read/read_options.ts";
import type { InputFormat, InputOrEntries } from "../../read/sources.ts";
import {
  FLAG,
  optionsOf,
  SIZE,
  STRING_LIST,
} from "../../support/option_checks.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import {
  type EntryCheck,
  type EntryReport,
  measureEntries,
} from "./entry_lengths.ts";
import { readWithMistakes } from "./mistakes.ts";

/** Options for {@linkcode check}. */
export interface CheckOptions<Name extends System = Subset>
  extends ReadOptions<Name> {
  /** The most bytes that an entry may have. The default is 1023. */
  readonly limit?: number;
  /** Kinds of warning and note to leave out. Errors are always reported. */
  readonly ignore?: readonly DiagnosticCode[];
  /**
   * Whether to look for no mistakes. The diagnostics then tell only of lengths,
   * and of input that cannot be read.
   */
  readonly lengthsOnly?: boolean;
}

/** The lengths and the mistakes of an input. */
export interface CheckResult {
  /** The format of the input, if it had one. */
  readonly from?: InputFormat;
  /** The limit that was applied. */
  readonly limit: number;
  /** The entries, in the order of the input. */
  readonly entries: readonly EntryCheck[];
  /** The mistakes in the input, apart from its lengths. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What {@linkcode check} returns. */
export interface CheckReport extends CheckResult {
  /** Whether every entry fits, and no diagnostic is an error. */
  readonly ok: boolean;
  /** The entries, in the order of the input. */
  readonly entries: readonly EntryReport[];
}

/**
 * Measures each entry against termcap's length limit, and looks for mistakes.
 * A terminfo entry is measured as termcap, with nothing dropped to make it fit.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { check } from "@termconv/termconv";
 *
 * const [entry] = check("tty:co#80:li#24:", { limit: 10 }).entries;
 * assertEquals([entry.length, entry.fits, entry.excess], [16, false, 6]);
 * ```
 */
export function check(
  input: InputOrEntries,
  options: CheckOptions<System> = {},
): CheckReport {
  options = optionsOf(options, {
    ...READ_OPTIONS,
    limit: SIZE,
    ignore: STRING_LIST,
    lengthsOnly: FLAG,
  });
  const { limit = TERMCAP_LIMIT, findBase } = options;
  const catalog = readWithMistakes(input, options);
  const entries = measureEntries(catalog, limit, findBase);
  const diagnostics = catalog.diagnostics();
  const ok = entries.every(({ fits }) => fits) && !diagnostics.some(isError);
  return { ok, from: catalog.sources.format, limit, entries, diagnostics };
}
