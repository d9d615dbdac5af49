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
import { type CapabilityType, nameOf, typeOf } from "../../model/entry.ts";
import { hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { ownNames } from "../../read/name_owners.ts";
import { READ_OPTIONS, type ReadOptions } from "../../read/read_options.ts";
import type { InputOrEntries } from "../../read/sources.ts";
import { readChecked } from "../../rules/check_fields.ts";
import { excerpt } from "../../support/printable.ts";
import { asTicStores } from "../../write/compiled/entries.ts";
import type { Accounted } from "../report/account.ts";
import { diffAccount } from "../report/job_accounts.ts";
import { silence } from "../report/silenced.ts";
import { behavesAlike } from "./behavior.ts";
import { runJob } from "../run_job.ts";

/** Options for {@linkcode diff}. */
export type DiffOptions<Name extends System = Subset> = Pick<
  ReadOptions<Name>,
  "findBase" | "subset" | "layout" | "entries"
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
  /** Whether every entry has a match in the other input, and behaves as that does or is as broken. */
  readonly equal: boolean;
  /** How the entries that both inputs have differ. */
  readonly differences: readonly Difference[];
  /** The names of the entries that only the first input has. */
  readonly onlyInFirst: readonly string[];
  /** The names of the entries that only the second input has. */
  readonly onlyInSecond: readonly string[];
  /** The names of the entries that both have, and that one of them cannot resolve. */
  readonly notCompared?: readonly string[];
  /** What was wrong with the inputs. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Side {
  readonly linked: LinkedEntry;
  /** The names by which it can be looked up. */
  readonly names: readonly string[];
  readonly capabilities: ReadonlyCapabilities;
  /** What termcap assumes. Terminfo's silence does not contradict these. */
  readonly implied: readonly string[];
}

interface Sides {
  readonly catalog: Catalog;
  readonly sides: Side[];
  /** The entries that no name finds. */
  readonly nameless: LinkedEntry[];
  readonly diagnostics: Diagnostic[];
}

function readSides(input: InputOrEntries, options: DiffOptions<System>): Sides {
  const catalog = readChecked(input, options);
  const { selected, owners, meanings } = catalog;
  const nameless: LinkedEntry[] = [];
  const sides = selected.flatMap((linked) => {
    const names = ownNames(linked.entry, owners, ignore);
    if (names.length === 0) {
      nameless.push(linked);
      return [];
    }
    const implied: string[] = [];
    const fields = linked.trouble
      ? []
      : asTicStores(meanings.inTerminfo(linked, ignore, implied), ignore);
    return [{ linked, names, capabilities: new Capabilities(fields), implied }];
  });
  const { diagnostics } = silence(catalog, {});
  return { catalog, sides, nameless, diagnostics };
}

/** A name in `entries` is an error only if both inputs lack it. */
function diagnosticsOf(a: Sides, b: Sides): Diagnostic[] {
  const isLack = ({ code }: Diagnostic): boolean => code === "entry-not-found";
  const lacking = new Set(
    b.diagnostics.filter(isLack).map(({ message }) => message),
  );
  return [
    ...a.diagnostics.filter((one) => !isLack(one) || lacking.has(one.message)),
    ...b.diagnostics.filter((one) => !isLack(one)),
  ];
}

function valueIn({ capabilities }: Side, key: string): Difference["first"] {
  const value = capabilities.get(key);
  // An empty string sends nothing, as an absent one does.
  return hasValue(value) && value !== "" ? value : null;
}

function labelOf({ linked }: Side): string {
  return entryLabel(linked.entry);
}

function compare(a: Side, b: Side): Difference[] {
  const circumstances = {
    colors: numberAt(a.capabilities, "colors#") || Infinity,
    // Termcap cannot tell the two kinds of delay apart.
    heedsMandatory: [a, b].every(({ linked, capabilities }) =>
      linked.entry.language === "terminfo" &&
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
    entry: labelOf(a),
    capability: excerpt(nameOf(key)),
    type: typeOf(key),
    first: valueIn(a, key),
    second: valueIn(b, key),
  }));
}

/**
 * Compares two inputs, in any formats, by what a terminal would receive. Two
 * single entries are compared whatever their names; otherwise entries are
 * paired by name. With `entries`, only those of these names are compared.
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
): Comparison & Outcome & Accounted {
  const { findBase, subset, layout, entries } = READ_OPTIONS;
  return runJob(options, { findBase, subset, layout, entries }, (options) => {
    const [a, b] = [readSides(first, options), readSides(second, options)];
    const diagnostics = diagnosticsOf(a, b);
    const areSingle = [a, b].every(({ catalog, nameless }) =>
      catalog.sources.entries.length - nameless.length === 1
    );
    if (areSingle && a.sides.length !== b.sides.length) {
      return diff(first, second, { ...options, entries: undefined });
    }
    const byName = new Map(
      b.sides.flatMap((side) =>
        side.names.map((name) => [name, side] as const)
      ),
    );
    const unpaired = new Set(b.sides);
    const onlyInFirst: string[] = [];
    const pairs = a.sides.flatMap((side): [Side, Side][] => {
      // Old two-letter names are the likeliest to have changed hands.
      const names = side.names.toSorted((x, y) =>
        +(x.length <= 2) - +(y.length <= 2)
      );
      const partner = areSingle
        ? b.sides[0]
        : names.map((name) => byName.get(name)).find(Boolean);
      if (partner) unpaired.delete(partner);
      else onlyInFirst.push(labelOf(side));
      return partner ? [[side, partner]] : [];
    });
    const isBroken = ({ linked }: Side): boolean => !!linked.trouble;
    const sound = pairs.filter((pair) => !pair.some(isBroken));
    const broken = pairs.map((pair) => pair.filter(isBroken)).filter((
      { length },
    ) => length > 0);
    const found = {
      differences: sound.flatMap((pair) => compare(...pair)),
      onlyInFirst,
      onlyInSecond: [...unpaired].map(labelOf),
      notCompared: broken.map(([side]) => labelOf(side)),
    };
    return withOutcome({
      // An entry that is broken on both sides is an error, but no difference.
      equal:
        found.differences.length + onlyInFirst.length + unpaired.size === 0 &&
        broken.every(({ length }) => length === 2),
      ...found,
      diagnostics,
      account: diffAccount({
        ...found,
        pairs: sound.length,
        unusable: [
          ...broken.map((sides) => sides.map(({ linked }) => linked)),
          ...[...a.nameless, ...b.nameless].map((one) => [one]),
        ],
      }, diagnostics),
    });
  });
}
