/**
 * `null` is a cancellation. `false` is a user-defined name without a value,
 * which matters only because compiled files record it.
 */
export type Value = boolean | number | string | null;

// The first keys that the process meets get a number each, for the bit sets
// below. There is room for both standard tables and as many names again.
const MAX_SLOTS = 2048;
const MAX_SLOTTED_KEY = 12;
const slots = new Map<string, Slot>();

interface Slot {
  /** -1 where there is no room. */
  readonly number: number;
  readonly key: string;
  readonly name: string;
}

function slotOf(key: string): Slot {
  let slot = slots.get(key);
  if (slot) return slot;
  const hasRoom = slots.size < MAX_SLOTS && key.length <= MAX_SLOTTED_KEY;
  slot = { number: hasRoom ? slots.size : -1, key, name: key.slice(0, -1) };
  if (hasRoom) slots.set(key, slot);
  return slot;
}

/**
 * A value under a key. A key is a name and a type sign (`am?`, `cols#`, `cup=`),
 * because one name can stand for capabilities of different types.
 */
export class Field {
  readonly key: string;
  readonly name: string;
  readonly slot: number;
  #derivedBy: unknown;
  #derived: unknown;

  /** `size` is the bytes that it takes in termcap source, with one colon. */
  constructor(key: string, readonly value: Value, readonly size = 0) {
    const slot = slotOf(key);
    this.key = slot.key;
    this.name = slot.name;
    this.slot = slot.number;
  }

  hasKeyOf(other: Field): boolean {
    return this.slot === other.slot &&
      (this.slot >= 0 || this.key === other.key);
  }

  /**
   * Calls `compute`, unless it was the last to be called. Entries that spell a
   * field alike share one Field, so each is translated and formatted once.
   */
  derive<Result>(compute: (field: Field) => Result): Result {
    if (this.#derivedBy !== compute) {
      this.#derived = compute(this);
      this.#derivedBy = compute;
    }
    return this.#derived as Result;
  }
}

const EMPTY_WORDS = Array.from({ length: MAX_SLOTS / 32 }, () => 0);

/** Fields with distinct keys. Unlike a `Map`, it never rehashes as it fills. */
export class Capabilities {
  readonly #fields: Field[];
  #size = 0;
  // It need only reach the slots given out so far, and grows with them.
  readonly #present = EMPTY_WORDS.slice(0, (slots.size >> 5) + 1);
  #unslotted?: Map<string, number>;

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

  #holds(slot: number): boolean {
    return slot >> 5 < this.#present.length &&
      (this.#present[slot >> 5] & 1 << slot) !== 0;
  }

  #indexOf(key: string, slot: number): number {
    if (slot < 0) return this.#unslotted?.get(key) ?? -1;
    if (!this.#holds(slot)) return -1;
    let index = this.#size - 1;
    while (this.#fields[index].slot !== slot) index--;
    return index;
  }

  #append(field: Field): void {
    const { key, slot } = field;
    if (slot < 0) {
      (this.#unslotted ??= new Map()).set(key, this.#size);
    } else {
      while (slot >> 5 >= this.#present.length) this.#present.push(0);
      this.#present[slot >> 5] |= 1 << slot;
    }
    this.#fields[this.#size++] = field;
  }

  has(key: string): boolean {
    const slot = slots.get(key);
    return slot ? this.#holds(slot.number) : !!this.#unslotted?.has(key);
  }

  get(key: string): Value | undefined {
    const index = this.#indexOf(key, slots.get(key)?.number ?? -1);
    return index < 0 ? undefined : this.#fields[index].value;
  }

  /** The value that this has under another field's key. */
  valueFor({ key, slot }: Field): Value | undefined {
    const index = this.#indexOf(key, slot);
    return index < 0 ? undefined : this.#fields[index].value;
  }

  /** Adds a field unless its key is there already. */
  add(field: Field): void {
    const { key, slot } = field;
    const isThere = slot < 0 ? this.#unslotted?.has(key) : this.#holds(slot);
    if (!isThere) this.#append(field);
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
    this.#present.fill(0);
    this.#unslotted = undefined;
    for (let at = 0; at < size; at++) {
      if (!goes(this.#fields[at])) this.#append(this.#fields[at]);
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

export function hasValue(
  value: Value | undefined,
): value is true | number | string {
  return value !== undefined && value !== null && value !== false;
}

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
