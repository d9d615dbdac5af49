// Tells the findings that are new from those of an earlier version of the file.
import { type Diagnostic, entryLabel } from "../../model/diagnostic.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { groupBy } from "../../support/group_by.ts";
import { isAbout } from "../report/silenced.ts";
import type { EntryReport } from "./entry_lengths.ts";

/** What a check found in one version. */
export interface Version {
  readonly catalog: Catalog;
  /** With a finding for each entry that is too long. */
  readonly findings: readonly Diagnostic[];
  readonly lengths: ReadonlyMap<Diagnostic, EntryReport>;
}

export interface News {
  readonly fresh: ReadonlySet<Diagnostic>;
  /** By the entry's name: the bytes that it gained, if it was too long already. */
  readonly grown: ReadonlyMap<string | undefined, number>;
  /** The findings that both versions have. */
  readonly known: readonly Diagnostic[];
  /** The baseline's findings that this version lacks. */
  readonly gone: readonly Diagnostic[];
}

type EntryOf = (one: Diagnostic) => LinkedEntry | undefined;

function entryFinder({ reached }: Catalog): EntryOf {
  const byLabel = groupBy(reached, ({ entry }) => entryLabel(entry));
  return (one) => {
    const named = byLabel.get(one.entry ?? "");
    // What is wrong in a comment stands above its entry.
    return named?.find(({ entry }) => isAbout(entry, one)) ?? named?.[0];
  };
}

/** Returns a test for a finding that is only the echo of one among `causes`, in a base. */
function echoTest(
  causes: readonly Diagnostic[],
  entryOf: EntryOf,
): (one: Diagnostic) => boolean {
  const byEntry = groupBy(causes, entryOf);
  return (one) => {
    const { code, kind, capability } = one;
    const { entry, references = [] } = entryOf(one) ?? {};
    const isInheritable = capability
      ? !entry?.fields.some(({ name }) => name === capability)
      : code === "unportable-length" ||
        (code === "missing-base" && references.every(({ base }) => base));
    return isInheritable &&
      references.some(({ base }) =>
        base &&
        byEntry.get(base)?.some((other) =>
          other.code === code && other.kind === kind &&
          other.capability === capability
        )
      );
  };
}

/** For each entry that got another first name: what the baseline calls it. */
function formerLabels(
  now: Catalog,
  old: Catalog,
): Map<string | undefined, string> {
  const labelsIn = ({ reached }: Catalog): Set<string> =>
    new Set(reached.map(({ entry }) => entryLabel(entry)));
  const [current, former] = [labelsIn(now), labelsIn(old)];
  return new Map(now.reached.flatMap(({ entry }) => {
    const before = entry.names.flatMap((name) => old.owners.get(name) ?? [])
      .map(entryLabel).find((label) => !current.has(label));
    const label = entryLabel(entry);
    return before && !former.has(label) ? [[label, before]] : [];
  }));
}

/** What a finding is, apart from where it stands. */
function identity(
  one: Diagnostic,
  entryOf: EntryOf,
  entry = one.entry,
): string {
  const { code, kind, capability, related = [], outputName } = one;
  // Which of two entries is blamed for a name depends on their order.
  if (code === "duplicate-name") return JSON.stringify([code, outputName]);
  // Unreadable text has no name, so its quotation must tell it from other text.
  const text = code === "syntax-error" && !capability && one.message;
  const bases = code === "missing-base" && entryOf(one)?.missing;
  return JSON.stringify([
    entry,
    code,
    kind,
    [capability, ...related].sort(),
    text || bases,
  ]);
}

export function newsIn(now: Version, old: Version): News {
  const [entryOf, oldEntryOf] = [now, old].map(({ catalog }) =>
    entryFinder(catalog)
  );
  const ownFindings = (
    { findings }: Version,
    entryOf: EntryOf,
  ): Diagnostic[] => {
    const isEcho = echoTest(findings, entryOf);
    return findings.filter((one) =>
      one.code === "unportable-length" || !isEcho(one)
    );
  };
  const labels = formerLabels(now.catalog, old.catalog);
  const earlier = groupBy(
    ownFindings(old, oldEntryOf),
    (one) => identity(one, oldEntryOf),
  );
  const pairs = new Map<Diagnostic, Diagnostic>();
  const current = ownFindings(now, entryOf);
  // Of several alike, those that are worded the same are paired first.
  for (const isExact of [true, false]) {
    for (const one of current.filter((one) => !pairs.has(one))) {
      const alike =
        earlier.get(identity(one, entryOf, labels.get(one.entry))) ?? [];
      const at = alike.findIndex(({ message }) =>
        !isExact || message === one.message
      );
      if (at >= 0) pairs.set(one, alike.splice(at, 1)[0]);
    }
  }
  const growth = (
    one: Diagnostic,
    length: "length" | "expandedLength",
  ): number =>
    (now.lengths.get(one)?.[length] ?? 0) -
    (old.lengths.get(pairs.get(one)!)?.[length] ?? 0);
  const isKnown = (one: Diagnostic): boolean =>
    pairs.has(one) && growth(one, "expandedLength") <= 0 &&
    (now.lengths.get(one)?.danger !== "before-expansion" ||
      growth(one, "length") <= 0);
  const unknown = current.filter((one) => !isKnown(one));
  const isEcho = echoTest(unknown, entryOf);
  return {
    fresh: new Set(
      unknown.filter((one) =>
        !isEcho(one) || (pairs.has(one) && growth(one, "length") > 0)
      ),
    ),
    grown: new Map(
      unknown.filter((one) => pairs.has(one)).map((
        one,
      ) => [
        one.entry,
        Math.max(growth(one, "length"), growth(one, "expandedLength")),
      ]),
    ),
    known: current.filter(isKnown),
    gone: [...earlier.values()].flat(),
  };
}
