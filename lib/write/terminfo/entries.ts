import {
  byTermcapKey,
  byTerminfoKey,
} from "../../model/capabilities/lookup.ts";
import {
  ownNamesIn,
  type System,
  SYSTEMS,
  tableOf,
} from "../../model/capabilities/systems.ts";
import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { ignore, note, type Report, warning } from "../../model/diagnostic.ts";
import {
  displayName,
  keysNamed,
  type Names,
  typeOf,
} from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import {
  type LinkedEntry,
  type Reference,
  withAncestors,
} from "../../read/link.ts";
import { memoize } from "../../support/memoize.ts";
import {
  terminfoFormatter,
  type TerminfoLayout,
} from "../../terminfo/format.ts";
import { inheritTerminfo } from "../../terminfo/inherit.ts";
import { stringSpeller, type TerminfoStyle } from "../../terminfo/style.ts";
import { VT100_ACSC } from "../../translate/box_characters.ts";
import { commentedOutCarrier } from "../commented_out.ts";
import {
  type Destination,
  type Neighbor,
  notOnBase,
  NOWHERE,
  writingOrder,
} from "../destination.ts";
import { difference, reordering } from "../difference.ts";
import type { EntryText } from "../document.ts";
import { stringBytesOf, stringFitter } from "../fit/string_table.ts";
import { namesFor, referenceName } from "../names.ts";
import {
  acceptedByTic,
  checkBoxCharacters,
  checkCompiledSize,
  checkLineLength,
  checkObsoleteTwins,
  MAX_USES,
  SURELY_COMPILES,
} from "./tic_limits.ts";

export interface TerminfoOptions extends TerminfoLayout, TerminfoStyle {
  readonly resolve: boolean;
  /** Whether `use=` may name an entry of the input that is not written. */
  readonly keepBases?: boolean;
  readonly commentedOut: boolean;
  readonly subset?: System;
  /** Termcap codes that fitting must not drop. */
  readonly keep: ReadonlySet<string>;
  readonly destination?: Destination;
}

/** An entry as a compiler of the output will see it. */
interface Written extends Names {
  readonly fields: readonly Field[];
}

interface Base {
  readonly name: string;
  readonly fields: readonly Field[];
  /** Set if it is not the entry that the input meant by that name. */
  readonly isOther?: boolean;
}

/** An entry as its own fields on top of bases. */
interface Derived {
  readonly own: ReadonlyCapabilities;
  readonly bases: readonly Base[];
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

const LEFTOVER = warning(
  "missing-base",
  "its use= is commented out: another entry has its name, and tic would refuse the whole file",
  "leftover",
);

/** A duplicate of another entry that cannot be resolved either. */
function isLeftover(
  { entry, trouble }: LinkedEntry,
  owners: Catalog["owners"],
): boolean {
  return !!trouble && owners.get(displayName(entry)) !== entry;
}

function cancelledUserDefined({ fields }: ReadonlyCapabilities): Field[] {
  return fields.filter(({ key, value }) =>
    value === null && !byTerminfoKey(key)
  );
}

/** Cancelling a user-defined name takes it in every type. */
function cancelsTooMuch(
  own: ReadonlyCapabilities,
  wanted: ReadonlyCapabilities,
): boolean {
  return cancelledUserDefined(own).some(({ name }) =>
    keysNamed(name).some((typed) => hasValue(wanted.get(typed)))
  );
}

/** tic 6.4 does nothing to a user-defined flag that is cancelled. */
function cancelledFlags(own: ReadonlyCapabilities): Field[] {
  return cancelledUserDefined(own).filter(({ key }) =>
    typeOf(key) === "boolean"
  );
}

/** tic makes up an acsc for an entry that states none: from box1, or else a VT100's. */
function restateAcsc(own: Capabilities, wanted: ReadonlyCapabilities): void {
  const draws = ["smacs=", "rmacs="].every((key) => hasValue(wanted.get(key)));
  const acsc = wanted.get("acsc=");
  if (acsc !== undefined && own.has("box1=")) own.set("acsc=", acsc);
  if (acsc === undefined && draws && own.has("acsc=")) {
    own.set("acsc=", VT100_ACSC);
  }
}

/** Writes each usable entry as terminfo source. */
export function writeTerminfo(
  catalog: Catalog,
  options: TerminfoOptions,
): Map<LinkedEntry, EntryText> {
  const { meanings, owners, external } = catalog;
  const { subset, destination = NOWHERE } = options;
  const { base: asked, ownBase } = destination;
  const table = subset && tableOf(subset);
  const format = terminfoFormatter({
    ...options,
    spellString: stringSpeller(options, options.width, !!subset),
    // The oldest compilers may read only decimal.
    hexNumbers: options.hexNumbers && !table,
    ownNames: table && ownNamesIn(table),
  });
  const fitStrings = stringFitter(subset, options.keep);
  const stringBytes = (subset && SYSTEMS[subset].stringBytes) ?? Infinity;
  // The vendors' compilers each follow use= in their own way, or fail at it.
  const resolve = options.resolve || !!table;
  const carry = commentedOutCarrier("terminfo", meanings, options.commentedOut);
  const meaningOf = memoize((base: LinkedEntry) =>
    meanings.inTerminfo(base, ignore).fields
  );
  const written = new Map<LinkedEntry, Written>();
  const texts = new Map<LinkedEntry, EntryText>();

  const fieldsOf = memoize(({ catalog, linked }: Neighbor) =>
    catalog.meanings.inTerminfo(linked, ignore).fields
  );

  function baseFor(
    { name, base }: Pick<Reference, "name" | "base">,
  ): Base | undefined {
    const earlier = base && written.get(base);
    if (earlier) {
      const spelled = referenceName(name, earlier);
      return spelled ? { ...earlier, name: spelled } : undefined;
    }
    const outside = base && external.get(base.entry);
    const neighbor = destination.find(name);
    if (neighbor && !outside?.isJoined) {
      return { name, fields: fieldsOf(neighbor), isOther: true };
    }
    if (!base) return { name, fields: [] };
    const isFound = outside?.isJoined
      ? neighbor
      : outside
      ? !outside.inline
      : options.keepBases;
    return isFound ? { name, fields: meaningOf(base) } : undefined;
  }

  /** The bases to write an entry on, if all of them can be named. */
  function basesOf(linked: LinkedEntry): Base[] | undefined {
    // An entry that is written on the asked base has lost its cancellations.
    if (asked !== undefined) return undefined;
    const bases = linked.references.flatMap((one) => baseFor(one) ?? []);
    return bases.length === linked.references.length && bases.length <= MAX_USES
      ? bases
      : undefined;
  }

  /** The entry as its difference from the base that was asked for, if it can be. */
  function onAskedBase(
    linked: LinkedEntry,
    wanted: ReadonlyCapabilities,
    report: Report,
  ): Derived | undefined {
    if (asked === undefined || linked === ownBase) return undefined;
    const neighbor = destination.find(asked);
    const base = (neighbor || written.has(ownBase!)) &&
      baseFor({ name: asked, base: ownBase });
    const own = base &&
      difference(wanted, inheritTerminfo([], [base.fields]), false);
    if (!own || table || linked.trouble || cancelsTooMuch(own, wanted)) {
      const why = table
        ? "that system's tic cannot be trusted with use="
        : linked.trouble
        ? "one of its own bases is not found"
        : "a use= could not give the same capabilities";
      report(notOnBase(asked, why));
      return undefined;
    }
    restateAcsc(own, wanted);
    if (neighbor?.installed) report(neighbor.installed);
    for (const { name } of cancelledFlags(own)) report(FLAG_STAYS, name);
    return { own, bases: [base] };
  }

  function staysAsStated({ entry, references }: LinkedEntry): boolean {
    return !subset && entry.language === "terminfo" &&
      references.every(({ base }) =>
        !base || base.entry.language === "terminfo"
      );
  }

  /** The fields to write on top of `bases`, if that can be done exactly. */
  function ownFields(
    linked: LinkedEntry,
    wanted: ReadonlyCapabilities,
    bases: readonly Base[],
  ): ReadonlyCapabilities | undefined {
    if (staysAsStated(linked) && !bases.some(({ isOther }) => isOther)) {
      return acceptedByTic(
        inheritTerminfo(linked.entry.fields, []),
        true,
        ignore,
      );
    }
    const own = difference(
      wanted,
      inheritTerminfo([], bases.map(({ fields }) => fields)),
      !!linked.trouble,
    );
    if (
      linked.references.some(({ base }) => base && external.has(base.entry))
    ) {
      // Where the output is compiled, the installed base may say otherwise.
      const stated = new Set(
        linked.entry.fields.map(({ key }) => byTermcapKey(key)?.terminfoKey),
      );
      for (const field of wanted.fields) {
        if (stated.has(field.key)) own.put(field);
      }
    }
    // A cancellation that only undoes a known base would hide a missing one too.
    const hidesMissing = linked.trouble &&
      own.fields.some(({ key }) => !wanted.has(key));
    const cancelsBadly = cancelsTooMuch(own, wanted) ||
      cancelledFlags(own).length > 0;
    return hidesMissing || cancelsBadly ? undefined : own;
  }

  /** Leaves out what is said of the fields that only the joined file states. */
  function withoutJoined(linked: LinkedEntry, report: Report): Report {
    const isOurs = (name?: string): boolean =>
      !withAncestors(linked).some(({ entry }) =>
        external.get(entry)?.isJoined &&
        entry.fields.some((field) => field.name === name)
      ) || linked.entry.fields.some((field) => field.name === name);
    return (finding, name) => {
      if (isOurs(name)) report(finding, name);
    };
  }

  function write(linked: LinkedEntry): void {
    const report = catalog.reportFor(linked);
    const names = namesFor(linked.entry, catalog, "terminfo", report, subset);
    if (!names) return;
    destination.checkNames(names, report);
    const meaning = meanings.inTerminfo(linked, report);
    // Translating from termcap has chosen names that tic takes.
    const accepted = meanings.isTermcap(linked)
      ? meaning
      : acceptedByTic(meaning, true, withoutJoined(linked, report));
    const wanted = fitStrings(accepted, linked.entry.language, report);
    if (!wanted) return;
    checkObsoleteTwins(wanted, report);
    const keepsBases = !resolve && linked.references.length > 0;
    const isDead = isLeftover(linked, owners);
    const derived = onAskedBase(linked, wanted, report);
    const bases = derived?.bases ??
      (keepsBases && !isDead ? basesOf(linked) : undefined);
    const own = derived?.own ?? (bases && ownFields(linked, wanted, bases));
    if (isDead) report(LEFTOVER);
    else if (keepsBases && !own && asked === undefined) report(INLINED);

    const reordered = (!own || !staysAsStated(linked)) && reordering(linked);
    if (reordered) report(reordered);
    if ((linked.isBase && !resolve) || linked === ownBase) {
      const inherited = bases?.map(({ fields }) => fields) ?? [];
      const { fields } = own ? inheritTerminfo(own.fields, inherited) : wanted;
      written.set(linked, { ...names, fields });
    }
    const uses = own ? bases!.map(({ name }) => name) : linked.missing;
    const commentedOut = carry(linked.entry);
    const { fields } = own ?? wanted;
    if (!subset) checkBoxCharacters(own ?? wanted, report);
    const dotted = commentedOut.fields.concat(
      isDead ? uses.map((value) => new Field("use=", value)) : [],
    );
    // Old compilers read a commented-out field like any other, and follow a use= there.
    const stored = [
      ...fields,
      ...dotted,
      ...uses.map((name) => new Field("use=", name)),
    ];
    const hasRoom = !!subset && stringBytesOf(stored) <= stringBytes;
    const isHarmless = ({ key }: Field): boolean =>
      !subset || (!key.endsWith("use=") && hasRoom);
    const text = format({
      names: names.names,
      description: names.description,
      fields,
      commentedOut: dotted.filter(isHarmless),
      uses: isDead ? [] : uses,
    });
    if (own || subset || text.length > SURELY_COMPILES) {
      checkCompiledSize(names, wanted, report, subset);
    }
    if (subset) checkLineLength(text, subset, report);
    const missing = own
      ? linked.references.filter(({ base }) => !base).map(({ name }) => name)
      : linked.missing;
    texts.set(linked, {
      comments: commentedOut.comments,
      text,
      missing: isDead ? [] : missing,
    });
  }

  writingOrder(catalog, destination).forEach(write);
  return texts;
}
