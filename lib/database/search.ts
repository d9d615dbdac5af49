import { type Diagnostic, warning } from "../model/diagnostic.ts";
import { displayName } from "../model/entry.ts";
import { toTerminal } from "../model/terminal.ts";
import type { ExternalBase, ReadOptions } from "../read/read_options.ts";
import type { NamedSource } from "../read/sources.ts";
import { toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { LIMITS } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { printable } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { folderStore } from "./folder_store.ts";
import { type SearchOptions, type Stop, stopsOf } from "./search_path.ts";
import type { Found, Header, Store } from "./store.ts";
import { type Attempt, inspect, readFile } from "./system.ts";
import type * as parsers from "./text_store.ts";

function isTermcap({ kind, name }: Stop): boolean {
  return kind === "termcap-file" || name === "$TERMCAP";
}

/** The files that libraries try for a place: its databases come first. */
function filesFor({ kind, name }: Stop): string[] {
  const suffixes = kind === "folder" ? [".cdb", ".db", ""] : [".db", ""];
  return suffixes.map((suffix) => name + suffix);
}

/** One walk along the search path, which opens each place once at most. */
export class Search {
  readonly #stops: Stop[] = [];
  readonly #furtherStops: Iterator<Stop>;
  readonly #parsers?: typeof parsers;
  #needsParser = false;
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

  /** The first of a stop's files that can be read, or its variable. */
  readonly #sourcesAt = memoize((stop: Stop): (NamedSource & Stop)[] => {
    if (stop.content) return [{ ...stop, content: stop.content }];
    for (const name of filesFor(stop)) {
      const content = this.#attempt(stop.name, () => this.#read(name, stop));
      if (content) return [{ ...stop, name, content }];
    }
    return [];
  });

  readonly #open = memoize((stop: Stop) =>
    this.#attempt(stop.name, () => this.#storeAt(stop))
  );

  /** Without `withParsers` the walk needs no parser, and ends where one is needed. */
  constructor(options: SearchOptions, withParsers?: typeof parsers) {
    this.#furtherStops = stopsOf(options, this.#attempt);
    this.#parsers = withParsers;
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
        if (isRepeat) continue;
        this.#stops.push(value);
        if (value.kind === "folder") {
          this.#stops.push({ ...value, isDatabase: true });
        }
      }
      if (
        !this.#parsers &&
        (this.#needsParser || this.#stops[at].kind !== "folder")
      ) return;
      yield this.#stops[at];
    }
  }

  #skip(file: string, message: string): undefined {
    const finding = warning("unreadable-input", `passed over: ${message}`);
    this.#skipped.set(file, { ...finding, file });
  }

  #read(path: string, stop: Stop): Uint8Array | undefined {
    if (!inspect(path)?.isFile) return undefined;
    const content = readFile(path, LIMITS.inputBytes);
    if (path === stop.name && isTermcap(stop)) return content;
    const refusal = this.#parsers!.refusalOf(content);
    // NetBSD keeps its source under the bare name of its database.
    if (refusal && path !== stop.name) this.#skip(path, refusal);
    return refusal ? undefined : content;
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
    if (stop.kind === "folder" && !stop.isDatabase) {
      return inspect(stop.name)?.isDirectory
        ? folderStore(stop.name, this.#attempt)
        : undefined;
    }
    if (!this.#parsers) {
      this.#needsParser = filesFor(stop).some((path) => inspect(path)?.isFile);
      return undefined;
    }
    const sources = this.#sourcesAt(stop);
    if (sources.length === 0) return undefined;
    return isTermcap(stop)
      ? this.#termcapStore(stop)
      : this.#parsers.textStore(sources, {
        findBase: this.#baseFinderFor(stop),
      });
  }

  /** A `tc=` reaches across termcap files, but the later ones may not be needed. */
  #termcapStore(stop: Stop): Store {
    const open = (stops: Stop[], findBase?: ReadOptions["findBase"]): Store =>
      this.#parsers!.textStore(
        stops.filter(isTermcap).flatMap(this.#sourcesAt),
        {
          from: "termcap",
          findBase,
        },
      );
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
      const diagnostics = [...this.skipped, ...found.diagnostics];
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
    return found.isInstalled ? terminal : { ...terminal, inline: true };
  }

  #names(): Set<string> {
    return new Set(
      [...this.#walk()].flatMap((stop) =>
        this.#attempt(stop.name, () => this.#open(stop)?.names()) ?? []
      ),
    );
  }

  /** Every terminal that some name finds, once each and sorted by name. */
  list<Listed extends Header>(
    find: (store: Store, name: string) => Listed | undefined,
  ): Listed[] {
    const claimed = new Set<string>();
    const listed = new Map<string, Listed>();
    for (const stop of this.#walk()) {
      const store = this.#open(stop);
      for (const name of this.#attempt(stop.name, () => store?.names()) ?? []) {
        const found = !claimed.has(name) &&
          this.#attempt(stop.name, () => find(store!, name));
        if (!found) continue;
        claimed.add(name);
        const id = [displayName(found), ...found.names].join(" ");
        // An alias leads to the same entry, whose own file is the better source.
        if (!listed.has(id) || name === found.names[0]) listed.set(id, found);
      }
    }
    return [...listed.keys()].sort().map((id) => listed.get(id)!);
  }

  /** What was passed over so far. */
  get skipped(): Diagnostic[] {
    return [...this.#skipped.values()];
  }

  /** For a name that was not found: a place that was denied may well have had it. */
  throwDenial(): undefined {
    if (this.#denial) throw this.#denial;
  }

  notFound(name: string): TermconvError {
    this.throwDenial();
    const others = [...this.#names()].filter((other) => other !== name);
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
