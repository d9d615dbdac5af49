import {
  byTermcapCode,
  byTermcapKey,
  meaningInTerminfo,
  type Standard,
} from "../../model/capabilities/lookup.ts";
import { wellKnownTypes } from "../../model/capabilities/user_defined.ts";
import {
  type Language,
  oppositeOf,
  REFERENCE_KEY,
  SIGNS,
} from "../../model/entry.ts";
import { storedValue, typeOfValue } from "../../model/terminal.ts";
import {
  checkSourceEntry,
  fromSourceEntry,
  refuseName,
} from "../../read/from_source_entry.ts";
import type { SourceEntry, SourceField } from "../../read/source_entry.ts";
import { changedNames, changesOf, type TerminalChanges } from "./changes.ts";
import { FieldList } from "./field_list.ts";
import { inNotationOf } from "./notation.ts";

type Value = SourceField["value"];

/** What a name means: a standard capability, and the language that has that name. */
interface Meaning {
  readonly standard?: Standard;
  readonly language: Language;
}

function standardIn(
  language: Language,
  name: string,
  value: Value,
): Standard | undefined {
  if (language === "terminfo") return meaningInTerminfo(name);
  return byTermcapKey(name + SIGNS[typeOfValue(value)]) ?? byTermcapCode(name);
}

/** Unless a language is asked for, the entry's own comes first. */
function meaningOf(
  name: string,
  value: Value,
  own: Language,
  asked?: Language,
): Meaning {
  const isUsers = wellKnownTypes(name).length > 0 && own === "terminfo";
  const other = oppositeOf(own);
  const languages: Language[] = asked
    ? [asked]
    : isUsers
    ? [own]
    : [own, other];
  const language = languages.find((one) => standardIn(one, name, value)) ??
    languages[0];
  return { language, standard: standardIn(language, name, value) };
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
  changes: TerminalChanges,
): SourceEntry {
  const checked = checkSourceEntry(entry);
  changes = changesOf(changes);
  const { remove = [], cancel = [], set = {} } = changes;
  const { language } = entry;
  const fields = new FieldList(checked.fields);
  const touched = new Set<string | undefined>();

  function change(given: string, value: Value | undefined): void {
    const isOwn = fields.has(given);
    if (!isOwn && given + "=" === REFERENCE_KEY[language]) {
      refuseName(given + "=", language);
    }
    const asked = changes.language ?? (isOwn ? language : undefined);
    const meaning = meaningOf(given, value ?? null, language, asked);
    const { standard } = meaning;
    const name = standard?.[language] ?? given;
    if (value !== undefined && value !== null) {
      value = storedValue(
        given,
        standard?.type ?? typeOfValue(value),
        value,
      ) as Value;
    }
    if (typeof value === "string" && meaning.language !== language) {
      value = inNotationOf(
        language,
        value,
        standard?.terminfoKey ?? given + "=",
        given,
      );
    }
    // The codes ma and MT each name two capabilities, of different types.
    const isAnother = (one: SourceField): boolean =>
      !!value && one.value !== null &&
      standardIn(language, name, one.value) !== standard;
    fields.replace(name, (one) => !isAnother(one), value);
    touched.add(name);
  }

  for (const name of remove) change(name, undefined);
  for (const name of cancel) change(name, null);
  for (const [name, value] of Object.entries(set)) {
    if (value !== undefined) change(name, value);
  }
  const unreadable = checked.unreadable?.filter((text) =>
    !touched.has(nameIn(text, language))
  );
  const edited = {
    ...entry,
    ...changedNames(checked, changes),
    fields: fields.toArray(),
    ...unreadable && { unreadable },
  };
  // A name that the language cannot hold is refused here, and not at writing.
  fromSourceEntry(edited);
  return edited;
}
