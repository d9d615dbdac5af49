import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { keysNamed, nameOf } from "../model/entry.ts";
import { type Field, hasValue } from "../model/field.ts";
import {
  FieldOrder,
  LAST_GROUP,
  type Spelling,
  unplaced,
} from "../source/field_order.ts";
import { ByteWriter } from "../support/byte_writer.ts";
import { formatField, layOut } from "../termcap/format.ts";
import { difference } from "./difference.ts";

/** What a `tc=` brings in. */
export interface Base {
  readonly name: string;
  readonly capabilities: ReadonlyCapabilities;
  /** The bytes of its fields, after expansion. */
  readonly length: number;
}

export interface Draft {
  readonly header: string;
  readonly own: ReadonlyCapabilities;
  readonly commentedOut: readonly string[];
  readonly base?: Base;
}

export interface Arrangement {
  readonly bytes: Uint8Array;
  /** What this entry adds to one that names it in `tc=`. */
  readonly lengthAsBase: number;
}

/** The fields that turn a base into `wanted`. */
export function fieldsOver(
  base: Base,
  wanted: ReadonlyCapabilities,
): Capabilities {
  const own = difference(wanted, base.capabilities, true);
  for (const { key, value } of own.fields) {
    if (value !== null) continue;
    // xx@ hides every type, so the other types must be stated before it.
    for (const other of keysNamed(nameOf(key))) {
      const kept = wanted.get(other);
      if (hasValue(kept)) own.set(other, kept);
    }
  }
  return own;
}

/** Measures and lays out entries within a limit. */
export class TermcapLayout {
  readonly #limit: number;
  readonly #width: number;
  readonly #output = new ByteWriter();
  readonly #order = new FieldOrder("termcap");
  readonly #spell = ({ key, name, value }: Field): Spelling => {
    const text = formatField(key, value);
    // Cancellations come last, so that they hide only what the base has.
    if (value === null) return unplaced(text, LAST_GROUP);
    return this.#order.spelling(key, name, text);
  };

  constructor(limit: number, width: number) {
    this.#limit = limit;
    this.#width = width;
  }

  /** The bytes of a field with its colon. */
  readonly sizeOf = (field: Field): number =>
    field.derive(this.#spell).text.length + 1;

  sizeOfAll({ fields }: ReadonlyCapabilities): number {
    let size = 0;
    for (let at = 0; at < fields.length; at++) size += this.sizeOf(fields[at]);
    return size;
  }

  /** The bytes left for fields beside the names and the reference. */
  room(header: string, base?: Base): number {
    const reference = base ? formatField("tc=", base.name).length + 1 : 0;
    return this.#limit - header.length - 1 -
      Math.max(reference, base?.length ?? 0);
  }

  /** The most readable layout with both lengths within the limit, if any. */
  arrange(draft: Draft): Arrangement | undefined {
    const { header, own, commentedOut, base } = draft;
    if (this.sizeOfAll(own) > this.room(header, base)) return undefined;
    const reference = base ? [formatField("tc=", base.name)] : [];
    const last = commentedOut.concat(reference)
      .map((text) => unplaced(text, LAST_GROUP));
    const words = this.#order.arrange(header, own.fields, this.#spell, last);

    const growth = base ? base.length - reference[0].length - 1 : 0;
    const limit = this.#limit - Math.max(0, growth);
    const length = layOut(words, this.#width, limit, this.#output);
    if (length === undefined) return undefined;
    // One byte to spare, for readers that keep the colon after the base's names.
    const lengthAsBase = length + growth - header.length;
    return { bytes: this.#output.take(), lengthAsBase };
  }
}
