// Which base a termcap entry is written on, and what it must state itself.
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { ignore } from "../../model/diagnostic.ts";
import { headerOf, keysNamed, nameOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { type LinkedEntry, withAncestors } from "../../read/link.ts";
import { misreadReference } from "../../rules/readers/misread_fields.ts";
import {
  differingKeys,
  ncursesReading,
  readingOf,
} from "../../rules/readers/ncurses_defaults.ts";
import { memoize } from "../../support/memoize.ts";
import { isProgressField } from "../../termcap/progress_fields.ts";
import { VT100_ACSC } from "../../translate/box_characters.ts";
import type { Destination, Neighbor } from "../destination.ts";
import { difference } from "../difference.ts";
import { lengthsOf, measureAll, roomLeft } from "../fit/lengths.ts";
import { VITAL_CODES } from "../fit/worth.ts";
import { referenceName } from "../names.ts";
import type { Arrangement, Base, TermcapLayout } from "./layout.ts";
import { wantedOf } from "./wanted.ts";

/** An entry on its way out. */
export interface Heir {
  readonly linked: LinkedEntry;
  readonly header: string;
  readonly wanted: ReadonlyCapabilities;
}

type Unnamed = Omit<Base, "name">;

/** The fields that turn a base into `wanted`, if any can. */
export function fieldsOver(
  { fields }: Pick<Base, "fields">,
  wanted: ReadonlyCapabilities,
): Capabilities | undefined {
  // Progress's fields cannot be cancelled.
  const showsThrough = (field: Field): boolean =>
    isProgressField(field) && !wanted.has(field.key);
  if (fields.some(showsThrough)) return undefined;
  const own = difference(wanted, new Capabilities(fields), true);
  for (const { key, value } of own.fields) {
    if (value !== null) continue;
    // xx@ hides every type, so the other types must be stated before it.
    for (const other of keysNamed(nameOf(key))) {
      const kept = wanted.get(other);
      if (hasValue(kept)) own.set(other, kept);
    }
  }
  return own;
}

/** Knows the entries that are written, and those around the output. */
export class Bases {
  readonly #written = new Map<LinkedEntry, Unnamed & { names: string[] }>();

  constructor(
    private readonly layout: TermcapLayout,
    private readonly destination: Destination,
  ) {}

  /** Lets later entries build on one that is written. */
  add(
    { linked, header, wanted }: Heir,
    names: readonly string[],
    { lengths, draft: { own, base } }: Arrangement,
  ): void {
    this.#written.set(linked, {
      names: names.filter((name) => !this.destination.isHidden(name)),
      fields: wanted.fields,
      lengths,
      reading: ncursesReading(header, own, base ? [base] : []),
    });
  }

  readonly #outside = memoize((neighbor: Neighbor): Unnamed => {
    const { catalog, linked, installed } = neighbor;
    if (!installed) {
      const inFile = withAncestors(linked).filter(({ entry }) => entry.measure);
      return {
        fields: catalog.meanings.inTermcap(linked, ignore).fields,
        lengths: measureAll(inFile).get(linked.entry),
        reading: readingOf(linked),
      };
    }
    const options = { ...this.layout.options, resolve: true };
    const wanted = wantedOf(linked, catalog, options, ignore);
    const header = headerOf(linked.entry);
    const names = header.length + 1;
    return {
      fields: wanted.fields,
      lengths: lengthsOf(names + this.layout.sizeOfAll(wanted), names, []),
      reading: ncursesReading(header, wanted, []),
      // Where the output is used it may be of any length, so nothing is dropped for it.
      isUncounted: true,
    };
  });

  /** What a `tc=` can bring in, where the input meant `meant` by `name`. */
  #named(
    { entry, missing }: LinkedEntry,
    name: string,
    meant?: LinkedEntry,
  ): Base | undefined {
    const written = meant && this.#written.get(meant);
    // A name that the user wrote is given up only to serve the old libraries.
    const isKept = name === this.destination.base ||
      (entry.language === "termcap" && this.layout.options.limit === Infinity);
    const spelled = written && referenceName(name, {
      names: written.names.filter((name) => isKept || !misreadReference(name)),
    });
    if (spelled && meant.missing[0] === missing[0]) {
      return { ...written, name: spelled };
    }
    const neighbor = !entry.names.includes(name) && this.destination.find(name);
    return neighbor && neighbor.linked.missing[0] === missing[0]
      ? { ...this.#outside(neighbor), name }
      : undefined;
  }

  /**
   * The bases that an entry may be written on. It is `pinned` to the one that was
   * asked for, or else to one that is too long by itself, since whoever reads that
   * does not mind the limit.
   */
  of({ linked, header, wanted }: Heir): { bases: Base[]; pinned?: Base } {
    const { limit, keep } = this.layout.options;
    const { base: asked, ownBase } = this.destination;
    const bases = linked.references.flatMap(({ name, base }) =>
      this.#named(linked, name, base) ?? []
    );
    const base = asked === undefined
      ? bases.find(({ lengths }) => roomLeft(lengths!, limit) < 0)
      : this.#named(linked, asked, ownBase);
    if (!base) return { bases };
    const inherited = new Capabilities(base.fields);
    const own = fieldsOver(
      base,
      wanted.filter(({ key, name, value }) =>
        VITAL_CODES.has(name) || keep.has(name) || value === null ||
        inherited.get(key) === value
      ),
    );
    // Only if the base leaves no room for what is vital may the expansion be too long.
    const pinned = own &&
      [base, { ...base, isUncounted: true }].find((base) =>
        this.layout.arrange({ header, own, commentedOut: [], base })
      );
    return pinned ? { bases: [pinned], pinned } : { bases };
  }

  /** The bytes that a base spares an entry, less those of the cancellations that it needs. */
  #savingOf({ fields }: Base, wanted: ReadonlyCapabilities): number {
    let saving = 0;
    for (const field of fields) {
      const value = wanted.get(field.key);
      if (value === field.value) saving += this.layout.sizeOf(field);
      else if (value === undefined && hasValue(field.value)) {
        saving -= field.name.length + "@:".length;
      }
    }
    return saving;
  }

  /** The base that leaves the entry the least to say, and what that is. */
  best(
    { linked, header, wanted }: Heir,
    bases: readonly Base[],
  ): { base: Base; own: Capabilities } | undefined {
    const candidates = bases.toReversed()
      .map((base) => ({ base, saving: this.#savingOf(base, wanted) }))
      .sort((a, b) => b.saving - a.saving);
    const missing = linked.missing.slice(0, 1).map((name) => ({ name }));
    for (const { base } of candidates) {
      const own = fieldsOver(base, wanted);
      if (!own) continue;
      // ncurses supplies a VT100's ac where there is none, but not where it is cancelled.
      const draws = hasValue(wanted.get("as=")) && hasValue(wanted.get("ae="));
      if (draws && own.has("ac=") && !wanted.has("ac=")) {
        own.set("ac=", VT100_ACSC);
      }
      if (this.layout.sizeOfAll(own) > this.layout.room(header, base)) continue;
      // What ncurses would override by a default is stated again.
      const flat = ncursesReading(header, wanted, missing);
      const misread = () =>
        differingKeys(ncursesReading(header, own, [base]), flat);
      const overridden = misread();
      for (const key of overridden) {
        if (wanted.has(key)) own.put(wanted.fieldAt(key)!);
      }
      const isReadRight = overridden.length === 0 || misread().length === 0;
      // The user's choice stands even if ncurses will put in a default of its own.
      const isChosen = linked.entry.language === "termcap" ||
        base.name === this.destination.base || this.destination.find(base.name);
      if (isReadRight || isChosen) return { base, own };
    }
  }
}
