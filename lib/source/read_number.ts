import { error, type Finding, warning } from "../model/diagnostic.ts";
import { MAX_NUMBER } from "../model/field.ts";
import { quote } from "../support/printable.ts";

/** Reads a decimal, octal or hexadecimal field as far as a C library would. */
export function readNumber(
  text: string,
): { value?: number; finding?: Finding } {
  const digits = /^(?:0x[\da-f]+|0[0-7]*|\d+)/i.exec(text)?.[0];
  if (digits === undefined) {
    return { finding: error("syntax-error", `${quote(text)} is not a number`) };
  }
  const exact = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
  const value = Math.min(exact, MAX_NUMBER);
  if (digits.length < text.length) {
    const message = `${quote(text)} is not a number; libraries read ${value}`;
    return { value, finding: error("syntax-error", message) };
  }
  if (value < exact) {
    const message = `${quote(text)} is too large; read as ${value}`;
    return { value, finding: warning("number-capped", message) };
  }
  return { value };
}
