import { join } from "@std/path/join";
import { host } from "../host/current.ts";
import { inspect, quietly } from "../host/files.ts";
import { makeFolder } from "../host/make_folder.ts";
import { replace } from "../host/replace.ts";
import { note, type Report, warning } from "../model/diagnostic.ts";
import { memoize } from "../support/memoize.ts";
import { printable } from "../support/printable.ts";
import { type Folders, ownFolders, subfoldersOf } from "./folder_names.ts";

/** `join` would strike out `link/..`, and so name another folder. */
export function within(folder: string, name: string): string {
  return folder.split("/").includes("..")
    ? `${folder.replace(/\/+$/, "")}/${name}`
    : join(folder, name);
}

function namesIn(folder: string): string[] {
  return quietly(() => host.list(folder))?.map(({ name }) => name) ?? [];
}

/** The other name in a folder that the disk takes for this one. Any disk may ignore case. */
function twinOf(name: string, folder: string): string | undefined {
  if (!inspect(within(folder, name), { followsLinks: false })) return;
  const fold = (text: string): string => text.normalize().toUpperCase();
  const names = namesIn(folder);
  if (names.includes(name)) return;
  return names.find((other) => fold(other) === fold(name));
}

function linkOrCopy(path: string, target: string, bytes: Uint8Array): void {
  try {
    host.symlink(target, path);
  } catch {
    // Some systems have no links, and Deno allows none under narrow permissions.
    host.create(path, bytes);
  }
}

/** Puts files into one terminfo folder, and never one over another of its own. */
export class FolderWriter {
  readonly files: string[] = [];
  readonly #directory: string;
  readonly #folders: Folders;
  /** The names that are there. Of those written here, each with its entry's file. */
  readonly #present = new Map<string, string | undefined>();

  constructor(directory: string, folders: Folders) {
    this.#directory = directory;
    this.#folders = folders;
  }

  readonly #prepare = memoize((subfolder: string) => {
    const path = within(this.#directory, subfolder);
    const info = inspect(path, { followsLinks: false });
    if (info?.isSymlink) {
      throw new Error(`${path} is a link, and is not followed`);
    }
    if (!info) makeFolder(path);
    for (const name of namesIn(path)) {
      this.#present.set(name, this.#present.get(name));
    }
    return { path, twin: twinOf(subfolder, this.#directory) };
  });

  /** Writes an entry's `first` name as a file, and any other as a link to that. */
  put(name: string, first: string, bytes: Uint8Array, report: Report): void {
    const [[subfolder], [firstFolder]] = [name, first].map((one) =>
      subfoldersOf(one, this.#folders)
    );
    const folder = this.#prepare(subfolder);
    const twin = this.#present.has(name)
      ? undefined
      : twinOf(name, folder.path);
    const owner = twin && this.#present.get(twin);
    const sameAs = (other: string): string =>
      `this disk ignores case, and takes it for "${printable(other)}"`;
    // Only a folder in another system's style is sure to be copied.
    const reportLostInCopy = (what: string): void =>
      report((this.#folders === ownFolders() ? note : warning)(
        "unportable-install",
        `a copy of this folder on another disk will lack ${what}`,
        "case",
      ));
    if (owner === first) return reportLostInCopy(`"${name}": ${sameAs(twin!)}`);
    if (owner) throw new Error(sameAs(twin!));

    const path = `${folder.path}/${name}`;
    const way = subfolder === firstFolder ? "" : `../${firstFolder}/`;
    replace(path, (temporary) => {
      if (name === first) host.create(temporary, bytes);
      else linkOrCopy(temporary, way + first, bytes);
      // Some disks would keep the old spelling.
      if (twin) host.remove(`${folder.path}/${twin}`);
    });
    this.#present.set(name, first);
    this.files.push(path);
    if (twin) {
      this.#present.delete(twin);
      const message = `"${name}" replaces an installed file: ${sameAs(twin)}`;
      report(warning("duplicate-name", message, "case"));
    }
    if (folder.twin) {
      reportLostInCopy(`the subfolder of "${name}": ${sameAs(folder.twin)}`);
    }
  }
}
