import { STANDARD } from "./capabilities/lookup.ts";
import { typeOf, TYPES } from "./entry.ts";
import type { Field } from "./fields.ts";

/** A field as text, and where it goes in an entry. */
export interface Spelling {
  readonly text: string;
  /** Booleans, numbers, strings, and then anything that a format puts last. */
  readonly group: number;
  /** Its place in the alphabet of its group; -1 for a user-defined name. */
  readonly position: number;
}

export const LAST_GROUP = TYPES.length;

/** Sorts fields by type, then the standard ones by name, then the others. */
export class FieldOrder {
  readonly #positions: Map<string, number>[] = [];
  // Dropping each field into its place is much faster than comparing them.
  readonly #places: string[][] = [];

  constructor(column: "terminfo" | "termcap" | "longName") {
    for (const type of TYPES) {
      const positions = new Map<string, number>();
      const names = STANDARD[type].map((row) => row[column]).sort();
      names.forEach((name, position) => positions.set(name, position));
      this.#positions.push(positions);
      this.#places.push(names.fill(""));
    }
    this.#places.push([]);
  }

  spelling(key: string, name: string, text: string): Spelling {
    const group = TYPES.indexOf(typeOf(key));
    return { text, group, position: this.#positions[group].get(name) ?? -1 };
  }

  /** The texts in their groups. Empty ones are left out. */
  sort(
    fields: readonly Field[],
    spell: (field: Field) => Spelling,
  ): string[][] {
    const others: string[][] = [[], [], [], []];
    for (let at = 0; at < fields.length; at++) {
      const { text, group, position } = fields[at].derive(spell);
      if (position >= 0) this.#places[group][position] = text;
      else if (text !== "") others[group].push(text);
    }
    return this.#places.map((places, group) => {
      const texts: string[] = [];
      for (let at = 0; at < places.length; at++) {
        if (places[at].length === 0) continue;
        texts.push(places[at]);
        places[at] = "";
      }
      return others[group].length > 0
        ? texts.concat(others[group].sort())
        : texts;
    });
  }
}
