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
  const byText = a.position === AS_GIVEN
    ? 0
    : Number(a.text > b.text) - Number(a.text < b.text);
  return a.group - b.group || a.position - b.position || byText;
}

/** Sorts fields by type, then the standard ones by name, then the others. */
export class FieldOrder {
  readonly #positionOf: (key: string) => number;
  readonly #places = [...TYPES.map((type) => STANDARD[type].length), 0]
    .map((count) => new Array<Spelling | undefined>(count).fill(undefined));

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
    // Dropping each standard field into its place takes less work than a sort.
    const others: Spelling[] = [];
    fields.forEach((field) => {
      const word = field.derive(spell);
      if (!word) return;
      if (word.position === AS_GIVEN || word.position === LAST_POSITION) {
        others.push(word);
      } else this.#places[word.group][word.position] = word;
    });
    others.sort(compare);

    const words: Word[] = [unplaced(header, -1)];
    let next = 0;
    this.#places.forEach((places, group) => {
      for (let at = 0; at < places.length; at++) {
        const word = places[at];
        if (word) words.push(word);
        places[at] = undefined;
      }
      for (; others[next]?.group === group; next++) {
        // One cancellation stands for every type of its name.
        if (others[next].text !== others[next - 1]?.text) {
          words.push(others[next]);
        }
      }
    });
    return words.concat(last);
  }
}
