// The one measure of a termcap entry, for checking it and for both ways of fitting it.
import type { Finding } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { chainLimit, misread, QUIRKS } from "../../termcap/readers.ts";

export interface Lengths {
  /** As it stands, without backslash-newline pairs. */
  readonly length: number;
  /** Of its names, with their colon. */
  readonly namesLength: number;
  readonly expandedLength: number;
  /** As GNU's library counts: every entry of the chain, whole. */
  readonly chainLength: number;
  /** How many `tc=` are expanded. */
  readonly expansions: number;
}

/** The bytes of a `tc=` field, and the lengths of the base that it names. */
export type Expansion = readonly [size: number, base: Lengths];

export function lengthsOf(
  length: number,
  namesLength: number,
  bases: readonly Expansion[],
): Lengths {
  let expandedLength = length;
  let chainLength = length + QUIRKS.wholeChain.perEntry;
  let expansions = bases.length;
  for (const [size, base] of bases) {
    // The library puts what follows the base's names in place of the tc= field.
    expandedLength += base.expandedLength - base.namesLength - size;
    chainLength += base.chainLength;
    expansions += base.expansions;
  }
  // A diamond of references doubles the length at each level.
  expandedLength = Math.min(expandedLength, Number.MAX_SAFE_INTEGER);
  return { length, namesLength, expandedLength, chainLength, expansions };
}

/** By how much the two lengths pass the limit. An entry fails `check` by this. */
export function excessOf(lengths: Lengths, limit: number): number {
  return Math.max(0, lengths.length - limit, lengths.expandedLength - limit);
}

/** The bytes to spare by all three counts. No entry is fitted with less than 0. */
export function roomLeft(lengths: Lengths, limit: number): number {
  return Math.min(
    limit - lengths.length,
    // Some libraries keep the colon after each base's names.
    limit - lengths.expandedLength - lengths.expansions,
    chainLimit(limit) - lengths.chainLength,
  );
}

/** For an entry that is too long for GNU's library alone. */
export function chainTooLong(
  { chainLength }: Lengths,
  limit: number,
  remedy: string,
): Finding | undefined {
  const [{ wholeChain }, room] = [QUIRKS, chainLimit(limit)];
  if (chainLength <= room) return undefined;
  const message =
    `${wholeChain.reader} keeps each entry of a tc= chain whole: ` +
    `that takes ${chainLength} bytes, and it has room for ${room}; ${remedy}`;
  return misread(wholeChain, "unportable-length", message);
}

/** The bytes that a field takes in source, with one colon. */
export function sourceSize({ source = "" }: Field): number {
  return source.replaceAll("\n", "").length + 1;
}

/** The lengths of a parsed entry, given those of its bases. */
export function measure(
  { entry, references }: Pick<LinkedEntry, "entry" | "references">,
  measured: ReadonlyMap<Entry, Lengths>,
): Lengths {
  const { total, names } = entry.measure!();
  return lengthsOf(
    total,
    names,
    references.flatMap(({ base, field }): Expansion[] => {
      const lengths = base && measured.get(base.entry);
      return lengths ? [[sourceSize(field), lengths]] : [];
    }),
  );
}

/** `linkedEntries` has the bases first. */
export function measureAll(
  linkedEntries: readonly LinkedEntry[],
): Map<Entry, Lengths> {
  const measured = new Map<Entry, Lengths>();
  for (const linked of linkedEntries) {
    measured.set(linked.entry, measure(linked, measured));
  }
  return measured;
}
