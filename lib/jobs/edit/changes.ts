import type {
  BooleanName,
  CapabilityName,
  NumberName,
  StringName,
} from "../../model/capabilities/names.ts";
import { usageOf } from "../../model/capabilities/usage.ts";
import {
  LANGUAGE,
  type Language,
  type Names,
  typeOf,
} from "../../model/entry.ts";
import { checkNames, GROUP, storedValue } from "../../model/terminal.ts";
import { STRING_TRANSLATORS } from "../../read/languages.ts";
import type { SourceField } from "../../read/source_entry.ts";
import { hasTermcapCodes } from "../../rules/field/parameters.ts";
import { fromUnicode, toUnicode } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import {
  type Kind,
  optionsOf,
  STRING,
  STRING_LIST,
} from "../../support/option_checks.ts";
import { quote } from "../../support/printable.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { usesParameters } from "../../terminfo/instructions.ts";

/** What {@linkcode editTerminal} or {@linkcode editEntry} changes, in this order. */
export interface TerminalChanges<
  Values =
    & { readonly [Name in BooleanName]?: true }
    & { readonly [Name in NumberName]?: number }
    & { readonly [Name in StringName]?: string }
    & Readonly<Record<string, true | number | string | undefined>>,
> {
  /** Capabilities to take out, so that they are absent. */
  readonly remove?: readonly CapabilityName[];
  /** Capabilities to cancel, so that no base or default supplies them. */
  readonly cancel?: readonly CapabilityName[];
  /** Capabilities to add or replace, in an object or a Map. A string holds one byte in each char. */
  readonly set?: Values;
  /** The names to have in place of the present ones. */
  readonly names?: readonly string[];
  /** The new description, as ordinary text. It is stored as UTF-8. */
  readonly description?: string;
  /** The language of the capabilities' names. With `termcap`, `co` means `cols`. */
  readonly language?: Language;
}

/** One capability to set, to cancel with `null`, or to remove with no value. */
export interface Change {
  readonly name: string;
  readonly value?: SourceField["value"];
}

/** A Set, or any other collection but a Map, would seem to set nothing. */
const VALUES: Kind = {
  ...GROUP,
  read(value): unknown {
    const values = GROUP.read(value);
    return Symbol.iterator in Object(values) ? undefined : values;
  },
};

function changedNames(old: Names, changes: Partial<Names>): Names {
  const { names = old.names, description: text = old.description } = changes;
  // Text that was taken from a description is bytes already.
  const isBytes = text === undefined || text === old.description ||
    (!/[^\0-\xff]/.test(text) && toUnicode(text) !== text);
  const description = isBytes ? text : fromUnicode(text);
  checkNames({ names, description });
  return description === undefined ? { names } : { names, description };
}

/** Checks a script's changes, and gives the new names and each change in order. */
export function readChanges(
  old: Names,
  given: TerminalChanges<object>,
): { names: Names; changes: Change[]; language?: Language } {
  const { remove = [], cancel = [], set = {}, language, ...names } = optionsOf(
    given,
    {
      remove: STRING_LIST,
      cancel: STRING_LIST,
      set: VALUES,
      names: STRING_LIST,
      description: STRING,
      language: LANGUAGE,
    },
    "changes",
  );
  const changes = [
    ...remove.map((name) => ({ name })),
    ...cancel.map((name) => ({ name, value: null })),
    ...Object.entries(set).flatMap(([name, value]) =>
      value === undefined ? [] : { name, value }
    ),
  ];
  return { names: changedNames(old, names), changes, language };
}

/** Whether a string has the codes or the delay of `language`, or has none. */
function suits(value: string, language: Language): boolean {
  if (hasTermcapCodes(value)) return language === "termcap";
  if (language === "termcap") return false;
  return usesParameters(value) || value.includes("$<") ||
    splitDelay(value).text === value;
}

/**
 * A change's value, checked against the capability's key in terminfo. A string
 * that was given under a name of the language `from` comes in the notation of `to`.
 */
export function valueFor(
  { name, value }: Change,
  key: string,
  from: Language,
  to: Language,
): Change["value"] {
  if (value === undefined) return undefined;
  const stored = storedValue(name, typeOf(key), value) as Change["value"];
  if (typeof stored !== "string" || from === to || suits(stored, to)) {
    return stored;
  }
  const { value: result, finding, reason } = STRING_TRANSLATORS[to](
    stored,
    usageOf(key),
  );
  if (result !== undefined && finding?.code !== "delay-changed") return result;
  throw new TermconvError(
    "invalid-argument",
    `${quote(name)} cannot be set so in ${to}: ${reason ?? finding!.message}`,
  );
}
