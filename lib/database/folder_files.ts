import { hasMagic, MAX_SIZE } from "../compiled/layout.ts";
import { host } from "../host/current.ts";
import {
  type Attempt,
  EmptyFolderError,
  failure,
  inspect,
  readFile,
} from "../host/files.ts";
import type { FolderItem } from "../host/host.ts";
import type { NamedSource } from "../read/sources.ts";
import { TermconvError } from "../support/error.ts";
import { enforce } from "../support/limits.ts";
import { argumentOf, STRING } from "../support/option_checks.ts";
import { printable } from "../support/printable.ts";
import { subfoldersOf } from "./folder_names.ts";

export interface FolderFile extends FolderItem {
  /** Empty for a file at the top. */
  readonly subfolder: string;
  readonly path: string;
}

const SUBFOLDER = /^(.|[\da-f]{2})$/u;

export function itemsIn(folder: string): FolderItem[] {
  try {
    return host.list(folder).filter(({ name }) => !name.startsWith("."));
  } catch (cause) {
    // A link that leads nowhere, or round in a circle, holds no terminal.
    if (host.troubleOf(cause) === "absent") return [];
    throw failure(`read ${printable(folder)}`, cause);
  }
}

/**
 * The files and links in a terminfo folder and in its one-letter or hex
 * subfolders. `attempt` may pass over a subfolder that cannot be read.
 */
export function filesIn(
  folder: string,
  attempt: Attempt = (_, read) => read(),
): FolderFile[] {
  function among(items: FolderItem[], subfolder: string): FolderFile[] {
    const start = subfolder ? `${folder}/${subfolder}/` : `${folder}/`;
    return items.filter(({ isFile, isSymlink }) => isFile || isSymlink)
      .map((item) => ({ ...item, subfolder, path: start + item.name }));
  }
  const top = itemsIn(folder);
  const below = top.filter(({ name }) => SUBFOLDER.test(name)).flatMap(
    ({ name }) => {
      const path = `${folder}/${name}`;
      return among(attempt(path, () => itemsIn(path)) ?? [], name);
    },
  );
  return [...among(top, ""), ...below];
}

/**
 * The last file with a name owns it, so the other system's style goes first.
 * An entry is known by its own file, and not by a link to it.
 */
function rankOf({ name, subfolder, isSymlink }: FolderFile): number {
  return (subfolder === subfoldersOf(name)[1] ? 0 : 2) + +isSymlink;
}

/**
 * Reads a terminfo folder as an input for `convert`, `diff` and the rest, which
 * make one entry of the copies of a file. Other files at its top are left out.
 *
 * @throws {TermconvError} `io-error`, also if it holds no compiled entry;
 * `permission-denied` or `limit-exceeded`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compile, convert } from "@termconv/termconv";
 * import { install, readFolder } from "@termconv/termconv/database";
 *
 * const directory = Deno.makeTempDirSync();
 * install(compile("wide|w132|a wide terminal:co#132:").entries, { directory });
 * assertEquals(convert(readFolder(directory)).entryCount, 1);
 * Deno.removeSync(directory, { recursive: true });
 * ```
 */
export function readFolder(folder: string): NamedSource[] {
  argumentOf("folder", folder, STRING);
  let size = 0;
  const sources = filesIn(folder.replace(/(?<=.)\/+$/, ""))
    .filter(({ path, isSymlink }) => !isSymlink || inspect(path)?.isFile)
    .sort((a, b) => rankOf(a) - rankOf(b) || (a.path < b.path ? -1 : 1))
    .flatMap(({ path, subfolder }) => {
      const content = readFile(path, MAX_SIZE);
      enforce("inputBytes", size += content.length);
      return subfolder || hasMagic(content) ? [{ name: path, content }] : [];
    });
  if (sources.length > 0) return sources;
  // Debian leaves a README in /etc/terminfo. Anything more hints at a wrong folder.
  const isEmpty = itemsIn(folder).every(({ name }) =>
    name === "README" || SUBFOLDER.test(name)
  );
  throw new (isEmpty ? EmptyFolderError : TermconvError)(
    "io-error",
    `cannot read ${printable(folder)}: it is not a folder of compiled terminfo`,
  );
}
