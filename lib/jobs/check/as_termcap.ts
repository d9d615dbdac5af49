// Entries as a termcap library would find them, whatever their own language.
import { ignore } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import { Field } from "../../model/field.ts";
import { type Catalog, readCatalog } from "../../read/catalog.ts";
import { link, type LinkedEntry } from "../../read/link.ts";
import { entryFinder, findOwners } from "../../read/name_owners.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { memoize } from "../../support/memoize.ts";
import { DEFAULT_WIDTH } from "../../support/wrap.ts";
import { formatField } from "../../termcap/format.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import {
  chainTooLong,
  excessOf,
  type Lengths,
  measureAll,
} from "../../write/fit/lengths.ts";
import {
  type Plan,
  type Planner,
  termcapPlanner,
} from "../../write/termcap/planner.ts";

/** Plans entries as `convert` does by default. */
export function plannerFor(
  catalog: Catalog,
  limit: number,
  resolve = false,
): Planner {
  return termcapPlanner(catalog, {
    resolve,
    limit,
    keep: new Set(),
    width: DEFAULT_WIDTH,
    fewest: 1,
    commentedOut: true,
  });
}

/** What parsing would make of a plan's text, as far as its length depends on it. */
function entryOf({ names, words, lengths, draft: { base } }: Plan): Entry {
  const { description = "" } = names;
  const isName = /^[^ \t]+$/.test(description);
  const fields = words.flatMap(({ field }) => field ?? []);
  if (base) {
    fields.push(new Field("tc=", base.name, formatField("tc=", base.name)));
  }
  const { length: total, namesLength } = lengths;
  return {
    language: "termcap",
    ...isName ? { names: [...names.names, description] } : names,
    fields,
    commentedOut: [],
    comments: "",
    measure: () => ({ total, names: namesLength, commentsAbove: "" }),
  };
}

/** Each entry as termcap source: its own text, or its untrimmed translation. */
export function termcapEntries(catalog: Catalog): Map<LinkedEntry, Entry> {
  const isTermcap = ({ entry }: LinkedEntry): boolean =>
    entry.language === "termcap";
  const translated = new Map<LinkedEntry, Entry>();
  if (!catalog.selected.every(isTermcap)) {
    const planner = plannerFor(catalog, Infinity);
    for (const linked of catalog.usable) {
      const plan = planner.plan(linked, ignore);
      if (plan) translated.set(linked, entryOf(plan));
    }
  }
  return new Map(catalog.selected.flatMap((linked) => {
    const entry = isTermcap(linked) ? linked.entry : translated.get(linked);
    return entry ? [[linked, entry]] : [];
  }));
}

/** Links termcap entries, as a library will, to bases among `all` or from `findBase`. */
export function linkTermcap(
  roots: readonly Entry[],
  all: readonly Entry[],
  findBase?: ReadOptions["findBase"],
): LinkedEntry[] {
  const findInstalled = memoize((name: string) => {
    const terminal = findBase?.(name);
    if (!terminal) return undefined;
    const catalog = readCatalog(terminal, {});
    const [linked] = catalog.selected;
    const plan = plannerFor(catalog, TERMCAP_LIMIT).plan(linked, ignore);
    return plan && entryOf(plan);
  });
  return link(roots, entryFinder(all, findOwners(all), findInstalled));
}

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
