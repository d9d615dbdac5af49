const FIRST_CHUNK = 8192;
const LARGEST_CHUNK = 1 << 20;

/** Gathers byte strings as bytes, which spares joining and then encoding them. */
export class ByteWriter {
  #chunk = new Uint8Array(FIRST_CHUNK);
  #start = 0;
  #end = 0;

  write(text: string): void {
    const { length } = text;
    if (this.#end + length > this.#chunk.length) this.#makeRoom(length);
    const chunk = this.#chunk;
    const end = this.#end;
    for (let at = 0; at < length; at++) chunk[end + at] = text.charCodeAt(at);
    this.#end = end + length;
  }

  /** Hands over what has been written, as a view that stays valid. */
  take(): Uint8Array<ArrayBuffer> {
    return this.#chunk.subarray(this.#start, this.#start = this.#end);
  }

  #makeRoom(needed: number): void {
    const pending = this.take();
    const usual = Math.min(2 * this.#chunk.length, LARGEST_CHUNK);
    this.#chunk = new Uint8Array(
      Math.max(usual, 2 * (pending.length + needed)),
    );
    this.#chunk.set(pending);
    this.#start = 0;
    this.#end = pending.length;
  }
}
