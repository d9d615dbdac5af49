import { replace } from "./replace.ts";
import { failure, inspect } from "./files.ts";
import { printable } from "../support/printable.ts";

export function isSameFile(a?: Deno.FileInfo, b?: Deno.FileInfo): boolean {
  return !!a?.ino && a.ino === b?.ino && a.dev === b.dev;
}

/** Puts a new file in the old one's place, if it can be the same in all else. */
function replaceAtomically(
  path: string,
  old: Deno.FileInfo,
  bytes: Uint8Array,
): boolean {
  if ((old.nlink ?? 1) > 1) return false;
  const target = Deno.realPathSync(path);
  // A link may lead to a name that is not UTF-8, which comes back changed.
  if (old.ino && !isSameFile(old, inspect(target))) return false;
  try {
    replace(target, (temporary) => {
      Deno.writeFileSync(temporary, bytes, { createNew: true, mode: 0o600 });
      if (old.uid !== null) Deno.chownSync(temporary, old.uid, old.gid);
      if (old.mode !== null) Deno.chmodSync(temporary, old.mode & 0o7777);
    });
    return true;
  } catch (cause) {
    // The folder or the owner is not ours to change, but the content is.
    if (cause instanceof Deno.errors.PermissionDenied) return false;
    if (cause instanceof Deno.errors.Busy) return false;
    throw cause;
  }
}

function writeAt(
  file: Deno.FsFile,
  bytes: Uint8Array,
  from: number,
  to: number,
): void {
  file.seekSync(from, Deno.SeekMode.Start);
  while (from < to) from += file.writeSync(bytes.subarray(from, to));
}

/** Grows the file first, so that a full disk is met before anything is lost. */
function overwrite(file: Deno.FsFile, size: number, bytes: Uint8Array): void {
  try {
    writeAt(file, bytes, size, bytes.length);
  } catch (cause) {
    file.truncateSync(size);
    throw cause;
  }
  writeAt(file, bytes, 0, Math.min(size, bytes.length));
  file.truncateSync(bytes.length);
}

/**
 * Writes a file as the shell's `>` would, with its owner, mode and links kept,
 * but never leaves half of it where that can be helped.
 */
export function writeFile(path: string, bytes: Uint8Array): void {
  const old = inspect(path);
  let file: Deno.FsFile | undefined;
  try {
    // A new file, a dangling link, a device or a pipe has nothing to lose.
    if (!old?.isFile) return Deno.writeFileSync(path, bytes);
    file = Deno.openSync(path, { write: true });
    if (!replaceAtomically(path, old, bytes)) overwrite(file, old.size, bytes);
  } catch (cause) {
    throw failure(`write ${printable(path)}`, cause);
  } finally {
    file?.close();
  }
}
