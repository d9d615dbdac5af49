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
import { terminalIn } from "./versions.ts";

/** An entry that is there before an install. */
export interface Neighbour extends Omit<FoundTerminal, "diagnostics"> {
  /** The places that lead to it: see `Places`. */
  readonly trail: readonly string[];
}

/** What a name finds in the folder, and on the search path before and after the folder. */
export interface Namesakes {
  readonly inFolder?: Neighbour;
  readonly earlier?: Neighbour;
  readonly later?: Neighbour;
}

/** The environment, as far as Deno shows it without asking the user. */
function grantedVariables(): SearchOptions["env"] {
  return Object.fromEntries(
    VARIABLES.filter((name) => host.isGranted("env", name))
      .map((name) => [name, quietly(() => variable(name))]),
  );
}

function isGranted(stop: Stop): boolean {
  if (stop.content || stop.kind === "built-in") return true;
  return (holdsFiles(stop) ? [stop.name] : filesFor(stop))
    .every((path) => host.isGranted("read", path));
}

/** What is installed in and around the folder that an install is about to change. */
export class Neighbours {
  /** Whether the sandbox left the whole search path in view. */
  readonly isWhole: boolean;
  /** Undefined if the sandbox keeps that from being known. */
  readonly onSearchPath?: boolean;
  readonly #search: Search;
  readonly #directory: string;
  readonly #folder: Store;
  readonly #places: Places;
  readonly #term?: string;
  /** The installed stops but for the folder's own, and where among them that is. */
  readonly #others: readonly Stop[];
  readonly #position: number;

  /** It keeps to what the sandbox grants, unless the caller `mustKnow`. */
  constructor(
    directory: string,
    options: SearchOptions,
    places: Places,
    mustKnow: boolean,
  ) {
    const knowsPath = mustKnow || !!options.env ||
      VARIABLES.every((name) => host.isGranted("env", name));
    const env = knowsPath ? options.env : grantedVariables();
    const search = new Search({ ...options, env }, parsedStores);
    const all = [...search.walk()].filter(({ kind }) => kind !== "built-in");
    const stops = all.filter((stop) => mustKnow || isGranted(stop));
    const isOwn = (stop: Stop): boolean =>
      holdsFiles(stop) && places.folder(stop.name) === places.folder(directory);
    this.#position = stops.findIndex(isOwn);
    this.#others = stops.filter((stop) => !isOwn(stop));
    this.#search = search;
    this.#directory = directory;
    this.#folder = folderStore(directory, search.attempt);
    this.#places = places;
    this.#term = quietly(() => variable("TERM", env));
    this.isWhole = knowsPath && stops.length === all.length;
    this.onSearchPath = this.#position >= 0 || (knowsPath ? false : undefined);
  }

  #neighbour(found?: FoundTerminal): Neighbour | undefined {
    if (!found) return undefined;
    const { kind, source, terminal } = found;
    if (kind === "folder") {
      return { kind, source, terminal, trail: this.#places.trail(source) };
    }
    // Compiling adapts an entry, so text is compared as it would be installed.
    const compiled = terminalIn(
      quietly(() => compile(terminal))?.entries[0]?.bytes,
    );
    return { kind, source, terminal: compiled ?? terminal, trail: [] };
  }

  #among(stops: readonly Stop[], name: string): Neighbour | undefined {
    return this.#neighbour(
      this.#search.find(name, (stop) => stops.includes(stop)),
    );
  }

  inFolder(name: string): Neighbour | undefined {
    return this.#neighbour(quietly(() => this.#folder.find(name)));
  }

  /** Off the search path, a folder has nothing before or after it. */
  namesakes(name: string): Namesakes {
    const inFolder = this.inFolder(name);
    if (!this.onSearchPath) return { inFolder };
    const earlier = this.#among(this.#others.slice(0, this.#position), name);
    const later = this.#among(this.#others.slice(this.#position), name);
    return { inFolder, earlier, later };
  }

  /** What has a name already: in the folder, and first in the other places. */
  owners(name: string): Neighbour[] {
    return [this.inFolder(name) ?? [], this.#among(this.#others, name) ?? []]
      .flat();
  }

  /** For a name with no owner: a place that was denied may well have had it. */
  throwDenial(): undefined {
    return this.#search.throwDenial();
  }

  #filesIn(folder: string): FolderFile[] {
    const { attempt } = this.#search;
    return attempt(folder, () => filesIn(folder, attempt))?.filter((
      { subfolder },
    ) => subfolder) ?? [];
  }

  /** The files of the folder, and those of the other folders on the search path. */
  files(): { own: FolderFile[]; elsewhere: FolderFile[] } {
    return {
      own: this.#filesIn(this.#directory),
      elsewhere: this.#others.filter(holdsFiles).flatMap(({ name }) =>
        this.#filesIn(name)
      ),
    };
  }

  /**
   * Orders names with the best known first: `$TERM`, then those that are common
   * enough to be built in, then by how many variants of them are installed, such
   * as xterm-color and xterm+256color of xterm.
   */
  byFame(): (a: string, b: string) => number {
    const common = this.#search.names(({ kind }) => kind === "built-in");
    const installed = this.#search.names((stop) => this.#others.includes(stop));
    const families = groupBy([...installed], (name) => name.split(/[-+.]/)[0]);
    const variants = (name: string): number => families.get(name)?.length ?? 0;
    return (a, b) =>
      +(b === this.#term) - +(a === this.#term) ||
      +common.has(b) - +common.has(a) || variants(b) - variants(a);
  }
}
