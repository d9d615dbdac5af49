import { host } from "../../host/current.ts";
import { pause } from "../../host/files.ts";
import type { PaddingOptions } from "../../send/padding.ts";
import type { Prepared } from "../../send/prepare.ts";
import { TermconvError } from "../../support/error.ts";
import { printRaw } from "../io/streams.ts";

const BUFFER_SIZE = 1 << 16;
// The line's real speed is not known. It only has to be above any pb.
const FAST_LINE = Number.MAX_SAFE_INTEGER;

/** Gathers what tput sends, since a write for each string would take most of its time. */
export class Output {
  readonly #buffer = new Uint8Array(BUFFER_SIZE);
  #size = 0;
  readonly #pauses: [milliseconds: number, offset: number][] = [];

  /** On a terminal, delays are waited out: pad characters would need its speed. */
  readonly padding: PaddingOptions = host.stdout.isTerminal()
    ? { baudRate: FAST_LINE, onPause: (...wait) => this.#pauses.push(wait) }
    : {};

  /** Sends bytes that were just made with `padding`, and `inserted` at an offset in them. */
  send(
    bytes: Uint8Array,
    inserted?: readonly [offset: number, bytes: Uint8Array],
  ): void {
    let sent = 0;
    const sendUpTo = (end: number): void => {
      if (inserted && inserted[0] < end) {
        this.#add(bytes.subarray(sent, sent = inserted[0]));
        this.#add(inserted[1]);
        inserted = undefined;
      }
      this.#add(bytes.subarray(sent, sent = end));
    };
    for (const [milliseconds, offset] of this.#pauses.splice(0)) {
      sendUpTo(offset);
      this.flush();
      pause(milliseconds);
    }
    sendUpTo(Infinity);
  }

  /** Sends a string, straight into the buffer where it has no pauses to mind. */
  sendString(string: Prepared, args: readonly (number | string)[]): void {
    if (this.padding.onPause) return this.send(string.bytes(args));
    try {
      this.#size = string.writeInto(this.#buffer, this.#size, args);
    } catch (cause) {
      if (!(cause instanceof TermconvError) || cause.code !== "too-large") {
        throw cause;
      }
      this.send(string.bytes(args));
    }
  }

  #add(bytes: Uint8Array): void {
    if (this.#size + bytes.length > BUFFER_SIZE) {
      this.flush();
      return printRaw(bytes);
    }
    this.#buffer.set(bytes, this.#size);
    this.#size += bytes.length;
  }

  flush(): void {
    const size = this.#size;
    this.#size = 0;
    printRaw(this.#buffer.subarray(0, size));
  }
}
