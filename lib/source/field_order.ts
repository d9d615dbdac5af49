import {
  byTermcapKey,
  byTerminfoKey,
  STANDARD,
} from "../model/capabilities/lookup.ts";
import {
  type CapabilityType,
  type Language,
  typeOf,
  TYPES,
} from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { memoize } from "../support/memoize.ts";
import type { Word } from "../support/wrap.ts";

/** An order of the standard fields of one type: by a name, or as in a compiled file. */
export type SortOrder = "terminfo" | "termcap" | "longName" | "compiled";

/** A field as text. Its group is that of its type, or else `LAST_GROUP`. */
export interface Spelling extends Word {
  /** Its place in the alphabet of its group. User-defined names come last. */
  readonly position: number;
}

export const LAST_GROUP = TYPES.length;
const LAST_POSITION = STANDARD.string.length;
/** The position of fields whose order means something, and so stays. */
export const AS_GIVEN = -1;

/** Text that is no standard field. */
export function unplaced(text: string, group: number): Spelling {
  return { text, group, position: LAST_POSITION };
}

function compare(a: Spelling, b: Spelling): number {
  return a.group - b.group || a.position - b.position ||
    (a.position === AS_GIVEN ? 0 : a.text < b.text ? -1 : 1);
}

/** Sorts fields by type, then the standard ones by name, then the others. */
export class FieldOrder {
  readonly #positionOf: (key: string) => number;

  /** The keys of the fields are those of `language`. */
  constructor(language: Language, sortBy: SortOrder) {
    const byKey = language === "termcap" ? byTermcapKey : byTerminfoKey;
    const column = sortBy === "compiled" ? undefined : sortBy;
    const sorted = memoize((type: CapabilityType) =>
      STANDARD[type].map((row) => row[column!]).sort()
    );
    this.#positionOf = memoize((key) => {
      const row = byKey(key);
      if (!row) return LAST_POSITION;
      if (!column) return row.index;
      // ML is the code of two strings, and the second of them stands next.
      const isSecond = column === "termcap" &&
        byTermcapKey(row.termcapKey) !== row;
      return sorted(row.type).indexOf(row[column]) + Number(isSecond);
    });
  }

  spelling(key: string, text: string): Spelling {
    return {
      text,
      group: TYPES.indexOf(typeOf(key)),
      position: this.#positionOf(key),
    };
  }

  /** An entry's words: its header, its fields if spelled, and then `last`. */
  arrange(
    header: string,
    fields: readonly Field[],
    spell: (field: Field) => Spelling | undefined,
    last: readonly Word[],
  ): Word[] {
    const spelled: Spelling[] = [];
    fields.forEach((field) => {
      const word = field.derive(spell);
      if (word) spelled.push(word);
    });
    const words: Word[] = [unplaced(header, -1)];
    spelled.sort(compare).forEach((word, at) => {
      // One cancellation stands for every type of its name.
      if (at === 0 || word.text !== spelled[at - 1].text) words.push(word);
    });
    return words.concat(last);
  }
}
