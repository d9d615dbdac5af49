import { TermconvError } from "./error.ts";
import { printable } from "./printable.ts";

// Checks on options, for callers whose types are not checked.

export function refuseOption(
  name: string,
  value: unknown,
  expected: string,
  hint = "",
): never {
  throw new TermconvError(
    "invalid-argument",
    `${name} must be ${expected}, not ${printable(String(value))}${hint}`,
  );
}

export function checkChoice(
  name: string,
  value: string | undefined,
  choices: readonly string[],
): void {
  if (value === undefined || choices.includes(value)) return;
  refuseOption(name, value, `one of ${choices.join(", ")}`);
}

export function checkSize(name: string, value: number | undefined): void {
  if (value === undefined || value === Infinity) return;
  if (!Number.isInteger(value) || value < 1) {
    refuseOption(name, value, "a whole number from 1");
  }
}

/** Cut down to a byte, a wider char could become a comma, a newline or a control. */
export function checkBytes(what: string, text: string): void {
  if (typeof text !== "string") refuseOption(what, text, "a string");
  if (!/[^\0-\xff]/.test(text)) return;
  throw new TermconvError(
    "invalid-argument",
    `"${printable(text.slice(0, 60))}" is not a valid ${what}: ` +
      "it holds one byte per char, so give the bytes of its UTF-8",
  );
}
