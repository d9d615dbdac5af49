import { byTerminfoKey } from "../model/capabilities/lookup.ts";
import { type Order, positionsIn } from "../model/capabilities/systems.ts";
import { Capabilities } from "../model/capability_set.ts";
import {
  type CapabilityType,
  headerOf,
  type Names,
  typeOf,
  TYPES,
} from "../model/entry.ts";
import type { Field, Value } from "../model/field.ts";
import { fieldsOf, type Terminal, terminalOf } from "../model/terminal.ts";
import { TermconvError } from "../support/error.ts";
import { oneOf, optionsOf } from "../support/option_checks.ts";
import { quote } from "../support/printable.ts";
import { toCompiledText } from "./hex_and_base64.ts";
import {
  ABSENT,
  CANCELLED,
  MAGIC_16_BIT,
  MAGIC_32_BIT,
  MAX_SHORT,
  MAX_SIZE,
} from "./layout.ts";

type List = readonly (Value | undefined)[];
type Values = Record<CapabilityType, (Value | undefined)[]>;

const scratch = new Uint8Array(MAX_SIZE);

function missing(value: Value | undefined): number {
  return value === null ? CANCELLED : ABSENT;
}

/** Writes past the largest size are only counted, so that the size is known. */
class Output {
  size = 0;

  short(value: number): void {
    scratch[this.size++] = value;
    scratch[this.size++] = value >> 8;
  }

  shorts(values: readonly number[]): void {
    values.forEach((value) => this.short(value));
  }

  scalars(values: Values, isWide: boolean): void {
    for (const flag of values.boolean) {
      scratch[this.size++] = flag === null ? CANCELLED : flag ? 1 : 0;
    }
    this.align();
    for (const value of values.number) {
      const number = typeof value === "number" ? value : missing(value);
      this.short(number);
      if (isWide) this.short(number >> 16);
    }
  }

  /** Where each string will start in its table. */
  offsets(values: List): void {
    for (let at = 0, offset = 0; at < values.length; at++) {
      const value = values[at];
      this.short(typeof value === "string" ? offset : missing(value));
      if (typeof value === "string") offset += value.length + 1;
    }
  }

  table(values: List): void {
    let { size } = this;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value !== "string") continue;
      for (let at = 0; at < value.length; at++) {
        scratch[size++] = value.charCodeAt(at);
      }
      scratch[size++] = 0;
    }
    this.size = size;
  }

  align(): void {
    if (this.size % 2) scratch[this.size++] = 0;
  }
}

function tableSize(values: List): number {
  return values.reduce<number>(
    (size, value) => typeof value === "string" ? size + value.length + 1 : size,
    0,
  );
}

function writeExtended(output: Output, fields: Field[], isWide: boolean): void {
  const values: Values = { boolean: [], number: [], string: [] };
  const names: string[] = [];
  fields.sort((a, b) => a.name < b.name ? -1 : 1);
  for (const type of TYPES) {
    for (const { key, name, value } of fields) {
      if (typeOf(key) !== type) continue;
      values[type].push(value);
      names.push(name);
    }
  }
  const texts = values.string.filter((value) => typeof value === "string");
  output.align();
  output.shorts([
    values.boolean.length,
    values.number.length,
    values.string.length,
    texts.length + names.length,
    tableSize(texts) + tableSize(names),
  ]);
  output.scalars(values, isWide);
  output.offsets(values.string);
  output.offsets(names);
  output.table(texts);
  output.table(names);
}

/** The standard values in ncurses's order, up to the last of each type; and the other fields. */
function sortedOut(fields: readonly Field[]): [Values, Field[]] {
  const standard: Values = { boolean: [], number: [], string: [] };
  const userDefined: Field[] = [];
  fields.forEach((field) => {
    const known = byTerminfoKey(field.key);
    if (!known) userDefined.push(field);
    else if (field.value !== false) {
      standard[known.type][known.index] = field.value;
    }
  });
  return [standard, userDefined];
}

/** A vendor's whole table. A cancellation is left absent, which every library knows. */
function tableValues(fields: readonly Field[], table: Order): Values {
  const [boolean, number, string] = TYPES.map((type) =>
    new Array<Value | undefined>(table[type].length).fill(undefined)
  );
  const values = { boolean, number, string };
  const positions = positionsIn(table);
  for (const { key, value } of fields) {
    const at = positions.get(key);
    if (at !== undefined) values[typeOf(key)][at] = value ?? undefined;
  }
  return values;
}

/**
 * The compiled form, or just its size where that is over `maxSize`. With a
 * vendor's `table`, it holds those capabilities and no others.
 */
export function encodeEntry(
  names: Names,
  fields: readonly Field[],
  maxSize: number,
  table?: Order,
): Uint8Array<ArrayBuffer> | number {
  const [standard, userDefined] = table
    ? [tableValues(fields, table), []]
    : sortedOut(fields);
  const isWide = fields.some(({ value }) =>
    typeof value === "number" && value > MAX_SHORT
  );

  const output = new Output();
  const header = headerOf(names);
  output.shorts([
    isWide ? MAGIC_32_BIT : MAGIC_16_BIT,
    header.length + 1,
    standard.boolean.length,
    standard.number.length,
    standard.string.length,
    tableSize(standard.string),
  ]);
  output.table([header]);
  output.scalars(standard, isWide);
  output.offsets(standard.string);
  output.table(standard.string);
  if (userDefined.some(({ value }) => value !== false)) {
    writeExtended(output, userDefined, isWide);
  }
  return output.size > maxSize ? output.size : scratch.slice(0, output.size);
}

/**
 * Writes a terminal as a compiled terminfo entry, exactly as given: with 32-bit
 * numbers if one needs them. Use `compile` for source text or for ncurses 5.
 *
 * @throws {TermconvError} `too-large` past 32,768 bytes, or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decode, encode } from "@termconv/termconv";
 *
 * const tty = { names: ["tty"], booleans: {}, numbers: { cols: 80 }, strings: {} };
 * assertEquals(decode(encode(tty)), tty);
 * ```
 */
export function encode(terminal: Terminal): Uint8Array<ArrayBuffer> {
  terminal = terminalOf(terminal);
  const { fields } = new Capabilities(fieldsOf(terminal));
  const { names } = terminal;
  // A last name would be read back as the description.
  const description = terminal.description ??
    (names.length > 1 ? names.at(-1) : undefined);
  const header = [...names, description ?? ""];
  const bad = header.find((name) => name.includes("|")) ??
    [...header, ...fields.map(({ key }) => key)].find((name) =>
      /[^\x01-\xff]/.test(name)
    );
  if (bad !== undefined || names.length === 0) {
    throw new TermconvError(
      "invalid-argument",
      `a compiled entry cannot hold the name ${quote(bad ?? "")}`,
    );
  }
  const encoded = encodeEntry({ names, description }, fields, MAX_SIZE);
  if (typeof encoded !== "number") return encoded;
  throw new TermconvError(
    "too-large",
    `${quote(names[0])} takes ${encoded} bytes compiled; ` +
      `the most is ${MAX_SIZE}`,
  );
}

/** Options for {@linkcode encodeText}. */
export interface EncodeTextOptions {
  /** The spelling: `b64` by default. */
  readonly to?: "hex" | "b64";
}

/**
 * Writes one compiled entry as the text that `$TERMINFO` can hold, and that
 * `decode` reads.
 *
 * @throws {TermconvError} `too-large` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { encodeText } from "@termconv/termconv";
 *
 * const tty = { names: ["tty"], booleans: {}, numbers: { cols: 80 }, strings: {} };
 * assertEquals(encodeText(tty, { to: "hex" }), "hex:1A0104000000010000000000747479005000");
 * ```
 */
export function encodeText(
  terminal: Terminal,
  options: EncodeTextOptions = {},
): string {
  const { to = "b64" } = optionsOf(options, { to: oneOf(["hex", "b64"]) });
  return toCompiledText(encode(terminal), to);
}
