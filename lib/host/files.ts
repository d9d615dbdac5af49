import { TermconvError } from "../support/error.ts";
import { printable } from "../support/printable.ts";
import { host } from "./current.ts";
import type { FileInfo, OpenFile, OpenMode, Reader, Writer } from "./host.ts";

const CHUNK = 1 << 16;
const RETRY_MILLISECONDS = 2;

/** Tells this run's files from another's. */
export const STAMP: string = Math.random().toString(36).slice(2);

/** For a step that the job can do without, or where another failure matters more. */
export function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Waits without returning to the event loop. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** A standard stream may be set not to block, by whoever shares it. */
export function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (cause) {
      if (host.troubleOf(cause) !== "would-block") throw cause;
      pause(RETRY_MILLISECONDS);
    }
  }
}

/** Rethrows a refusal by Deno's sandbox as advice on which flag to add. */
export function explainRefusal(cause: unknown, action: string): void {
  if (host.troubleOf(cause) !== "sandbox") return;
  const flag = /--allow-\w+/.exec(String(cause))?.[0] ?? "--allow-read";
  // The installed command's user has no say in its flags.
  const advice = flag === "--allow-all"
    ? "Deno keeps scripts away from it; use - and the shell's < or > instead"
    : `run Deno with ${flag}`;
  throw new TermconvError("permission-denied", `cannot ${action}: ${advice}`);
}

/** The cause of a failed system call, for a message. */
export function reasonOf(cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const reason = host.reasonOf(text);
  return printable(reason.charAt(0).toLowerCase() + reason.slice(1));
}

export function failure(action: string, cause: unknown): TermconvError {
  explainRefusal(cause, action);
  return new TermconvError("io-error", `cannot ${action}: ${reasonOf(cause)}`);
}

/** Undefined for whatever is not there, or that the user may not see. */
export function inspect(
  path: string,
  { followsLinks = true, purpose = "read" } = {},
): FileInfo | undefined {
  try {
    return followsLinks ? host.stat(path) : host.lstat(path);
  } catch (cause) {
    explainRefusal(cause, `${purpose} ${printable(path)}`);
    return undefined;
  }
}

/** Stops just past `limit` bytes, so that an endless stream ends too. */
export function readUpTo(
  stream: Reader,
  limit: number,
  expected = CHUNK,
): Uint8Array {
  let buffer = new Uint8Array(Math.min(expected, limit) + 1);
  let size = 0;
  while (size <= limit) {
    if (size === buffer.length) {
      const larger = new Uint8Array(Math.min(4 * size, limit + 1));
      larger.set(buffer);
      buffer = larger;
    }
    const count = patiently(() => stream.read(buffer.subarray(size)));
    if (count === 0) break;
    size += count;
  }
  return buffer.subarray(0, size);
}

export function writeAll(stream: Writer, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    at += patiently(() => stream.write(bytes.subarray(at)));
  }
}

/** Waits until the disk has what was written, where the file system can tell. */
export function sync(file: OpenFile): void {
  try {
    file.sync();
  } catch (cause) {
    if (host.troubleOf(cause) !== "unsupported") throw cause;
  }
}

/** Does something with an open file, and says what failed in the user's terms. */
export function withFile<Result>(
  path: string,
  mode: OpenMode,
  use: (file: OpenFile) => Result,
): Result {
  let file: OpenFile | undefined;
  try {
    file = host.open(path, mode);
    return use(file);
  } catch (cause) {
    throw failure(
      `${mode === "read" ? "read" : "write"} ${printable(path)}`,
      cause,
    );
  } finally {
    file?.close();
  }
}

export function readFile(path: string, limit: number): Uint8Array {
  return withFile(
    path,
    "read",
    (file) => readUpTo(file, limit, file.size() || CHUNK),
  );
}

/** A path's folder, with its final slash, and the rest. Importing @std/path would cost a tenth of a run. */
export function splitPath(path: string): [folder: string, name: string] {
  const start = path.search(host.os === "windows" ? /[^\\/]*$/ : /[^/]*$/);
  return [path.slice(0, start), path.slice(start)];
}

/**
 * Has `create` make a file beside `path`, and renames it into place. Readers
 * see the old or the new, never a part; a link at `path` is replaced, not followed.
 */
export function replace(
  path: string,
  create: (temporary: string) => void,
): void {
  const temporary = `${splitPath(path)[0]}.termconv-${STAMP}`;
  try {
    create(temporary);
    host.rename(temporary, path);
  } catch (cause) {
    quietly(() => host.remove(temporary));
    throw cause;
  }
}

const scratch = new Uint8Array(4096);

/** The first few kilobytes of a file, valid until the next call. */
export function readStart(path: string): Uint8Array {
  return withFile(
    path,
    "read",
    (file) => scratch.subarray(0, file.read(scratch)),
  );
}

/** A folder can be read, but is empty. */
export class EmptyFolderError extends TermconvError {}

/** Runs one step that may fail, and deals with the failure. */
export type Attempt = <Result>(
  place: string,
  action: () => Result,
) => Result | undefined;
