// The entries outside the output that its own may build on.
import type { System } from "../model/capabilities/systems.ts";
import { type Finding, type Report, warning } from "../model/diagnostic.ts";
import { displayName, type Language, type Names } from "../model/entry.ts";
import { terminalOf } from "../model/terminal.ts";
import { type Catalog, describeOutside, readCatalog } from "../read/catalog.ts";
import { type LinkedEntry, withAncestors } from "../read/link.ts";
import type { ReadOptions } from "../read/read_options.ts";
import { bytesOf, type NamedSource, toNamed } from "../read/sources.ts";
import { fromUnicode, toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { memoize } from "../support/memoize.ts";
import { excerpt, printable, quote } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { isValidName } from "./names.ts";

export interface JoinedFile {
  /** Nothing that it reports is passed on: its mistakes are not the job's. */
  readonly catalog: Catalog;
  /** What to call it in a message. */
  readonly label: string;
  /** Absent for a file that has no entries yet, if no output format is given. */
  readonly language?: Language;
  /** The newlines that keep added text from running on from its last line. */
  readonly separator: string;
}

export function readJoinedFile(
  source: string | Uint8Array | NamedSource,
  to: Language | undefined,
  findBase: ReadOptions["findBase"],
): JoinedFile {
  const { name, content = "" } = toNamed(source);
  const label = name === undefined ? "the file to join" : printable(name);
  function refuse(why: string): never {
    throw new TermconvError(
      "invalid-argument",
      `cannot write entries for ${label}: ${why}`,
    );
  }
  const catalog = readCatalog(source, { findBase }, "warning");
  const { format = to, entries } = catalog.sources;
  const fault = catalog.diagnostics().find(({ code, severity }) =>
    code === "unreadable-input" || (severity === "error" && !entries.length)
  );
  if (fault) refuse(fault.message);
  if (format === "compiled" || entries.some(({ lastLine }) => !lastLine)) {
    refuse("only termcap and terminfo source can be added to");
  }
  if (to && to !== format) refuse(`it is ${format}, and the output is ${to}`);
  const end = toByteString(bytesOf(content).subarray(-80));
  const separator = (/[^\n]$/.test(end) ? "\n" : "") +
    (/\\[ \t\r]*\n?$/.test(end) ? "\n" : "");
  return { catalog, label, language: format, separator };
}

/** An entry outside the output, in the catalog that resolves it. */
export interface Neighbor {
  readonly catalog: Catalog;
  readonly linked: LinkedEntry;
  /** For one that is only installed here: what to tell those who build on it. */
  readonly installed?: Finding;
}

export interface Destination {
  /** The name that each entry is to be written as a difference from. */
  readonly base?: string;
  /** The entry of the output that has that name, which is written first and in full. */
  readonly ownBase?: LinkedEntry;
  /** The entry outside the output that a name will find, if it is known. */
  readonly find: (name: string) => Neighbor | undefined;
  /** Whether a name of the output will find an entry outside it instead. */
  readonly isHidden: (name: string) => boolean;
  /** Warns of each name that the joined file has already. */
  readonly checkNames: (names: Names, report: Report) => void;
}

/** For output that stands by itself. */
export const NOWHERE: Destination = {
  find: () => undefined,
  isHidden: () => false,
  checkNames: () => {},
};

const CLASH = {
  termcap: "programs will find that entry, and not this one",
  terminfo: "tic will put this entry in its place, also as a base",
};

function refuseBase(name: string, why: string): never {
  throw new TermconvError("not-found", `the base ${quote(name)} ${why}`);
}

function installedBase(
  name: string,
  { findBase, derive, subset }: ReadOptions<System>,
): Neighbor | undefined {
  const found = findBase?.(name);
  if (!found) return undefined;
  const terminal = terminalOf(found, "what findBase returns");
  const catalog = readCatalog(terminal, { derive, subset });
  const [linked] = catalog.selected;
  return { catalog, linked, installed: describeOutside(name, terminal) };
}

/** Throws if `base` names no entry that can be built on. */
export function destinationOf(
  { selected, reportFor }: Catalog,
  to: Language,
  joined: JoinedFile | undefined,
  options: ReadOptions<System> & { readonly base?: string },
): Destination {
  const ours = new Set(selected.flatMap(({ entry }) => entry.names));
  // Of two entries with one name, termcap finds the first and tic the last.
  const isHidden = (name: string): boolean =>
    to === "termcap" && !!joined?.catalog.find(name);
  const inJoined = memoize((name: string): Neighbor | undefined => {
    const linked = joined?.catalog.find(name);
    if (!linked || !joined!.catalog.meanings.isAdmitted(linked)) return;
    const isChanged = withAncestors(linked).flatMap(({ references }) =>
      references.map(({ name }) => name)
    ).concat(name).some((name) => ours.has(name) && !isHidden(name));
    return isChanged ? undefined : { catalog: joined!.catalog, linked };
  });

  function checkNames({ names }: Names, report: Report): void {
    for (const name of names) {
      const entry = joined?.catalog.find(name)?.entry;
      if (!entry) continue;
      const message = `${joined!.label} has the name ${quote(name)} already, ` +
        `in ${excerpt(displayName(entry))} on line ${entry.line}: ${CLASH[to]}`;
      report(warning("duplicate-name", message, "already-in-file"));
    }
  }

  const common = { find: inJoined, isHidden, checkNames };
  if (options.base === undefined) return common;
  const base = fromUnicode(options.base);
  const ownBase = isHidden(base)
    ? undefined
    : selected.find(({ entry }) => entry.names.includes(base));
  const known = ownBase ?? joined?.catalog.find(base);
  if (known?.trouble) {
    refuseBase(base, "cannot be used: its own bases are missing or circular");
  }
  // Among others it serves as their base, but alone it was meant to be the difference.
  if (ownBase && selected.length === 1) {
    reportFor(ownBase)(notOnBase(base, "that is its own name"));
  }
  const installed = known || !isValidName(base, to)
    ? undefined
    : installedBase(base, options);
  if (!known && !installed) {
    const hint = suggestion(base, [...joined?.catalog.owners.keys() ?? []]);
    const where = joined ? `in ${joined.label} or ` : "";
    refuseBase(
      base,
      `is not found ${where}among the installed terminals${hint}`,
    );
  }
  const find = (name: string): Neighbor | undefined =>
    name === base && installed || inJoined(name);
  return { ...common, base, ownBase, find };
}

/** The usable entries, each after those that it may be written on. */
export function writingOrder(
  { usable }: Catalog,
  { ownBase }: Destination,
): readonly LinkedEntry[] {
  return ownBase ? [...new Set([ownBase, ...usable])] : usable;
}

/** For an entry that could not be written on the base that was asked for. */
export function notOnBase(name: string, why: string): Finding {
  const message = `not written as a difference from ${quote(name)}: ${why}`;
  return warning("base-inlined", message, "asked-base");
}
