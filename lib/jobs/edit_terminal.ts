import { meaningInTerminfo } from "../model/capabilities/lookup.ts";
import type {
  BooleanName,
  CapabilityName,
  NumberName,
  StringName,
} from "../model/capabilities/names.ts";
import { wellKnownTypes } from "../model/capabilities/user_defined.ts";
import { Capabilities } from "../model/capability_set.ts";
import {
  type CapabilityType,
  keysNamed,
  SIGNS,
  typeOf,
} from "../model/entry.ts";
import {
  checkNames,
  fieldsOf,
  storedValue,
  type Terminal,
  toTerminal,
  typeOfValue,
} from "../model/terminal.ts";
import { fromUnicode, toUnicode } from "../support/bytes.ts";

/** What {@linkcode editTerminal} changes, in this order. */
export interface TerminalChanges {
  /** Capabilities to take out, so that they are absent. */
  readonly remove?: readonly CapabilityName[];
  /** Capabilities to cancel, so that no base or default supplies them. */
  readonly cancel?: readonly CapabilityName[];
  /** Capabilities to add or replace. Strings are as in a `Terminal`. */
  readonly set?:
    & { readonly [Name in BooleanName]?: true }
    & { readonly [Name in NumberName]?: number }
    & { readonly [Name in StringName]?: string }
    & Readonly<Record<string, true | number | string | undefined>>;
  /** Other names. */
  readonly names?: readonly string[];
  /** Another description, as ordinary text. It is stored as UTF-8. */
  readonly description?: string;
}

/**
 * A copy of a terminal with some changes. Capabilities go by their terminfo or
 * long names.
 *
 * @throws {TermconvError} `invalid-argument`, as for a value of the wrong type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { editTerminal, parse } from "@termconv/termconv";
 *
 * const [base] = parse("t, am, cols#80, bel=^G,").terminals;
 * const quiet = editTerminal(base, { set: { cols: 132 }, remove: ["am"], cancel: ["bel"] });
 * assertEquals([quiet.booleans, quiet.numbers, quiet.strings], [{}, { cols: 132 }, { bel: null }]);
 * ```
 */
export function editTerminal(
  terminal: Terminal,
  changes: TerminalChanges,
): Terminal {
  const { remove = [], cancel = [], set = {}, names = terminal.names } =
    changes;
  const capabilities = new Capabilities(
    fieldsOf(terminal),
  );

  /** Takes a name out in every type, and returns the key that it had or would have. */
  function takeOut(name: string, type?: CapabilityType): string {
    const standard = meaningInTerminfo(name)?.terminfoKey;
    const keys = standard ? [standard] : keysNamed(name);
    const held = keys.find((key) => capabilities.has(key));
    capabilities.remove(({ key }) => keys.includes(key));
    if (type) return standard ?? name + SIGNS[type];
    return standard ?? held ??
      name + SIGNS[wellKnownTypes(name)[0] ?? "string"];
  }

  for (const name of remove) takeOut(name);
  for (const name of cancel) capabilities.set(takeOut(name), null);
  for (const [name, value] of Object.entries(set)) {
    if (value === undefined) continue;
    const key = takeOut(name, typeOfValue(value));
    capabilities.set(key, storedValue(name, typeOf(key), value));
  }
  const description = changes.description === undefined
    ? terminal.description
    : fromUnicode(changes.description);
  checkNames({ names, description });
  return toTerminal({ names, description }, capabilities.fields);
}

/**
 * The description of a terminal or an entry as ordinary text: read as UTF-8
 * where it is that, and as Latin-1 otherwise. Empty if there is none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { descriptionOf, parse } from "@termconv/termconv";
 *
 * assertEquals(descriptionOf(parse("t|Télétel 2, am,").terminals[0]), "Télétel 2");
 * ```
 */
export function descriptionOf(
  terminal: { readonly description?: string },
): string {
  return toUnicode(terminal.description ?? "");
}
