import { isCompiledText } from "../compiled/hex_and_base64.ts";
import { host } from "../host/current.ts";
import {
  type Environment,
  homeFolder,
  rawVariable,
  variable,
} from "../host/environment.ts";
import { type Attempt, inspect } from "../host/files.ts";
import { LAYOUT, type Layout } from "../model/capabilities/systems.ts";
import { GROUP } from "../model/terminal.ts";
import { toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import {
  FLAG,
  type Kinds,
  oneOf,
  optionsOf,
  STRING_LIST,
} from "../support/option_checks.ts";

/** Where and how to look for terminals. */
export interface SearchOptions {
  /** Variables to use in place of the environment, which is then not read at all. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Folders to search in place of the system's terminfo folders. */
  readonly systemFolders?: readonly string[];
  /** Files to search in place of the system's termcap files. */
  readonly systemTermcaps?: readonly string[];
  /** Whether to fall back on the built-in descriptions. The default is true. */
  readonly builtIn?: boolean;
  /** The library whose search order to follow. By default NetBSD's on NetBSD, and ncurses's elsewhere. */
  readonly order?: "ncurses" | "netbsd";
  /** The vendor whose order compiled files have. By default it is detected, or else ncurses's. */
  readonly layout?: Layout;
}

/** One place on the search path. */
export interface Location {
  /**
   * `folder` holds compiled entries, as files or as a database with `.cdb` or
   * `.db` after its name; `variable` holds a description itself.
   */
  readonly kind: "folder" | "variable" | "termcap-file" | "built-in";
  /** A path, a variable such as `$TERMCAP`, or `built in`. */
  readonly name: string;
}

const NCURSES_FOLDERS = [
  "/etc/terminfo",
  "/lib/terminfo",
  "/usr/share/terminfo",
  "/usr/lib/terminfo",
  "/usr/share/lib/terminfo",
  "/usr/share/misc/terminfo",
  "/usr/local/share/terminfo",
  "/usr/local/share/site-terminfo",
  "/usr/local/lib/terminfo",
  "/usr/pkg/share/terminfo",
  "/opt/homebrew/opt/ncurses/share/terminfo",
  "/opt/local/share/terminfo",
];

const SYSTEM_FOLDERS = {
  ncurses: NCURSES_FOLDERS,
  netbsd: ["/usr/share/misc/terminfo"],
};

const SYSTEM_TERMCAPS = ["/etc/termcap", "/usr/share/misc/termcap"];

const DELIMITER = host.os === "windows" ? ";" : ":";

/** A location, with the description that a `variable` holds. */
export interface Stop extends Location {
  readonly content?: string | Uint8Array;
  /** Set on the twin of a `folder` that stands for its one-file databases. */
  readonly isDatabase?: boolean;
}

/** The files that libraries try for a place: its databases come first. */
export function filesFor({ kind, name }: Stop): string[] {
  const suffixes = kind === "folder" ? [".cdb", ".db", ""] : [".db", ""];
  return suffixes.map((suffix) => name + suffix);
}

function at(kind: Location["kind"], names: readonly string[]): Stop[] {
  return names.map((name) => ({ kind, name }));
}

function textOf(value: string | Uint8Array): string {
  return typeof value === "string" ? value : toByteString(value);
}

/** The elements of a list, in which `hex:` and `b64:` keep their colons. */
function listedIn(name: string, list: string): Stop[] {
  const joined = list.replace(/\n(?=hex:|b64:)/g, DELIMITER).replace(
    /\\?\n|\t/g,
    "",
  );
  const separator = new RegExp(
    `(?<!(?:^|${DELIMITER})(?:hex|b64)(?=:))${DELIMITER}`,
  );
  return joined.split(separator).map((element) =>
    isCompiledText(element)
      ? { kind: "variable", name, content: element }
      : { kind: "folder", name: element }
  );
}

/** What `$TERMINFO` gives: an entry as source, a folder, or a list. */
export function terminfoStops(env?: Environment): Stop[] {
  const content = rawVariable("TERMINFO", env);
  if (content === undefined) return [];
  const text = textOf(content);
  const isSource = /^[^/,][^,]*,/.test(text);
  // A folder may have a comma or a colon in its name.
  const isPath = !isCompiledText(text) &&
    (!(isSource || text.includes(DELIMITER)) || inspect(text));
  if (isPath) return at("folder", [variable("TERMINFO", env)!]);
  return isSource
    ? [{ kind: "variable", name: "$TERMINFO", content }]
    : listedIn("$TERMINFO", variable("TERMINFO", env)!).filter(({ name }) =>
      name !== ""
    );
}

function termcapStops(env?: Environment): Stop[] {
  const content = rawVariable("TERMCAP", env);
  if (content === undefined) return [];
  return /^[^/].+:/s.test(textOf(content))
    ? [{ kind: "variable", name: "$TERMCAP", content }]
    : at("termcap-file", [variable("TERMCAP", env)!]);
}

export const SEARCH_OPTIONS: Kinds<SearchOptions> = {
  env: GROUP,
  systemFolders: STRING_LIST,
  systemTermcaps: STRING_LIST,
  builtIn: FLAG,
  layout: LAYOUT,
  order: oneOf(Object.keys(SYSTEM_FOLDERS)),
};

/** Works the stops out one by one, so that a search reads only what it needs. */
export function* stopsOf(
  options: SearchOptions,
  attempt: Attempt,
): Generator<Stop> {
  const { env, order = host.os === "netbsd" ? "netbsd" : "ncurses" } = options;

  const {
    systemFolders = SYSTEM_FOLDERS[order],
    systemTermcaps = SYSTEM_TERMCAPS,
  } = options;

  const read = (
    name: "TERMINFO_DIRS" | "TERMPATH",
  ): string | undefined => attempt(`$${name}`, () => variable(name, env));
  const fromTermcap = (): Stop[] =>
    attempt("$TERMCAP", () => termcapStops(env)) ?? [];
  function inHome(name: string): string[] {
    const home = attempt("$HOME", () => homeFolder(env));
    return home ? [`${home}/${name}`] : [];
  }
  function defaultFolder(): string[] {
    const first = systemFolders.find((folder) =>
      attempt(folder, () => inspect(folder))?.isDirectory
    );
    return first ? [first] : systemFolders.slice(0, 1);
  }
  function* fromDirs(list: string): Generator<Stop> {
    for (const stop of listedIn("$TERMINFO_DIRS", list)) {
      yield* stop.name === "" ? at("folder", defaultFolder()) : [stop];
    }
  }

  const terminfo = attempt("$TERMINFO", () => terminfoStops(env)) ?? [];
  if (order === "netbsd") {
    const paths = terminfo.filter(({ name }) => name.startsWith("/"));
    yield* paths;
    if (paths.length === 0) {
      const variables = terminfo.length > 0 ? terminfo : fromTermcap();
      yield* variables.filter(({ content }) => content);
      const dirs = read("TERMINFO_DIRS");
      yield* dirs
        ? fromDirs(dirs)
        : at("folder", [...inHome(".terminfo"), ...systemFolders]);
    }
  } else {
    yield* terminfo;
    yield* at("folder", inHome(".terminfo"));
    const dirs = read("TERMINFO_DIRS");
    if (dirs) yield* fromDirs(dirs);
    yield* at("folder", systemFolders);
    yield* fromTermcap();
    const termpath = read("TERMPATH")?.replaceAll(DELIMITER, " ").split(" ");
    yield* at("termcap-file", termpath?.filter(Boolean) ?? []);
    yield* at("termcap-file", [...inHome(".termcap"), ...systemTermcaps]);
  }
  if (options.builtIn ?? true) {
    yield { kind: "built-in", name: "built in" };
  }
}

/**
 * The places that are searched, in order, whether they exist or not.
 *
 * @throws {TermconvError} `permission-denied`, naming the flag to add.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { searchPath } from "@termconv/termconv/database";
 *
 * const [first] = searchPath({ env: { HOME: "/home/me" } });
 * assertEquals(first, { kind: "folder", name: "/home/me/.terminfo" });
 * ```
 */
export function searchPath(options: SearchOptions = {}): Location[] {
  options = optionsOf(options, SEARCH_OPTIONS);
  const attempt: Attempt = (place, action) => {
    try {
      return action();
    } catch (cause) {
      if (!(cause instanceof TermconvError)) throw cause;
      // Without a variable the list would be wrong; a folder is only not known.
      if (cause.code === "permission-denied" && place[0] === "$") throw cause;
    }
  };
  const path = new Map<string, Location>();
  for (const { kind, name } of stopsOf(options, attempt)) {
    path.set(kind + name, { kind, name });
  }
  return [...path.values()];
}
