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
  readonly name: string;
}

function slotOf(key: string): Slot {
  let slot = slots.get(key);
  if (slot) return slot;
  const hasRoom = slots.size < MAX_SLOTS && key.length <= MAX_SLOTTED_KEY;
  slot = { number: hasRoom ? slots.size : -1, name: key.slice(0, -1) };
  if (hasRoom) slots.set(key, slot);
  return slot;
}

/**
 * A value under a key. A key is a name and a type sign (`am?`, `cols#`, `cup=`),
 * because one name can stand for capabilities of different types.
 */
export class Field {
  readonly name: string;
  readonly slot: number;
  #derivedBy: unknown;
  #derived: unknown;

  /** `size` is the bytes that it takes in termcap source, with one colon. */
  constructor(readonly key: string, readonly value: Value, readonly size = 0) {
    const { name, number } = slotOf(key);
    this.name = name;
    this.slot = number;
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

const NONE_PRESENT = Array.from({ length: MAX_SLOTS / 32 }, () => 0);

/** Fields with distinct keys. Unlike a `Map`, it never rehashes as it fills. */
export class Capabilities {
  #fields: Field[] = [];
  #present = NONE_PRESENT.slice();
  #unslotted?: Map<string, number>;

  /** Of two fields with one key, the first is kept. */
  constructor(fields: readonly Field[] = []) {
    for (let at = 0; at < fields.length; at++) this.add(fields[at]);
  }

  get fields(): readonly Field[] {
    return this.#fields;
  }

  #indexOf(key: string, slot: number): number {
    if (slot < 0) return this.#unslotted?.get(key) ?? -1;
    if ((this.#present[slot >> 5] & 1 << slot) === 0) return -1;
    let index = this.#fields.length - 1;
    while (this.#fields[index].slot !== slot) index--;
    return index;
  }

  #append(field: Field): void {
    const { key, slot } = field;
    if (slot >= 0) this.#present[slot >> 5] |= 1 << slot;
    else (this.#unslotted ??= new Map()).set(key, this.#fields.length);
    this.#fields.push(field);
  }

  has(key: string): boolean {
    const slot = slots.get(key);
    if (!slot) return !!this.#unslotted?.has(key);
    return (this.#present[slot.number >> 5] & 1 << slot.number) !== 0;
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
    if (this.#indexOf(field.key, field.slot) < 0) this.#append(field);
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
    return new Capabilities(this.#fields.filter(keeps));
  }

  remove(goes: (field: Field) => boolean): void {
    if (!this.#fields.some(goes)) return;
    const rest = this.filter((field) => !goes(field));
    this.#fields = rest.#fields;
    this.#present = rest.#present;
    this.#unslotted = rest.#unslotted;
  }
}

export type ReadonlyCapabilities = Omit<
  Capabilities,
  "add" | "put" | "set" | "remove"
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
