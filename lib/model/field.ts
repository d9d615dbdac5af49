/**
 * `null` is a cancellation. `false` is a user-defined name without a value,
 * which matters only because compiled files record it.
 */
export type Value = boolean | number | string | null;

// The first keys that the process meets get a number each, for the index
// of `Capabilities`. There is room for both standard tables and as many names again.
export const MAX_SLOTS = 2048;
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
  /** Whether it is a string with a %, as few are. */
  readonly hasPercent: boolean;
  #derivedBy: unknown;
  #derived: unknown;

  /** `size` is the bytes that it takes in termcap source, with one colon. */
  constructor(key: string, readonly value: Value, readonly size = 0) {
    const slot = slotOf(key);
    this.key = slot.key;
    this.name = slot.name;
    this.slot = slot.number;
    this.hasPercent = typeof value === "string" && value.includes("%");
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

export function hasValue(
  value: Value | undefined,
): value is true | number | string {
  return value !== undefined && value !== null && value !== false;
}

/** The slot of a key, or -1 if it has none. */
export function slotNumber(key: string): number {
  return slots.get(key)?.number ?? -1;
}

/** The largest number that a compiled file can hold. */
export const MAX_NUMBER = 0x7fffffff;
