// The loaders that need no parser, or import it only when they do.
import { variable } from "../host/environment.ts";
import { quietly } from "../host/files.ts";
import { optionOf, optionsOf, STRING } from "../support/option_checks.ts";
import type { LoadOptions } from "./load.ts";
import { Search } from "./search.ts";
import { SEARCH_OPTIONS, type SearchOptions } from "./search_path.ts";
import type { FoundTerminal } from "./store.ts";

/**
 * Finds a terminal that is installed as a compiled file, or returns `undefined`.
 * It stops at the first place that would need a parser, so a hit is the same as
 * `loadTerminal`'s.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadCompiled } from "@termconv/termconv/database";
 *
 * assertEquals(loadCompiled("vt100", { env: {}, systemFolders: [] }), undefined);
 * ```
 */
export function loadCompiled(
  name: string,
  options: SearchOptions = {},
): FoundTerminal | undefined {
  options = optionsOf(options, SEARCH_OPTIONS);
  return new Search(options).find(optionOf("name", name, STRING) ?? "");
}

/**
 * Gives just what `loadTerminal` of the `database` module gives, as a promise.
 * It imports the parsers only when no compiled file settles the search: for a
 * termcap file, a variable, a one-file database, a built-in entry or `fallback`.
 *
 * @throws {TermconvError} `not-found`, listing where it looked, or
 * `permission-denied` if a place that was denied may have had it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminalAsync } from "@termconv/termconv/send";
 *
 * const env = { TERM: "mine", TERMCAP: "mine|my terminal:co#100:" };
 * const { terminal, source } = await loadTerminalAsync(undefined, { env });
 * assertEquals([terminal.numbers.cols, source], [100, "$TERMCAP"]);
 * ```
 */
export async function loadTerminalAsync(
  name?: string,
  options: LoadOptions = {},
): Promise<FoundTerminal> {
  // Whatever goes wrong here, the whole search meets again and explains.
  const compiled = quietly(() => {
    const { env } = optionsOf(options, { ...SEARCH_OPTIONS, fallback: STRING });
    return loadCompiled(name ?? variable("TERM", env) ?? "", options);
  });
  return compiled ?? (await import("./load.ts")).loadTerminal(name, options);
}
