import { TermconvError } from "./error.ts";
import { printable } from "./printable.ts";

// Checks on arguments, for callers whose types are not checked.

/** What an argument must be. */
export interface Kind {
  readonly expected: string;
  readonly test: (value: unknown) => boolean;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null &&
    !Array.isArray(value) && !ArrayBuffer.isView(value);
}

function primitive(type: string, expected: string): Kind {
  // deno-lint-ignore valid-typeof
  return { expected, test: (value) => typeof value === type };
}

export function listOf(test: Kind["test"], expected: string): Kind {
  return {
    expected,
    test: (value) => Array.isArray(value) && value.every(test),
  };
}

export const FLAG = primitive("boolean", "true or false");
export const NUMBER = primitive("number", "a number");
export const STRING = primitive("string", "a string");
export const FUNCTION = primitive("function", "a function");
export const RECORD: Kind = { expected: "an object", test: isRecord };
export const BYTES: Kind = {
  expected: "a Uint8Array",
  test: (value) => value instanceof Uint8Array,
};
export const TEXT_OR_BYTES: Kind = {
  expected: "a string or a Uint8Array",
  test: (value) => STRING.test(value) || BYTES.test(value),
};
export const STRING_LIST = listOf(STRING.test, "an array of strings");

function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) {
    const text = printable(String(value).slice(0, 60));
    return typeof value === "string" ? `"${text}"` : text;
  }
  return Array.isArray(value) ? "this array" : "this object";
}

export function refuseOption(
  name: string,
  value: unknown,
  expected: string,
  hint = "",
): never {
  throw new TermconvError(
    "invalid-argument",
    `${name} must be ${expected}, not ${describe(value)}${hint}`,
  );
}

export function checkArgument(name: string, value: unknown, kind: Kind): void {
  if (!kind.test(value)) refuseOption(name, value, kind.expected);
}

export function checkOption(name: string, value: unknown, kind: Kind): void {
  if (value !== undefined) checkArgument(name, value, kind);
}

/** Options that `kinds` does not name are ignored. */
export function checkOptions<Options extends object>(
  options: Options,
  kinds: { readonly [Name in keyof Options]?: Kind },
  name = "options",
): void {
  checkArgument(name, options, RECORD);
  for (const option in kinds) {
    checkOption(option, options[option], kinds[option]!);
  }
}

/** As an array's callback, a function gets an index and the array where its options go. */
export function unlessIndex<Options>(
  options: Options,
  next: unknown,
): Options | Record<never, never> {
  return typeof options === "number" && Array.isArray(next) ? {} : options;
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
