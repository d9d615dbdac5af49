import { TermconvError } from "./error.ts";
import { printable } from "./printable.ts";

// Reads arguments from callers whose types are not checked. It takes whatever
// has one clear meaning, and refuses only what would give a wrong answer.

/** What an argument must be. */
export interface Kind {
  readonly expected: string;
  /** The value in the form that its type declares, or undefined if it has none. */
  readonly read: (value: unknown) => unknown;
}

/** A kind for every option, so that none can be added without one. */
export type Kinds<Options> = { readonly [Name in keyof Options]-?: Kind };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null &&
    !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function kindOf(
  expected: string,
  test: (value: unknown) => boolean,
): Kind {
  return { expected, read: (value) => test(value) ? value : undefined };
}

/** The items of an array, a Set, a typed array or any other collection. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const isCollection = typeof value === "object" && value !== null &&
    (Symbol.iterator in value || "length" in value);
  return isCollection ? Array.from(value as Iterable<unknown>) : undefined;
}

export function listOf(
  test: (item: unknown) => boolean,
  expected: string,
): Kind {
  return {
    expected,
    read(value): unknown {
      const items = itemsOf(value);
      return items?.every(test) ? items : undefined;
    },
  };
}

export function oneOf(choices: readonly string[]): Kind {
  return kindOf(
    `one of ${choices.join(", ")}`,
    (value) => choices.includes(value as string),
  );
}

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

function toNumber(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  return isString(value) && /^\d+(\.\d+)?$/.test(value)
    ? Number(value)
    : undefined;
}

export const FLAG: Kind = {
  expected: "true or false",
  // These would count as true.
  read: (value) =>
    isString(value) && /^(0|false|no|off)$/i.test(value) ? undefined : !!value,
};
export const NUMBER: Kind = { expected: "a number", read: toNumber };
export const SIZE: Kind = {
  expected: "a whole number from 1",
  read(value): unknown {
    const size = toNumber(value) ?? 0;
    return size >= 1 && Math.floor(size) === size ? size : undefined;
  },
};
export const STRING = kindOf("a string", isString);
export const FUNCTION = kindOf(
  "a function",
  (value) => typeof value === "function",
);
export const RECORD = kindOf("an object", isRecord);
export const BYTES: Kind = {
  expected: "a Uint8Array",
  read(value): unknown {
    if (value instanceof Uint8Array) return value;
    const items = itemsOf(value);
    const isByte = (item: unknown): boolean => item === (Number(item) & 0xff);
    return items?.every(isByte)
      ? Uint8Array.from(items as number[])
      : undefined;
  },
};
export const TEXT_OR_BYTES: Kind = {
  expected: "a string or a Uint8Array",
  read: (value) => isString(value) ? value : BYTES.read(value),
};
const STRINGS = listOf(isString, "an array of strings");
export const STRING_LIST: Kind = {
  ...STRINGS,
  // An item may be left out as an option may.
  read: (value) =>
    STRINGS.read(itemsOf(value)?.filter((item) => item || item === "")),
};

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

export function argumentOf<Value>(
  name: string,
  value: Value,
  kind: Kind,
): Value {
  return kind.read(value) as Value ?? refuseOption(name, value, kind.expected);
}

/** The same for what may be left out, as by `null` or `isWanted && value`. */
export function optionOf<Value>(
  name: string,
  value: Value,
  kind: Kind,
): Value | undefined {
  if (value === undefined || value === null) return undefined;
  const read = kind.read(value) as Value | undefined;
  const isLeftOut = !value && !(kind === SIZE && typeof value === "number");
  if (read !== undefined || isLeftOut) return read;
  refuseOption(name, value, kind.expected);
}

/** The options that `kinds` names and that are given. */
export function optionsOf<Options extends object>(
  options: Options,
  kinds: Kinds<Options>,
  name = "options",
): Options {
  const given = {} as Options;
  // As an array's callback, a function gets an index where its options go.
  if (!options || Number.isInteger(options)) return given;
  argumentOf(name, options, RECORD);
  for (const option in kinds) {
    const value = optionOf(option, options[option], kinds[option]);
    if (value !== undefined) given[option] = value;
  }
  return given;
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
