import { variable } from "../host/environment.ts";
import { type Outcome, warning, withOutcome } from "../model/diagnostic.ts";
import { displayName } from "../model/entry.ts";
import type { Terminal } from "../model/terminal.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  optionOf,
  optionsOf,
  STRING,
} from "../support/option_checks.ts";
import { printable } from "../support/printable.ts";
import { parsedStores } from "./parsed_stores.ts";
import { Search } from "./search.ts";
import { SEARCH_OPTIONS, type SearchOptions } from "./search_path.ts";
import type { FoundTerminal } from "./store.ts";

/** Options for {@linkcode loadTerminal}. */
export interface LoadOptions extends SearchOptions {
  /** A terminal to use, with a warning, if the one asked for is not found or `$TERM` is not set. */
  readonly fallback?: string;
}

/**
 * Finds an installed terminal by name, or the one that `$TERM` names.
 *
 * @throws {TermconvError} `not-found`, listing where it looked, or
 * `permission-denied` if a place that was denied may have had it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminal } from "@termconv/termconv/database";
 *
 * const env = { TERM: "mine", TERMCAP: "mine|my terminal:co#100:" };
 * const { terminal, source, diagnostics } = loadTerminal(undefined, { env });
 * // These tell of any place that was passed over, as for lack of a permission.
 * for (const { message } of diagnostics) console.error(message);
 * assertEquals([terminal.numbers.cols, source], [100, "$TERMCAP"]);
 * ```
 */
export function loadTerminal(
  name?: string,
  options: LoadOptions = {},
): FoundTerminal {
  name = optionOf("name", name, STRING);
  options = optionsOf(options, { ...SEARCH_OPTIONS, fallback: STRING });
  const { env, fallback } = options;
  const search = new Search(options, parsedStores);
  const term = (): string | undefined => variable("TERM", env);
  name ??= fallback ? search.attempt("$TERM", term) : term();
  const found = name && search.find(name);
  if (found) return found;
  const problem = name !== undefined
    ? `terminal "${printable(name)}" is not found`
    : "no terminal is named, and $TERM is not set";
  if (!fallback) {
    throw name !== undefined
      ? search.notFound(name)
      : new TermconvError("not-found", problem);
  }
  const substitute = search.find(fallback);
  if (!substitute) throw search.notFound(fallback);
  const finding = warning(
    "fallback-terminal",
    `${problem}; using "${printable(fallback)}" instead`,
  );
  return { ...substitute, diagnostics: [finding, ...substitute.diagnostics] };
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
  const search = new Search(optionsOf(options, SEARCH_OPTIONS), parsedStores);
  return (name) => {
    argumentOf("name", name, STRING);
    return search.findBase(name) ?? search.throwDenial();
  };
}

/**
 * Lists each installed terminal once, sorted by name.
 *
 * @throws {TermconvError} `permission-denied` if access is denied and only the built-in ones are left.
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
  const search = new Search(optionsOf(options, SEARCH_OPTIONS), parsedStores);
  const listed = search.list((store, name) => store.find(name));
  if (listed.every(({ kind }) => kind === "built-in")) search.throwDenial();
  return listed.map((found) => ({
    ...found,
    diagnostics: [...search.skipped, ...found.diagnostics],
  }));
}

/** The names of a terminal, each with one byte in a char, and where it is. */
export interface ListedTerminal extends Pick<FoundTerminal, "kind" | "source"> {
  /** Its usual name: the first one, unless that is an old two-letter name. */
  readonly name: string;
  /** The names that it lists. */
  readonly names: readonly string[];
  /** What it is, in words. */
  readonly description?: string;
}

/** What {@linkcode listTerminalNames} returns. */
export interface TerminalList extends Outcome {
  /** The terminals, sorted by name. */
  readonly terminals: readonly ListedTerminal[];
}

/**
 * Lists the names of the terminals that {@linkcode listTerminals} finds, and much
 * faster. It reads only the names in a compiled file, so it misses damage after them.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { listTerminalNames } from "@termconv/termconv/database";
 *
 * assert(listTerminalNames().terminals.some(({ name }) => name === "dumb"));
 * ```
 */
export function listTerminalNames(options: SearchOptions = {}): TerminalList {
  const search = new Search(optionsOf(options, SEARCH_OPTIONS), parsedStores);
  const terminals = search.list((store, name) =>
    (store.findHeader ?? store.find)(name)
  )
    .map(({ terminal: { names, description }, kind, source }) => ({
      name: displayName({ names }),
      names,
      description,
      kind,
      source,
    }));
  return withOutcome({ terminals, diagnostics: search.skipped });
}
