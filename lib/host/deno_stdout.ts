// deno-lint-ignore-file no-process-global
// Deno sends standard output through a line buffer. When a stream that does not
// block is full, its error does not tell how many bytes went. So each write here
// is one for which that is known.
import type { Writer } from "./host.ts";

const LINE_FEED = 10;
/** Deno's buffer takes a piece of a line this long whole, even if it cannot pass it on. */
const PIECE = 512;
const NOTHING = new Uint8Array();
/** A network socket may take part of any write, but has room for this much at first. */
const FIRST_BYTES = 4096;
/** From this size on, even the slow way of asking costs less than sending line by line. */
const WORTH_ASKING = 300_000;

/** Deno itself tells only under --allow-all. Its Node layer always does, but is slow to start. */
function isSocket(): boolean {
  const path = "/dev/stdout";
  const { state } = Deno.permissions.querySync({ name: "read", path });
  try {
    if (Deno.build.os === "linux" && state === "granted") {
      return !!Deno.statSync(path).isSocket;
    }
  } catch {
    // The sandbox keeps that path from us.
  }
  return process.getBuiltinModule("node:fs").fstatSync(1).isSocket();
}

export function denoStdout(): Writer {
  const { stdout } = Deno;
  /** A pipe or a local socket takes this many bytes all at once or not at all. */
  const atomic = Deno.build.os === "linux" ? 2048 : 512;
  /** Whether the stream may take part of such a write, once that is known. */
  let takesParts: boolean | undefined = stdout.isTerminal() || undefined;
  let sent = 0;
  let buffered = 0;

  /** Sends a first part of the bytes, and returns its length. */
  function send(bytes: Uint8Array): number {
    if (buffered > 0) return buffered + stdout.writeSync(NOTHING);
    if (bytes.length > WORTH_ASKING) takesParts ??= isSocket();
    // Whole lines pass the buffer by, so they must not be taken in part.
    const most = (takesParts ?? sent + atomic > FIRST_BYTES) ? 1 : atomic;
    const lines = bytes.subarray(0, most).lastIndexOf(LINE_FEED) + 1;
    if (lines > 0) return stdout.writeSync(bytes.subarray(0, lines));
    const end = bytes.subarray(0, PIECE).indexOf(LINE_FEED);
    const piece = bytes.subarray(0, end < 0 ? PIECE : end);
    try {
      return stdout.writeSync(piece);
    } catch (cause) {
      // After this error the caller comes back with the same bytes.
      if (cause instanceof Deno.errors.WouldBlock) buffered = piece.length;
      throw cause;
    }
  }

  return {
    isTerminal: () => stdout.isTerminal(),
    write(bytes): number {
      const count = send(bytes);
      sent += count;
      buffered = 0;
      return count;
    },
  };
}
