import { isCompiledText } from "../compiled/hex_and_base64.ts";
import { toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { BUILT_IN } from "./built_in.ts";
import { rawVariable, variable } from "./environment.ts";
import { inspect } from "./system.ts";

/** Where and how to look for terminals. */
export interface SearchOptions {
  /** Stands in for the environment, which is then not read at all. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Stands in for the system's terminfo folders. */
  readonly systemFolders?: readonly string[];
  /** Stands in for the system's termcap files. */
  readonly systemTermcaps?: readonly string[];
  /** Whether to fall back on the built-in descriptions. The default is true. */
  readonly builtIn?: boolean;
}

/** One stop on the search path. */
export interface Location {
  /** `folder` holds compiled files; `variable` holds a description itself. */
  readonly kind: "folder" | "variable" | "termcap-file" | "built-in";
  /** A path, `$TERMINFO`, `$TERMCAP` or `built in`. */
  readonly name: string;
}

const SYSTEM_FOLDERS = [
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

const SYSTEM_TERMCAPS = ["/etc/termcap", "/usr/share/misc/termcap"];

const DELIMITER = Deno.build.os === "windows" ? ";" : ":";

/** Whether `$TERMINFO` holds an entry, compiled or as source, and not a path. */
export function holdsEntry(terminfo: string): boolean {
  return isCompiledText(terminfo) ||
    (/^[^/,][^,]*,/.test(terminfo) && !inspect(terminfo));
}

/** A location, with the description that a `variable` holds. */
export interface Stop extends Location {
  readonly content?: string | Uint8Array;
}

/** Runs one step that may fail, and deals with the failure. */
export type Attempt = <Result>(
  place: string,
  action: () => Result,
) => Result | undefined;

function at(kind: Location["kind"], names: readonly string[]): Stop[] {
  return names.map((name) => ({ kind, name }));
}

function textOf(value: string | Uint8Array): string {
  return typeof value === "string" ? value : toByteString(value);
}

/** Works the stops out one by one, so that a search reads only what it needs. */
export function* stopsOf(
  options: SearchOptions,
  attempt: Attempt,
): Generator<Stop> {
  const { env, systemFolders = SYSTEM_FOLDERS } = options;
  const { systemTermcaps = SYSTEM_TERMCAPS, builtIn = true } = options;

  const read = (
    name: "HOME" | "TERMINFO_DIRS" | "TERMPATH",
  ): string | undefined => attempt(`$${name}`, () => variable(name, env));
  function inHome(name: string): string[] {
    const home = read("HOME");
    return home ? [`${home}/${name}`] : [];
  }
  function entryOrPath(
    name: "TERMINFO" | "TERMCAP",
    isEntry: (text: string) => boolean,
    kind: Location["kind"],
  ): Stop[] {
    return attempt(`$${name}`, (): Stop[] => {
      const content = rawVariable(name, env);
      if (content === undefined) return [];
      return isEntry(textOf(content))
        ? [{ kind: "variable", name: `$${name}`, content }]
        : at(kind, [variable(name, env)!]);
    }) ?? [];
  }
  function defaultFolder(): string[] {
    const first = systemFolders.find((folder) =>
      attempt(folder, () => inspect(folder))?.isDirectory
    );
    return first ? [first] : systemFolders.slice(0, 1);
  }

  yield* entryOrPath("TERMINFO", holdsEntry, "folder");
  yield* at("folder", inHome(".terminfo"));
  for (const folder of read("TERMINFO_DIRS")?.split(DELIMITER) ?? []) {
    yield* at("folder", folder === "" ? defaultFolder() : [folder]);
  }
  yield* at("folder", systemFolders);

  yield* entryOrPath(
    "TERMCAP",
    (text) => /^[^/].+:/s.test(text),
    "termcap-file",
  );
  const termpath = read("TERMPATH")?.replaceAll(DELIMITER, " ").split(" ");
  yield* at("termcap-file", termpath?.filter(Boolean) ?? []);
  yield* at("termcap-file", [...inHome(".termcap"), ...systemTermcaps]);
  if (builtIn) yield { kind: "built-in", name: "built in", content: BUILT_IN };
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
