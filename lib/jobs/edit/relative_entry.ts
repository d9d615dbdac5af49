import { Capabilities } from "../../model/capability_set.ts";
import {
  fieldsOf,
  type Terminal,
  terminalOf,
  toEntry,
} from "../../model/terminal.ts";
import { type SourceEntry, toSourceEntry } from "../../read/source_entry.ts";
import {
  argumentOf,
  isRecord,
  listOf,
  STRING,
} from "../../support/option_checks.ts";
import { inheritTerminfo } from "../../terminfo/inherit.ts";
import { difference } from "../../write/difference.ts";

/**
 * A terminal as a terminfo entry that states only how it differs from `bases`,
 * and names each of them by its first name.
 *
 * @throws {TermconvError} `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse, relativeEntry } from "@termconv/termconv";
 *
 * const [wide, base] = parse("wide, am, cols#132,\nbase, am, cols#80,").terminals;
 * const { fields, bases } = relativeEntry(wide, [base]);
 * assertEquals([fields, bases], [[{ name: "cols", value: 132 }], ["base"]]);
 * ```
 */
export function relativeEntry(
  terminal: Terminal,
  bases: readonly Terminal[],
): SourceEntry {
  terminal = terminalOf(terminal);
  bases = argumentOf("bases", bases, listOf(isRecord, "an array of terminals"))
    .map((base) => terminalOf(base, "each of bases"));
  for (const { names } of bases) {
    argumentOf("a base's first name", names[0], STRING);
  }
  const inherited = inheritTerminfo(
    [],
    bases.map(fieldsOf),
  );
  const { fields } = difference(
    new Capabilities(fieldsOf(terminal)),
    inherited,
    false,
  );
  return {
    ...toSourceEntry(toEntry(terminal, fields, [])),
    bases: [...new Set(bases.map(({ names }) => names[0]))],
  };
}
