import { type Diagnostic, warning } from "../model/diagnostic.ts";
import { toTerminal } from "../model/terminal.ts";
import type { ExternalBase, ReadOptions } from "../read/catalog.ts";
import type { NamedSource } from "../read/input.ts";
import { toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { LIMITS } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { printable } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { folderStore } from "./folder_store.ts";
import {
  type Attempt,
  type SearchOptions,
  type Stop,
  stopsOf,
} from "./search_path.ts";
import type { Found, Store } from "./store.ts";
import { inspect, readFile } from "./system.ts";
import type { textStore } from "./text_store.ts";

const HASHED = "a hashed database, which is not supported";

function isTermcap({ kind, name }: Stop): boolean {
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
  readonly #stops: Stop[] = [];
  readonly #furtherStops: Iterator<Stop>;
  readonly #openText?: typeof textStore;
  /** What was passed over, and why. */
  readonly #skipped = new Map<string, Diagnostic>();
  #denial?: TermconvError;
  #allTermcaps?: Store;

  readonly #attempt: Attempt = (place, action) => {
    try {
      return action();
    } catch (cause) {
      if (!(cause instanceof TermconvError)) throw cause;
      if (cause.code === "permission-denied") this.#denial ??= cause;
      return this.#skip(place, cause.message);
    }
  };

  readonly #sourcesAt = memoize((stop: Stop): (NamedSource & Stop)[] => {
    const content = stop.content ??
      this.#attempt(
        stop.name,
        () =>
          this.#exists(stop.name, "isFile")
            ? readFile(stop.name, LIMITS.inputBytes)
            : undefined,
      );
    return content === undefined ? [] : [{ ...stop, content }];
  });

  readonly #open = memoize((stop: Stop) =>
    this.#attempt(stop.name, () => this.#storeAt(stop))
  );

  /** Without `openText` the walk needs no parser, and ends where one is needed. */
  constructor(options: SearchOptions, openText?: typeof textStore) {
    this.#furtherStops = stopsOf(options, this.#attempt);
    this.#openText = openText;
  }

  *#walk(): Generator<Stop> {
    for (let at = 0;; at++) {
      while (at === this.#stops.length) {
        const { done, value } = this.#furtherStops.next();
        if (done) return;
        const isRepeat = !value.content &&
          this.#stops.some(({ kind, name }) =>
            kind === value.kind && name === value.name
          );
        if (!isRepeat) this.#stops.push(value);
      }
      if (!this.#openText && this.#stops[at].kind !== "folder") return;
      yield this.#stops[at];
    }
  }

  #skip(file: string, message: string): undefined {
    const finding = warning("unreadable-input", `passed over: ${message}`);
    this.#skipped.set(file, { ...finding, file });
  }

  #exists(path: string, as: "isFile" | "isDirectory"): boolean {
    const info = inspect(path);
    if (info?.[as] && (info.isDirectory || !/\.c?db$/.test(path))) return true;
    const hashed = hashedFileAt(path);
    if (hashed) this.#skip(hashed, HASHED);
    return false;
  }

  /** Text may build on what is compiled or built in, and so never on itself. */
  #baseFinderFor(stop: Stop): ReadOptions["findBase"] {
    return (base) =>
      this.findBase(
        base,
        (other) =>
          other.kind === "folder" ||
          (other.kind === "built-in" && other !== stop),
      );
  }

  #storeAt(stop: Stop): Store | undefined {
    if (stop.kind === "folder") {
      return this.#exists(stop.name, "isDirectory")
        ? folderStore(stop.name)
        : undefined;
    }
    const sources = this.#sourcesAt(stop);
    if (sources.length === 0) return undefined;
    return isTermcap(stop)
      ? this.#termcapStore(stop)
      : this.#openText!(sources, { findBase: this.#baseFinderFor(stop) });
  }

  /** A `tc=` reaches across termcap files, but the later ones may not be needed. */
  #termcapStore(stop: Stop): Store {
    const open = (stops: Stop[], findBase?: ReadOptions["findBase"]): Store =>
      this.#openText!(stops.filter(isTermcap).flatMap(this.#sourcesAt), {
        from: "termcap",
        findBase,
      });
    const soFar = open(this.#stops.slice(0, this.#stops.indexOf(stop) + 1));
    return {
      names: soFar.names,
      find: (name) => {
        try {
          return soFar.find(name);
        } catch (cause) {
          if (!(cause instanceof TermconvError)) throw cause;
          this.#allTermcaps ??= open(
            [...this.#walk()],
            this.#baseFinderFor(stop),
          );
          return this.#allTermcaps.find(name);
        }
      },
    };
  }

  find(name: string, isWanted?: (stop: Stop) => boolean): Found | undefined {
    for (const stop of this.#walk()) {
      if (isWanted?.(stop) === false) continue;
      const found = this.#attempt(
        stop.name,
        () => this.#open(stop)?.find(name),
      );
      if (!found) continue;
      const diagnostics = [...this.#skipped.values(), ...found.diagnostics];
      return { ...found, diagnostics };
    }
    return undefined;
  }

  /** Finds a base by its name as a byte string. */
  findBase(
    name: string,
    isWanted?: (stop: Stop) => boolean,
  ): ExternalBase | undefined {
    const found = this.find(toUnicode(name), isWanted);
    if (!found) return undefined;
    const terminal = toTerminal(found);
    return found.kind === "folder" ? terminal : { ...terminal, inline: true };
  }

  names(): Set<string> {
    return new Set(
      [...this.#walk()].flatMap((stop) =>
        this.#attempt(stop.name, () => this.#open(stop)?.names()) ?? []
      ),
    );
  }

  /** Why a name was not found: a place that was denied may well have had it. */
  notFound(name: string): TermconvError {
    if (this.#denial) return this.#denial;
    const others = [...this.names()].filter((other) => other !== name);
    const places = new Set([
      ...this.#stops.map((stop) => stop.name),
      ...this.#skipped.keys(),
    ]);
    const lines = [...places].map((place) => {
      const problem = this.#skipped.get(place)?.message;
      return `\n  ${printable(place)}${problem ? ` (${problem})` : ""}`;
    });
    return new TermconvError(
      "not-found",
      `terminal "${printable(name)}" is not found${suggestion(name, others)}` +
        `\nLooked in:${lines.join("")}`,
    );
  }
}
