/** A growing list of offsets, kept where the garbage collector need not copy it. */
export class OffsetList {
  #offsets: Uint32Array;
  length = 0;

  /** Room that is never used costs nothing, but growing copies the list. */
  constructor(expected: number) {
    this.#offsets = new Uint32Array(Math.ceil(expected) + 1);
  }

  at(index: number): number {
    return this.#offsets[index];
  }

  push(offset: number): void {
    if (this.length === this.#offsets.length) {
      const larger = new Uint32Array(4 * this.length);
      larger.set(this.#offsets);
      this.#offsets = larger;
    }
    this.#offsets[this.length++] = offset;
  }
}
