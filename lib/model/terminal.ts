import { NUL } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  checkBytes,
  isRecord,
  isString,
  type Kind,
  listOf,
  optionOf,
  RECORD,
  refuseOption,
  STRING_LIST,
} from "../support/option_checks.ts";
import { quote } from "../support/printable.ts";
import { byTerminfoKey, meaningInTerminfo } from "./capabilities/lookup.ts";
import { type Diagnostic, reporter, warning } from "./diagnostic.ts";
import {
  type CapabilityType,
  type Entry,
  nameOf,
  type Names,
  SIGNS,
  typeOf,
  TYPES,
} from "./entry.ts";
import { Field, MAX_NUMBER, type Value } from "./field.ts";

/**
 * A terminal with its inheritance resolved, as plain data in terminfo's names
 * and notation. `null` marks a cancelled capability. Every string holds one
 * byte in each char, and 0x80 stands for NUL.
 */
export interface Terminal {
  /** The names by which the terminal can be looked up. */
  readonly names: readonly string[];
  /** What it is, in words. */
  readonly description?: string;
  /** Flags, such as `am`. */
  readonly booleans: Readonly<Record<string, true | null>>;
  /** Numbers, such as `cols`. */
  readonly numbers: Readonly<Record<string, number | null>>;
  /** Strings, such as `cup`, with `%` codes and delays still in them. */
  readonly strings: Readonly<Record<string, string | null>>;
  /** User-defined names that a compiled entry lists without a value. */
  readonly unset?: readonly {
    readonly name: string;
    readonly type: CapabilityType;
  }[];
}

const NOT_A_BYTE = /[^\0-\xff]/;

const GROUPS = {
  boolean: "booleans",
  number: "numbers",
  string: "strings",
} as const;

export type TakeValue = (
  type: CapabilityType,
  name: string,
  value: Value,
) => void;

/** `fill` gives the values, of which the first for a key counts, and returns the names. */
export function buildTerminal(fill: (take: TakeValue) => Names): Terminal {
  // With no prototype yet, __proto__ is just a name.
  const booleans: Terminal["booleans"] = Object.create(null);
  const numbers: Terminal["numbers"] = Object.create(null);
  const strings: Terminal["strings"] = Object.create(null);
  const groups: Record<CapabilityType, Record<string, Value>> = {
    boolean: booleans,
    number: numbers,
    string: strings,
  };
  const unset = new Map<string, { name: string; type: CapabilityType }>();
  const { names, description } = fill((type, name, value) => {
    const group = groups[type];
    if (name in group || unset.has(name + SIGNS[type])) return;
    if (value === false) unset.set(name + SIGNS[type], { name, type });
    else group[name] = value;
  });
  for (const type of TYPES) {
    Object.setPrototypeOf(groups[type], Object.prototype);
  }
  return {
    names,
    ...(description === undefined ? {} : { description }),
    booleans,
    numbers,
    strings,
    ...(unset.size === 0 ? {} : { unset: [...unset.values()] }),
  };
}

export function toTerminal(names: Names, fields: readonly Field[]): Terminal {
  return buildTerminal((take) => {
    for (const { key, name, value } of fields) take(typeOf(key), name, value);
    return names;
  });
}

/** Checks a value that a script gave, and spells NUL as it is stored. */
export function storedValue(
  name: string,
  type: CapabilityType,
  value: Value,
): Value {
  const isValid = typeof value === "number"
    ? type === "number" && Number.isInteger(value) && value >= 0 &&
      value <= MAX_NUMBER
    : typeof value === "string"
    ? type === "string" && !NOT_A_BYTE.test(value)
    : value === null || (type === "boolean" && value === true);
  if (isValid) {
    return typeof value === "string" ? value.replaceAll("\0", NUL) : value;
  }
  throw new TermconvError(
    "invalid-argument",
    `${quote(name)} is not a valid ${type} capability: flags are true, ` +
      "numbers are whole and from 0, and strings hold one byte per char",
  );
}

export function typeOfValue(value: Value): CapabilityType {
  return TYPES.find((type) => type === typeof value) ?? "string";
}

function isGroup(value: unknown): boolean {
  return isRecord(value) && !(value instanceof Map);
}

/** Values by name. Taken for an object, a Map would seem empty. */
export const GROUP: Kind = {
  expected: "an object or a Map",
  read: (value) =>
    value instanceof Map ? Object.fromEntries(value) : RECORD.read(value),
};

/** A terminal that a script gave. One made by hand may have only the part that is read. */
export function terminalOf(terminal: Terminal, name = "terminal"): Terminal {
  const { names, description, booleans, numbers, strings, unset } = terminal ??
    {};
  const isWhole = Array.isArray(names) && isGroup(booleans) &&
    isGroup(numbers) && isGroup(strings) && description !== null;
  if (isWhole) return terminal;
  if (![booleans, numbers, strings].some(isRecord)) {
    const expected = "a Terminal, with names, booleans, numbers and strings";
    refuseOption(name, terminal, expected);
  }
  return {
    ...terminal,
    names: optionOf("names", names, STRING_LIST) ?? [],
    description: description ?? undefined,
    booleans: optionOf("booleans", booleans, GROUP) ?? {},
    numbers: optionOf("numbers", numbers, GROUP) ?? {},
    strings: optionOf("strings", strings, GROUP) ?? {},
    unset,
  };
}

const UNSET = listOf((one) =>
  isRecord(one) && isString(one.name) &&
  TYPES.some((type) => type === one.type), "an array of { name, type }");

export function checkNames({ names, description }: Names): void {
  argumentOf("names", names, STRING_LIST);
  for (const name of names) checkBytes("name", name);
  checkBytes("description", description ?? "");
}

/** Checks a terminal that a script gave, and lists its capabilities. */
export function fieldsOf(terminal: Terminal): Field[] {
  checkNames(terminal);
  const fields: Field[] = [];
  for (const { name, type } of optionOf("unset", terminal.unset, UNSET) ?? []) {
    if (!Object.hasOwn(terminal[GROUPS[type]], name)) {
      fields.push(new Field(name + SIGNS[type], false));
    }
  }
  for (const type of TYPES) {
    const group = terminal[GROUPS[type]];
    Object.keys(group).forEach((name) => {
      const value = storedValue(name, type, group[name]);
      fields.push(new Field(name + SIGNS[type], value));
    });
  }
  return fields;
}

/** Whether source text can hold the key, and would mean the same by it. */
export function isWritable(key: string): boolean {
  if (byTerminfoKey(key)) return true;
  const name = nameOf(key);
  return /^[^\0- \x7f-\uffff\\|:=#@,]+$/.test(name) && name !== "use" &&
    !meaningInTerminfo(name);
}

export function toEntry(
  { names, description }: Names,
  all: readonly Field[],
  diagnostics: Diagnostic[],
  file?: string,
): Entry {
  const report = reporter(diagnostics, { names, file });
  const fields = all.filter(({ key }) => {
    if (isWritable(key)) return true;
    const type = typeOf(key);
    const message = `dropped: no user-defined ${type} can have this name`;
    report(warning("invalid-name", message, "capability"), nameOf(key));
    return false;
  });
  return {
    language: "terminfo",
    file,
    names,
    description,
    fields,
    commentedOut: [],
    comments: "",
  };
}
