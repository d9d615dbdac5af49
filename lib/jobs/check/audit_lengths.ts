import type { Entry } from "../../model/entry.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import {
  chainTooLong,
  excessOf,
  type Lengths,
  measureAll,
} from "../../write/fit/lengths.ts";
import { linkTermcap } from "./as_termcap.ts";

export interface Audit {
  /** The texts and their bases, bases first. */
  readonly linkedTexts: readonly LinkedEntry[];
  readonly lengths: ReadonlyMap<Entry, Lengths>;
  /** The entries of the catalog whose text is over the limit. */
  readonly tooLong: ReadonlySet<LinkedEntry>;
}

/**
 * Measures the termcap text of each entry of a catalog, with its bases as a library
 * will find them. Of termcap input, it reports what is too long for GNU's library alone.
 */
export function auditLengths(
  { sources, selected, reportFor }: Catalog,
  texts: ReadonlyMap<LinkedEntry, Entry>,
  limit: number,
  findBase?: ReadOptions["findBase"],
): Audit {
  const textOf = new Map(
    selected.map((linked) => [linked.entry, texts.get(linked)]),
  );
  // An entry that was not asked for can still be a base.
  const all = sources.entries.flatMap((entry) =>
    textOf.get(entry) ?? (entry.measure ? entry : [])
  );
  const linkedTexts = linkTermcap([...texts.values()], [
    ...new Set([...all, ...texts.values()]),
  ], findBase);
  const lengths = measureAll(linkedTexts);
  const tooLong = new Set<LinkedEntry>();
  const remedy =
    "termconv convert --to termcap, without --keep-layout, fits it";
  for (const [linked, text] of texts) {
    const own = lengths.get(text)!;
    const forGnu = linked.entry.language === "termcap" &&
      chainTooLong(own, limit, remedy);
    if (excessOf(own, limit) > 0) tooLong.add(linked);
    else if (forGnu) reportFor(linked)(forGnu);
  }
  return { linkedTexts, lengths, tooLong };
}
