import {
  ownNamesIn,
  SYSTEMS,
  tableOf,
} from "../../model/capabilities/systems.ts";
import { type Report, warning } from "../../model/diagnostic.ts";
import { displayName } from "../../model/entry.ts";
import { Field } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import { type LinkedEntry, withAncestors } from "../../read/link.ts";
import {
  terminfoFormatter,
  type TerminfoLayout,
} from "../../terminfo/format.ts";
import { stringSpeller, type TerminfoStyle } from "../../terminfo/style.ts";
import { carryCommentedOut } from "../commented_out.ts";
import { writingOrder } from "../destination.ts";
import { reordering } from "../difference.ts";
import type { EntryText } from "../document.ts";
import { fitStrings, stringBytesOf } from "../fit/string_table.ts";
import { namesFor } from "../names.ts";
import { type BaseOptions, Bases } from "./bases.ts";
import {
  acceptedByTic,
  checkBoxCharacters,
  checkCompiledSize,
  checkLineLength,
  checkObsoleteTwins,
} from "./tic_limits.ts";

export interface TerminfoOptions
  extends TerminfoLayout, TerminfoStyle, BaseOptions {
  readonly commentedOut: boolean;
  /** Termcap codes that fitting must not drop. */
  readonly keep: ReadonlySet<string>;
}

const LEFTOVER = warning(
  "missing-base",
  "its use= is commented out: another entry has its name, and tic would refuse the whole file",
  "leftover",
);

/** Leaves out what is said of the fields that the joined file states. */
function withoutJoined(
  { external }: Catalog,
  linked: LinkedEntry,
  report: Report,
): Report {
  const states = ({ entry }: LinkedEntry, name?: string): boolean =>
    entry.fields.some((field) => field.name === name);
  return (finding, name) => {
    const isTheirs = external.size > 0 && !states(linked, name) &&
      withAncestors(linked).some((base) =>
        external.get(base.entry)?.isJoined && states(base, name)
      );
    if (!isTheirs) report(finding, name);
  };
}

/** Writes each usable entry as terminfo source. */
export function writeTerminfo(
  catalog: Catalog,
  options: TerminfoOptions,
): Map<LinkedEntry, EntryText> {
  const { meanings, owners } = catalog;
  const { subset, destination } = options;
  const table = subset && tableOf(subset);
  const format = terminfoFormatter({
    ...options,
    spellString: stringSpeller(options, options.width, !!subset),
    // The oldest compilers may read only decimal.
    hexNumbers: options.hexNumbers && !table,
    ownNames: table && ownNamesIn(table),
  });
  const stringBytes = (subset && SYSTEMS[subset].stringBytes) ?? Infinity;
  const bases = new Bases(catalog, options);
  const texts = new Map<LinkedEntry, EntryText>();

  for (const linked of writingOrder(catalog, destination)) {
    const { entry } = linked;
    const report = catalog.reportFor(linked);
    const names = namesFor(entry, catalog, "terminfo", report, subset);
    if (!names) continue;
    destination.checkNames(names, report);
    const meaning = meanings.inTerminfo(linked, report);
    // Translating from termcap has chosen names that tic takes.
    const accepted = meanings.isTermcap(linked)
      ? meaning
      : acceptedByTic(meaning, true, withoutJoined(catalog, linked, report));
    const wanted = fitStrings(accepted, options, entry.language, report);
    if (!wanted) continue;
    checkObsoleteTwins(wanted, report);
    // A duplicate of another entry that cannot be resolved either.
    const isDead = !!linked.trouble && owners.get(displayName(entry)) !== entry;
    if (isDead) report(LEFTOVER);
    const derived = isDead ? undefined : bases.derive(linked, wanted, report);
    bases.add(linked, names, wanted, derived);
    const reordered = !derived?.isAsStated && reordering(linked);
    if (reordered) report(reordered);

    const own = derived?.own ?? wanted;
    const { fields } = own;
    const uses = derived?.bases.map(({ name }) => name) ?? linked.missing;
    const commentedOut = carryCommentedOut(
      entry,
      "terminfo",
      options.commentedOut,
    );
    if (!subset) checkBoxCharacters(own, report);
    const useFields = uses.map((name) => new Field("use=", name));
    const dotted = commentedOut.fields.concat(isDead ? useFields : []);
    // Old compilers read a commented-out field like any other, and follow a use= there.
    const stored = [...fields, ...dotted, ...useFields];
    const hasRoom = !!subset && stringBytesOf(stored) <= stringBytes;
    const isHarmless = ({ key }: Field): boolean =>
      !subset || (!key.endsWith("use=") && hasRoom);
    const text = format({
      ...names,
      fields,
      commentedOut: dotted.filter(isHarmless),
      uses: isDead ? [] : uses,
    });
    checkCompiledSize(names, wanted, report, subset);
    if (subset) checkLineLength(text, subset, report);
    const missing = derived
      ? linked.references.filter(({ base }) => !base).map(({ name }) => name)
      : linked.missing;
    texts.set(linked, {
      comments: commentedOut.comments,
      text,
      missing: isDead ? [] : missing,
    });
  }
  return texts;
}
