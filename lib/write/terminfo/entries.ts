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
import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import { ignore, note, warning } from "../../model/diagnostic.ts";
import {
  displayName,
  keysNamed,
  nameOf,
  type Names,
  typeOf,
} from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry, Reference } from "../../read/link.ts";
import { memoize } from "../../support/memoize.ts";
import {
  terminfoFormatter,
  type TerminfoLayout,
} from "../../terminfo/format.ts";
import { inheritTerminfo } from "../../terminfo/inherit.ts";
import { stringSpeller, type TerminfoStyle } from "../../terminfo/style.ts";
import { commentedOutCarrier } from "../commented_out.ts";
import { difference } from "../difference.ts";
import type { EntryText } from "../document.ts";
import { stringBytesOf, stringFitter } from "../fit/string_table.ts";
import { checkPrecedence } from "../missing_bases.ts";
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
}

/** An entry as a compiler of the output will see it. */
interface Written extends Names {
  readonly fields: readonly Field[];
}

interface Base {
  readonly name: string;
  readonly fields: readonly Field[];
}

const INLINED = note(
  "base-inlined",
  "written in full: a use= could not give the same capabilities",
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

/**
 * Cancelling a user-defined name takes it in every type, and in tic 6.4 does
 * nothing to a flag.
 */
function cancelsBadly(
  own: ReadonlyCapabilities,
  wanted: ReadonlyCapabilities,
): boolean {
  return own.fields.some(({ key, value }) =>
    value === null && !byTerminfoKey(key) &&
    (typeOf(key) === "boolean" ||
      keysNamed(nameOf(key)).some((typed) => hasValue(wanted.get(typed))))
  );
}

/** Writes each usable entry as terminfo source. */
export function writeTerminfo(
  catalog: Catalog,
  options: TerminfoOptions,
): Map<LinkedEntry, EntryText> {
  const { meanings, owners, external } = catalog;
  const { subset } = options;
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

  function baseFor({ name, base }: Reference): Base | undefined {
    if (!base) return { name, fields: [] };
    const earlier = written.get(base);
    if (earlier) {
      const spelled = referenceName(name, earlier);
      return spelled ? { ...earlier, name: spelled } : undefined;
    }
    const outside = external.get(base.entry);
    if (outside ? outside.inline : !options.keepBases) return undefined;
    return { name, fields: meaningOf(base) };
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
    bases: readonly (readonly Field[])[],
  ): ReadonlyCapabilities | undefined {
    if (staysAsStated(linked)) {
      return acceptedByTic(
        inheritTerminfo(linked.entry.fields, []),
        true,
        ignore,
      );
    }
    const own = difference(
      wanted,
      inheritTerminfo([], bases),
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
    return hidesMissing || cancelsBadly(own, wanted) ? undefined : own;
  }

  function write(linked: LinkedEntry): void {
    const report = catalog.reportFor(linked);
    const names = namesFor(linked.entry, catalog, "terminfo", report, subset);
    if (!names) return;
    const meaning = meanings.inTerminfo(linked, report);
    // Translating from termcap has chosen names that tic takes.
    const accepted = meanings.isTermcap(linked)
      ? meaning
      : acceptedByTic(meaning, true, report);
    const wanted = fitStrings(accepted, linked.entry.language, report);
    if (!wanted) return;
    checkObsoleteTwins(wanted, report);
    const keepsBases = !resolve && linked.references.length > 0;
    const bases = keepsBases
      ? linked.references.flatMap((reference) => baseFor(reference) ?? [])
      : [];
    const inherited = bases.map(({ fields }) => fields);
    const isDead = isLeftover(linked, owners);
    const canRefer = bases.length === linked.references.length &&
      bases.length <= MAX_USES;
    const own = keepsBases && !isDead && canRefer
      ? ownFields(linked, wanted, inherited)
      : undefined;
    if (isDead) report(LEFTOVER);
    else if (keepsBases && !own) report(INLINED);

    if (!own || !staysAsStated(linked)) checkPrecedence(linked, report);
    if (linked.isBase && !resolve) {
      const { fields } = own ? inheritTerminfo(own.fields, inherited) : wanted;
      written.set(linked, { ...names, fields });
    }
    const uses = own ? bases.map(({ name }) => name) : linked.missing;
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

  catalog.usable.forEach(write);
  return texts;
}
