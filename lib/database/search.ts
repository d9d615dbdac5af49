import { type Diagnostic, warning } from "../model/diagnostic.ts";
import { type Terminal, toTerminal } from "../model/terminal.ts";
import { toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { LIMITS } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { printable } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { BUILT_IN } from "./built_in.ts";
import { folderStore } from "./folder_store.ts";
import {
  type Location,
  type SearchOptions,
  searchPath,
} from "./search_path.ts";
import type { Found, Store } from "./store.ts";
import { inspect, readFile, variable } from "./system.ts";
import type { textStore } from "./text_store.ts";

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
export class Search {
  readonly #locations: readonly Location[];
  readonly #options: SearchOptions;
  readonly #openText?: typeof textStore;
  /** What was passed over, and why. */
  readonly #skipped = new Map<string, Diagnostic>();
  readonly #open = memoize((location: Location) =>
    this.#attempt(location.name, () => this.#storeAt(location))
  );

  /** Without `openText` the walk needs no parser, and ends where one is needed. */
  constructor(options: SearchOptions, openText?: typeof textStore) {
    const path = searchPath(options);
    const end = openText ? -1 : path.findIndex(({ kind }) => kind !== "folder");
    this.#locations = end < 0 ? path : path.slice(0, end);
    this.#openText = openText;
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
    return this.#openText?.(sources, {
      from: isTermcap(location) ? "termcap" : undefined,
      findBase: (base) => this.findBase(base, elsewhere),
    });
  }

  find(name: string, locations = this.#locations): Found | undefined {
    for (const location of locations) {
      const store = this.#open(location);
      const found = this.#attempt(location.name, () => store?.find(name));
      if (!found) continue;
      const diagnostics = [...this.#skipped.values(), ...found.diagnostics];
      return { ...found, diagnostics };
    }
    return undefined;
  }

  /** Finds a base by its name as a byte string. */
  findBase(name: string, locations = this.#locations): Terminal | undefined {
    const found = this.find(toUnicode(name), locations);
    return found && toTerminal(found);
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
