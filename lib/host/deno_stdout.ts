// Deno sends standard output through a line buffer. When a stream that does not
// block is full, its error does not tell how many bytes went. So each write here
// is one for which that is known.
import type { Writer } from "./host.ts";

const LINE_FEED = 10;
/** Deno's buffer takes a piece of a line this long whole, even if it cannot pass it on. */
const PIECE = 512;
const NOTHING = new Uint8Array();

export function denoStdout(): Writer {
  const { stdout } = Deno;
  /** Whole lines pass the buffer by, and a pipe takes this many bytes all at once or not at all. */
  const atomic = stdout.isTerminal()
    ? 1
    : Deno.build.os === "linux"
    ? 4096
    : 512;
  let buffered = 0;
  return {
    isTerminal: () => stdout.isTerminal(),
    write(bytes): number {
      if (buffered > 0) stdout.writeSync(NOTHING);
      else {
        const lines = bytes.subarray(0, atomic).lastIndexOf(LINE_FEED) + 1;
        if (lines > 0) return stdout.writeSync(bytes.subarray(0, lines));
        const piece = bytes.subarray(0, PIECE);
        const end = piece.indexOf(LINE_FEED);
        buffered = end < 0 ? piece.length : end;
        try {
          buffered = stdout.writeSync(piece.subarray(0, buffered));
        } catch (cause) {
          // After this error the caller comes back with the same bytes.
          if (!(cause instanceof Deno.errors.WouldBlock)) buffered = 0;
          throw cause;
        }
      }
      const count = buffered;
      buffered = 0;
      return count;
    },
  };
}
