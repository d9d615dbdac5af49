import {
  type Capabilities,
  hasValue,
  keysNamed,
  nameOf,
  type ReadonlyCapabilities,
  typeOf,
  TYPES,
  type Value,
} from "../entry.ts";
import { memoize } from "../memoize.ts";
import { formatField, layOut } from "../termcap/format.ts";
import { difference } from "../translate/difference.ts";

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
  readonly text: string;
  /** What this entry adds to one that names it in `tc=`. */
  readonly lengthAsBase: number;
}

const CANCELLATIONS = TYPES.length;

/** The fields that turn a base into `wanted`. */
export function fieldsOver(
  base: Base,
  wanted: ReadonlyCapabilities,
): Capabilities {
  const own = difference(wanted, base.capabilities, true);
  for (const [key, value] of own) {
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
  readonly #fields = memoize((key: string) =>
    memoize((value: Value) => formatField(key, value))
  );

  constructor(limit: number, width: number) {
    this.#limit = limit;
    this.#width = width;
  }

  /** The bytes of a field with its colon. */
  readonly sizeOf = (key: string, value: Value): number =>
    this.#fields(key)(value).length + 1;

  sizeOfAll(capabilities: ReadonlyCapabilities): number {
    let size = 0;
    capabilities.forEach((value, key) => size += this.sizeOf(key, value));
    return size;
  }

  /** The bytes left for fields beside the names and the reference. */
  room(header: string, base?: Base): number {
    const reference = base ? formatField("tc=", base.name).length + 1 : 0;
    return this.#limit - header.length - 1 -
      Math.max(reference, base?.length ?? 0);
  }

  /** The most readable layout with both lengths within the limit, if any. */
  arrange({ header, own, commentedOut, base }: Draft): Arrangement | undefined {
    if (this.sizeOfAll(own) > this.room(header, base)) return undefined;
    const groups: string[][] = [[], [], [], []];
    own.forEach((value, key) => {
      const group = value === null ? CANCELLATIONS : TYPES.indexOf(typeOf(key));
      groups[group].push(this.#fields(key)(value));
    });
    for (const group of groups) group.sort();
    const reference = base ? [formatField("tc=", base.name)] : [];
    // Cancellations come last, so that they hide only what the base has.
    groups[CANCELLATIONS] = [...new Set(groups[CANCELLATIONS])]
      .concat(commentedOut, reference);

    const growth = base ? base.length - reference[0].length - 1 : 0;
    for (const width of [this.#width, Infinity]) {
      const { text, length } = layOut(header, groups, width);
      if (Math.max(length, length + growth) > this.#limit) continue;
      // One byte to spare, for readers that keep the colon after the base's names.
      return { text, lengthAsBase: length + growth - header.length };
    }
    return undefined;
  }
}
