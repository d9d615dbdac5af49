import { byTerminfoKey } from "../capabilities/lookup.ts";
import { headerOf, nameOf, type Names, typeOf } from "../entry.ts";
import type { ReadonlyCapabilities, Value } from "../fields.ts";
import { TermconvError } from "../error.ts";
import { quote } from "../printable.ts";
import { capabilitiesOf, type Terminal } from "../terminal.ts";
import {
  ABSENT,
  CANCELLED,
  MAGIC_16_BIT,
  MAGIC_32_BIT,
  MAX_SHORT,
  MAX_SIZE,
} from "./layout.ts";

type Values = Record<"boolean" | "number" | "string", (Value | undefined)[]>;

/** Writes past the largest size are only counted, so that the size is known. */
class Output {
  static readonly #scratch = new Uint8Array(MAX_SIZE);
  size = 0;

  integer(value: number, width: number): void {
    for (let byte = 0; byte < width; byte++) {
      Output.#scratch[this.size++] = value >> 8 * byte;
    }
  }

  shorts(values: readonly number[]): void {
    for (const value of values) this.integer(value, 2);
  }

  strings(texts: readonly string[]): void {
    for (const text of texts) {
      for (let at = 0; at < text.length; at++) {
        Output.#scratch[this.size++] = text.charCodeAt(at);
      }
      this.integer(0, 1);
    }
  }

  align(): void {
    if (this.size % 2) this.integer(0, 1);
  }

  bytes(): Uint8Array {
    return Output.#scratch.slice(0, this.size);
  }
}

function missing(value: Value | undefined): number {
  return value === null ? CANCELLED : ABSENT;
}

function tableOf(
  values: readonly (Value | undefined)[],
): { texts: string[]; offsets: number[]; size: number } {
  const texts: string[] = [];
  const offsets: number[] = [];
  let size = 0;
  for (const value of values) {
    offsets.push(typeof value === "string" ? size : missing(value));
    if (typeof value !== "string") continue;
    texts.push(value);
    size += value.length + 1;
  }
  return { texts, offsets, size };
}

function writeScalars(output: Output, values: Values, width: number): void {
  for (const flag of values.boolean) {
    output.integer(flag === null ? CANCELLED : flag ? 1 : 0, 1);
  }
  output.align();
  for (const value of values.number) {
    output.integer(typeof value === "number" ? value : missing(value), width);
  }
}

/** The compiled form, or just its size where that is over `maxSize`. */
export function encodeEntry(
  names: Names,
  capabilities: ReadonlyCapabilities,
  maxSize: number,
): Uint8Array | number {
  const standard: Values = { boolean: [], number: [], string: [] };
  const extended: Values = { boolean: [], number: [], string: [] };
  const userKeys: string[] = [];
  let numberWidth = 2;
  let hasUserValues = false;
  for (const { key, value } of capabilities.fields) {
    const known = byTerminfoKey(key);
    if (!known) userKeys.push(key);
    else if (value !== false) standard[known.type][known.index] = value;
    if (!known && value !== false) hasUserValues = true;
    if (typeof value === "number" && value > MAX_SHORT) numberWidth = 4;
  }

  const output = new Output();
  const header = headerOf(names);
  const table = tableOf(standard.string);
  output.shorts([
    numberWidth === 4 ? MAGIC_32_BIT : MAGIC_16_BIT,
    header.length + 1,
    standard.boolean.length,
    standard.number.length,
    standard.string.length,
    table.size,
  ]);
  output.strings([header]);
  writeScalars(output, standard, numberWidth);
  output.shorts(table.offsets);
  output.strings(table.texts);

  if (hasUserValues) {
    const order = (key: string): string => typeOf(key)[0] + nameOf(key);
    const sorted = userKeys.map((key) => ({ key, order: order(key) }))
      .sort((a, b) => a.order < b.order ? -1 : 1).map(({ key }) => key);
    for (const key of sorted) extended[typeOf(key)].push(capabilities.get(key));
    const values = tableOf(extended.string);
    const userNames = tableOf(sorted.map(nameOf));
    output.align();
    output.shorts([
      extended.boolean.length,
      extended.number.length,
      extended.string.length,
      values.texts.length + sorted.length,
      values.size + userNames.size,
    ]);
    writeScalars(output, extended, numberWidth);
    output.shorts(values.offsets);
    output.shorts(userNames.offsets);
    output.strings(values.texts);
    output.strings(userNames.texts);
  }
  return output.size > maxSize ? output.size : output.bytes();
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
export function encode(terminal: Terminal): Uint8Array {
  const { names } = terminal;
  // A last name would be read back as the description.
  const description = terminal.description ??
    (names.length > 1 ? names[names.length - 1] : undefined);
  const capabilities = capabilitiesOf(terminal);
  const bad =
    [...names, description ?? ""].find((name) => name.includes("|")) ??
      [
        ...names,
        description ?? "",
        ...capabilities.fields.map(({ key }) => key),
      ]
        .find((name) => /[^\x01-\xff]/.test(name));
  if (bad !== undefined || names.length === 0) {
    throw new TermconvError(
      "invalid-argument",
      `a compiled entry cannot hold the name ${quote(bad ?? "")}`,
    );
  }
  const encoded = encodeEntry({ names, description }, capabilities, MAX_SIZE);
  if (typeof encoded !== "number") return encoded;
  throw new TermconvError(
    "too-large",
    `${
      quote(names[0])
    } takes ${encoded} bytes compiled; the most is ${MAX_SIZE}`,
  );
}
