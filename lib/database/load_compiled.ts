import { optionOf, STRING } from "../support/option_checks.ts";
import { Search } from "./search.ts";
import type { SearchOptions } from "./search_path.ts";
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
  return new Search(options).find(optionOf("name", name, STRING) ?? "");
}
