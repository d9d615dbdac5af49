import { ignore, type Report } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { Node } from "../../read/link.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { toByteString } from "../../support/bytes.ts";
import { memoize } from "../../support/memoize.ts";
import { excerpt } from "../../support/printable.ts";
import { DEFAULT_WIDTH } from "../../support/wrap.ts";
import { parseTermcap } from "../../termcap/parse.ts";
import type { EntryText } from "../../write/document.ts";
import { writeTermcap } from "../../write/termcap/entries.ts";
import { convert } from "../convert.ts";

function asTermcap(
  catalog: Catalog,
  limit: number,
  reportFor: (node: Node) => Report,
): Map<Node, EntryText> {
  return writeTermcap({ ...catalog, reportFor }, {
    resolve: false,
    limit,
    keep: new Set(),
    width: DEFAULT_WIDTH,
    commentedOut: true,
  });
}

function reparse(text: string | undefined): Entry | undefined {
  return text ? parseTermcap(text, undefined, []).entries[0] : undefined;
}

/** Each entry as termcap source: its own text, or its untrimmed translation. */
export function termcapEntries(catalog: Catalog): Map<Node, Entry> {
  const isTermcap = ({ entry }: Node): boolean => entry.language === "termcap";
  const texts = catalog.selected.every(isTermcap)
    ? undefined
    : asTermcap(catalog, Infinity, () => ignore);
  return new Map(catalog.selected.flatMap((node) => {
    const entry = isTermcap(node)
      ? node.entry
      : reparse(texts?.get(node)?.text);
    return entry ? [[node, entry]] : [];
  }));
}

/** What `convert` would drop, for each entry that it would write. */
export function plannedDrops(
  catalog: Catalog,
  limit: number,
): Map<Node, string[]> {
  const drops = new Map<Node, string[]>();
  const texts = asTermcap(catalog, limit, (node) => {
    const names: string[] = [];
    drops.set(node, names);
    return ({ code }, name) => {
      if (code === "dropped-to-fit") names.push(excerpt(name!));
    };
  });
  return new Map([...drops].filter(([node]) => texts.has(node)));
}

/** Looks for a base outside the input, and gives it as termcap source. */
export function installedFinder(
  findBase: ReadOptions["findBase"],
): (name: string) => Entry | undefined {
  return memoize((name: string) => {
    const terminal = findBase?.(name);
    return reparse(
      terminal && toByteString(convert(terminal, { to: "termcap" }).bytes),
    );
  });
}
