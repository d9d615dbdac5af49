import { dirname } from "@std/path/dirname";
import { join } from "@std/path/join";
import { host } from "../../host/current.ts";
import { failure, inspect, replace } from "../../host/files.ts";
import { makeFolder } from "../../host/make_folder.ts";
import { foldCase, isWithin, namesIn, type Places } from "../../host/places.ts";
import { note, type Report, warning } from "../../model/diagnostic.ts";
import { fromUnicode, toUnicode } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import { memoize } from "../../support/memoize.ts";
import { printable } from "../../support/printable.ts";
import { isValidName } from "../../write/names.ts";
import {
  type Folders,
  ownFolders,
  reservedPart,
  subfoldersOf,
} from "../folder_names.ts";

const LONGEST_FILE_NAME = 255;

/** `join` would strike out `link/..`, and so name another folder. */
export function within(folder: string, name: string): string {
  return folder.split("/").includes("..")
    ? `${folder.replace(/\/+$/, "")}/${name}`
    : join(folder, name);
}

/** Throws if no file can have this name. */
export function fileNameOf(name: string): string {
  if (!isValidName(name, "compiled")) throw new Error("it is not a valid name");
  if (name.length > LONGEST_FILE_NAME) throw new Error("file name too long");
  const file = toUnicode(name);
  if (fromUnicode(file) !== name) {
    throw new Error("it is not UTF-8, so it cannot be a file's name here");
  }
  const reserved = reservedPart(file);
  if (!reserved) return file;
  throw new Error(`on Windows "${reserved}" is reserved in a file's name`);
}

function isThere(path: string): boolean {
  return !!inspect(path, { followsLinks: false });
}

function linkOrCopy(path: string, target: string, bytes: Uint8Array): void {
  try {
    host.symlink(target, path);
  } catch {
    // Some systems have no links, and Deno allows none under narrow permissions.
    host.create(path, bytes);
  }
}

function refuseFileInTheWay(path: string): void {
  if (!host.isGranted("read", path) || inspect(path)?.isDirectory) return;
  if (isThere(path)) throw new Error(`${path} is not a folder`);
  if (dirname(path) !== path) refuseFileInTheWay(dirname(path));
}

/** Where a name goes in a terminfo folder. */
export interface Slot {
  readonly name: string;
  readonly subfolder: string;
  readonly path: string;
  readonly place: string;
}

/**
 * Puts files into one terminfo folder, and never one over another of its own.
 * In a dry run it decides and fails as it would, as far as looking can tell.
 */
export class FolderWriter {
  readonly files: string[] = [];
  /** For each name written here, that of its entry's file. */
  readonly #owners = new Map<string, string>();
  /** How the files and subfolders that were there, or were put there, are spelled. */
  readonly #spellings = new Map<string, string>();

  constructor(
    readonly directory: string,
    readonly places: Places,
    readonly options: { folders?: Folders; dryRun?: boolean },
  ) {}

  makeTop(): void {
    try {
      this.#makeFolder(this.directory);
    } catch (cause) {
      if (cause instanceof TermconvError) throw cause;
      throw failure(`make the folder ${printable(this.directory)}`, cause);
    }
  }

  #makeFolder(path: string): void {
    if (inspect(path, { purpose: "write to" })?.isDirectory) return;
    refuseFileInTheWay(path);
    if (!this.options.dryRun) makeFolder(path);
  }

  /** Lists a folder once, and gives the key in `#spellings` for a name in it. */
  readonly #keysIn = memoize((folder: string) => {
    const real = this.places.folder(folder);
    const keyOf = (name: string): string => foldCase(`${real}/${name}`);
    for (const name of namesIn(folder)) {
      if (!this.#spellings.has(keyOf(name))) {
        this.#spellings.set(keyOf(name), name);
      }
    }
    return keyOf;
  });

  /** The other name in a folder that the disk takes for this one. Any disk may ignore case. */
  #twinOf(name: string, folder: string): string | undefined {
    const other = this.#spellings.get(this.#keysIn(folder)(name));
    if (!other || other === name) return undefined;
    const isTaken = (this.options.dryRun && this.places.ignoresCase) ||
      (isThere(within(folder, name)) && !namesIn(folder).includes(name));
    return isTaken ? other : undefined;
  }

  /** A subfolder may be a link, such as m to 6d, but only to a folder inside. */
  readonly #locate = memoize((subfolder: string) => {
    const path = within(this.directory, subfolder);
    const [top, real] = [this.directory, path].map(this.places.folder);
    const isLink = inspect(path, { followsLinks: false })?.isSymlink;
    if (isLink && !(isWithin(top, real) && inspect(path)?.isDirectory)) {
      throw new Error(
        `${path} is a link that leads to no folder inside, and is not followed`,
      );
    }
    return { path, isAtTop: !isLink || dirname(real) === top };
  });

  /** Throws if nothing may be written there. */
  slotFor(
    name: string,
    subfolder = subfoldersOf(name, this.options.folders)[0],
  ): Slot {
    const folder = this.#locate(subfolder).path;
    const path = `${folder}/${name}`;
    const isListed = this.#spellings.has(this.#keysIn(folder)(name));
    if (isListed && inspect(path, { followsLinks: false })?.isDirectory) {
      throw new Error(`${path} is a folder`);
    }
    return { name, subfolder, path, place: this.places.of(path) };
  }

  /** Makes a subfolder, and returns its twin if it has one. */
  readonly #prepare = memoize((subfolder: string) => {
    const twin = this.#twinOf(subfolder, this.directory);
    this.#makeFolder(this.#locate(subfolder).path);
    this.#spellings.set(
      this.#keysIn(this.directory)(subfolder),
      twin ?? subfolder,
    );
    return twin;
  });

  /** The target of a link, unless a subfolder lies where `..` does not lead to the top. */
  #way(from: Slot, to: Slot): string | undefined {
    if (from.subfolder === to.subfolder) return to.name;
    if (!this.#locate(from.subfolder).isAtTop) return undefined;
    return `../${to.subfolder}/${to.name}`;
  }

  /** Writes a file, or a link to an entry's `first` one. */
  write(slot: Slot, first: Slot, bytes: Uint8Array, twin?: string): void {
    if (this.options.dryRun) return;
    const target = slot !== first && this.#way(slot, first);
    replace(slot.path, (temporary) => {
      if (target) linkOrCopy(temporary, target, bytes);
      else host.create(temporary, bytes);
      // Some disks would keep the old spelling.
      if (twin) host.remove(`${dirname(slot.path)}/${twin}`);
    });
  }

  /** Writes one of an entry's names. Returns any installed name that the disk took for it. */
  put(
    slot: Slot,
    first: Slot,
    bytes: Uint8Array,
    report: Report,
  ): string | void {
    const { name, subfolder, path } = slot;
    const folder = this.#locate(subfolder).path;
    const folderTwin = this.#prepare(subfolder);
    const twin = this.#twinOf(name, folder);
    const owner = twin && this.#owners.get(twin);
    const sameAs = (other: string): string =>
      `this disk ignores case, and takes it for "${printable(other)}"`;
    // Only a folder in another system's style is sure to be copied.
    const isOwnStyle = (this.options.folders ?? ownFolders()) === ownFolders();
    const reportLostInCopy = (what: string): void => {
      const message = `a copy of this folder on another disk will lack ${what}`;
      report(
        (isOwnStyle ? note : warning)("unportable-install", message, "case"),
      );
    };
    if (owner === first.name) {
      return reportLostInCopy(`"${name}": ${sameAs(twin!)}`);
    }
    if (owner) throw new Error(sameAs(twin!));

    this.write(slot, first, bytes, twin);
    this.#owners.set(name, first.name);
    this.#spellings.set(this.#keysIn(folder)(name), name);
    this.files.push(path);
    if (twin) {
      const message = `"${name}" replaces an installed file: ${sameAs(twin)}`;
      report(warning("duplicate-name", message, "case"));
    }
    if (folderTwin) {
      reportLostInCopy(`the subfolder of "${name}": ${sameAs(folderTwin)}`);
    }
    return twin;
  }
}
