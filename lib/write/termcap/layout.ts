import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import type { Field } from "../../model/field.ts";
import type { Reading } from "../../rules/readers/ncurses_defaults.ts";
import {
  AS_GIVEN,
  FieldOrder,
  LAST_GROUP,
  type SortOrder,
  type Spelling,
  unplaced,
} from "../../source/field_order.ts";
import { formatField, layOut } from "../../termcap/format.ts";
import { isProgressField } from "../../termcap/progress_fields.ts";
import { chainLimit, QUIRKS } from "../../termcap/readers.ts";

/** What a `tc=` brings in. */
export interface Base {
  readonly name: string;
  readonly capabilities: ReadonlyCapabilities;
  /** The bytes of its fields, after expansion. */
  readonly length: number;
  /** The bytes of its whole chain, as GNU's library counts them. */
  readonly chainLength: number;
  readonly reading?: Reading;
}

export interface Draft {
  readonly header: string;
  readonly own: ReadonlyCapabilities;
  readonly commentedOut: readonly string[];
  readonly base?: Base;
}

export interface Arrangement {
  readonly text: string;
  /** What this entry adds to one that names it in `tc=`. */
  readonly lengthAsBase: number;
  readonly chainLength: number;
  readonly draft: Draft;
}

export function referenceSize(base?: Pick<Base, "name">): number {
  return base ? formatField("tc=", base.name).length + 1 : 0;
}

/** What expanding a `tc=` adds to an entry. */
function growthBy(base?: Base): number {
  return base ? base.length - referenceSize(base) : 0;
}

/** Measures and lays out entries within a limit. */
export class TermcapLayout {
  readonly #limit: number;
  readonly #width: number;
  readonly #order: FieldOrder;
  readonly #spell = (field: Field): Spelling => {
    const { key, value } = field;
    const text = formatField(key, value);
    if (isProgressField(field)) {
      return { text, group: LAST_GROUP, position: AS_GIVEN };
    }
    // Cancellations come last, so that they hide only what the base has.
    if (value === null) return unplaced(text, LAST_GROUP);
    return this.#order.spelling(key, text);
  };

  constructor(limit: number, width: number, sortBy: SortOrder = "termcap") {
    this.#order = new FieldOrder("termcap", sortBy);
    this.#limit = limit;
    this.#width = width;
  }

  /** The bytes of a field with its colon. */
  readonly sizeOf = (field: Field): number =>
    field.derive(this.#spell).text.length + 1;

  sizeOfAll({ fields }: ReadonlyCapabilities): number {
    return fields.reduce((size, field) => size + this.sizeOf(field), 0);
  }

  /** The most bytes that an entry on a base may have, as it stands. */
  longest(base?: Base): number {
    const forChain = chainLimit(this.#limit) - QUIRKS.wholeChain.perEntry -
      (base?.chainLength ?? 0);
    return Math.min(this.#limit - Math.max(0, growthBy(base)), forChain);
  }

  /** The bytes left for fields beside the names and the reference. */
  room(header: string, base?: Base): number {
    return this.longest(base) - header.length - 1 - referenceSize(base);
  }

  /** The most readable layout with both lengths within the limit, if any. */
  arrange(draft: Draft): Arrangement | undefined {
    const { header, own, commentedOut, base } = draft;
    if (this.sizeOfAll(own) > this.room(header, base)) return undefined;
    const reference = base ? [formatField("tc=", base.name)] : [];
    const last = commentedOut.concat(reference)
      .map((text) => unplaced(text, LAST_GROUP));
    const words = this.#order.arrange(header, own.fields, this.#spell, last);

    const laidOut = layOut(words, this.#width, this.longest(base));
    if (!laidOut) return undefined;
    const { text, length } = laidOut;
    // One byte to spare, for readers that keep the colon after the base's names.
    const lengthAsBase = length + growthBy(base) - header.length;
    const chainLength = length + QUIRKS.wholeChain.perEntry +
      (base?.chainLength ?? 0);
    return { text, lengthAsBase, chainLength, draft };
  }
}
