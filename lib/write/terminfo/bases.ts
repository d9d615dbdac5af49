// Which bases a terminfo entry is written on, and what it must state itself.
import {
  byTermcapKey,
  byTerminfoKey,
} from "../../model/capabilities/lookup.ts";
import { type System, tableOf } from "../../model/capabilities/systems.ts";
import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { ignore, note, type Report, warning } from "../../model/diagnostic.ts";
import { keysNamed, type Names, typeOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { memoize } from "../../support/memoize.ts";
import { inheritTerminfo } from "../../terminfo/inherit.ts";
import { VT100_ACSC } from "../../translate/box_characters.ts";
import { type Destination, notOnBase } from "../destination.ts";
import { difference } from "../difference.ts";
import { referenceName } from "../names.ts";
import { acceptedByTic, MAX_USES } from "./tic_limits.ts";

export interface BaseOptions {
  readonly resolve: boolean;
  /** Whether `use=` may name an entry of the input that is not written. */
  readonly keepBases?: boolean;
  readonly subset?: System;
  readonly destination: Destination;
}

/** An entry as a compiler of the output will see it. */
interface Base {
  readonly name: string;
  readonly fields: readonly Field[];
  /** Set if it may differ from what the input meant, if only in its cancellations. */
  readonly isOther?: boolean;
}

/** An entry as its own fields on top of bases. */
export interface Derived {
  readonly own: ReadonlyCapabilities;
  readonly bases: readonly Base[];
  /** Set if those are the fields that the input states. */
  readonly isAsStated?: boolean;
}

const INLINED = note(
  "base-inlined",
  "written in full: a use= could not give the same capabilities",
);
const FLAG_STAYS = warning(
  "unportable-code",
  "the base has this flag, and ncurses's tic before 6.6 ignores its cancellation",
  "cancelled-flag",
);

/**
 * What `wanted` must state on top of `bases`, and the user-defined flags that this
 * cancels, in vain for tic 6.4. Undefined if it would have to cancel one type of a
 * user-defined name and keep another.
 */
function over(
  bases: readonly Base[],
  wanted: ReadonlyCapabilities,
  keepsCancellations: boolean,
): { own: Capabilities; flags: Field[] } | undefined {
  const inherited = inheritTerminfo([], bases.map(({ fields }) => fields));
  const own = difference(wanted, inherited, keepsCancellations);
  const cancelled = own.fields.filter(({ key, value }) =>
    value === null && !byTerminfoKey(key)
  );
  const isWanted = (key: string): boolean => hasValue(wanted.get(key));
  if (cancelled.some(({ name }) => keysNamed(name).some(isWanted))) return;
  // tic makes up an acsc for an entry that states none: from box1, or else a VT100's.
  const acsc = wanted.get("acsc=");
  if (acsc === undefined) {
    const draws = isWanted("smacs=") && isWanted("rmacs=");
    if (draws && own.has("acsc=")) own.set("acsc=", VT100_ACSC);
  } else if (own.has("box1=")) own.set("acsc=", acsc);
  return {
    own,
    flags: cancelled.filter(({ key }) => typeOf(key) === "boolean"),
  };
}

/** Knows the entries that are written, and those around the output. */
export class Bases {
  readonly #written = new Map<LinkedEntry, Names & Omit<Base, "name">>();
  /** Those of a base that is not written. */
  readonly #fieldsIn = memoize(({ meanings }: Catalog) =>
    memoize((base: LinkedEntry) => meanings.inTerminfo(base, ignore).fields)
  );
  /** The vendors' compilers each follow use= in their own way, or fail at it. */
  readonly #isVendors: boolean;

  constructor(
    private readonly catalog: Catalog,
    private readonly options: BaseOptions,
  ) {
    this.#isVendors = !!options.subset && !!tableOf(options.subset);
  }

  /** Lets later entries build on one that is written. */
  add(
    linked: LinkedEntry,
    names: Names,
    wanted: ReadonlyCapabilities,
    derived?: Derived,
  ): void {
    const { resolve, destination: { ownBase } } = this.options;
    if ((!linked.isBase || resolve) && linked !== ownBase) return;
    const { own, bases = [] } = derived ?? {};
    const { fields } = own
      ? inheritTerminfo(own.fields, bases.map(({ fields }) => fields))
      : wanted;
    const isOther = bases.some(({ isOther }) => isOther);
    this.#written.set(linked, { ...names, fields, isOther });
  }

  /** What a `use=` can bring in, where the input meant `meant` by `name`. */
  #named(name: string, meant?: LinkedEntry): Base | undefined {
    const written = meant && this.#written.get(meant);
    if (written) {
      const spelled = referenceName(name, written);
      return spelled ? { ...written, name: spelled } : undefined;
    }
    const origin = meant && this.catalog.external.get(meant.entry);
    const neighbor = this.options.destination.find(name);
    if (neighbor && !origin?.isJoined) {
      const { catalog, linked } = neighbor;
      if (linked.trouble) return undefined;
      return { name, fields: this.#fieldsIn(catalog)(linked), isOther: true };
    }
    if (!meant) return { name, fields: [] };
    const isFound = origin
      ? !origin.inline && (!origin.isJoined || neighbor)
      : this.options.keepBases;
    if (isFound) return { name, fields: this.#fieldsIn(this.catalog)(meant) };
  }

  /** The entry on the bases that it names, if that can be done exactly. */
  #onOwn(
    linked: LinkedEntry,
    wanted: ReadonlyCapabilities,
  ): Derived | undefined {
    const { entry, references, trouble } = linked;
    const bases = references.flatMap(({ name, base }) =>
      this.#named(name, base) ?? []
    );
    if (bases.length < references.length || bases.length > MAX_USES) return;
    const inputs = references.flatMap(({ base }) => base?.entry ?? []);
    const isAsStated = !this.options.subset &&
      [entry, ...inputs].every(({ language }) => language === "terminfo") &&
      !bases.some(({ isOther }) => isOther);
    if (isAsStated) {
      const stated = inheritTerminfo(entry.fields, []);
      return { own: acceptedByTic(stated, true, ignore), bases, isAsStated };
    }
    const { own, flags } = over(bases, wanted, !!trouble) ?? {};
    if (!own || flags!.length > 0) return undefined;
    if (inputs.some((base) => this.catalog.external.has(base))) {
      // Where the output is compiled, the installed base may say otherwise.
      const stated = new Set(
        entry.fields.map(({ key }) => byTermcapKey(key)?.terminfoKey),
      );
      for (const field of wanted.fields) {
        if (stated.has(field.key)) own.put(field);
      }
    }
    // A cancellation that only undoes a known base would hide a missing one too.
    const hidesMissing = trouble &&
      own.fields.some(({ key }) => !wanted.has(key));
    return hidesMissing ? undefined : { own, bases };
  }

  /** The entry as its difference from the base that was asked for, or why it is not. */
  #onAsked(
    name: string,
    { trouble }: LinkedEntry,
    wanted: ReadonlyCapabilities,
    report: Report,
  ): Derived | string {
    if (this.#isVendors) return "that system's tic cannot be trusted with use=";
    if (trouble) return "one of its own bases is not found";
    const { find, ownBase } = this.options.destination;
    const base = (find(name) || this.#written.has(ownBase!)) &&
      this.#named(name, ownBase);
    const found = base && over([base], wanted, false);
    if (!found) return "a use= could not give the same capabilities";
    const { installed } = find(name) ?? {};
    if (installed) report(installed);
    for (const flag of found.flags) report(FLAG_STAYS, flag.name);
    return { own: found.own, bases: [{ ...base, isOther: true }] };
  }

  /** Undefined for an entry that is to be written in full. */
  derive(
    linked: LinkedEntry,
    wanted: ReadonlyCapabilities,
    report: Report,
  ): Derived | undefined {
    const { resolve, destination: { base, ownBase } } = this.options;
    if (linked === ownBase) return undefined;
    if (base !== undefined) {
      const derived = this.#onAsked(base, linked, wanted, report);
      if (typeof derived !== "string") return derived;
      report(notOnBase(base, derived));
      return undefined;
    }
    if (resolve || this.#isVendors || linked.references.length === 0) return;
    const derived = this.#onOwn(linked, wanted);
    if (!derived) report(INLINED);
    return derived;
  }
}
