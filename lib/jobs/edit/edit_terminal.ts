import { meaningInTerminfo } from "../../model/capabilities/lookup.ts";
import { heldName, newName } from "../../model/capabilities/termcap_codes.ts";
import { wellKnownTypes } from "../../model/capabilities/user_defined.ts";
import { Capabilities } from "../../model/capability_set.ts";
import {
  type CapabilityType,
  keysNamed,
  LANGUAGE,
  SIGNS,
  TYPES,
} from "../../model/entry.ts";
import {
  fieldsOf,
  type Terminal,
  terminalOf,
  toTerminal,
  typeOfValue,
} from "../../model/terminal.ts";
import { toUnicode } from "../../support/bytes.ts";
import {
  argumentOf,
  optionOf,
  optionsOf,
  RECORD,
  STRING,
} from "../../support/option_checks.ts";
import { readChanges, type TerminalChanges, valueFor } from "./changes.ts";

/** The terminfo name that a termcap code stands for, as the lookups find it. */
function nameForCode(
  terminal: Terminal,
  code: string,
  type?: CapabilityType,
): string {
  return (type ? [type] : TYPES)
    .map((one) => heldName(terminal[`${one}s`], code))
    .find(Boolean) ?? newName(code, type ?? "string");
}

/**
 * A copy of a terminal with some changes. Capabilities go by their terminfo or
 * long names, or with `language: "termcap"` by their termcap codes. A string
 * may then have termcap's `%` codes and leading delay, as for {@linkcode editEntry}.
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
  changes:
    | TerminalChanges
    | TerminalChanges<ReadonlyMap<string, true | number | string>>,
): Terminal;
/** The same, with `language` given as it is to the lookups. */
export function editTerminal(
  terminal: Terminal,
  changes:
    | TerminalChanges
    | TerminalChanges<ReadonlyMap<string, true | number | string>>,
  options: Pick<TerminalChanges, "language">,
): Terminal;
export function editTerminal(
  terminal: Terminal,
  changes: TerminalChanges<object>,
  options: Pick<TerminalChanges, "language"> = {},
): Terminal {
  terminal = terminalOf(terminal);
  const asked = readChanges(terminal, changes);
  options = optionsOf(options, { language: LANGUAGE });
  const language = asked.language ?? options.language ?? "terminfo";
  const capabilities = new Capabilities(fieldsOf(terminal));

  /** Takes a name out in every type, and returns the key that it had or would have. */
  function takeOut(name: string, type?: CapabilityType): string {
    const standard = meaningInTerminfo(name)?.terminfoKey;
    const keys = standard ? [standard] : keysNamed(name);
    const held = keys.find((key) => capabilities.has(key));
    for (const key of keys) capabilities.delete(key);
    if (type) return standard ?? name + SIGNS[type];
    return standard ?? held ??
      name + SIGNS[wellKnownTypes(name)[0] ?? "string"];
  }

  for (const change of asked.changes) {
    const { name, value = null } = change;
    const type = value === null ? undefined : typeOfValue(value);
    const key = takeOut(
      language === "termcap" ? nameForCode(terminal, name, type) : name,
      type,
    );
    const stored = valueFor(change, key, language, "terminfo");
    if (stored !== undefined) capabilities.set(key, stored);
  }
  return toTerminal(asked.names, capabilities.fields);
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
  const { description } = argumentOf("terminal", terminal, RECORD);
  return toUnicode(optionOf("description", description, STRING) ?? "");
}
