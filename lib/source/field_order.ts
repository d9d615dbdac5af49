import { STANDARD } from "../model/capabilities/lookup.ts";
import { type Language, typeOf, TYPES } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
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
  readonly #positions = new Map<string, number>();
  // Dropping each field into its place is much faster than comparing them.
  readonly #places: (Spelling | undefined)[][] = [];

  /** The keys of the fields are those of `language`. */
  constructor(language: Language, sortBy: SortOrder) {
    for (const type of TYPES) {
      const rows = STANDARD[type];
      // Sorting bare names needs no callback, which is slow in a cold process.
      const names = sortBy === "compiled"
        ? []
        : rows.map((row) => row[sortBy]).sort();
      const byName = new Map<string, number>();
      for (let at = 0; at < names.length; at++) byName.set(names[at], at);
      for (const row of rows) {
        const key = language === "termcap" ? row.termcapKey : row.terminfoKey;
        this.#positions.set(
          key,
          sortBy === "compiled" ? row.index : byName.get(row[sortBy])!,
        );
      }
      this.#places.push(rows.map(() => undefined));
    }
    this.#places.push([]);
  }

  spelling(key: string, text: string): Spelling {
    const group = TYPES.indexOf(typeOf(key));
    return { text, group, position: this.#positions.get(key) ?? -1 };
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
