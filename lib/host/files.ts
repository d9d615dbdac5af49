import { TermconvError } from "../support/error.ts";
import { printable } from "../support/printable.ts";

const CHUNK = 1 << 16;

/** Rethrows a refusal by Deno's sandbox as advice on which flag to add. */
export function explainRefusal(cause: unknown, action: string): void {
  if (!(cause instanceof Deno.errors.NotCapable)) return;
  const flag = /--allow-\w+/.exec(cause.message)?.[0] ?? "--allow-read";
  // The installed command's user has no say in its flags.
  const advice = flag === "--allow-all"
    ? "Deno keeps scripts away from it; use - and the shell's < or > instead"
    : `run Deno with ${flag}`;
  throw new TermconvError("permission-denied", `cannot ${action}: ${advice}`);
}

/** The cause of a failed system call, without Deno's codes and paths. */
export function reasonOf(cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const reason = text.replace(/ \(os error \d+\).*/s, "");
  return printable(reason.charAt(0).toLowerCase() + reason.slice(1));
}

export function failure(action: string, cause: unknown): TermconvError {
  explainRefusal(cause, action);
  return new TermconvError("io-error", `cannot ${action}: ${reasonOf(cause)}`);
}

/** Undefined for whatever is not there, or that the user may not see. */
export function inspect(
  path: string,
  stat: (path: string) => Deno.FileInfo = Deno.statSync,
): Deno.FileInfo | undefined {
  try {
    return stat(path);
  } catch (cause) {
    explainRefusal(cause, `read ${printable(path)}`);
    return undefined;
  }
}

/** Stops just past `limit` bytes, so that an endless stream ends too. */
export function readUpTo(
  stream: Pick<Deno.FsFile, "readSync">,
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
    const count = stream.readSync(buffer.subarray(size));
    if (count === null) break;
    size += count;
  }
  return buffer.subarray(0, size);
}

function readWith(
  path: string,
  read: (file: Deno.FsFile) => Uint8Array,
): Uint8Array {
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(path);
    return read(file);
  } catch (cause) {
    throw failure(`read ${printable(path)}`, cause);
  } finally {
    file?.close();
  }
}

export function readFile(path: string, limit: number): Uint8Array {
  return readWith(
    path,
    (file) => readUpTo(file, limit, file.statSync().size || CHUNK),
  );
}

const scratch = new Uint8Array(4096);

/** The first few kilobytes of a file, valid until the next call. */
export function readStart(path: string): Uint8Array {
  return readWith(
    path,
    (file) => scratch.subarray(0, file.readSync(scratch) ?? 0),
  );
}

/** Runs one step that may fail, and deals with the failure. */
export type Attempt = <Result>(
  place: string,
  action: () => Result,
) => Result | undefined;
