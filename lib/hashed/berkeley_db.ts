import { error, type Report, salvage } from "../model/diagnostic.ts";
import { toByteString } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";
import { Region } from "./region.ts";

// Berkeley DB 1.85 hash files. Walking every bucket needs no hash function.

interface Pair {
  readonly key: string;
  readonly value: string;
}

const MAGIC = 0x00061561;
const VERSION = 2;
const LATER_MAGIC_AT = 12;
/** Those of hash and B-tree files. */
const LATER_MAGICS = [MAGIC, 0x00053162];
const HEADER_WORDS = 49;
const SPARES_AT = 17;
const PAGE_SIZES = { least: 64, most: 0x10000 };

/** What the second word of a pair means, where it is no offset. */
const MARKS = { overflow: 0, partOfKey: 1, endOfKey: 2, endWithValue: 3 };

function wordAt(
  bytes: Uint8Array,
  at: number,
  isBigEndian: boolean,
): number | false {
  return bytes.length >= at + 4 &&
    new Region("header", bytes.subarray(at), at, isBigEndian).unsigned(4);
}

export function isBerkeleyDb(bytes: Uint8Array): boolean {
  return wordAt(bytes, 0, true) === MAGIC;
}

export function isLaterBerkeleyDb(bytes: Uint8Array): boolean {
  return [true, false].some((isBigEndian) =>
    LATER_MAGICS.includes(wordAt(bytes, LATER_MAGIC_AT, isBigEndian) || 0)
  );
}

/** A table of 16-bit words, and contents that grow down from the end. */
class Page {
  readonly #region: Region;
  readonly count: number;

  constructor(region: Region) {
    this.#region = region;
    this.count = this.word(0);
    if (this.count % 2 || 2 * (this.count + 3) > this.size) {
      region.fail(`it cannot hold ${this.count} offsets`);
    }
  }

  get size(): number {
    return this.#region.bytes.length;
  }

  get freeSpace(): number {
    return this.word(this.count + 1);
  }

  word(index: number): number {
    this.#region.at = 2 * index;
    return this.#region.unsigned(2);
  }

  fail(cause: string): never {
    return this.#region.fail(cause);
  }

  text(start: number, end: number): string {
    if (start > end || end > this.size || start < 2 * (this.count + 1)) {
      this.fail(`no item can lie from ${start} to ${end}`);
    }
    return toByteString(this.#region.bytes.subarray(start, end));
  }
}

class HashFile {
  readonly keyCount: number;
  readonly bucketCount: number;
  readonly #bytes: Uint8Array;
  readonly #pageSize: number;
  readonly #isBigEndian: boolean;
  readonly #headerPages: number;
  readonly #spares: readonly number[];
  readonly #visited = new Set<number>();

  constructor(bytes: Uint8Array) {
    const header = new Region("database's header", bytes, 0, true);
    const words = Array.from(
      { length: HEADER_WORDS },
      () => header.unsigned(4),
    );
    const { 1: version, 2: order, 3: pageSize, 10: highestBucket } = words;
    header.at = 0;
    if (version !== VERSION) {
      header.fail(`its version is ${version}, not ${VERSION}`);
    }
    if (order !== 1234 && order !== 4321) {
      header.fail(`${order} is not a byte order`);
    }
    if (pageSize < PAGE_SIZES.least || pageSize > PAGE_SIZES.most) {
      header.fail(`${pageSize} is not a page size`);
    }
    this.#bytes = bytes;
    this.#pageSize = pageSize;
    this.#isBigEndian = order === 4321;
    this.keyCount = words[14];
    this.#headerPages = words[15];
    this.#spares = words.slice(SPARES_AT);
    // The rest would lie past the end of the file, and be empty.
    this.bucketCount = Math.min(
      highestBucket + 1,
      Math.ceil(bytes.length / pageSize),
    );
  }

  #pageOfBucket(bucket: number): number {
    const spare = bucket === 0 ? 0 : this.#spares[31 - Math.clz32(bucket)];
    return bucket + this.#headerPages + spare;
  }

  #page(number: number): Page {
    const start = number * this.#pageSize;
    // A hole, or what the end of the file cuts off, reads as zeros.
    let bytes = this.#bytes.subarray(start, start + this.#pageSize);
    if (bytes.length < this.#pageSize) {
      const whole = new Uint8Array(this.#pageSize);
      whole.set(bytes);
      bytes = whole;
    }
    const region = new Region("page", bytes, start, this.#isBigEndian);
    // No page belongs to two chains, so this bounds the work too.
    if (this.#visited.has(number)) {
      region.fail("the overflow pages form a loop");
    }
    this.#visited.add(number);
    return new Page(region);
  }

  #overflow(address: number): Page {
    return this.#page(
      this.#pageOfBucket(2 ** (address >> 11) - 1) + (address & 0x7ff),
    );
  }

  #after(page: Page): Page {
    if (page.count <= 2) page.fail("a large item breaks off");
    const next = this.#overflow(page.word(3));
    return next.count > 0 ? next : next.fail("a large item breaks off");
  }

  /** Reads a pair that takes several pages, and returns the last of them. */
  #readLarge(page: Page, add: (pair: Pair) => void): Page {
    const piece = (): string => page.text(page.word(1), page.size);
    let key = piece();
    while (page.word(2) === MARKS.partOfKey) {
      page = this.#after(page);
      key += piece();
    }
    let value = "";
    let goesOn = true;
    if (page.word(2) === MARKS.endWithValue) {
      value = page.text(page.word(page.count), page.word(1));
      goesOn = page.freeSpace === 0 && page.count > 2;
    }
    while (goesOn) {
      page = this.#after(page);
      value += piece();
      goesOn = page.word(2) !== MARKS.endWithValue;
    }
    add({ key, value });
    return page;
  }

  /** Reads the pairs on a page, and returns the next page of its bucket, if any. */
  #readPage(page: Page, add: (pair: Pair) => void): Page | undefined {
    for (let at = 1, end = page.size; at < page.count; at += 2) {
      const [x, y] = [page.word(at), page.word(at + 1)];
      if (y === MARKS.overflow) return this.#overflow(x);
      if (y <= MARKS.endWithValue) {
        if (at > 1) page.fail("a large item is not the first on it");
        const last = this.#readLarge(page, add);
        const next = last.count > 2 && last.word(3);
        return next ? this.#overflow(next) : undefined;
      }
      add({ key: page.text(x, end), value: page.text(y, x) });
      end = y;
    }
  }

  readBucket(bucket: number, add: (pair: Pair) => void): void {
    let page: Page | undefined = this.#page(this.#pageOfBucket(bucket));
    while (page) page = this.#readPage(page, add);
  }
}

/** The keys and values of the file. Throws if its header is damaged. */
export function readBerkeleyDb(bytes: Uint8Array, report: Report): Pair[] {
  const file = new HashFile(bytes);
  const pairs: Pair[] = [];
  const add = (pair: Pair) => enforce("databaseRecords", pairs.push(pair));
  for (let bucket = 0; bucket < file.bucketCount; bucket++) {
    salvage(report, () => file.readBucket(bucket, add));
  }
  if (pairs.length < file.keyCount) {
    const message = `only ${pairs.length} of the database's ${file.keyCount} ` +
      "records can be read: it is damaged, or cut short";
    report(error("unreadable-input", message));
  }
  return pairs;
}
