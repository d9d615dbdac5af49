import { isObsolete } from "../../model/capabilities/lookup.ts";
import type { Subset, System } from "../../model/capabilities/systems.ts";
import {
  Capabilities,
  numberAt,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import {
  type Diagnostic,
  entryLabel,
  ignore,
  type Outcome,
  withOutcome,
} from "../../model/diagnostic.ts";
import {
  type CapabilityType,
  type Entry,
  nameOf,
  typeOf,
} from "../../model/entry.ts";
import { hasValue } from "../../model/field.ts";
import { ownNames } from "../../read/name_owners.ts";
import { READ_OPTIONS, type ReadOptions } from "../../read/read_options.ts";
import type { InputOrEntries } from "../../read/sources.ts";
import { readChecked } from "../../rules/check_fields.ts";
import { optionsOf } from "../../support/option_checks.ts";
import { excerpt } from "../../support/printable.ts";
import { asTicStores } from "../../write/compiled/entries.ts";
import { behavesAlike } from "./behavior.ts";

/** Options for {@linkcode diff}. */
export type DiffOptions<Name extends System = Subset> = Pick<
  ReadOptions<Name>,
  "findBase" | "subset" | "layout"
>;

/** A capability in which two terminals behave differently. */
export interface Difference {
  /** The name of the entry in the first input. */
  readonly entry: string;
  /** The terminfo name of the capability. */
  readonly capability: string;
  /** The kind of value that it holds. */
  readonly type: CapabilityType;
  /** Its value in the first input, in terminfo notation; `null` if it has none. */
  readonly first: true | number | string | null;
  /** Its value in the second input; `null` if it has none. */
  readonly second: true | number | string | null;
}

/** What {@linkcode diff} returns. */
export interface Comparison {
  /** Whether every entry has a match in the other input, and behaves as that does. */
  readonly equal: boolean;
  /** How the entries that both inputs have differ. */
  readonly differences: readonly Difference[];
  /** The names of the entries that only the first input has. */
  readonly onlyInFirst: readonly string[];
  /** The names of the entries that only the second input has. */
  readonly onlyInSecond: readonly string[];
  /** What was wrong with the inputs. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Side {
  readonly entry: Entry;
  /** The names by which it can be looked up. */
  readonly names: readonly string[];
  readonly capabilities: ReadonlyCapabilities;
  /** What termcap assumes. Terminfo's silence does not contradict these. */
  readonly implied: readonly string[];
}

function readSides(
  input: InputOrEntries,
  options: DiffOptions<System>,
): { sides: Side[]; diagnostics: Diagnostic[] } {
  const { selected, owners, meanings, diagnostics } = readChecked(
    input,
    options,
  );
  const sides = selected.flatMap((linked) => {
    const { entry, trouble } = linked;
    const names = ownNames(entry, owners, ignore);
    if (trouble || names.length === 0) return [];
    const implied: string[] = [];
    const meaning = meanings.inTerminfo(linked, ignore, implied);
    return [{
      entry,
      names,
      capabilities: new Capabilities(asTicStores(meaning, ignore)),
      implied,
    }];
  });
  return { sides, diagnostics: diagnostics() };
}

function valueIn({ capabilities }: Side, key: string): Difference["first"] {
  const value = capabilities.get(key);
  // An empty string sends nothing, as an absent one does.
  return hasValue(value) && value !== "" ? value : null;
}

function compare(a: Side, b: Side): Difference[] {
  const circumstances = {
    colors: numberAt(a.capabilities, "colors#") || Infinity,
    // Termcap cannot tell the two kinds of delay apart.
    heedsMandatory: [a, b].every(({ entry, capabilities }) =>
      entry.language === "terminfo" &&
      (hasValue(capabilities.get("xon?")) || hasValue(capabilities.get("pb#")))
    ),
  };
  const keys = new Set(
    [a, b].flatMap(({ capabilities }) =>
      capabilities.fields.map(({ key }) => key)
    ),
  );
  return [...keys].filter((key) => {
    const [first, second] = [valueIn(a, key), valueIn(b, key)];
    if (first === second || isObsolete(key)) return false;
    if (first === null && b.implied.includes(key)) return false;
    if (second === null && a.implied.includes(key)) return false;
    return typeOf(key) !== "string" ||
      !behavesAlike(key, [`${first ?? ""}`, `${second ?? ""}`], circumstances);
  }).sort().map((key) => ({
    entry: entryLabel(a.entry),
    capability: excerpt(nameOf(key)),
    type: typeOf(key),
    first: valueIn(a, key),
    second: valueIn(b, key),
  }));
}

/**
 * Compares two inputs, in any formats, by what a terminal would receive. Two
 * single entries are compared whatever their names; otherwise entries are
 * paired by name.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { diff } from "@termconv/termconv";
 *
 * const terminfo = String.raw`a, hpa=\E[%p1%{1}%+%dG,`;
 * assert(diff(terminfo, String.raw`b:ch=\E[%i%dG:`).equal);
 * ```
 */
export function diff(
  first: InputOrEntries,
  second: InputOrEntries,
  options: DiffOptions<System> = {},
): Comparison & Outcome {
  const { findBase, subset, layout } = READ_OPTIONS;
  options = optionsOf(options, { findBase, subset, layout });
  const [a, b] = [readSides(first, options), readSides(second, options)];
  const byName = new Map(
    b.sides.flatMap((side) => side.names.map((name) => [name, side] as const)),
  );
  const areSingle = a.sides.length === 1 && b.sides.length === 1;
  const unpaired = new Set(b.sides);
  const onlyInFirst: string[] = [];
  const differences = a.sides.flatMap((side) => {
    // Old two-letter names are the likeliest to have changed hands.
    const names = side.names.toSorted((x, y) =>
      +(x.length <= 2) - +(y.length <= 2)
    );
    const partner = areSingle
      ? b.sides[0]
      : names.map((name) => byName.get(name)).find(Boolean);
    if (partner) unpaired.delete(partner);
    else onlyInFirst.push(entryLabel(side.entry));
    return partner ? compare(side, partner) : [];
  });
  const onlyInSecond = [...unpaired].map(({ entry }) => entryLabel(entry));
  return withOutcome({
    equal: differences.length + onlyInFirst.length + onlyInSecond.length === 0,
    differences,
    onlyInFirst,
    onlyInSecond,
    diagnostics: a.diagnostics.concat(b.diagnostics),
  });
}
