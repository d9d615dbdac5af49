import {
  byTermcapCode,
  byTermcapKey,
  meaningInTerminfo,
} from "../../model/capabilities/lookup.ts";
import { wellKnownTypes } from "../../model/capabilities/user_defined.ts";
import { Capabilities } from "../../model/capability_set.ts";
import {
  type CapabilityType,
  keysNamed,
  LANGUAGE,
  SIGNS,
  typeOf,
  TYPES,
} from "../../model/entry.ts";
import type { Value } from "../../model/field.ts";
import {
  fieldsOf,
  storedValue,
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
import { heldName } from "../../translate/held_names.ts";
import { OLD_SPELLINGS } from "../../translate/old_programs.ts";
import { terminfoNameFor } from "../../translate/to_termcap.ts";
import { changedNames, changesOf, type TerminalChanges } from "./changes.ts";
import { inNotationOf } from "./notation.ts";

/** The terminfo name that a termcap code stands for, as the lookups find it. */
function nameForCode(terminal: Terminal, code: string, value?: Value): string {
  const type = value === undefined ? undefined : typeOfValue(value);
  const held = (type ? [type] : TYPES).map((one) =>
    heldName(terminal[`${one}s`], code)
  );
  const later = OLD_SPELLINGS.find(({ old }) => old === code + "=")?.later;
  const standard = byTermcapKey(later ?? code + SIGNS[type ?? "string"]) ??
    byTermcapCode(code);
  return held.find(Boolean) ?? standard?.terminfo ??
    terminfoNameFor(code + SIGNS[type ?? "string"]);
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
  changes: TerminalChanges,
): Terminal;
/** The same, with `language` given as it is to the lookups. */
export function editTerminal(
  terminal: Terminal,
  changes: TerminalChanges,
  options: Pick<TerminalChanges, "language">,
): Terminal;
export function editTerminal(
  terminal: Terminal,
  changes: TerminalChanges,
  options: Pick<TerminalChanges, "language"> = {},
): Terminal {
  terminal = terminalOf(terminal);
  changes = changesOf(changes);
  options = optionsOf(options, { language: LANGUAGE });
  const { remove = [], cancel = [], set = {}, language = options.language } =
    changes;
  const named = (name: string, value?: Value): string =>
    language === "termcap" ? nameForCode(terminal, name, value) : name;
  const capabilities = new Capabilities(
    fieldsOf(terminal),
  );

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

  for (const name of remove) takeOut(named(name));
  for (const name of cancel) capabilities.set(takeOut(named(name)), null);
  for (const [name, value] of Object.entries(set)) {
    if (value === undefined) continue;
    const key = takeOut(named(name, value), typeOfValue(value));
    const stored = storedValue(name, typeOf(key), value);
    const isTermcap = language === "termcap" && typeof stored === "string";
    capabilities.set(
      key,
      isTermcap ? inNotationOf("terminfo", stored, key, name) : stored,
    );
  }
  return toTerminal(changedNames(terminal, changes), capabilities.fields);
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
