/**
 * `null` is a cancellation. `false` is a user-defined name without a value,
 * which matters only because compiled files record it.
 */
export type Value = boolean | number | string | null;

/**
 * A value under a key. A key is a name and a type sign (`am?`, `cols#`, `cup=`),
 * because one name can stand for capabilities of different types.
 */
export class Field {
  #derivedBy: unknown;
  #derived: unknown;

  /** `source` is its text, where it was read from text. */
  constructor(
    readonly key: string,
    readonly value: Value,
    readonly source?: string,
    readonly name: string = key.slice(0, -1),
  ) {}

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

/** The largest number that a compiled file can hold. */
export const MAX_NUMBER = 0x7fffffff;
