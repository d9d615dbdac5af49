import { type Attempt, inspect } from "../host/files.ts";
import { type Diagnostic, warning } from "../model/diagnostic.ts";
import { displayName } from "../model/entry.ts";
import type { ExternalBase } from "../read/read_options.ts";
import { toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { memoize } from "../support/memoize.ts";
import { printable } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { folderStore } from "./folder_store.ts";
import {
  filesFor,
  type SearchOptions,
  type Stop,
  stopsOf,
} from "./search_path.ts";
import type { FoundTerminal, Header, Store } from "./store.ts";

/** Opens the stops that need a parser: all but the folders of compiled files. */
export type Opener = (stop: Stop) => Store | undefined;

type StopFilter = (stop: Stop) => boolean;

export function holdsFiles({ kind, isDatabase }: Stop): boolean {
  return kind === "folder" && !isDatabase;
}

function isBuiltInBase({ code, severity }: Diagnostic): boolean {
  return code === "external-base" && severity === "warning";
}

/** One walk along the search path, which opens each place once at most. */
export class Search {
  readonly #stops: Stop[] = [];
  readonly #furtherStops: Iterator<Stop>;
  readonly #openParsed?: Opener;
  readonly #layout: SearchOptions["layout"];
  #needsParser = false;
  /** What was passed over, and why. */
  readonly #skipped = new Map<string, Diagnostic>();
  #denial?: TermconvError;

  readonly attempt: Attempt = (place, action) => {
    try {
      return action();
    } catch (cause) {
      if (!(cause instanceof TermconvError)) throw cause;
      if (cause.code === "permission-denied") this.#denial ??= cause;
      return this.skip(place, cause.message);
    }
  };

  readonly #open = memoize((stop: Stop) =>
    this.attempt(stop.name, () => this.#storeAt(stop))
  );

  /** Without an opener, the walk ends where it would need one. */
  constructor(options: SearchOptions, openerFor?: (search: Search) => Opener) {
    this.#layout = options.layout;
    this.#furtherStops = stopsOf(options, this.attempt);
    this.#openParsed = openerFor?.(this);
  }

  *walk(): Generator<Stop> {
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
        !this.#openParsed &&
        (this.#needsParser || this.#stops[at].kind !== "folder")
      ) return;
      yield this.#stops[at];
    }
  }

  skip(file: string, message: string): undefined {
    const finding = warning("unreadable-input", `passed over: ${message}`);
    this.#skipped.set(file, { ...finding, file });
  }

  #storeAt(stop: Stop): Store | undefined {
    if (holdsFiles(stop)) {
      return inspect(stop.name)?.isDirectory
        ? folderStore(stop.name, this.attempt, this.#layout)
        : undefined;
    }
    if (this.#openParsed) return this.#openParsed(stop);
    // Each file is tried alone, as the opener does: one may be allowed and another not.
    this.#needsParser = filesFor(stop).some((path) =>
      this.attempt(stop.name, () => inspect(path))?.isFile
    );
  }

  #locate(
    name: string,
    isWanted?: StopFilter,
  ): [FoundTerminal, Stop] | undefined {
    for (const stop of this.walk()) {
      if (isWanted?.(stop) === false) continue;
      const found = this.attempt(stop.name, () => this.#open(stop)?.find(name));
      if (found) return [found, stop];
    }
    return undefined;
  }

  find(name: string, isWanted?: StopFilter): FoundTerminal | undefined {
    const found = this.#locate(name, isWanted)?.[0];
    return found &&
      { ...found, diagnostics: this.skipped.concat(found.diagnostics) };
  }

  /** Finds a base by its name as a byte string. */
  findBase(
    name: string,
    isWanted?: StopFilter,
  ): ExternalBase | undefined {
    const located = this.#locate(toUnicode(name), isWanted);
    if (!located) return undefined;
    const [{ terminal, diagnostics }, stop] = located;
    // tic finds only what is a file of its own.
    if (holdsFiles(stop)) return terminal;
    const builtIn = stop.kind === "built-in" || diagnostics.some(isBuiltInBase);
    return { ...terminal, inline: true, ...builtIn && { builtIn } };
  }

  names(isWanted: StopFilter = () => true): Set<string> {
    return new Set(
      [...this.walk()].filter(isWanted).flatMap((stop) =>
        this.attempt(stop.name, () => this.#open(stop)?.names()) ?? []
      ),
    );
  }

  /** Lists each installed terminal once, sorted by name. */
  list<Listed extends Header>(
    find: (store: Store, name: string) => Listed | undefined,
  ): Listed[] {
    const claimed = new Set<string>();
    const listed = new Map<string, Listed>();
    for (const stop of this.walk()) {
      const store = this.#open(stop);
      for (const name of this.attempt(stop.name, () => store?.names()) ?? []) {
        const found = !claimed.has(name) &&
          this.attempt(stop.name, () => find(store!, name));
        if (!found) continue;
        claimed.add(name);
        const { names } = found.terminal;
        const id = [displayName({ names }), ...names].join(" ");
        // An alias leads to the same entry, whose own file is the better source.
        if (!listed.has(id) || name === names[0]) listed.set(id, found);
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
    const others = [...this.names()].filter((other) => other !== name);
    const places = new Set([
      ...this.#stops.map((stop) => stop.name),
      ...this.#skipped.keys(),
    ]);
    const lines = [...places].map((place) => {
      const problem = this.#skipped.get(place)?.message;
      return `\n  ${printable(place)}${problem ? ` (${problem})` : ""}`;
    });
    const hint = name && suggestion(name, others);
    return new TermconvError(
      "not-found",
      `terminal "${printable(name)}" is not found${hint}\nLooked in:${
        lines.join("")
      }`,
    );
  }
}
