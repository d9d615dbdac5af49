import {
  meaningIn,
  meaningInTerminfo,
} from "../../model/capabilities/lookup.ts";
import { wellKnownTypes } from "../../model/capabilities/user_defined.ts";
import {
  type Language,
  oppositeOf,
  REFERENCE_KEY,
  SIGNS,
} from "../../model/entry.ts";
import { typeOfValue } from "../../model/terminal.ts";
import {
  checkSourceEntry,
  fromSourceEntry,
  refuseName,
} from "../../read/from_source_entry.ts";
import type { SourceEntry, SourceField } from "../../read/source_entry.ts";
import { groupBy } from "../../support/group_by.ts";
import {
  type Change,
  readChanges,
  type TerminalChanges,
  valueFor,
} from "./changes.ts";

/** A place in the list, which may have been emptied. */
interface Slot {
  field?: SourceField;
}

/** An entry's fields in order, for many changes by name that each take little time. */
class FieldList {
  /** Those up to the last that wins over the bases, and then the rest. */
  readonly #early: Slot[];
  readonly #late: Slot[];
  readonly #byName: Map<string | undefined, Slot[]>;

  constructor(fields: readonly SourceField[]) {
    this.#early = fields.map((field) => ({ field }));
    this.#byName = groupBy(
      this.#early.filter(({ field }) => !field!.commentedOut),
      ({ field }) => field!.name,
    );
    this.#late = this.#early.splice(
      fields.findLastIndex((one) => !one.afterBases) + 1,
    );
  }

  has(name: string): boolean {
    return !!this.#byName.get(name)?.some(({ field }) => field);
  }

  /** Takes out the fields of a name that `goes` picks, and puts any value where it wins. */
  replace(
    name: string,
    goes: (field: SourceField) => boolean,
    value?: SourceField["value"],
  ): void {
    const slots = this.#byName.get(name) ?? [];
    const going = slots.filter(({ field }) => field && goes(field));
    let slot = going.find(({ field }) => !field!.afterBases);
    for (const one of going) one.field = undefined;
    if (value === undefined) return;
    if (!slot) {
      this.#early.push(slot = {});
      this.#byName.set(name, [...slots, slot]);
    }
    slot.field = { name, value };
  }

  toArray(): SourceField[] {
    return this.#early.concat(this.#late).flatMap(({ field }) => field ?? []);
  }
}

/** The language that a name is taken in: the entry's own, unless only the other has it. */
function languageOf(name: string, own: Language): Language {
  const isIn = (language: Language): boolean =>
    !!meaningIn(language, name, "string");
  const isUsers = own === "terminfo" && wellKnownTypes(name).length > 0;
  const other = oppositeOf(own);
  return isUsers || isIn(own) || !isIn(other) ? own : other;
}

/** The name that a field which cannot be read starts with, as its entry would have it. */
function nameIn(unreadable: string, language: Language): string | undefined {
  const [name] = /^\w{3,}|^[^][^]/.exec(unreadable) ?? [];
  return language === "terminfo" && name && meaningInTerminfo(name)?.terminfo ||
    name;
}

/**
 * A copy of an entry with some changes, each put where it wins over the entry's
 * other fields and its bases. `remove` takes out only the entry's own field.
 *
 * A name is looked up among the entry's own fields first, then in its language,
 * and then in the other. A string is in the notation that goes with its name.
 *
 * @throws {TermconvError} `invalid-argument`, as for a value of the wrong type.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { convert, editEntry, parseEntries } from "@termconv/termconv";
 *
 * const [entry] = parseEntries("# Mine.\nt:li#24:co#80:bl=^G:\n").entries;
 * const wide = editEntry(entry, { set: { co: 132 }, cancel: ["bl"] });
 * assertEquals(convert(wide, { keepLayout: true }).text, "# Mine.\nt:li#24:co#132:bl@:\n");
 * ```
 */
export function editEntry(
  entry: SourceEntry,
  changes:
    | TerminalChanges
    | TerminalChanges<ReadonlyMap<string, true | number | string>>,
): SourceEntry {
  const checked = checkSourceEntry(entry);
  const asked = readChanges(checked, changes);
  const { language } = entry;
  const fields = new FieldList(checked.fields);
  const touched = new Set<string | undefined>();

  function apply(change: Change): void {
    const { name: given, value = null } = change;
    const isOwn = fields.has(given);
    if (!isOwn && given + "=" === REFERENCE_KEY[language]) {
      refuseName(given + "=", language);
    }
    const from = asked.language ??
      (isOwn ? language : languageOf(given, language));
    const type = typeOfValue(value);
    const standard = meaningIn(from, given, type);
    const name = standard?.[language] ?? given;
    const key = standard?.terminfoKey ?? given + SIGNS[type];
    const stored = valueFor(change, key, from, language);
    // The codes ma and MT each name two capabilities, of different types.
    const isAnother = (one: SourceField): boolean =>
      !!stored && one.value !== null &&
      meaningIn(language, name, typeOfValue(one.value)) !== standard;
    fields.replace(name, (one) => !isAnother(one), stored);
    touched.add(name);
  }

  asked.changes.forEach(apply);
  const unreadable = checked.unreadable?.filter((text) =>
    !touched.has(nameIn(text, language))
  );
  const edited = {
    ...entry,
    ...asked.names,
    fields: fields.toArray(),
    ...unreadable && { unreadable },
  };
  // A name that the language cannot hold is refused here, and not at writing.
  fromSourceEntry(edited);
  return edited;
}
