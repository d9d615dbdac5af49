import type { Subset, System } from "../../model/capabilities/systems.ts";
import { type Diagnostic, isError } from "../../model/diagnostic.ts";
import { READ_OPTIONS, type ReadOptions } from "../../read/read_options.ts";
import type { InputFormat, InputOrEntries } from "../../read/sources.ts";
import { TermconvError } from "../../support/error.ts";
import { FLAG, SIZE } from "../../support/option_checks.ts";
import { printable } from "../../support/printable.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import type { Accounted } from "../report/account.ts";
import { isShown } from "../report/details.ts";
import { INPUT } from "../report/format_diagnostic.ts";
import { checkAccount } from "../report/job_accounts.ts";
import type { Silencing } from "../report/silenced.ts";
import { newsIn, type Version } from "./baseline.ts";
import {
  type EntryReport,
  type Measures,
  measuresOf,
} from "./entry_lengths.ts";
import { readWithMistakes, TOO_LONG } from "./mistakes.ts";
import { runJob } from "../run_job.ts";

/** Options for {@linkcode check}. */
export interface CheckOptions<Name extends System = Subset>
  extends ReadOptions<Name> {
  /** The most bytes that an entry may have. The default is 1023. */
  readonly limit?: number;
  /**
   * An earlier version of the input. Only what that lacks is reported, and only
   * an entry that is newly too long, or is too long and grew, is not `excused`.
   */
  readonly baseline?: InputOrEntries;
  /**
   * Saves time on a large file: `chain`, `largestFields` and `wouldDrop` are then
   * filled in only for the entries that fail, and only if at most so many do.
   */
  readonly detailLimit?: number;
  /**
   * Whether to look for no mistakes. The diagnostics then tell only of lengths,
   * and of input that cannot be read.
   */
  readonly lengthsOnly?: boolean;
}

/** What {@linkcode check} returns. */
export interface CheckReport {
  /** Whether every entry fits or is `excused`, and no diagnostic is an error. */
  readonly ok: boolean;
  /** The format of the input, if it had one. */
  readonly from?: InputFormat;
  /** The limit that was applied. */
  readonly limit: number;
  /** The entries, in the order of the input. */
  readonly entries: readonly EntryReport[];
  /** The mistakes in the input, apart from its lengths. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads and measures one version. Its long entries are findings too, so that one rule serves. */
function examine(
  input: InputOrEntries,
  options: CheckOptions<System>,
): Version & Measures & Pick<Silencing, "silenced"> {
  const { limit = TERMCAP_LIMIT, findBase } = options;
  const catalog = readWithMistakes(input, options);
  const { entries, detailsAt } = measuresOf(catalog, limit, findBase);
  const lengths = new Map(
    entries.filter(({ fits }) => !fits).map((report) => {
      const { name: entry, file, line } = report;
      return [{ ...TOO_LONG, entry, file, line } as Diagnostic, report];
    }),
  );
  const { diagnostics, silenced, accepted } = catalog.findings([
    ...lengths.keys(),
  ]);
  // `ignore` does not excuse a long entry, as a comment above it does.
  const failing = new Set(
    [...lengths.keys()].filter((one) => !accepted?.has(one)),
  );
  return {
    catalog,
    entries,
    detailsAt,
    lengths,
    silenced: silenced.filter((one) => !failing.has(one)),
    findings: [...new Set([...diagnostics, ...failing])],
  };
}

function examineBaseline(options: CheckOptions<System>): Version {
  const old = examine(options.baseline!, options);
  const unread = old.findings.find(({ code }) => code === "unreadable-input");
  if (unread) {
    const what = ["the baseline", unread.file].filter(Boolean).join(" ");
    throw new TermconvError(
      "invalid-argument",
      printable(`${what} cannot be read: ${unread.message}`),
    );
  }
  // A name that was asked for need not have been there.
  const findings = old.findings.filter(({ code }) =>
    code !== "entry-not-found" && code !== "no-entries"
  );
  return { ...old, findings };
}

/**
 * Measures each entry against termcap's length limit, and looks for mistakes.
 * A terminfo entry is measured as termcap, with nothing dropped to make it fit.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { check } from "@termconv/termconv";
 *
 * const [entry] = check("tty:co#80:li#24:", { limit: 10 }).entries;
 * assertEquals([entry.length, entry.fits, entry.excess], [16, false, 6]);
 * ```
 */
export function check(
  input: InputOrEntries,
  options: CheckOptions<System> = {},
): CheckReport & Accounted {
  return runJob(options, {
    ...READ_OPTIONS,
    limit: SIZE,
    lengthsOnly: FLAG,
    baseline: INPUT,
    detailLimit: SIZE,
  }, (options) => {
    const { limit = TERMCAP_LIMIT, baseline, detailLimit } = options;
    const now = examine(input, options);
    const news = baseline === undefined
      ? undefined
      : newsIn(now, examineBaseline(options));
    const reported = now.findings.filter((one) => news?.fresh.has(one) ?? true);
    const failing = new Set(
      reported.flatMap((one) => now.lengths.get(one) ?? []),
    );
    const isDetailed = (entry: EntryReport): boolean =>
      !detailLimit || (failing.has(entry) && failing.size <= detailLimit);
    const entries = now.entries.map((entry, at) => ({
      ...entry,
      ...isDetailed(entry) && now.detailsAt(at),
      ...!entry.fits && !failing.has(entry) && { excused: true },
    }));
    const diagnostics = reported.filter((one) => !now.lengths.has(one));
    return {
      ok: entries.every(({ fits, excused }) => fits || excused) &&
        !diagnostics.some(isError),
      from: now.catalog.sources.format,
      limit,
      entries,
      diagnostics,
      account: checkAccount(entries, limit, diagnostics, {
        silenced: now.silenced,
        grown: news?.grown,
        known: news?.known.filter(isShown).length,
        gone: news?.gone.filter(isShown).length,
      }),
    };
  });
}
