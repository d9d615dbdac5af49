import { entryLabel } from "../../model/diagnostic.ts";
import { type Entry, isReference } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { type FindEntry, link, type Reference } from "../../read/link.ts";
import { excerpt } from "../../support/printable.ts";
import { QUIRKS } from "../../termcap/readers.ts";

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

export interface Lengths {
  readonly length: number;
  readonly namesLength: number;
  readonly expandedLength: number;
  /** As GNU's library counts: every entry of the chain, whole. */
  readonly chainLength: number;
  readonly chain: readonly ChainLink[];
  readonly largestFields: readonly FieldSize[];
}

const LINKS_LISTED = 64;
const FIELDS_LISTED = 5;

/** The bytes that a field takes in source, with one colon. */
function sizeOf({ source = "" }: Field): number {
  return source.replaceAll("\n", "").length + 1;
}

function largest(fields: FieldSize[]): FieldSize[] {
  return fields.sort((a, b) => b.bytes - a.bytes).slice(0, FIELDS_LISTED);
}

/** An entry's lengths, given those of its bases. */
export function measure(
  { entry, references }: { entry: Entry; references: readonly Reference[] },
  measured: ReadonlyMap<Entry, Lengths>,
): Lengths {
  const name = entryLabel(entry);
  const { total: length, names } = entry.measure!();
  let share = length;
  let inherited = 0;
  let chainLength = length + QUIRKS.wholeChain.perEntry;
  const links: ChainLink[] = [];
  const fields = entry.fields.filter((field) => !isReference(field, "termcap"))
    .map((field) => ({
      code: excerpt(field.name),
      entry: name,
      bytes: sizeOf(field),
    }));
  for (const { base, field } of references) {
    if (!base) continue;
    // The library puts what follows the base's names in place of the tc= field.
    const lengths = measured.get(base.entry)!;
    const { expandedLength, namesLength, chain, largestFields } = lengths;
    chainLength += lengths.chainLength;
    share -= sizeOf(field);
    inherited += expandedLength - namesLength;
    if (links.length < LINKS_LISTED) {
      links.push(
        { ...chain[0], bytes: chain[0].bytes - namesLength },
        ...chain.slice(1),
      );
    }
    fields.push(...largestFields);
  }
  return {
    length,
    namesLength: names,
    chainLength,
    // A diamond of references doubles the length at each level.
    expandedLength: Math.min(share + inherited, Number.MAX_SAFE_INTEGER),
    chain: [{ name, bytes: share }, ...links].slice(0, LINKS_LISTED),
    largestFields: largest([...new Set(fields)]),
  };
}

/** Both lengths of parsed termcap entries, as the 4.4BSD library holds them. */
export function measureAll(
  entries: readonly Entry[],
  find: FindEntry,
): Map<Entry, Lengths> {
  const measured = new Map<Entry, Lengths>();
  for (const linked of link(entries, find)) {
    measured.set(linked.entry, measure(linked, measured));
  }
  return measured;
}
