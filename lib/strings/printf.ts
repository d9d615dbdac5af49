import { storedByte } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";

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

export function toNumber(value: Argument | undefined): number {
  return typeof value === "number" ? value | 0 : 0;
}

function digitsOf({ conversion, precision }: Format, value: number): string {
  if (precision === 0 && value === 0) return "";
  const digits = conversion === "d"
    ? String(Math.abs(value))
    : (value >>> 0).toString(conversion === "o" ? 8 : 16);
  return (conversion === "X" ? digits.toUpperCase() : digits)
    .padStart(precision ?? 0, "0");
}

function prefixOf(format: Format, value: number, digits: string): string {
  const { conversion, flags } = format;
  if (conversion === "d") {
    if (value < 0) return "-";
    return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  }
  if (!flags.includes("#")) return "";
  if (conversion === "o") return digits.startsWith("0") ? "" : "0";
  return value === 0 ? "" : "0" + conversion;
}

export function printf(format: Format, value: Argument | undefined): string {
  const { conversion, flags, width, precision } = format;
  if (conversion === "c") return storedByte(toNumber(value));
  enforce("fieldWidth", Math.max(width, precision ?? 0));
  let text: string;
  if (conversion === "s") {
    text = typeof value === "string" ? value.slice(0, precision) : "";
  } else {
    const digits = digitsOf(format, toNumber(value));
    const prefix = prefixOf(format, toNumber(value), digits);
    const padsWithZeros = flags.includes("0") && !flags.includes("-") &&
      precision === undefined;
    text = prefix +
      (padsWithZeros ? digits.padStart(width - prefix.length, "0") : digits);
  }
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}
