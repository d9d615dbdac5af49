// What each job's account says, beyond the rows of its diagnostics.
import {
  type Diagnostic,
  entryLabel,
  isError,
} from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import { describeTrouble, type LinkedEntry } from "../../read/link.ts";
import { groupBy } from "../../support/group_by.ts";
import { counted } from "../../support/printable.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import type { EntryReport } from "../check/entry_lengths.ts";
import type { Account, AccountRow, AccountTopic } from "./account.ts";
import { causeOf, wordsFor } from "./causes.ts";
import {
  inOrder,
  MOST_EXAMPLES,
  rowAs,
  rowFrom,
  rowOf,
  rowsFor,
} from "./rows.ts";
import { isAbout, type Silencing } from "./silenced.ts";

function entries(count: number): string {
  return counted(count, "entry", "entries");
}

function sentences(...candidates: (string | false)[]): string[] {
  return candidates.filter((one) => one !== false);
}

function someEntries(count: number, all: number): string {
  return count === all ? entries(all) : `${count} of ${entries(all)}`;
}

/** What a row of findings says after its count. Their causes are in the list above it. */
const FOUND_WORDS: Partial<Record<AccountTopic, string>> = {
  mistakes: " in the input",
  misread: ", by some library only",
  guesses: ", which may be meant",
  notes: " that need no action",
};

function repairsIn(row: AccountRow): number {
  return row.causes.flatMap(({ diagnostics }) =>
    diagnostics.filter(({ fix }) => fix)
  ).length;
}

function reworded(row: AccountRow, words: string): AccountRow {
  return { ...rowOf(row.topic, row.count, words), causes: row.causes };
}

function rowsOf(
  diagnostics: readonly Diagnostic[],
  writes = false,
): AccountRow[] {
  return rowsFor(diagnostics, writes).map((row) => {
    const words = FOUND_WORDS[row.topic];
    // What a library misreads in the output is this job's doing, and so is named.
    if (words === undefined || (writes && row.topic === "misread")) return row;
    const repairs = row.topic === "notes" ? 0 : repairsIn(row);
    return reworded(
      row,
      words + (repairs > 0 ? `; termconv fix repairs ${repairs}` : ""),
    );
  });
}

/** So that an account is not taken for the whole story when it is not. */
function acceptedRow(silenced: readonly Diagnostic[]): AccountRow {
  const { length } = silenced.filter((one) =>
    causeOf(one, false)[0] !== "notes"
  );
  return rowOf("accepted", length, " silenced by --ignore or a comment");
}

/** The codes that can cost a whole entry, the surest first. */
const FATAL: readonly DiagnosticCode[] = [
  "cannot-fit",
  "too-large",
  "limit-exceeded",
  "invalid-name",
];

/**
 * The rows of a job that could not use some entries, each given in all its versions. What befell those goes with
 * them, and is not counted again; their mistakes are still the input's.
 */
function rowsWithout(
  topic: AccountTopic,
  unused: readonly (readonly LinkedEntry[])[],
  diagnostics: readonly Diagnostic[],
  writes: boolean,
): AccountRow[] {
  if (unused.length === 0) return rowsOf(diagnostics, writes);
  const byEntry = groupBy(diagnostics, ({ entry }) => entry);
  const fates = unused.map((versions) => {
    const [{ entry, trouble }] = versions;
    const name = entryLabel(entry);
    const said = versions.flatMap(({ entry }) =>
      byEntry.get(entryLabel(entry))?.filter((one) => isAbout(entry, one)) ?? []
    ).filter((
      one,
    ) => (causeOf(one, writes)[0] !== "mistakes" ||
      one.code === "duplicate-name")
    );
    const code = trouble
      ? describeTrouble(trouble).code
      : FATAL.find((code) =>
        said.some((one) => isError(one) && one.code === code)
      );
    return { name, said, code };
  });
  const causes = [...groupBy(fates, ({ code }) => code)].map(([code, own]) => ({
    code: code ?? "duplicate-name",
    count: own.length,
    words: !code || code === "invalid-name"
      ? "with no usable name"
      : wordsFor(code),
    examples: own.slice(0, MOST_EXAMPLES).map(({ name }) => name),
    diagnostics: [...new Set(own.flatMap(({ said }) => said))],
  }));
  const taken = new Set(causes.flatMap(({ diagnostics }) => diagnostics));
  const rest = diagnostics.filter((one) => !taken.has(one));
  return inOrder([rowFrom(topic, causes), ...rowsOf(rest, writes)]);
}

export interface Written {
  readonly to: string;
  readonly selected: readonly LinkedEntry[];
  readonly isWritten: (linked: LinkedEntry) => boolean;
  readonly missingBases?: readonly string[];
  /** How many entries are on one long line, though nobody asked for that. */
  readonly oneLiners?: number;
}

export function conversionAccount(
  { to, selected, isWritten, missingBases = [], oneLiners = 0 }: Written,
  { diagnostics, silenced }: Silencing,
): Account {
  const leftOut = selected.filter((linked) => !isWritten(linked));
  const done = someEntries(selected.length - leftOut.length, selected.length);
  const rows = inOrder([
    ...rowsWithout("left-out", leftOut.map((one) => [one]), diagnostics, true),
    acceptedRow(silenced),
  ]);
  const savable =
    rows.filter(({ topic }) => topic === "lost").map(repairsIn)[0];
  const bases = missingBases.slice(0, 3).join(", ") +
    (missingBases.length > 3 ? ", ..." : "");
  return {
    job: to === "compiled" ? "compile" : "convert",
    entryCount: selected.length,
    headline: to === "compiled"
      ? `Compiled ${done}`
      : `Converted ${done} to ${to}`,
    rows,
    advice: sentences(
      savable > 0 &&
        `termconv fix, run first, would save ${savable} of the lost capabilities.`,
      oneLiners > 0 &&
        `To save bytes ${
          counted(oneLiners, "entry is", "entries are")
        } on one line; --width 78 gives lines, and drops more.`,
      to === "terminfo" && missingBases.length > 0 &&
        `tic will refuse the whole file: it lacks ${
            counted(missingBases.length, "base")
          } (${bases}). ` +
          "Add the missing entries, or run termconv convert with --missing-base omit.",
    ),
  };
}

export interface Installed {
  readonly diagnostics: readonly Diagnostic[];
  readonly directory: string;
  readonly files: readonly string[];
  readonly entryCount: number;
  readonly notInstalled: readonly string[];
  readonly onSearchPath?: boolean;
}

export function installAccount(
  { directory, files, entryCount, notInstalled, onSearchPath, diagnostics }:
    Installed,
  isDryRun = false,
  silenced: readonly Diagnostic[] = [],
): Account {
  const all = entryCount + notInstalled.length;
  const rows = inOrder([
    rowOf(
      "left-out",
      notInstalled.length,
      diagnostics.some(isError)
        ? " with no name installed"
        : " with every name skipped",
      notInstalled,
    ),
    ...rowsOf(diagnostics),
    acceptedRow(silenced),
  ]);
  const hides = rows.some(({ topic }) => topic === "hiding");
  return {
    job: "install",
    entryCount: all,
    headline:
      `${isDryRun ? "Would install" : "Installed"} ${
        someEntries(entryCount, all)
      }, ` +
      `under ${counted(files.length, "name")}, in ${directory}`,
    rows,
    advice: sentences(
      diagnostics.some(({ kind }) => kind === "subfolders") &&
        "This system's ncurses does not search subfolders of that style, so its programs see no change.",
      hides &&
        (isDryRun
          ? "--only-new would leave the installed terminals as they are."
          : "To get a hidden one back, delete its file there; --only-new hides none."),
      !hides && rows.some(({ topic }) => topic === "skipped") &&
        "The skipped names find the terminals that they found before.",
      onSearchPath === false && entryCount > 0 &&
        "Programs look there only if $TERMINFO names that folder.",
      diagnostics.some(({ kind }) => kind === "search-path") &&
        "It may hide more: to tell, Deno needs --allow-env and --allow-read.",
      isDryRun && "Nothing was written.",
    ),
  };
}

/** What `check` found, and let pass. */
export interface Excused {
  readonly silenced: readonly Diagnostic[];
  readonly grown?: ReadonlyMap<string | undefined, number>;
  readonly known?: number;
  readonly gone?: number;
}

function lengthAdvice(long: readonly EntryReport[], limit: number): string[] {
  const isInPlace = long.every(({ canFit, canFitInPlace }) =>
    canFitInPlace || !canFit
  );
  const command = `convert ${isInPlace ? "--keep-layout" : "--to termcap"}` +
    (limit === TERMCAP_LIMIT ? "" : ` --limit ${limit}`);
  const hopeless = long.filter(({ canFit }) => !canFit).length;
  return sentences(
    hopeless < long.length && `termconv ${command} makes the long entries fit.`,
    hopeless > 0 && `You must shorten ${entries(hopeless)} yourself.`,
  );
}

export function checkAccount(
  measured: readonly EntryReport[],
  limit: number,
  diagnostics: readonly Diagnostic[],
  { silenced, grown, known, gone = 0 }: Excused,
): Account {
  const over = measured.filter(({ fits }) => !fits);
  const long = over.filter(({ excused }) => !excused)
    .sort((a, b) => b.excess - a.excess);
  const early = long.filter(({ length }) => length > limit).length;
  const danger = early > 0 ? ` (${early} before tc= expansion)` : "";
  const lengths = `; ${over.length || "none"} ${
    over.length > 1 ? "are" : "is"
  } over ${limit} bytes`;
  const rows = [
    rowOf(
      "too-long",
      long.length,
      danger,
      long.map(({ name }) =>
        grown?.has(name) ? `${name} (grew by ${grown.get(name)})` : name
      ),
    ),
    ...rowsOf(diagnostics),
  ];
  const repairable =
    diagnostics.filter((one) => isError(one) && one.fix).length;
  const asNew = (row: AccountRow): AccountRow => {
    const word = row.topic === "too-long" ? "new or longer" : "new";
    const isNew = known !== undefined && row.topic !== "notes";
    return isNew
      ? { ...row, text: row.text.replace(/^\d+/, `$& ${word}`) }
      : row;
  };
  return {
    job: "check",
    entryCount: measured.length,
    headline: `Checked ${entries(measured.length)}` +
      (limit === Infinity ? "" : lengths),
    rows: inOrder([
      ...rows.map(asNew),
      acceptedRow(silenced),
      rowOf("known", known ?? 0, " passed over, as the baseline has the same"),
      rowOf("gone", gone, " of the baseline"),
    ]),
    advice: [
      ...sentences(
        repairable > 0 && `termconv fix repairs ${repairable} of the errors.`,
      ),
      ...lengthAdvice(long, limit),
    ],
  };
}

export function fixAccount(
  entryCount: number,
  fixed: readonly Diagnostic[],
  left: readonly Diagnostic[],
): Account {
  const rows = rowsFor(left).map((row) => {
    const words = row.topic === "mistakes"
      ? " left for you"
      : FOUND_WORDS[row.topic];
    return words === undefined ? row : reworded(row, words);
  });
  const hasLong = rows.some(({ topic }) => topic === "too-long");
  return {
    job: "fix",
    entryCount,
    headline: `Read ${entries(entryCount)}, made ${
      counted(fixed.length, "repair")
    }`,
    rows: inOrder([...rowAs("repaired", fixed), ...rows]),
    advice: hasLong
      ? ["termconv check --lengths says how to make entries fit."]
      : [],
  };
}

export interface Pairing {
  readonly pairs: number;
  readonly differences: readonly { readonly entry: string }[];
  readonly onlyInFirst: readonly string[];
  readonly onlyInSecond: readonly string[];
  /** The entries of either side that have a match or no name, and cannot be used. */
  readonly unusable: readonly (readonly LinkedEntry[])[];
}

export function diffAccount(
  { pairs, differences, onlyInFirst, onlyInSecond, unusable }: Pairing,
  diagnostics: readonly Diagnostic[],
): Account {
  const differing = new Set(differences.map(({ entry }) => entry)).size;
  const isWhole =
    onlyInFirst.length + onlyInSecond.length + unusable.length === 0;
  const found = differences.length === 0
    ? `no differences${isWhole ? "" : " in those"}`
    : counted(differences.length, "difference") +
      (pairs > 1 ? ` in ${entries(differing)}` : "");
  return {
    job: "diff",
    entryCount: pairs + onlyInFirst.length + onlyInSecond.length +
      unusable.length,
    headline: pairs === 0
      ? "Nothing was compared, for lack of a usable entry on both sides"
      : `Compared ${counted(pairs, "pair")} of entries: ${found}`,
    rows: inOrder([
      rowOf("only-in-first", onlyInFirst.length, "", onlyInFirst),
      rowOf("only-in-second", onlyInSecond.length, "", onlyInSecond),
      ...rowsWithout("not-compared", unusable, diagnostics, false),
    ]),
    advice: [],
  };
}
