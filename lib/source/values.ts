// What the two languages share in reading a field's value.
import { error, type Report, warning } from "../model/diagnostic.ts";
import { MAX_NUMBER } from "../model/field.ts";
import { quote } from "../support/printable.ts";

/** Reads a decimal, octal or hexadecimal field as far as a C library would. */
export function readNumber(
  text: string,
  name: string,
  report: Report,
): number | undefined {
  const digits = /^(?:0x[\da-f]+|0[0-7]*|\d+)/i.exec(text)?.[0];
  if (digits === undefined) {
    report(error("syntax-error", `${quote(text)} is not a number`), name);
    return undefined;
  }
  const exact = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
  const value = Math.min(exact, MAX_NUMBER);
  if (digits.length < text.length) {
    const message = `${quote(text)} is not a number; libraries read ${value}`;
    report(error("syntax-error", message), name);
  } else if (value < exact) {
    const message = `${quote(text)} is too large; read as ${value}`;
    report(warning("number-capped", message), name);
  }
  return value;
}

const DOUBTFUL = /\\[0-7]{1,2}[89]/;
const ESCAPE = /(\\[0-7]{1,2}[89]\d?)|[\\^][^]/g;

/**
 * Warns of `\018`: an octal escape ends before the 8, but not for tic.
 * `harmless` is such a spelling that the language reads as tic does.
 */
export function checkOctalEscapes(
  source: string,
  name: string,
  report: Report,
  harmless = "",
): void {
  if (!DOUBTFUL.test(source)) return;
  for (const [, doubtful] of source.replaceAll(harmless, "").matchAll(ESCAPE)) {
    if (!doubtful) continue;
    const spelling = doubtful.slice(0, 4);
    const end = spelling.search(/[89]/);
    const message = `"${spelling}" is read as ${spelling.slice(0, end)} and ` +
      `the text ${spelling.slice(end)}; tic reads it as one byte`;
    return report(warning("unportable-escape", message), name);
  }
}
