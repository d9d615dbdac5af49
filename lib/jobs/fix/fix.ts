import {
  type Diagnostic,
  entryLabel,
  isError,
  type Outcome,
  sortByPlace,
  withOutcome,
} from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import type { Language } from "../../model/entry.ts";
import { readCatalog } from "../../read/catalog.ts";
import { decodeFile } from "../../read/normalize.ts";
import { READ_OPTIONS } from "../../read/read_options.ts";
import type { SourceEntry } from "../../read/source_entry.ts";
import {
  bytesOf,
  type NamedSource,
  type Source,
  sourcesOf,
  toNamed,
} from "../../read/sources.ts";
import { toUnicode } from "../../support/bytes.ts";
import { refuseOption, STRING_LIST } from "../../support/option_checks.ts";
import type { CheckOptions } from "../check/check.ts";
import type { Accounted } from "../report/account.ts";
import { fixAccount } from "../report/job_accounts.ts";
import { originOf, repairId } from "./apply.ts";
import { findingsIn } from "./findings.ts";
import { repairHarmlessly } from "./rounds.ts";
import { unifiedDiff } from "./unified_diff.ts";
import { runJob } from "../run_job.ts";

/**
 * Options for {@linkcode fix}. A mistake is neither repaired nor listed if its
 * code is in `ignore`, or if it is outside the `entries` that are named.
 */
export type FixOptions = Pick<
  CheckOptions,
  "from" | "findBase" | "ignore" | "entries"
>;

/** What {@linkcode fix} returns. */
export interface FixReport extends Outcome {
  /** The language of the input, if it had one. */
  readonly from?: Language;
  /** The repaired file. Comments that are not UTF-8 appear as Latin-1 here. */
  readonly text: string;
  /** The repaired file as bytes to write. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /**
   * The repairs as a unified diff, which `patch` applies to the input. It is
   * empty if nothing was repaired. `fix` always sets it.
   */
  readonly diff?: Uint8Array<ArrayBuffer>;
  /** How many entries it holds. */
  readonly entryCount: number;
  /** The mistakes that were repaired, at their lines in the input. Each message says what was done. */
  readonly fixed: readonly Diagnostic[];
  /** The mistakes that are left for the user, at their places in the result. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The errors that keep fix from its job. Any other leaves the text as it was, and so loses nothing. */
const FAILURES: readonly DiagnosticCode[] = [
  "unreadable-input",
  "limit-exceeded",
];

interface Selection {
  /** Whether a line of the input is one to work on. */
  readonly has: (line: number) => boolean;
  /** Whether a diagnostic elsewhere is about one of the entries all the same. */
  readonly suffersFrom: (diagnostic: Diagnostic) => boolean;
  readonly notFound: readonly Diagnostic[];
}

function select(source: Source | SourceEntry, options: FixOptions): Selection {
  if (!options.entries) {
    return {
      has: () => true,
      suffersFrom: () => true,
      notFound: [],
    };
  }
  const { selected, diagnostics } = readCatalog(source, options);
  const lines = new Set<number>();
  for (const { entry: { line, lastLine } } of selected) {
    for (let at = line!; at <= lastLine!; at++) lines.add(at);
  }
  const labels = new Set(selected.map(({ entry }) => entryLabel(entry)));
  return {
    has: (line) => lines.has(line),
    suffersFrom: (one) =>
      !one.line || isAboutFile(one) ||
      (one.code === "doubtful-boundary" && labels.has(one.entry!)),
    notFound: diagnostics().filter(({ code }) => code === "entry-not-found"),
  };
}

/** Line ends and encodings harm every entry, and cannot be repaired for one alone. */
function isAboutFile({ code }: Diagnostic): boolean {
  return code === "unportable-file" || code === "untidy-file";
}

function whyDeclined({ entry, capability, message }: Diagnostic): string {
  const warning = [entry, capability, message].filter(Boolean).join(": ");
  return ` (not repaired, because that brings a new warning: ${warning})`;
}

/**
 * Repairs the mistakes in a source file that have only one reading, and leaves
 * every other byte as it is. No repair is made that would bring a new warning.
 *
 * @throws {TermconvError} `invalid-argument` for what is not one source text, or `limit-exceeded`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fix } from "@termconv/termconv";
 *
 * const { text, fixed, diagnostics } = fix("tty:am:co=80:li24:\n");
 * assertEquals([text, fixed.length, diagnostics], ["tty:am:co#80:li#24:\n", 2, []]);
 * ```
 */
export function fix(
  input: string | Uint8Array | NamedSource,
  options: FixOptions = {},
): FixReport & Accounted {
  return runJob(options, {
    from: READ_OPTIONS.from,
    findBase: READ_OPTIONS.findBase,
    entries: READ_OPTIONS.entries,
    ignore: STRING_LIST,
  }, (options) => {
    const [source, other] = sourcesOf(input);
    const { name, content } = toNamed(source);
    if (content === undefined || other) {
      refuseOption("the input", input, "the content of one file");
    }
    const bytes = bytesOf(content);
    // A repair in one entry can harm another, so all of them are examined.
    const ofAll = { ...options, entries: undefined };
    const first = findingsIn(source, ofAll);
    const { from } = first;
    const selection = select(source, options);
    const { result, declined } = repairHarmlessly(
      { bytes, repairs: [], ...first },
      (content) => findingsIn({ name: name!, content }, { ...ofAll, from }),
      (one, line) => isAboutFile(one) ? !options.entries : selection.has(line),
    );
    const left = result.diagnostics.filter((one) =>
      selection.suffersFrom(one) || selection.has(originOf(one.line!, result))
    ).map((one): Diagnostic => {
      const { fix, ...advice } = one;
      const harm = fix && declined.get(repairId(one, result));
      return {
        ...advice,
        severity: isError(one) && !FAILURES.includes(one.code)
          ? "warning"
          : one.severity,
        message: one.message + (harm ? whyDeclined(harm) : ""),
      };
    });
    const fixed = sortByPlace(result.repairs.map(({ mistake }) => mistake), [
      name,
    ]);
    const diagnostics = sortByPlace([...left, ...selection.notFound], [name]);
    return withOutcome({
      from,
      text: toUnicode(decodeFile(result.bytes).raw),
      bytes: new Uint8Array(result.bytes),
      diff: unifiedDiff(name ?? "input", bytes, result),
      entryCount: result.entries.size,
      fixed,
      diagnostics,
      account: fixAccount(result.entries.size, fixed, diagnostics),
    });
  });
}
