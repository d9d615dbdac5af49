import { printable, withoutControls } from "../support/printable.ts";
import { backUp, createPrivate } from "./backup.ts";
import { host } from "./current.ts";
import {
  inspect,
  quietly,
  readFile,
  reasonOf,
  replace,
  sync,
  withFile,
  writeAll,
} from "./files.ts";
import type { FileInfo, OpenFile } from "./host.ts";

const GROUP_AND_OTHERS = 0o077;

export function isSameFile(a?: FileInfo, b?: FileInfo): boolean {
  return !!a?.ino && a.ino === b?.ino && a.dev === b.dev;
}

/**
 * Whether a new file can stand for this one. An access control list cannot be
 * read, and so not copied; only with no access for anyone else does none count.
 */
function canBeReplaced({ nlink, mode }: FileInfo): boolean {
  return (nlink ?? 1) === 1 && mode !== null && (mode & GROUP_AND_OTHERS) === 0;
}

/** Puts a new file in the old one's place, if it can be the same in all else. */
function replaceAtomically(
  path: string,
  old: FileInfo,
  bytes: Uint8Array,
): boolean {
  if (!canBeReplaced(old)) return false;
  const target = host.realPath(path);
  // A link may lead to a name that is not UTF-8, which comes back changed.
  if (old.ino && !isSameFile(old, inspect(target))) return false;
  try {
    replace(target, (temporary) => {
      createPrivate(temporary, bytes);
      if (old.uid !== null) host.chown(temporary, old.uid, old.gid!);
      host.chmod(temporary, old.mode! & 0o7777);
    });
    return true;
  } catch (cause) {
    // The folder or the owner is not ours to change, but the content is.
    const trouble = host.troubleOf(cause) ?? "";
    if (["denied", "busy", "unsupported"].includes(trouble)) return false;
    throw cause;
  }
}

function writeRange(
  file: OpenFile,
  bytes: Uint8Array,
  from: number,
  to: number,
): void {
  while (from < to) from += file.writeAt(bytes.subarray(from, to), from);
  sync(file);
}

/**
 * Keeps the old bytes in a private file until the new ones are safe. It grows the
 * file first, so that a full disk is met before anything is lost.
 */
function overwrite(
  path: string,
  file: OpenFile,
  size: number,
  bytes: Uint8Array,
  onUnguarded: () => void,
): void {
  const shared = Math.min(size, bytes.length);
  // A file that may be written but not read cannot be put back.
  const old = quietly(() => readFile(path, size));
  const backup = old && size > 0 ? backUp(path, old) : undefined;
  if (!backup && size > 0) onUnguarded();
  let isTouched = false;
  try {
    writeRange(file, bytes, size, bytes.length);
    isTouched = true;
    writeRange(file, bytes, 0, shared);
    file.truncate(bytes.length);
    sync(file);
  } catch (cause) {
    try {
      file.truncate(size);
      // Some file systems need new room even to write over old bytes.
      if (isTouched && old) writeRange(file, old, 0, old.length);
    } catch {
      if (backup) {
        throw new Error(
          `${reasonOf(cause)}; its old content is in ${printable(backup)}`,
        );
      }
    }
    if (backup) quietly(() => host.remove(backup));
    throw cause;
  }
  if (backup) quietly(() => host.remove(backup));
}

/** For a new file, a dangling link, a device or a pipe, which have nothing to lose. */
function writeAfresh(path: string, bytes: Uint8Array): void {
  const isMade = !inspect(path, { followsLinks: false }) && quietly(() => {
    replace(path, (temporary) => host.create(temporary, bytes));
    return true;
  });
  if (isMade) return;
  withFile(path, "replace", (file) => {
    try {
      writeAll(file, file.isTerminal() ? withoutControls(bytes) : bytes);
    } catch (cause) {
      // A part would pass for the whole.
      quietly(() => host.stat(path).isFile && host.remove(host.realPath(path)));
      throw cause;
    }
  });
}

/**
 * Writes a file as the shell's `>` would, with its owner, access and links kept,
 * but never loses the old content to an interruption. Where it can keep no copy
 * of that, it calls `onUnguarded` first.
 */
export function writeFile(
  path: string,
  bytes: Uint8Array,
  onUnguarded: () => void,
): void {
  const old = inspect(path, { purpose: "write" });
  if (!old?.isFile) return writeAfresh(path, bytes);
  withFile(path, "update", (file) => {
    if (!replaceAtomically(path, old, bytes)) {
      overwrite(path, file, old.size, bytes, onUnguarded);
    }
  });
}
