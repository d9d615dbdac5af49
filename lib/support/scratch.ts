import { LIMITS } from "./limits.ts";

const USUAL_SIZE = 4096;

/** A buffer to reuse, since Deno takes long to make a typed array. */
export class Scratch {
  readonly #usual = new Uint8Array(USUAL_SIZE);

  /** At least `size` bytes, or else the most that a string may send. */
  ofSize(size: number): Uint8Array {
    return size <= USUAL_SIZE
      ? this.#usual
      : new Uint8Array(Math.min(size, LIMITS.outputBytes));
  }
}
