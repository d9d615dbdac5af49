import { ignore, type Report } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import { type Catalog, readCatalog } from "../../read/catalog.ts";
import { link, type LinkedEntry } from "../../read/link.ts";
import { entryFinder, findOwners } from "../../read/name_owners.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { memoize } from "../../support/memoize.ts";
import { excerpt } from "../../support/printable.ts";
import { DEFAULT_WIDTH } from "../../support/wrap.ts";
import { parseTermcap } from "../../termcap/parse.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import type { EntryText } from "../../write/document.ts";
import { writeTermcap } from "../../write/termcap/entries.ts";

function asTermcap(
  catalog: Catalog,
  limit: number,
  reportFor: (linked: LinkedEntry) => Report,
): Map<LinkedEntry, EntryText> {
  return writeTermcap({ ...catalog, reportFor }, {
    resolve: false,
    limit,
    keep: new Set(),
    width: DEFAULT_WIDTH,
    fewest: 1,
    commentedOut: true,
  });
}

function reparse(text: string | undefined): Entry | undefined {
  return text ? parseTermcap(text, undefined, []).entries[0] : undefined;
}

/** Each entry as termcap source: its own text, or its untrimmed translation. */
export function termcapEntries(catalog: Catalog): Map<LinkedEntry, Entry> {
  const isTermcap = ({ entry }: LinkedEntry): boolean =>
    entry.language === "termcap";
  const texts = catalog.selected.every(isTermcap)
    ? undefined
    : asTermcap(catalog, Infinity, () => ignore);
  return new Map(catalog.selected.flatMap((linked) => {
    const entry = isTermcap(linked)
      ? linked.entry
      : reparse(texts?.get(linked)?.text);
    return entry ? [[linked, entry]] : [];
  }));
}

/** What `convert` would drop, for each entry that it would write. */
export function plannedDrops(
  catalog: Catalog,
  limit: number,
): Map<LinkedEntry, string[]> {
  const drops = new Map<LinkedEntry, string[]>();
  const texts = asTermcap(catalog, limit, (linked) => {
    const names: string[] = [];
    drops.set(linked, names);
    return ({ code }, name) => {
      if (code === "dropped-to-fit") names.push(excerpt(name!));
    };
  });
  return new Map([...drops].filter(([linked]) => texts.has(linked)));
}

/** Looks for a base outside the input, and gives it as termcap source. */
function installedFinder(
  findBase: ReadOptions["findBase"],
): (name: string) => Entry | undefined {
  return memoize((name: string) => {
    const terminal = findBase?.(name);
    if (!terminal) return undefined;
    const [written] = asTermcap(
      readCatalog(terminal, {}),
      TERMCAP_LIMIT,
      () => ignore,
    ).values();
    return reparse(written?.text);
  });
}

/** Links termcap entries, as a library will, to bases among `all` or from `findBase`. */
export function linkTermcap(
  roots: readonly Entry[],
  all: readonly Entry[],
  findBase?: ReadOptions["findBase"],
): LinkedEntry[] {
  return link(
    roots,
    entryFinder(all, findOwners(all), installedFinder(findBase)),
  );
}
