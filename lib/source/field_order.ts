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
  /** Its place in the alphabet of its group; -1 for a user-defined name. */
  readonly position: number;
}

export const LAST_GROUP = TYPES.length;

/** Text that is no standard field. */
export function unplaced(text: string, group: number): Spelling {
  return { text, group, position: -1 };
}

function compare(a: Word, b: Word): number {
  return a.group - b.group || Number(a.text > b.text) - Number(a.text < b.text);
}

/** Sorts fields by type, then the standard ones by name, then the others. */
export class FieldOrder {
  readonly #positionOf: (key: string) => number;
  // Dropping each field into its place is much faster than comparing them.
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
      if (!row) return -1;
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
    const others: Spelling[] = [];
    for (let at = 0; at < fields.length; at++) {
      const spelling = fields[at].derive(spell);
      if (!spelling) continue;
      if (spelling.position < 0) others.push(spelling);
      else this.#places[spelling.group][spelling.position] = spelling;
    }
    others.sort(compare);

    const words = new Array<Word>(1 + fields.length + last.length);
    words[0] = unplaced(header, -1);
    let count = 1;
    for (let group = 0, next = 0; group <= LAST_GROUP; group++) {
      count = moveWords(this.#places[group], words, count);
      for (; next < others.length && others[next].group === group; next++) {
        // One cancellation stands for every type of its name.
        if (others[next].text === words[count - 1].text && count > 1) continue;
        words[count++] = others[next];
      }
    }
    for (let at = 0; at < last.length; at++) words[count++] = last[at];
    words.length = count;
    return words;
  }
}

/** Empties `places` onto the first `count` words, and returns the new count. */
function moveWords(
  places: (Word | undefined)[],
  words: Word[],
  count: number,
): number {
  for (let at = 0; at < places.length; at++) {
    const word = places[at];
    if (word === undefined) continue;
    words[count++] = word;
    places[at] = undefined;
  }
  return count;
}
