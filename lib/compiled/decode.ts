import { AIX_NAMES, STANDARD } from "../model/capabilities/lookup.ts";
import {
  type Counts,
  LAYOUT,
  type Layout,
  orderOf,
  systemWith,
} from "../model/capabilities/systems.ts";
import { ignore, note, type Report, warning } from "../model/diagnostic.ts";
import { type CapabilityType, type Names, TYPES } from "../model/entry.ts";
import type { Value } from "../model/field.ts";
import {
  buildTerminal,
  type TakeValue,
  type Terminal,
} from "../model/terminal.ts";
import { toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  optionsOf,
  TEXT_OR_BYTES,
} from "../support/option_checks.ts";
import { fromCompiledText } from "./hex_and_base64.ts";
import {
  ABSENT,
  CANCELLED,
  MAGIC_16_BIT,
  MAGIC_32_BIT,
  MAX_SIZE,
} from "./layout.ts";

const HEADER_SIZE = 12;

function fail(section: string, offset: number, cause: string): never {
  throw new TermconvError(
    "invalid-compiled",
    `cannot decode the ${section} at offset ${offset}: ${cause}`,
  );
}

/** Reads a file from front to back, checking the length before each read. */
class Cursor {
  at = 0;
  readonly #view: DataView;
  readonly #text: string;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#text = toByteString(bytes);
  }

  get remaining(): number {
    return this.#text.length - this.at;
  }

  /** Whether only padding is left, or a line end that an editor or echo added. */
  get isAtEnd(): boolean {
    return this.remaining <= this.at % 2 ||
      /^\0?[\r\n\x1a]+$/.test(this.#text.slice(this.at));
  }

  text(section: string, size: number): string {
    if (size > this.remaining) {
      const left = Math.max(0, this.remaining);
      fail(section, this.at, `it needs ${size} bytes and ${left} are left`);
    }
    return this.#text.slice(this.at, this.at += size);
  }

  integers(section: string, count: number, width: number): number[] {
    if (count === 0) return [];
    if (width > 1) this.at += this.at % 2;
    const start = this.at;
    this.text(section, count * width);
    const values = [];
    for (let at = start; at < this.at; at += width) {
      values.push(this.#integerAt(at, width));
    }
    return values;
  }

  #integerAt(at: number, width: number): number {
    if (width === 1) return this.#view.getInt8(at);
    if (width === 2) return this.#view.getInt16(at, true);
    return this.#view.getInt32(at, true);
  }

  sizes(section: string): number[] {
    const sizes = this.integers(section, 5, 2);
    const negative = sizes.findIndex((size) => size < 0);
    if (negative >= 0) {
      fail(section, this.at - 10 + 2 * negative, "a size is negative");
    }
    return sizes;
  }
}

/** A value of a part, by its type and its position among those of the type. */
interface Stored {
  readonly type: CapabilityType;
  readonly index: number;
  readonly value: Value;
}

/** A part of the file: its values, and for the extended part their names. */
interface Part {
  readonly values: Stored[];
  readonly names: string[];
  /** Whether the last value of some type is absent. */
  readonly endsAbsent: boolean;
}

function readPart(
  cursor: Cursor,
  [booleans, numbers, strings, tableSize]: readonly number[],
  numberWidth: number,
  isExtended: boolean,
): Part {
  const prefix = isExtended ? "extended " : "";
  const nameCount = isExtended ? booleans + numbers + strings : 0;
  const flags = cursor.integers(prefix + "booleans", booleans, 1);
  cursor.at += cursor.at % 2;
  const codes = {
    boolean: flags,
    number: cursor.integers(prefix + "numbers", numbers, numberWidth),
    string: cursor.integers(prefix + "string offsets", strings, 2),
  };
  const nameOffsets = cursor.integers("extended name offsets", nameCount, 2);
  const tableStart = cursor.at;
  const table = cursor.text(prefix + "string table", tableSize);

  let valuesEnd = 0;
  const stringAt = (offset: number): string => {
    const end = offset < 0 ? -1 : table.indexOf("\0", offset);
    if (end < 0) {
      const cause =
        `no string starts and ends within its ${tableSize} bytes there`;
      fail(prefix + "string table", tableStart + offset, cause);
    }
    valuesEnd = Math.max(valuesEnd, end + 1);
    return table.slice(offset, end);
  };
  function valueOf(type: CapabilityType, code: number): Value {
    if (code < 0) return code === CANCELLED ? null : false;
    if (type === "string") return stringAt(code);
    return type === "number" ? code : code > 0;
  }
  const values: Stored[] = [];
  for (const type of TYPES) {
    codes[type].forEach((code, index) => {
      const value = valueOf(type, code);
      // Only a user-defined name is worth listing without a value.
      if (value !== false || isExtended) values.push({ type, index, value });
    });
  }
  // The names follow the values, and their offsets count from there.
  const namesStart = valuesEnd;
  const names = nameOffsets
    .map((offset) => stringAt(offset < 0 ? offset : namesStart + offset));
  const endsAbsent = flags.at(-1) === 0 ||
    [codes.number, codes.string].some((list) => list.at(-1) === ABSENT);
  return { values, names, endsAbsent };
}

function readHeader(
  cursor: Cursor,
): [Names, sizes: number[], numberWidth: number] {
  const [magic] = cursor.integers("header", 1, 2);
  if (magic !== MAGIC_16_BIT && magic !== MAGIC_32_BIT) {
    fail("header", 0, "it does not start as compiled terminfo does");
  }
  const [namesSize, ...sizes] = cursor.sizes("header");
  const namesText = cursor.text("names", namesSize);
  if (!namesText.includes("\0")) {
    fail("names", HEADER_SIZE, "they have no final NUL");
  }
  const names = namesText.split("\0", 1)[0].split("|");
  const description = names.length > 1 ? names.pop() : undefined;
  return [{ names, description }, sizes, magic === MAGIC_32_BIT ? 4 : 2];
}

/** Just the names, from the start of a file. */
export function decodeNames(bytes: Uint8Array): Names {
  const end = HEADER_SIZE + (bytes[2] | bytes[3] << 8);
  return readHeader(new Cursor(bytes.subarray(0, end)))[0];
}

/**
 * Tells whose order a compiled file has. A vendor's tic writes its whole table,
 * and ncurses stops at the last value: so a vendor's file `endsAbsent` somewhere.
 */
function detectLayout(
  counts: Counts,
  endsAbsent: boolean,
  report: Report,
): Layout {
  const system = systemWith(counts);
  const isPastStandard = counts.string > STANDARD.string.length;
  if (system?.layout === "ncurses") return system.layout;
  if (system && (endsAbsent || isPastStandard)) {
    const message = `read in the order of ${system.title}, ` +
      "which the counts in its header match";
    report(note("vendor-layout", message));
    return system.layout;
  }
  if (system || isPastStandard) {
    const doubt = system
      ? `its counts are those of ${system.title}`
      : `its ${counts.string} strings are more than ncurses has`;
    const message = `read in ncurses's order, which may be wrong: ${doubt}; ` +
      "name its order with --layout (hp, aix, osf or ncurses)";
    report(warning("vendor-layout", message));
  }
  return "ncurses";
}

/** IBM's own name stands for the standard capability, unless that is there too. */
function takeNamed(
  values: readonly Stored[],
  layout: Layout,
  report: Report,
  take: TakeValue,
): void {
  const order = orderOf(layout);
  const nameOf = ({ type, index }: Stored): string | undefined =>
    order[type][index];
  for (const stored of values) {
    const { type, index, value } = stored;
    const name = nameOf(stored);
    const meant = name && AIX_NAMES.get(name);
    const rival = meant && values.find((other) => nameOf(other) === meant);
    if (name === undefined) {
      const table = layout === "ncurses" ? "standard" : layout;
      const message = `${type} ${index} is past the ${table} table; skipped`;
      report(warning("no-equivalent", message));
    } else if (!rival) take(type, meant || name, value);
    else if (rival.value !== value) {
      const message =
        `dropped: it stands for ${meant}, which has another value`;
      report(warning("repeated-field", message, "dropped"), name);
    }
  }
}

/** Hands over the values in the file's order, and returns the names. */
export function decodeValues(
  bytes: Uint8Array,
  report: Report,
  take: TakeValue,
  layout?: Layout,
): Names {
  const cursor = new Cursor(bytes.subarray(0, MAX_SIZE));
  const [names, sizes, numberWidth] = readHeader(cursor);
  if (bytes.length > MAX_SIZE) {
    fail("entry", MAX_SIZE, `an entry has at most ${MAX_SIZE} bytes`);
  }
  const standard = readPart(cursor, sizes, numberWidth, false);
  const [boolean, number, string] = sizes;
  // Only ncurses has 32-bit numbers and user-defined capabilities.
  layout ??= cursor.isAtEnd && numberWidth === 2
    ? detectLayout({ boolean, number, string }, standard.endsAbsent, report)
    : "ncurses";
  takeNamed(standard.values, layout, report, take);

  if (!cursor.isAtEnd) {
    // The fourth size, a count of strings, follows from the others.
    const counts = cursor.sizes("extended header").toSpliced(3, 1);
    const extended = readPart(cursor, counts, numberWidth, true);
    extended.values.forEach(({ type, value }, at) =>
      take(type, extended.names[at], value)
    );
  }
  return names;
}

export function decodeTerminal(
  bytes: Uint8Array,
  report: Report,
  layout?: Layout,
): Terminal {
  return buildTerminal((take) => decodeValues(bytes, report, take, layout));
}

/** Options for {@linkcode decode}. */
export interface DecodeOptions {
  /** The vendor whose order the file has. By default it is detected, or else ncurses's. */
  readonly layout?: Layout;
}

/**
 * Reads one compiled terminfo entry, as bytes or as `hex:` or `b64:` text.
 * Values past the end of the standard tables have no name and are skipped.
 *
 * @throws {TermconvError} `invalid-compiled`, naming the section and offset.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decode } from "@termconv/termconv";
 *
 * const terminal = decode("hex:1A010400000001000000000074747900 5000");
 * assertEquals(terminal.numbers.cols, 80);
 * ```
 */
export function decode(compiled: Uint8Array | string): Terminal;
/** The same, for a file that may be in a vendor's order. */
export function decode(
  compiled: Uint8Array | string,
  options: DecodeOptions,
): Terminal;
export function decode(
  compiled: Uint8Array | string,
  options: DecodeOptions = {},
): Terminal {
  compiled = argumentOf("compiled", compiled, TEXT_OR_BYTES);
  options = optionsOf(options, { layout: LAYOUT });
  const bytes = typeof compiled === "string"
    ? fromCompiledText(compiled.trim())
    : compiled;
  return decodeTerminal(bytes, ignore, options.layout);
}
