import { TermconvError } from "../support/error.ts";

/** A part of a database, which is never read outside its bounds. */
export class Region {
  /** Where the next read starts. */
  at = 0;

  constructor(
    readonly what: string,
    readonly bytes: Uint8Array,
    /** Where it starts in the file, for messages. */
    readonly origin: number,
    readonly isBigEndian = false,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  fail(cause: string): never {
    throw new TermconvError(
      "invalid-compiled",
      `cannot read the ${this.what} at offset ${
        this.origin + this.at
      }: ${cause}`,
    );
  }

  take(size: number): Uint8Array {
    if (size > this.remaining) {
      this.fail(
        `it needs ${size} bytes and ${Math.max(0, this.remaining)} are left`,
      );
    }
    return this.bytes.subarray(this.at, this.at += size);
  }

  unsigned(width: number): number {
    const digits = this.take(width);
    const add = (sum: number, byte: number): number => sum * 256 + byte;
    return this.isBigEndian
      ? digits.reduce(add, 0)
      : digits.reduceRight(add, 0);
  }

  signed(width: number): number {
    const unusedBits = 32 - 8 * width;
    return this.unsigned(width) << unusedBits >> unusedBits;
  }

  part(what: string, size: number): Region {
    const origin = this.origin + this.at;
    return new Region(what, this.take(size), origin, this.isBigEndian);
  }
}
