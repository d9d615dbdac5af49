import { hasMagic } from "../compiled/layout.ts";
import {
  isBerkeleyDb,
  isLaterBerkeleyDb,
  readBerkeleyDb,
} from "../hashed/berkeley_db.ts";
import { isCdb, readCdb } from "../hashed/cdb.ts";
import { byTermcapCode, byTerminfoName } from "../model/capabilities/lookup.ts";
import {
  type Diagnostic,
  error,
  reporter,
  salvage,
} from "../model/diagnostic.ts";
import {
  displayName,
  type Entry,
  headerOf,
  type Names,
} from "../model/entry.ts";
import { toEntry } from "../model/terminal.ts";
import { toBytes } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";
import { quote } from "../support/printable.ts";
import { parseTermcap } from "../termcap/parse.ts";
import { compiledEntry } from "./compiled_files.ts";
import type { Read } from "./sources.ts";

/** The first byte of a value in termcap.db and terminfo.db. */
const KINDS = { entry: "\0", unexpanded: "\x01", alias: "\x02" };

export const LATER_BERKELEY_DB = error(
  "unreadable-input",
  "this is a Berkeley DB file of version 2 or later, and only 1.85 is read; " +
    "use the source that it was made from, or infocmp -x where it is installed",
);

const OLD_OPENBSD = error(
  "unreadable-input",
  "this is a terminfo.db of OpenBSD's old kind, with terminfo between colons, " +
    "which is not read; use the source that it was made from",
);

/** Whether records that look like termcap have more of terminfo's names in them. */
function holdsTerminfo(records: readonly string[]): boolean {
  let lead = 0;
  for (const record of records) {
    for (const [, name] of record.matchAll(/:(\w+)(?=[=#@:])/g)) {
      lead += Number(!!byTerminfoName(name)) - Number(!!byTermcapCode(name));
    }
  }
  return lead > 0;
}

function byName(a: Names, b: Names): number {
  return displayName(a) < displayName(b) ? -1 : 1;
}

/** Parses records as lines of text, and forgets the places that they have there. */
function termcapEntries(
  records: readonly string[],
  file: string | undefined,
  diagnostics: Diagnostic[],
): Entry[] {
  const found: Diagnostic[] = [];
  const text = records.map((record) =>
    record.replace(/\0[^]*/, "").replaceAll("\n", "\\n") + ":\n"
  ).join("")
    .replaceAll("::\n", ":\n");
  const { entries } = parseTermcap(text, file, found);
  const nowhere = { line: undefined, column: undefined };
  for (const { fix: _, ...rest } of found) {
    if (rest.code === "unportable-layout") continue;
    diagnostics.push({ ...rest, ...nowhere });
  }
  return entries.map((entry) => ({
    ...entry,
    ...nowhere,
    placeAt: undefined,
    commentedOutAt: undefined,
    lastLine: undefined,
    lineAt: undefined,
  }));
}

function readHashFile(
  bytes: Uint8Array,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Read {
  const report = reporter(diagnostics, { file, names: [] });
  const compiled: Entry[] = [];
  const records: string[] = [];
  const owners = new Map<string, string>();
  for (const { key, value } of readBerkeleyDb(bytes, report)) {
    const [kind, content] = [value[0], value.slice(1)];
    if (kind === KINDS.alias) {
      owners.set(key, content.replace(/\0$/, ""));
      continue;
    }
    const data = toBytes(content);
    if (kind !== KINDS.entry && kind !== KINDS.unexpanded) {
      const message = `the record ${quote(key)} is not a terminal's`;
      report(error("unreadable-input", message));
    } else if (hasMagic(data)) {
      salvage(
        report,
        () => compiled.push(compiledEntry(data, file, diagnostics)),
      );
    } else {
      records.push(content);
    }
  }
  if (holdsTerminfo(records)) {
    report(OLD_OPENBSD);
    return { entries: [], closingComments: "", format: "compiled" };
  }
  // The order of the source is lost, but the aliases tell who has a shared name.
  const entries = compiled.concat(termcapEntries(records, file, diagnostics))
    .map((entry) => {
      const header = headerOf(entry);
      const names = entry.names.filter((name) =>
        (owners.get(name) ?? header) === header
      );
      return names.length > 0 ? { ...entry, names } : entry;
    });
  const format = records.length > 0 ? "termcap" : "compiled";
  return { entries: entries.sort(byName), closingComments: "", format };
}

/** Reads one of the BSDs' one-file databases; undefined for any other file. */
export function readDatabase(
  bytes: Uint8Array,
  file: string | undefined,
  diagnostics: Diagnostic[],
): Read | undefined {
  const isReadable = isCdb(bytes) || isBerkeleyDb(bytes);
  if (!isReadable && !isLaterBerkeleyDb(bytes)) return undefined;
  const report = reporter(diagnostics, { file, names: [] });
  let read: Read = { entries: [], closingComments: "", format: "compiled" };
  salvage(report, () => {
    if (!isReadable) report(LATER_BERKELEY_DB);
    else if (isBerkeleyDb(bytes)) read = readHashFile(bytes, file, diagnostics);
    else {
      const entries = readCdb(bytes, report).map((one) =>
        toEntry(one, one.fields, diagnostics, file)
      );
      read = { ...read, entries };
    }
  });
  enforce("entries", read.entries.length);
  return read;
}
