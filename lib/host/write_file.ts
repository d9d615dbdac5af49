import { printable, withoutControls } from "../support/printable.ts";
import { backUp, createPrivate } from "./backup.ts";
import { host } from "./current.ts";
import { inspect, readFile, reasonOf, withFile, writeAll } from "./files.ts";
import type { FileInfo, OpenFile } from "./host.ts";
import { removeQuietly, replace } from "./replace.ts";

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
    const trouble = host.troubleOf(cause);
    if (trouble === "denied" || trouble === "busy") return false;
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
  file.sync();
}

/** A file that may be written but not read cannot be put back. */
function contentOf(path: string, size: number): Uint8Array | undefined {
  try {
    return readFile(path, size);
  } catch {
    return undefined;
  }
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
  const old = contentOf(path, size);
  const backup = old && size > 0 ? backUp(path, old) : undefined;
  if (!backup && size > 0) onUnguarded();
  let isTouched = false;
  try {
    writeRange(file, bytes, size, bytes.length);
    isTouched = true;
    writeRange(file, bytes, 0, shared);
    file.truncate(bytes.length);
    file.sync();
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
    if (backup) removeQuietly(backup);
    throw cause;
  }
  if (backup) removeQuietly(backup);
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
  // A new file, a dangling link, a device or a pipe has nothing to lose.
  if (!old?.isFile) {
    return withFile(
      path,
      "replace",
      (file) =>
        writeAll(file, file.isTerminal() ? withoutControls(bytes) : bytes),
    );
  }
  withFile(path, "update", (file) => {
    if (!replaceAtomically(path, old, bytes)) {
      overwrite(path, file, old.size, bytes, onUnguarded);
    }
  });
}
