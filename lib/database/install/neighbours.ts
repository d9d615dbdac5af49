import { host } from "../../host/current.ts";
import { variable, VARIABLES } from "../../host/environment.ts";
import { quietly } from "../../host/files.ts";
import type { Places } from "../../host/places.ts";
import { compile } from "../../jobs/compile.ts";
import { groupBy } from "../../support/group_by.ts";
import { filesIn, type FolderFile } from "../folder_files.ts";
import { folderStore } from "../folder_store.ts";
import { parsedStores } from "../parsed_stores.ts";
import { holdsFiles, Search } from "../search.ts";
import { filesFor, type SearchOptions, type Stop } from "../search_path.ts";
import type { FoundTerminal, Store } from "../store.ts";
import { terminalIn } from "./newcomer.ts";

/** An entry that is there before an install. */
export interface Neighbour extends FoundTerminal {
  /** The places that lead to it: see `Places`. */
  readonly trail: readonly string[];
}

/** The environment, as far as Deno shows it without asking the user. */
function grantedVariables(): SearchOptions["env"] {
  return Object.fromEntries(
    VARIABLES.filter((name) => host.isGranted("env", name))
      .map((name) => [name, quietly(() => variable(name))]),
  );
}

function isGranted(stop: Stop): boolean {
  if (stop.content) return true;
  return (holdsFiles(stop) ? [stop.name] : filesFor(stop))
    .every((path) => host.isGranted("read", path));
}

/** What is installed in and around the folder that an install is about to change. */
export class Neighbours {
  /** Whether the sandbox left the whole search path in view. */
  readonly isWhole: boolean;
  /** Undefined if the sandbox keeps that from being known. */
  readonly onSearchPath?: boolean;
  readonly search: Search;
  /** The installed stops but for the folder's own. */
  readonly others: readonly Stop[];
  /** Those before and after the folder: none, if that is off the search path. */
  readonly earlier: readonly Stop[];
  readonly later: readonly Stop[];
  readonly #folder: Store;
  readonly #term?: string;

  /** It keeps to what the sandbox grants, unless `onlyNew` must know all. */
  constructor(
    readonly directory: string,
    readonly places: Places,
    options: SearchOptions & { onlyNew?: boolean },
  ) {
    const knowsPath = options.onlyNew || !!options.env ||
      VARIABLES.every((name) => host.isGranted("env", name));
    const env = knowsPath ? options.env : grantedVariables();
    this.search = new Search({ ...options, env }, parsedStores);
    const all = [...this.search.walk()].filter(({ kind }) =>
      kind !== "built-in"
    );
    const stops = all.filter((stop) => options.onlyNew || isGranted(stop));
    const isOwn = (stop: Stop): boolean =>
      holdsFiles(stop) && places.folder(stop.name) === places.folder(directory);
    const at = stops.findIndex(isOwn);
    this.others = stops.filter((stop) => !isOwn(stop));
    this.earlier = at < 0 ? [] : this.others.slice(0, at);
    this.later = at < 0 ? [] : this.others.slice(at);
    this.#folder = folderStore(directory, this.search.attempt);
    this.#term = quietly(() => variable("TERM", env));
    this.isWhole = knowsPath && stops.length === all.length;
    this.onSearchPath = at >= 0 || (knowsPath ? false : undefined);
  }

  /** What a name finds first among some stops; with none given, in the folder. */
  find(name: string, stops?: readonly Stop[]): Neighbour | undefined {
    if (stops?.length === 0) return undefined;
    const found = stops
      ? this.search.find(name, (stop) => stops.includes(stop))
      : quietly(() => this.#folder.find(name));
    if (!found) return undefined;
    if (found.kind === "folder") {
      return { ...found, trail: this.places.trail(found.source) };
    }
    // Compiling adapts an entry, so text is compared as it would be installed.
    const compiled = quietly(() => compile(found.terminal))?.entries[0]?.bytes;
    const terminal = terminalIn(compiled) ?? found.terminal;
    return { ...found, terminal, trail: [] };
  }

  /** What has a name already: in the folder, and first in the other places. */
  owners(name: string): Neighbour[] {
    return [this.find(name) ?? [], this.find(name, this.others) ?? []].flat();
  }

  /** The files that a search could find in a folder. */
  filesIn(folder: string): FolderFile[] {
    const { attempt } = this.search;
    const files = attempt(folder, () => filesIn(folder, attempt)) ?? [];
    return files.filter(({ subfolder }) => subfolder);
  }

  /**
   * Orders names with the best known first: `$TERM`, then those that are common
   * enough to be built in, then by how many variants of them are installed, such
   * as xterm-color and xterm+256color of xterm.
   */
  byFame(): (a: string, b: string) => number {
    const common = this.search.names(({ kind }) => kind === "built-in");
    const installed = this.search.names((stop) => this.others.includes(stop));
    const families = groupBy([...installed], (name) => name.split(/[-+.]/)[0]);
    const variants = (name: string): number => families.get(name)?.length ?? 0;
    return (a, b) =>
      +(b === this.#term) - +(a === this.#term) ||
      +common.has(b) - +common.has(a) || variants(b) - variants(a);
  }
}
