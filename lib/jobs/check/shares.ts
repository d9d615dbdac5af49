// Where the bytes of a termcap entry come from.
import { entryLabel } from "../../model/diagnostic.ts";
import { type Entry, isReference } from "../../model/entry.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { excerpt } from "../../support/printable.ts";
import { type Lengths, sourceSize } from "../../write/fit/lengths.ts";

/** What one entry of a `tc=` chain adds to the expanded length. */
export interface ChainLink {
  /** The name of the entry. */
  readonly name: string;
  /** The bytes that it adds. Only for the first link do they include the names. */
  readonly bytes: number;
}

/** The size of one termcap field. */
export interface FieldSize {
  /** Its termcap code. */
  readonly code: string;
  /** The entry of the chain that holds it. */
  readonly entry: string;
  /** Its length, with one colon. */
  readonly bytes: number;
}

interface Shares {
  readonly chain: readonly ChainLink[];
  readonly largestFields: readonly FieldSize[];
}

const LINKS_LISTED = 64;
const FIELDS_LISTED = 5;

/** The shares of each entry. `linkedEntries` has the bases first. */
export function sharesOf(
  linkedEntries: readonly LinkedEntry[],
  lengths: ReadonlyMap<Entry, Lengths>,
): Map<Entry, Shares> {
  const shares = new Map<Entry, Shares>();
  for (const { entry, references } of linkedEntries) {
    const name = entryLabel(entry);
    let bytes = lengths.get(entry)!.length;
    const links: ChainLink[] = [];
    const fields = entry.fields.filter((one) => !isReference(one, "termcap"))
      .map((one) => ({
        code: excerpt(one.name),
        entry: name,
        bytes: sourceSize(one),
      }));
    for (const { base, field } of references) {
      if (!base) continue;
      const { chain, largestFields } = shares.get(base.entry)!;
      const [first, ...rest] = chain;
      const { namesLength } = lengths.get(base.entry)!;
      bytes -= sourceSize(field);
      if (links.length < LINKS_LISTED) {
        links.push({ ...first, bytes: first.bytes - namesLength }, ...rest);
      }
      fields.push(...largestFields);
    }
    shares.set(entry, {
      chain: [{ name, bytes }, ...links].slice(0, LINKS_LISTED),
      largestFields: [...new Set(fields)].sort((a, b) => b.bytes - a.bytes)
        .slice(0, FIELDS_LISTED),
    });
  }
  return shares;
}
