import type { CompiledEntry } from "../compiled/compiled_entry.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import {
  readCatalog,
  type ReadOptions,
  type ReadTuning,
} from "../read/catalog.ts";
import type { Input } from "../read/input.ts";
import { type CompiledOptions, writeCompiled } from "../write/compiled.ts";

/** Options for {@linkcode compile}. */
export interface CompileOptions extends ReadOptions {
  /** Whether to write for ncurses 5: 16-bit numbers, and 4096 bytes at most. */
  readonly legacy?: boolean;
}

/** What {@linkcode compile} returns. */
export interface Compilation {
  /** The entries that compiled, in the order of the input. */
  readonly entries: readonly CompiledEntry[];
  /** Everything that was wrong, dropped or adapted. */
  readonly diagnostics: readonly Diagnostic[];
}

export function compileTuned(
  input: Input,
  options: CompileOptions,
  tuning: ReadTuning & Pick<CompiledOptions, "omitsExtensions">,
): Compilation {
  const catalog = readCatalog(input, options, tuning);
  const compiled = writeCompiled(catalog, {
    ...tuning,
    legacy: options.legacy,
  });
  return {
    entries: catalog.selected.flatMap((node) => compiled.get(node) ?? []),
    diagnostics: catalog.diagnostics(),
  };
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
  input: Input,
  options: CompileOptions = {},
): Compilation {
  return compileTuned(input, options, {});
}
