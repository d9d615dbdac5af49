import { NUL } from "../support/bytes.ts";
import { enforce, LIMITS } from "../support/limits.ts";
import { utf8Length, writeUtf8 } from "../support/utf8.ts";

/** One conversion of C's printf. */
export interface Format {
  readonly conversion: "d" | "o" | "x" | "X" | "c" | "s";
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
}

export const DECIMAL: Format = { conversion: "d", flags: "", width: 0 };
export const BYTE: Format = { conversion: "c", flags: "", width: 0 };
export const TEXT: Format = { conversion: "s", flags: "", width: 0 };

export function zeroPadded(width: number): Format {
  return { conversion: "d", flags: "0", width };
}

export function isSameFormat(a: Format, b: Format): boolean {
  return a.conversion === b.conversion && a.flags === b.flags &&
    a.width === b.width && a.precision === b.precision;
}

export type Argument = number | string;

/** What a number takes at most before padding: eleven octal digits and a 0. */
export const LONGEST_NUMBER = 12;

const [SPACE, PLUS, MINUS, ZERO] = [..." +-0"].map((char) =>
  char.charCodeAt(0)
);
const STORED_NUL = NUL.charCodeAt(0);
const DIGITS = "0123456789abcdef";
const UPPER_DIGITS = DIGITS.toUpperCase();

// Each of these writes at an offset, returns the next and allocates nothing.
// What lies past the end of the buffer is only counted.

export function writeByte(
  buffer: Uint8Array,
  at: number,
  value: number,
): number {
  buffer[at] = value & 0xff || STORED_NUL;
  return at + 1;
}

function repeat(
  buffer: Uint8Array,
  at: number,
  byte: number,
  count: number,
): number {
  for (; count > 0; count--) buffer[at++] = byte;
  return at;
}

function digitCount(magnitude: number, base: number): number {
  let count = 1;
  for (let bound = base; magnitude >= bound; bound *= base) count++;
  return count;
}

/** The plain `%d`, which is nearly every conversion that is sent. */
export function writeDecimal(
  buffer: Uint8Array,
  at: number,
  value: number,
): number {
  if (value < 0) return writeNumber(buffer, at, DECIMAL, value);
  const end = at + (value < 10 ? 1 : value < 100 ? 2 : digitCount(value, 10));
  for (let place = end - 1; place >= at; place--) {
    const rest = value / 10 | 0;
    buffer[place] = ZERO + value - 10 * rest;
    value = rest;
  }
  return end;
}

function positiveSign(flags: string): number {
  return flags.includes("+") ? PLUS : flags.includes(" ") ? SPACE : 0;
}

export function writeNumber(
  buffer: Uint8Array,
  at: number,
  format: Format,
  value: number,
): number {
  const { conversion, flags, width, precision } = format;
  const base = conversion === "d" ? 10 : conversion === "o" ? 8 : 16;
  let magnitude = base === 10 ? Math.abs(value) : value >>> 0;
  const count = precision === 0 && value === 0
    ? 0
    : digitCount(magnitude, base);
  const sign = base !== 10 ? 0 : value < 0 ? MINUS : positiveSign(flags);
  const showsBase = flags.includes("#");
  const hasX = showsBase && base === 16 && value !== 0;
  const needsZero = showsBase && base === 8 && (value !== 0 || count === 0);
  const zeros = Math.max((precision ?? 0) - count, needsZero ? 1 : 0);
  const size = (sign ? 1 : 0) + (hasX ? 2 : 0) + zeros + count;
  const padding = Math.max(0, width - size);
  const isLeft = flags.includes("-");
  const padsWithZeros = !isLeft && precision === undefined &&
    flags.includes("0");

  if (!isLeft && !padsWithZeros) at = repeat(buffer, at, SPACE, padding);
  if (sign) buffer[at++] = sign;
  if (hasX) {
    buffer[at++] = ZERO;
    buffer[at++] = conversion.charCodeAt(0);
  }
  at = repeat(buffer, at, ZERO, zeros + (padsWithZeros ? padding : 0));
  const digits = conversion === "X" ? UPPER_DIGITS : DIGITS;
  for (let place = at + count - 1; place >= at; place--) {
    buffer[place] = digits.charCodeAt(magnitude % base);
    magnitude = Math.floor(magnitude / base);
  }
  return repeat(buffer, at + count, SPACE, isLeft ? padding : 0);
}

/** Writes ordinary text as UTF-8. Width and precision count its bytes. */
export function writeText(
  buffer: Uint8Array,
  at: number,
  format: Format,
  text: string,
): number {
  const size = Math.min(utf8Length(text), format.precision ?? Infinity);
  const padding = format.width - size;
  const isLeft = format.flags.includes("-");
  if (!isLeft) at = repeat(buffer, at, SPACE, padding);
  writeUtf8(buffer, at, at + size, text);
  return repeat(buffer, at + size, SPACE, isLeft ? padding : 0);
}

export function widthOf({ width, precision }: Format): number {
  return Math.max(width, precision ?? 0);
}

const scratch = new Uint8Array(LIMITS.fieldWidth + LONGEST_NUMBER);

/** What a format prints for a number, as a byte string. */
export function printf(format: Format, value: number): string {
  enforce("fieldWidth", widthOf(format));
  const end = format.conversion === "c"
    ? writeByte(scratch, 0, value)
    : format.conversion === "s"
    ? writeText(scratch, 0, format, "")
    : writeNumber(scratch, 0, format, value | 0);
  let text = "";
  for (let at = 0; at < end; at++) text += String.fromCharCode(scratch[at]);
  return text;
}
