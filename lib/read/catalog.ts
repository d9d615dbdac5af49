import {
  isInSubset,
  type System,
  SYSTEMS,
} from "../model/capabilities/systems.ts";
import {
  type Diagnostic,
  entryLabel,
  error,
  type Finding,
  ignore,
  note,
  type Report,
  reporter,
  type Severity,
  sortByPlace,
  warning,
} from "../model/diagnostic.ts";
import { type Entry, placeOf, REFERENCE_KEY } from "../model/entry.ts";
import { Field, hasValue } from "../model/field.ts";
import { fieldsOf, terminalOf, toEntry } from "../model/terminal.ts";
import { fromUnicode } from "../support/bytes.ts";
import { memoize } from "../support/memoize.ts";
import { quote } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { withAcsc } from "../translate/box_characters.ts";
import { readInput, type Sources } from "./input.ts";
import { describeTrouble, link, type LinkedEntry } from "./link.ts";
import { Meanings } from "./meanings.ts";
import { entryFinder, findOwners } from "./name_owners.ts";
import type { ExternalBase, ReadOptions } from "./read_options.ts";
import type { InputOrEntries } from "./sources.ts";
import { NOT_STANDARD, standardOnly } from "./standard_only.ts";

/** Where a base from outside the input comes from. */
interface Origin
  extends Pick<ExternalBase, "description" | "inline" | "builtIn"> {
  /** Set if it is from the file that the output will join. */
  readonly isJoined?: boolean;
  /** Its capabilities that `extensions: false` leaves out. */
  readonly leftOut?: readonly string[];
}

export interface CatalogOptions extends ReadOptions<System> {
  /** The file that the output will join. Its bases come before `findBase`'s. */
  readonly joined?: Catalog;
}

/** The entries of an input, linked to their bases and resolved. */
export interface Catalog {
  readonly sources: Sources;
  /** The entries that were asked for, usable or not, in the input's order. */
  readonly selected: readonly LinkedEntry[];
  /** Those of them that can be converted, with bases first. */
  readonly usable: readonly LinkedEntry[];
  /** The selected entries and all their bases, with bases first. */
  readonly reached: readonly LinkedEntry[];
  /** Which entry each name finds. Writing adds the names that it makes up. */
  readonly owners: Map<string, Entry>;
  /** The entry that a name finds, among those reached. */
  readonly find: (name: string) => LinkedEntry | undefined;
  /** The bases that are not in the input. */
  readonly external: ReadonlyMap<Entry, Origin>;
  /** The names that entries refer to, and that the input does not have. */
  readonly outsideNames: ReadonlySet<string>;
  readonly meanings: Meanings;
  readonly reportFor: (linked: LinkedEntry) => Report;
  /** Everything reported so far, in the order of the input. */
  readonly diagnostics: () => Diagnostic[];
}

/** Each hint at a missing base compares it with every name. */
const MOST_HINTS = 20;

function select(
  entries: readonly Entry[],
  owners: ReadonlyMap<string, Entry>,
  names: readonly string[],
  diagnostics: Diagnostic[],
): Entry[] {
  const report = reporter(diagnostics, { names: [] });
  const wanted = new Set<Entry>();
  for (const name of names.map(fromUnicode)) {
    const owner = owners.get(name);
    if (owner) wanted.add(owner);
    else report(error("entry-not-found", `no entry is named ${quote(name)}`));
  }
  return entries.filter((entry) => wanted.has(entry));
}

/** Leaves out what parsing found in entries that play no part. */
function aboutEntries(
  diagnostics: readonly Diagnostic[],
  linkedEntries: readonly LinkedEntry[],
): Diagnostic[] {
  const names = new Set(linkedEntries.map(({ entry }) => entryLabel(entry)));
  return diagnostics.filter(({ entry }) => !entry || names.has(entry));
}

/** Whoever asks for a vendor's subset may well be reading that vendor's file. */
function doubtLayout({ fields }: Entry, subset: System, report: Report): void {
  const { title, layout } = SYSTEMS[subset];
  const isAffected = layout !== "ncurses" &&
    fields.some(({ key, value }) =>
      hasValue(value) && !isInSubset(key, "svr1")
    );
  if (!isAffected) return;
  const message = `read in ncurses's order, and ${title} has its own; ` +
    `if this file is from there, add --layout ${layout}`;
  report(warning("vendor-layout", message));
}

/** An entry of another catalog, with its bases filled in as far as they are found. */
function flattened({ meanings }: Catalog, linked: LinkedEntry): Entry {
  const { language, capabilities } = meanings.resolved(linked);
  const missing = linked.missing.map((name) =>
    new Field(REFERENCE_KEY[language], name)
  );
  const fields = [...capabilities.fields, ...missing];
  const { names } = linked.entry;
  return { language, names, fields, commentedOut: [], comments: "" };
}

export function describeOutside(name: string, base: Origin): Finding {
  const start = `the base ${quote(name)} is not in the input`;
  return base.builtIn
    ? warning(
      "external-base",
      `${start}, and comes from a built-in description, which lacks much of ` +
        "the real entry; install that entry, or add it to the input",
    )
    : note(
      "external-base",
      `${start}; using ${quote(base.description ?? name)} from outside it`,
    );
}

/** With `incomplete`, an entry that lacks a base goes on, reported so gravely. */
export function readCatalog(
  input: InputOrEntries,
  options: CatalogOptions,
  incomplete?: Severity,
): Catalog {
  const { derive = true, extensions = true, subset, joined } = options;

  let diagnostics: Diagnostic[] = [];
  const sources = readInput(input, options, diagnostics);
  const entries = sources.entries.map((parsed) => {
    const report = reporter(diagnostics, parsed);
    if (subset && parsed.mayBeVendors) doubtLayout(parsed, subset, report);
    const entry = extensions ? parsed : standardOnly(parsed, report);
    return entry.language === "terminfo" ? withAcsc(entry, report) : entry;
  });
  const owners = findOwners(entries);
  const roots = options.entries
    ? select(entries, owners, options.entries, diagnostics)
    : entries;

  const external = new Map<Entry, Origin>();
  const outsideNames = new Set(joined?.owners.keys());
  const findExternal = memoize((name: string) => {
    outsideNames.add(name);
    const there = joined?.find(name);
    if (there) {
      if (!joined!.meanings.isAdmitted(there)) return undefined;
      const entry = flattened(joined!, there);
      external.set(entry, { isJoined: true });
      return entry;
    }
    const found = options.findBase?.(name);
    if (!found) return undefined;
    const terminal: ExternalBase = terminalOf(found, "what findBase returns");
    const entry = toEntry(terminal, fieldsOf(terminal), []);
    const leftOut: string[] = [];
    const prepared = extensions
      ? entry
      : standardOnly(entry, (_, name) => leftOut.push(name!));
    external.set(prepared, { ...terminal, leftOut });
    return prepared;
  });
  const linkedEntries = link(roots, entryFinder(entries, owners, findExternal));
  if (options.entries) diagnostics = aboutEntries(diagnostics, linkedEntries);

  const reportFor = (linked: LinkedEntry): Report =>
    reporter(diagnostics, linked.entry);
  const meanings = new Meanings({ derive, extensions, subset });
  const asked = options.entries && new Set(roots);
  const usable: LinkedEntry[] = [];
  let hints = 0;
  function hintFor({ entry, references, trouble }: LinkedEntry): string {
    const reference = references.find(({ field }) => field === trouble!.field);
    if (!reference || reference.base || hints++ >= MOST_HINTS) return "";
    const others = [...owners.keys()].filter((one) =>
      !entry.names.includes(one)
    );
    return suggestion(reference.name, others);
  }
  for (const linked of linkedEntries) {
    const { trouble, entry } = linked;
    const isRoot = asked?.has(entry) ?? !external.has(entry);
    const report = external.has(entry) ? ignore : reportFor(linked);
    const goesOn = !trouble ||
      (trouble.kind === "missing" && !!incomplete);
    if (trouble && isRoot) {
      const severity = goesOn ? incomplete! : "error";
      const { code, message } = describeTrouble(trouble);
      const finding = { code, message: message + hintFor(linked), severity };
      report(finding, undefined, placeOf(entry, trouble.field));
    }
    if (!goesOn) continue;
    for (const { base, name, field } of linked.references) {
      const outside = base && external.get(base.entry);
      if (!outside || outside.isJoined) continue;
      const place = placeOf(entry, field);
      report(describeOutside(name, outside), undefined, place);
      const message = `not taken from the base ${quote(name)}: ` +
        "it is not standard";
      for (const lost of outside.leftOut!) {
        report({ ...NOT_STANDARD, message }, lost, place);
      }
    }
    meanings.admit(linked, report);
    if (isRoot) usable.push(linked);
  }

  const linkedOf = new Map(
    linkedEntries.map((linked) => [linked.entry, linked]),
  );
  return {
    sources,
    selected: roots.map((entry) => linkedOf.get(entry)!),
    usable,
    reached: linkedEntries,
    owners,
    find: (name) => linkedOf.get(owners.get(name)!),
    external,
    outsideNames,
    meanings,
    reportFor,
    diagnostics: () => sortByPlace(diagnostics, sources.files),
  };
}
