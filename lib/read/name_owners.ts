import { type Report, warning } from "../model/diagnostic.ts";
import { displayName, type Entry } from "../model/entry.ts";
import { excerpt, quote } from "../support/printable.ts";
import type { FindEntry } from "./link.ts";

/**
 * Which entry each name finds. A termcap library stops at the first entry with
 * a name; tic writes each entry over the one before.
 */
export function findOwners(entries: readonly Entry[]): Map<string, Entry> {
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    for (const name of entry.names) {
      if (entry.language === "terminfo" || !owners.has(name)) {
        owners.set(name, entry);
      }
    }
  }
  return owners;
}

/** Looks for a base in the input, and then outside it. */
export function entryFinder(
  entries: readonly Entry[],
  owners: ReadonlyMap<string, Entry>,
  findExternal: (name: string) => Entry | undefined,
): FindEntry {
  let described: Map<string | undefined, Entry> | undefined;
  // Both languages also find a base by its description.
  function byDescription(name: string): Entry | undefined {
    described ??= new Map(
      entries.toReversed().map((entry) => [entry.description, entry]),
    );
    return described.get(name);
  }
  return (name, from) => {
    const owner = owners.get(name) ?? byDescription(name);
    if (owner && owner !== from) return owner;
    // An entry that names itself extends the installed one, if there is one.
    return findExternal(name) ?? owner;
  };
}

/** The names that find an entry, with a warning for each that finds another. */
export function ownNames(
  entry: Entry,
  owners: ReadonlyMap<string, Entry>,
  report: Report,
): string[] {
  return [...new Set(entry.names)].filter((name) => {
    const owner = owners.get(name) ?? entry;
    if (owner === entry) return true;
    const where = owner.line === undefined ? "" : ` on line ${owner.line}`;
    const isShort = name.length <= 2;
    const message = `the ${isShort ? "two-letter " : ""}name ${quote(name)} ` +
      `finds the entry ${excerpt(displayName(owner))}${where} instead`;
    const kind = isShort ? "two-letter-name" : "name";
    const finding = warning("duplicate-name", message, kind);
    report({ ...finding, outputName: excerpt(name) });
    return false;
  });
}
