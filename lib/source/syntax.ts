import type { Standard } from "../model/capabilities/lookup.ts";
import type { Report } from "../model/diagnostic.ts";
import type { Language, Names } from "../model/entry.ts";
import type { Field, Value } from "../model/field.ts";

/** How one language spells things. What they mean is not here. */
export interface Syntax {
  readonly language: Language;
  /** What ends a field, and what messages call that. */
  readonly separator: string;
  readonly separatorName: string;
  /** What we write between two fields of one line. */
  readonly betweenFields: string;
  /** What we write between two fields on lines that have this indentation. */
  readonly betweenLines: (indent: string) => string;
  /** Matches, at its `lastIndex`, what goes away with a field that is taken out. */
  readonly afterField: RegExp;
  /** The name of the field that refers to a base. */
  readonly reference: string;
  readonly byName: (name: string) => Standard | undefined;
  readonly byKey: (key: string) => Standard | undefined;
  /** Whether a user-defined capability can have this key. */
  readonly canHold: (key: string) => boolean;
  /** Reads the text of one field, without its separator. */
  readonly parseField: (source: string, report: Report) => Field | undefined;
  readonly formatField: (key: string, value: Value) => string;
  readonly formatHeader: (names: Names) => string;
  readonly escape: (value: string) => string;
  readonly unescape: (source: string) => string;
}
