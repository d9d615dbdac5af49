import { TermconvError } from "./error.ts";
import { printable } from "./printable.ts";

// Checks on options, for callers whose types are not checked.

export function refuseOption(
  name: string,
  value: unknown,
  expected: string,
): never {
  throw new TermconvError(
    "invalid-argument",
    `${name} must be ${expected}, not ${printable(String(value))}`,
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
