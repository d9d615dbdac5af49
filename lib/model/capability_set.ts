import { Field, type Value } from "./field.ts";

/** Fields with distinct keys, in the order in which the keys were added. */
export class Capabilities {
  readonly #byKey = new Map<string, Field>();

  /** The same as a list, until the next change. */
  #fields?: readonly Field[];

  /** Of two fields with one key, the first is kept. */
  constructor(fields: readonly Field[] = []) {
    this.addAll(fields);
  }

  get fields(): readonly Field[] {
    return this.#fields ??= [...this.#byKey.values()];
  }

  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  fieldAt(key: string): Field | undefined {
    return this.#byKey.get(key);
  }

  get(key: string): Value | undefined {
    return this.#byKey.get(key)?.value;
  }

  /** Adds a field unless its key is there already. */
  add(field: Field): void {
    if (!this.has(field.key)) this.put(field);
  }

  addAll(fields: readonly Field[]): void {
    fields.forEach((field) => this.add(field));
  }

  /** Adds a field, or replaces the one with its key. */
  put(field: Field): void {
    this.#byKey.set(field.key, field);
    this.#fields = undefined;
  }

  set(key: string, value: Value): void {
    this.put(new Field(key, value));
  }

  filter(keeps: (field: Field) => boolean): Capabilities {
    return new Capabilities(this.fields.filter(keeps));
  }

  delete(key: string): void {
    this.#byKey.delete(key);
    this.#fields = undefined;
  }

  remove(goes: (field: Field) => boolean): void {
    for (const { key } of this.fields.filter(goes)) this.delete(key);
  }
}

export type ReadonlyCapabilities = Omit<
  Capabilities,
  "add" | "addAll" | "put" | "set" | "delete" | "remove"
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
