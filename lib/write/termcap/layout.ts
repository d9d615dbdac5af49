import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import { Field } from "../../model/field.ts";
import type { Reading } from "../../rules/readers/ncurses_defaults.ts";
import {
  AS_GIVEN,
  FieldOrder,
  LAST_GROUP,
  type SortOrder,
  type Spelling,
  unplaced,
} from "../../source/field_order.ts";
import type { Word } from "../../support/wrap.ts";
import { formatField, layOut, type Lines } from "../../termcap/format.ts";
import { isProgressField } from "../../termcap/progress_fields.ts";
import {
  type Expansion,
  type Lengths,
  lengthsOf,
  roomLeft,
} from "../fit/lengths.ts";

export interface FitOptions {
  readonly limit: number;
  /** Termcap codes that fitting must not drop. */
  readonly keep: ReadonlySet<string>;
}

export interface LayoutOptions extends FitOptions, Lines {
  readonly sortBy?: SortOrder;
}

/** What a `tc=` brings in. */
export interface Base {
  readonly name: string;
  /** As a list, which takes far less memory than a map. */
  readonly fields: readonly Field[];
  /** Absent for a base that is not found, whose `tc=` stays in every expansion. */
  readonly lengths?: Lengths;
  readonly reading?: Reading;
  /** Set if an entry on it need fit only before expansion. */
  readonly isUncounted?: boolean;
}

export interface Draft {
  readonly header: string;
  readonly own: ReadonlyCapabilities;
  readonly commentedOut: readonly string[];
  readonly base?: Base;
}

export interface Arrangement {
  readonly text: string;
  readonly lengths: Lengths;
  readonly draft: Draft;
  /** The header and the fields, in the order of the text. */
  readonly words: readonly (Word & { readonly field?: Field })[];
}

export function referenceSize(base?: Pick<Base, "name">): number {
  return base ? formatField("tc=", base.name).length + 1 : 0;
}

function expansionsOf(base?: Base): Expansion[] {
  return base?.lengths ? [[referenceSize(base), base.lengths]] : [];
}

/** Measures and lays out entries within a limit. */
export class TermcapLayout {
  readonly #order: FieldOrder;
  readonly #spell = (given: Field): Spelling & { field: Field } => {
    const { key, value } = given;
    const text = formatField(key, value);
    const { group, position } = isProgressField(given)
      ? { group: LAST_GROUP, position: AS_GIVEN }
      // Cancellations come last, so that they hide only what the base has.
      : value === null
      ? unplaced(text, LAST_GROUP)
      : this.#order.spelling(key, text);
    return { text, group, position, field: new Field(key, value, text) };
  };

  constructor(readonly options: LayoutOptions) {
    this.#order = new FieldOrder("termcap", options.sortBy ?? "termcap");
  }

  /** The bytes of a field with its colon. */
  readonly sizeOf = (field: Field): number =>
    field.derive(this.#spell).text.length + 1;

  sizeOfAll({ fields }: ReadonlyCapabilities): number {
    return fields.reduce((size, field) => size + this.sizeOf(field), 0);
  }

  /** The most bytes that an entry on a base may have, as it stands. */
  longest(base?: Base): number {
    const expansions = base?.isUncounted ? [] : expansionsOf(base);
    return roomLeft(lengthsOf(0, 0, expansions), this.options.limit);
  }

  /** The bytes left for fields beside the names and the reference. */
  room(header: string, base?: Base): number {
    return this.longest(base) - header.length - 1 - referenceSize(base);
  }

  /** The most readable layout within the limit, if any. */
  arrange(draft: Draft): Arrangement | undefined {
    const { header, own, commentedOut, base } = draft;
    if (this.sizeOfAll(own) > this.room(header, base)) return undefined;
    const reference = base ? [formatField("tc=", base.name)] : [];
    const last = commentedOut.concat(reference)
      .map((text) => unplaced(text, LAST_GROUP));
    const words = this.#order.arrange(header, own.fields, this.#spell, last);

    const laidOut = layOut(words, this.options, this.longest(base));
    if (!laidOut) return undefined;
    const { text, length } = laidOut;
    const lengths = lengthsOf(length, header.length + 1, expansionsOf(base));
    return { text, lengths, draft, words };
  }
}
