import {
  type Diagnostic,
  type Outcome,
  sortByPlace,
  withOutcome,
} from "../../model/diagnostic.ts";
import type { Language } from "../../model/entry.ts";
import { decodeFile } from "../../read/normalize.ts";
import { READ_OPTIONS } from "../../read/read_options.ts";
import {
  bytesOf,
  type NamedSource,
  sourcesOf,
  toNamed,
} from "../../read/sources.ts";
import { toUnicode } from "../../support/bytes.ts";
import {
  optionsOf,
  refuseOption,
  STRING_LIST,
} from "../../support/option_checks.ts";
import type { CheckOptions } from "../check/check.ts";
import { asKept } from "../keep_layout.ts";
import { repairId } from "./apply.ts";
import { repairHarmlessly } from "./decline.ts";
import { findingsIn } from "./rounds.ts";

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
  /** The mistakes that were repaired, at their lines in the input. Each message says what was done. */
  readonly fixed: readonly Diagnostic[];
  /** The mistakes that are left for the user, at their places in the result. */
  readonly diagnostics: readonly Diagnostic[];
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
  const from = first.catalog.sources.format as Language | undefined;
  const { result, declined } = repairHarmlessly(
    { bytes: bytesOf(content), repairs: [], ...first },
    (content) => findingsIn({ name: name!, content }, { ...options, from }),
  );
  const left = result.diagnostics.map((one) => {
    const { fix, ...advice } = one;
    const harm = fix && declined.get(repairId(one, result));
    return asKept(
      harm
        ? { ...advice, message: advice.message + whyDeclined(harm) }
        : advice,
    );
  });
  return withOutcome({
    from,
    text: toUnicode(decodeFile(result.bytes).raw),
    bytes: new Uint8Array(result.bytes),
    entryCount: result.catalog.sources.entries.length,
    fixed: sortByPlace(result.repairs.map(({ mistake }) => mistake), [name]),
    diagnostics: sortByPlace(left, [name]),
  });
}
