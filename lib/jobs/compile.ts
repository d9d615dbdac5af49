import type { CompiledFile } from "../compiled/compiled_entry.ts";
import type { Subset, System } from "../model/capabilities/systems.ts";
import { type Outcome, withOutcome } from "../model/diagnostic.ts";
import { READ_OPTIONS, type ReadOptions } from "../read/read_options.ts";
import type { InputOrEntries } from "../read/sources.ts";
import { readChecked } from "../rules/check_fields.ts";
import { FLAG, type Kinds } from "../support/option_checks.ts";
import { writeCompiled } from "../write/compiled/entries.ts";
import type { Accounted } from "./report/account.ts";
import { conversionAccount } from "./report/job_accounts.ts";
import { silence } from "./report/silenced.ts";
import { runJob } from "./run_job.ts";

/** Options for {@linkcode compile}. */
export interface CompileOptions<Name extends System = Subset>
  extends ReadOptions<Name> {
  /** Whether to write for ncurses 5: 16-bit numbers, and 4096 bytes at most. */
  readonly legacy?: boolean;
  /** Whether to store terminfo's `.bel=^G` as a capability `.bel`, like `tic -a`. */
  readonly commentedOut?: boolean;
}

export const COMPILE_OPTIONS: Kinds<CompileOptions> = {
  ...READ_OPTIONS,
  legacy: FLAG,
  commentedOut: FLAG,
};

/** What {@linkcode compile} returns. */
export interface CompileReport extends Outcome {
  /** The entries that compiled, in the order of the input. */
  readonly entries: readonly CompiledFile[];
}

/**
 * Compiles termcap or terminfo source, as `tic -x` does, but writes no files:
 * `install`, in the `./database` export, does that.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compile, decode } from "@termconv/termconv";
 *
 * const [entry] = compile("wide|a wide terminal:co#132:").entries;
 * assertEquals(decode(entry.bytes).numbers.cols, 132);
 * ```
 */
export function compile(
  input: InputOrEntries,
  options: CompileOptions<System> = {},
): CompileReport & Accounted {
  return runJob(options, COMPILE_OPTIONS, (options) => {
    const catalog = readChecked(input, options);
    const compiled = writeCompiled(catalog, options);
    const told = silence(catalog, options);
    return withOutcome({
      entries: catalog.selected.flatMap((linked) => compiled.get(linked) ?? []),
      diagnostics: told.diagnostics,
      account: conversionAccount({
        to: "compiled",
        selected: catalog.selected,
        isWritten: (linked) => compiled.has(linked),
      }, told),
    });
  });
}
