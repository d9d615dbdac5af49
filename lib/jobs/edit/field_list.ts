import type { SourceField } from "../../read/source_entry.ts";
import { groupBy } from "../../support/group_by.ts";

/** A place in the list, which may have been emptied. */
interface Slot {
  field?: SourceField;
}

/** An entry's fields in order, for many changes by name that each take little time. */
export class FieldList {
  /** Those up to the last that wins over the bases, and then the rest. */
  readonly #early: Slot[];
  readonly #late: Slot[];
  readonly #byName: Map<string | undefined, Slot[]>;

  constructor(fields: readonly SourceField[]) {
    this.#early = fields.map((field) => ({ field }));
    this.#byName = groupBy(
      this.#early.filter(({ field }) => !field!.commentedOut),
      ({ field }) => field!.name,
    );
    this.#late = this.#early.splice(
      fields.findLastIndex((one) => !one.afterBases) + 1,
    );
  }

  has(name: string): boolean {
    return !!this.#byName.get(name)?.some(({ field }) => field);
  }

  /** Takes out the fields of a name that `goes` picks, and puts any value where it wins. */
  replace(
    name: string,
    goes: (field: SourceField) => boolean,
    value?: SourceField["value"],
  ): void {
    const slots = this.#byName.get(name) ?? [];
    const going = slots.filter(({ field }) => field && goes(field));
    let slot = going.find(({ field }) => !field!.afterBases);
    for (const one of going) one.field = undefined;
    if (value === undefined) return;
    if (!slot) {
      this.#early.push(slot = {});
      this.#byName.set(name, [...slots, slot]);
    }
    slot.field = { name, value };
  }

  toArray(): SourceField[] {
    return this.#early.concat(this.#late).flatMap(({ field }) => field ?? []);
  }
}
