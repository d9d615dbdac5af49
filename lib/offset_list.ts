/** A growing list of offsets, kept where the garbage collector need not copy it. */
export class OffsetList {
  #offsets = new Uint32Array(1024);
  length = 0;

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
