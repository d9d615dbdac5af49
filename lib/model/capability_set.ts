import { Field, MAX_SLOTS, slotNumber, type Value } from "./field.ts";

// Work stays with one set for a while, so all share one index by slot. It is
// right for the set that `indexed` numbers, and holds leftovers for other slots.
// Each change of set rebuilds it, so a long loop should not use two in turn.
const indexes = new Int32Array(MAX_SLOTS);
let indexed = 0;
let made = 0;

function indexByKey(fields: readonly Field[]): Map<string, number> {
  return new Map(fields.map(({ key }, at) => [key, at]));
}

/** Fields with distinct keys. Unlike a `Map`, it never rehashes as it fills. */
export class Capabilities {
  readonly #id = ++made;
  readonly #fields: Field[];
  #size = 0;
  /** Takes the shared index's place in a set with a key that has no slot. */
  #ownIndex?: Map<string, number>;

  /**
   * Of two fields with one key, the first is kept. `expected` is about how many
   * it will come to hold: a list that grows is copied several times.
   */
  constructor(fields: readonly Field[] = [], expected = fields.length) {
    this.#fields = new Array(expected);
    this.addAll(fields);
  }

  get fields(): readonly Field[] {
    if (this.#fields.length > this.#size) this.#fields.length = this.#size;
    return this.#fields;
  }

  #takeIndex(): void {
    indexed = this.#id;
    for (let at = 0; at < this.#size; at++) {
      indexes[this.#fields[at].slot] = at;
    }
  }

  #indexOf(key: string, slot: number): number {
    if (this.#ownIndex) return this.#ownIndex.get(key) ?? -1;
    if (slot < 0) return -1;
    if (indexed !== this.#id) this.#takeIndex();
    const at = indexes[slot];
    return at < this.#size && this.#fields[at].slot === slot ? at : -1;
  }

  /** Only for a field that `#indexOf` has just failed to find. */
  #append(field: Field): void {
    const { key, slot } = field;
    if (slot < 0) {
      this.#ownIndex ??= indexByKey(this.#fields.slice(0, this.#size));
    }
    if (this.#ownIndex) this.#ownIndex.set(key, this.#size);
    else indexes[slot] = this.#size;
    this.#fields[this.#size++] = field;
  }

  has(key: string): boolean {
    return this.#indexOf(key, slotNumber(key)) >= 0;
  }

  get(key: string): Value | undefined {
    const index = this.#indexOf(key, slotNumber(key));
    return index < 0 ? undefined : this.#fields[index].value;
  }

  /** The value that this has under another field's key. */
  valueFor({ key, slot }: Field): Value | undefined {
    const index = this.#indexOf(key, slot);
    return index < 0 ? undefined : this.#fields[index].value;
  }

  /** Adds a field unless its key is there already. */
  add(field: Field): void {
    if (this.#indexOf(field.key, field.slot) < 0) this.#append(field);
  }

  addAll(fields: readonly Field[]): void {
    for (let at = 0; at < fields.length; at++) this.add(fields[at]);
  }

  /** Adds a field, or replaces the one with its key. */
  put(field: Field): void {
    const index = this.#indexOf(field.key, field.slot);
    if (index < 0) this.#append(field);
    else this.#fields[index] = field;
  }

  set(key: string, value: Value): void {
    this.put(new Field(key, value));
  }

  filter(keeps: (field: Field) => boolean): Capabilities {
    return new Capabilities(this.fields.filter(keeps));
  }

  /** Works in place, so `goes` must not look into this set. */
  remove(goes: (field: Field) => boolean): void {
    const size = this.#size;
    this.#size = 0;
    this.#ownIndex = undefined;
    for (let at = 0; at < size; at++) {
      if (!goes(this.#fields[at])) this.add(this.#fields[at]);
    }
  }
}

/** The room to leave in a translation for defaults and obsolete codes. */
export const USUALLY_DERIVED = 8;

/** An empty set, with room for what an entry has of its own and from its bases. */
export function capabilitiesFor(
  fields: readonly Field[],
  bases: readonly ReadonlyCapabilities[],
): Capabilities {
  return new Capabilities(
    [],
    bases.reduce((most, base) => Math.max(most, base.fields.length), 0) +
      fields.length,
  );
}

export type ReadonlyCapabilities = Omit<
  Capabilities,
  "add" | "addAll" | "put" | "set" | "remove"
>;

export function stringAt(
  capabilities: ReadonlyCapabilities,
  key: string,
): string | undefined {
  const value = capabilities.get(key);
  return typeof value === "string" ? value : undefined;
}

export function numberAt(
  capabilities: ReadonlyCapabilities,
  key: string,
): number | undefined {
  const value = capabilities.get(key);
  return typeof value === "number" ? value : undefined;
}
