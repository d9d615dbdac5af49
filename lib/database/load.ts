import { toUnicode } from "../bytes.ts";
import { type Diagnostic, warning } from "../diagnostic.ts";
import { displayName } from "../entry.ts";
import { TermconvError } from "../error.ts";
import { LIMITS } from "../limits.ts";
import { memoize } from "../memoize.ts";
import { printable } from "../printable.ts";
import { suggestion } from "../suggest.ts";
import type { Terminal } from "../terminal.ts";
import { BUILT_IN } from "./built_in.ts";
import {
  type Location,
  type SearchOptions,
  searchPath,
} from "./search_path.ts";
import {
  folderStore,
  type FoundTerminal,
  type Store,
  textStore,
} from "./stores.ts";
import { inspect, readFile, variable } from "./system.ts";

const HASHED = "a hashed database, which is not supported";

function isTermcap({ kind, name }: Location): boolean {
  return kind === "termcap-file" || name === "$TERMCAP";
}

function hashedFileAt(path: string): string | undefined {
  const candidates = /\.c?db$/.test(path)
    ? [path]
    : [path + ".db", path + ".cdb"];
  return candidates.find((candidate) => inspect(candidate)?.isFile);
}

/** One walk along the search path, which opens each place once at most. */
class Search {
  readonly #locations: readonly Location[];
  readonly #options: SearchOptions;
  /** What was passed over, and why. */
  readonly #skipped = new Map<string, Diagnostic>();
  readonly #open = memoize((location: Location) =>
    this.#attempt(location.name, () => this.#storeAt(location))
  );

  constructor(options: SearchOptions) {
    this.#locations = searchPath(options);
    this.#options = options;
  }

  #skip(file: string, message: string): undefined {
    const finding = warning("unreadable-input", `passed over: ${message}`);
    this.#skipped.set(file, { ...finding, file });
  }

  #attempt<Result>(place: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (cause) {
      const isOurs = cause instanceof TermconvError;
      if (!isOurs || cause.code === "permission-denied") throw cause;
      return this.#skip(place, cause.message);
    }
  }

  #exists(path: string, as: "isFile" | "isDirectory"): boolean {
    const info = inspect(path);
    if (info?.[as] && (info.isDirectory || !/\.c?db$/.test(path))) return true;
    const hashed = hashedFileAt(path);
    if (hashed) this.#skip(hashed, HASHED);
    return false;
  }

  #contentOf({ kind, name }: Location): string | Uint8Array | undefined {
    if (kind === "built-in") return BUILT_IN;
    if (kind === "variable") {
      const which = name === "$TERMCAP" ? "TERMCAP" : "TERMINFO";
      return variable(which, this.#options.env);
    }
    if (!this.#exists(name, "isFile")) return undefined;
    return this.#attempt(name, () => readFile(name, LIMITS.inputBytes));
  }

  #storeAt(location: Location): Store | undefined {
    const { kind, name } = location;
    if (kind === "folder") {
      return this.#exists(name, "isDirectory") ? folderStore(name) : undefined;
    }
    // The first termcap location stands for them all.
    const group = isTermcap(location)
      ? this.#locations.filter(isTermcap)
      : [location];
    if (group[0] !== location) return undefined;
    const sources = group.flatMap((member) => {
      const content = this.#contentOf(member);
      return content === undefined ? [] : [{ ...member, content }];
    });
    if (sources.length === 0) return undefined;
    const elsewhere = this.#locations.filter((other) =>
      other.kind === "folder" ||
      (other.kind === "built-in" && other !== location)
    );
    return textStore(sources, {
      from: isTermcap(location) ? "termcap" : undefined,
      findBase: (base) => this.find(toUnicode(base), elsewhere)?.terminal,
    });
  }

  find(name: string, locations = this.#locations): FoundTerminal | undefined {
    for (const location of locations) {
      const store = this.#open(location);
      const found = this.#attempt(location.name, () => store?.find(name));
      if (!found) continue;
      const diagnostics = [...this.#skipped.values(), ...found.diagnostics];
      return { ...found, diagnostics };
    }
    return undefined;
  }

  names(): Set<string> {
    return new Set(
      this.#locations.flatMap((location) =>
        this.#open(location)?.names() ?? []
      ),
    );
  }

  notFound(name: string): TermconvError {
    const places = new Set([
      ...this.#locations.map((location) => location.name),
      ...this.#skipped.keys(),
    ]);
    const lines = [...places].map((place) => {
      const problem = this.#skipped.get(place)?.message;
      return `\n  ${printable(place)}${problem ? ` (${problem})` : ""}`;
    });
    const others = [...this.names()].filter((other) => other !== name);
    return new TermconvError(
      "not-found",
      `terminal "${printable(name)}" is not found${suggestion(name, others)}` +
        `\nLooked in:${lines.join("")}`,
    );
  }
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
  name ??= variable("TERM", options.env);
  if (!name) {
    throw new TermconvError(
      "not-found",
      "no terminal is named, and $TERM is not set",
    );
  }
  const search = new Search(options);
  const found = search.find(name);
  if (!found) throw search.notFound(name);
  return found;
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
  return (name) =>
    (search ??= new Search(options)).find(toUnicode(name))?.terminal;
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
  const search = new Search(options);
  const listed = new Map<string, FoundTerminal>();
  for (const name of search.names()) {
    const found = search.find(name);
    if (!found) continue;
    const { terminal } = found;
    const id = [displayName(terminal), ...terminal.names].join(" ");
    // An alias leads to the same entry, whose own file is the better source.
    if (!listed.has(id) || name === terminal.names[0]) listed.set(id, found);
  }
  return [...listed].sort(([a], [b]) => a < b ? -1 : 1).map(([, found]) =>
    found
  );
}
