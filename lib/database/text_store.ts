import { isBerkeleyDb, isLaterBerkeleyDb } from "../hashed/berkeley_db.ts";
import { isCdb } from "../hashed/cdb.ts";
import type { System } from "../model/capabilities/systems.ts";
import {
  type Diagnostic,
  entryLabel,
  ignore,
  reporter,
} from "../model/diagnostic.ts";
import { toTerminal } from "../model/terminal.ts";
import { readCatalog } from "../read/catalog.ts";
import { LATER_BERKELEY_DB } from "../read/databases.ts";
import { describeTrouble, type LinkedEntry } from "../read/link.ts";
import { ownNames } from "../read/name_owners.ts";
import type { ReadOptions } from "../read/read_options.ts";
import type { NamedSource } from "../read/sources.ts";
import { checkFields, except, resolvedOrOwn } from "../rules/check_fields.ts";
import { fromUnicode, toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { groupBy } from "../support/group_by.ts";
import type { Location } from "./search_path.ts";
import type { FoundTerminal, Store } from "./store.ts";

/** Source texts that are read as one, so that `tc=` can reach across them. */
export function textStore(
  sources: readonly (NamedSource & Location)[],
  options: ReadOptions<System>,
): Store {
  const catalog = readCatalog(sources, options);
  const linkedEntries = new Map(
    catalog.selected.map((linked) => [linked.entry, linked]),
  );
  const parsed = groupBy(catalog.diagnostics(), ({ entry }) => entry);

  function load(linked: LinkedEntry): FoundTerminal {
    const { entry, trouble } = linked;
    if (trouble) {
      throw new TermconvError("not-found", describeTrouble(trouble).message);
    }
    const diagnostics: Diagnostic[] = [];
    // A Set's loop also visits what is added during it.
    const chain = new Set([linked]);
    for (const one of chain) {
      for (const { base } of one.references) {
        if (base && !catalog.external.has(base.entry)) chain.add(base);
      }
      for (const said of parsed.get(entryLabel(one.entry)) ?? []) {
        diagnostics.push(said);
      }
      checkFields(
        one.entry,
        () => resolvedOrOwn(catalog, one),
        reporter(diagnostics, one.entry),
        catalog.owners,
      );
    }
    const said = new Set(
      diagnostics.map(({ code, capability }) => code + capability),
    );
    const report = except(said, reporter(diagnostics, entry));
    const names = ownNames(entry, catalog.owners, ignore);
    const { fields } = catalog.meanings.inTerminfo(linked, report);
    const { kind, name } = sources.find(({ name }) => name === entry.file)!;
    const { description } = entry;
    const terminal = toTerminal({ names, description }, fields);
    return { terminal, kind, source: name, diagnostics };
  }

  return {
    find(name) {
      const entry = catalog.owners.get(fromUnicode(name));
      if (entry) return load(linkedEntries.get(entry)!);
      const unreadable = parsed.get(undefined)
        ?.find(({ code }) => code === "unreadable-input");
      if (unreadable) {
        throw new TermconvError("not-found", unreadable.message);
      }
      return undefined;
    },
    names: () => [...catalog.owners.keys()].map(toUnicode),
  };
}

/** Why a file is not a database that can be read, if it is not. */
export function refusalOf(content: Uint8Array): string | undefined {
  if (isCdb(content) || isBerkeleyDb(content)) return undefined;
  return isLaterBerkeleyDb(content)
    ? LATER_BERKELEY_DB.message
    : "it is not a database of terminals";
}
