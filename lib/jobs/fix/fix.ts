import {
  type Diagnostic,
  type Outcome,
  sortByPlace,
  warning,
  withOutcome,
} from "../../model/diagnostic.ts";
import type { Language } from "../../model/entry.ts";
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
import { checkChainLength } from "../../rules/readers/portability.ts";
import { toUnicode } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import { groupBy } from "../../support/group_by.ts";
import {
  optionsOf,
  refuseOption,
  STRING_LIST,
} from "../../support/option_checks.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import { excessOf, measureAll } from "../../write/fit/lengths.ts";
import { linkTermcap } from "../check/as_termcap.ts";
import type { CheckOptions } from "../check/check.ts";
import { readWithMistakes } from "../check/mistakes.ts";
import { asKept } from "../keep_layout.ts";
import { applied, type Draft } from "./apply.ts";

/** Options for {@linkcode fix}. A mistake whose code is in `ignore` is neither repaired nor listed. */
export type FixOptions = Pick<CheckOptions, "from" | "findBase" | "ignore">;

/** What {@linkcode fix} returns. */
export interface FixReport extends Outcome {
  /** The language of the input, if it had one. */
  readonly from?: Language;
  /** The repaired file. Comments that are not UTF-8 appear as Latin-1 here. */
  readonly text: string;
  /** The repaired file as bytes to write. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How many entries it holds. */
  readonly entryCount: number;
  /** The mistakes that were repaired, at their lines in the input. */
  readonly fixed: readonly Diagnostic[];
  /** The mistakes that are left for the user, at their places in the result. */
  readonly diagnostics: readonly Diagnostic[];
}

/** One repair may bring the next to light, but a field has only so many ways to be wrong. */
const MOST_ROUNDS = 12;

const TOO_LONG = warning(
  "unportable-length",
  `it is over ${TERMCAP_LIMIT} bytes; termconv check says how to fit it`,
  "too-long",
);

/** The same for a mistake in every round, wherever it has moved. */
function idOf({ entry, code, capability }: Diagnostic): string {
  return JSON.stringify([entry, code, capability]);
}

interface Findings {
  readonly from?: Language;
  readonly entryCount: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** All that `check` finds, with the lengths of termcap as diagnostics too. */
function findingsIn(
  source: Source | SourceEntry,
  options: FixOptions,
): Findings {
  const {
    sources: { format: from, entries },
    selected,
    reportFor,
    diagnostics,
  } = readWithMistakes(source, options);
  if (from === "compiled" || entries.some(({ lastLine }) => !lastLine)) {
    throw new TermconvError(
      "invalid-argument",
      "only termcap and terminfo source can be fixed",
    );
  }
  if (from === "termcap") {
    const measured = measureAll(
      linkTermcap(entries, entries, options.findBase),
    );
    for (const linked of selected) {
      const lengths = measured.get(linked.entry)!;
      if (excessOf(lengths, TERMCAP_LIMIT) > 0) reportFor(linked)(TOO_LONG);
      else {checkChainLength(
          lengths.chainLength,
          TERMCAP_LIMIT,
          reportFor(linked),
        );}
    }
  }
  return { from, entryCount: entries.length, diagnostics: diagnostics() };
}

/** The repairs that may have caused new warnings: the nearest ones that there are. */
function suspects(
  added: readonly Diagnostic[],
  { fixed, origins }: Draft,
): Diagnostic[] {
  const byEntry = groupBy(fixed, ({ entry }) => entry);
  const near = added.flatMap(({ entry, capability, line = 0 }) => {
    const inEntry = byEntry.get(entry) ?? [];
    const onLine = inEntry.filter((one) =>
      one.capability && one.line === origins?.[line - 1]
    );
    const named = onLine.filter(({ fix }) =>
      fix?.edits.some(({ text }) => text.startsWith(capability ?? "\n"))
    );
    return [named, onLine, inEntry.filter((one) => one.capability), inEntry]
      .find(({ length }) => length > 0) ?? [];
  });
  if (near.length > 0) return near;
  // The cause is in a base.
  const names = new Set(added.map(({ capability }) => capability));
  const inFields = fixed.filter(({ capability }) => capability);
  return [
    inFields.filter(({ capability }) => names.has(capability)),
    inFields,
    [...fixed],
  ].find(({ length }) => length > 0)!;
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
): FixReport {
  options = optionsOf(options, {
    from: READ_OPTIONS.from,
    findBase: READ_OPTIONS.findBase,
    ignore: STRING_LIST,
  });
  const [source, other] = sourcesOf(input);
  const { name, content } = toNamed(source);
  if (content === undefined || other) {
    refuseOption("the input", input, "the content of one file");
  }
  const first = findingsIn(source, options);
  const { from } = first;
  const isGrave = ({ severity }: Diagnostic): boolean => severity !== "note";
  const known = new Set(first.diagnostics.filter(isGrave).map(idOf));
  const refused = new Set<string>();
  for (;;) {
    let draft: Draft = { bytes: bytesOf(content), fixed: [] };
    let checked = first;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const fixable = checked.diagnostics.filter((one) =>
        one.fix && !refused.has(idOf(one))
      );
      if (fixable.length === 0) break;
      draft = applied(draft, fixable);
      checked = findingsIn({ name: name!, content: draft.bytes }, {
        ...options,
        from,
      });
    }
    const left = checked.diagnostics;
    const added = left.filter((one) => isGrave(one) && !known.has(idOf(one)));
    if (added.length > 0) {
      for (const suspect of suspects(added, draft)) refused.add(idOf(suspect));
      continue;
    }
    // A fix that is still here has been tried, and does harm.
    const advice = left.map(({ fix: _, ...rest }) => asKept(rest));
    return withOutcome({
      from,
      text: toUnicode(decodeFile(draft.bytes).raw),
      bytes: new Uint8Array(draft.bytes),
      entryCount: checked.entryCount,
      fixed: sortByPlace([...draft.fixed], [name]),
      diagnostics: sortByPlace(advice, [name]),
    });
  }
}
