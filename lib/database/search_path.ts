import { isCompiledText } from "../compiled/hex_and_base64.ts";
import { inspect, variable } from "./system.ts";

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
  const { env, systemFolders = SYSTEM_FOLDERS } = options;
  const { systemTermcaps = SYSTEM_TERMCAPS, builtIn = true } = options;
  const path = new Map<string, Location>();
  const add = (kind: Location["kind"], names: readonly string[] = []): void => {
    for (const name of names) path.set(kind + name, { kind, name });
  };
  const home = variable("HOME", env);
  const inHome = (name: string): string[] => home ? [`${home}/${name}`] : [];

  const terminfo = variable("TERMINFO", env);
  if (terminfo && holdsEntry(terminfo)) add("variable", ["$TERMINFO"]);
  else if (terminfo) add("folder", [terminfo]);
  add("folder", inHome(".terminfo"));
  for (const folder of variable("TERMINFO_DIRS", env)?.split(DELIMITER) ?? []) {
    add("folder", folder === "" ? systemFolders : [folder]);
  }
  add("folder", systemFolders);

  const termcap = variable("TERMCAP", env);
  if (termcap && /^[^/].+:/s.test(termcap)) add("variable", ["$TERMCAP"]);
  else if (termcap) add("termcap-file", [termcap]);
  const termpath = variable("TERMPATH", env)?.replaceAll(DELIMITER, " ");
  add("termcap-file", termpath?.split(" ").filter(Boolean));
  add("termcap-file", [...inHome(".termcap"), ...systemTermcaps]);
  if (builtIn) add("built-in", ["built in"]);
  return [...path.values()];
}
