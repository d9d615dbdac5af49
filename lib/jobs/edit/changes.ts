import type {
  BooleanName,
  CapabilityName,
  NumberName,
  StringName,
} from "../../model/capabilities/names.ts";
import { LANGUAGE, type Language, type Names } from "../../model/entry.ts";
import { checkNames } from "../../model/terminal.ts";
import { fromUnicode, toUnicode } from "../../support/bytes.ts";
import {
  optionsOf,
  RECORD,
  STRING,
  STRING_LIST,
} from "../../support/option_checks.ts";

/** What {@linkcode editTerminal} or {@linkcode editEntry} changes, in this order. */
export interface TerminalChanges {
  /** Capabilities to take out, so that they are absent. */
  readonly remove?: readonly CapabilityName[];
  /** Capabilities to cancel, so that no base or default supplies them. */
  readonly cancel?: readonly CapabilityName[];
  /** Capabilities to add or replace. A string holds one byte in each char. */
  readonly set?:
    & { readonly [Name in BooleanName]?: true }
    & { readonly [Name in NumberName]?: number }
    & { readonly [Name in StringName]?: string }
    & Readonly<Record<string, true | number | string | undefined>>;
  /** The names to have in place of the present ones. */
  readonly names?: readonly string[];
  /** The new description, as ordinary text. It is stored as UTF-8. */
  readonly description?: string;
  /** The language of the capabilities' names. With `termcap`, `co` means `cols`. */
  readonly language?: Language;
}

export function changesOf(changes: TerminalChanges): TerminalChanges {
  return optionsOf(changes, {
    remove: STRING_LIST,
    cancel: STRING_LIST,
    set: RECORD,
    names: STRING_LIST,
    description: STRING,
    language: LANGUAGE,
  }, "changes");
}

/** The names and the description after some changes. */
export function changedNames(old: Names, changes: TerminalChanges): Names {
  const { names = old.names, description: text = old.description } = changes;
  // Text that was taken from a description is bytes already.
  const isBytes = text === undefined || text === old.description ||
    (!/[^\0-\xff]/.test(text) && toUnicode(text) !== text);
  const description = isBytes ? text : fromUnicode(text);
  checkNames({ names, description });
  return description === undefined ? { names } : { names, description };
}
