import { displayName } from "../model/entry.ts";
import { type Terminal, toTerminal } from "../model/terminal.ts";
import { TermconvError } from "../support/error.ts";
import { variable } from "./environment.ts";
import { Search } from "./search.ts";
import type { SearchOptions } from "./search_path.ts";
import type { Found, FoundTerminal } from "./store.ts";
import { textStore } from "./text_store.ts";

function toFoundTerminal(found: Found): FoundTerminal {
  const { kind, source, diagnostics } = found;
  return { terminal: toTerminal(found), kind, source, diagnostics };
}

export function findTerminal(
  name?: string,
  options: SearchOptions = {},
): Found {
  name ??= variable("TERM", options.env);
  if (!name) {
    throw new TermconvError(
      "not-found",
      "no terminal is named, and $TERM is not set",
    );
  }
  const search = new Search(options, textStore);
  const found = search.find(name);
  if (!found) throw search.notFound(name);
  return found;
}

/**
 * Finds an installed terminal by name, or the one that `$TERM` names.
 *
 * @throws {TermconvError} `not-found`, listing where it looked, or
 * `permission-denied`, naming the flag to add.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminal } from "@termconv/termconv/database";
 *
 * const env = { TERM: "mine", TERMCAP: "mine|my terminal:co#100:" };
 * const { terminal, source } = loadTerminal(undefined, { env });
 * assertEquals([terminal.numbers.cols, source], [100, "$TERMCAP"]);
 * ```
 */
export function loadTerminal(
  name?: string,
  options: SearchOptions = {},
): FoundTerminal {
  return toFoundTerminal(findTerminal(name, options));
}

/**
 * Makes a `findBase` for `convert`, `check` and the rest that looks among the
 * installed terminals. It touches nothing until a base is missing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse } from "@termconv/termconv";
 * import { baseFinder } from "@termconv/termconv/database";
 *
 * const { terminals } = parse("wide:co#132:tc=vt100:", { findBase: baseFinder() });
 * assertEquals(terminals[0].numbers.lines, 24);
 * ```
 */
export function baseFinder(
  options: SearchOptions = {},
): (name: string) => Terminal | undefined {
  let search: Search | undefined;
  return (name) => (search ??= new Search(options, textStore)).findBase(name);
}

/**
 * Every terminal that some name finds, once each and sorted by name.
 *
 * @throws {TermconvError} `permission-denied`, naming the flag to add.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { listTerminals } from "@termconv/termconv/database";
 *
 * assert(listTerminals().some(({ terminal }) => terminal.names.includes("dumb")));
 * ```
 */
export function listTerminals(options: SearchOptions = {}): FoundTerminal[] {
  const search = new Search(options, textStore);
  const listed = new Map<string, Found>();
  for (const name of search.names()) {
    const found = search.find(name);
    if (!found) continue;
    const id = [displayName(found), ...found.names].join(" ");
    // An alias leads to the same entry, whose own file is the better source.
    if (!listed.has(id) || name === found.names[0]) listed.set(id, found);
  }
  return [...listed].sort(([a], [b]) => a < b ? -1 : 1).map(([, found]) =>
    toFoundTerminal(found)
  );
}
