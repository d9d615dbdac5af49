import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import { ignore, note, type Report } from "../../model/diagnostic.ts";
import {
  comesBefore,
  type Entry,
  headerOf,
  isReference,
  nameOf,
  placeOf,
  referencesOf,
} from "../../model/entry.ts";
import { hasValue } from "../../model/field.ts";
import { editAt } from "../../model/fix.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { misread, newlinesSwallowed, QUIRKS } from "../../termcap/readers.ts";
import {
  describeOwnFields,
  groupByApplication,
} from "../../translate/applications.ts";
import { referenceMove } from "../field/order.ts";
import { misreadFields, misreadReference } from "./misread_fields.ts";
import {
  differingKeys,
  ncursesReading,
  readingOf,
} from "./ncurses_defaults.ts";

function checkText(entry: Entry, report: Report): void {
  const { commentBackslash, emptyEntry } = QUIRKS;
  const { total, names, commentsAbove } = entry.measure!();
  const swallowed = newlinesSwallowed(commentsAbove);
  if (swallowed > 0) {
    const message = "the comment above ends in a backslash, which hides this " +
      `entry from ${commentBackslash.reader}; put a blank line after it`;
    const start = { line: entry.line, column: 1 };
    const edits = [editAt(start, 0, "\n".repeat(swallowed))];
    const finding = misread(commentBackslash, "unportable-comment", message);
    report({ ...finding, fix: entry.lineAt && { edits } });
  }
  // The smallest field takes two bytes and a colon.
  if (entry.fields.length === 0 && total - names < 3) {
    const message = `it has no fields, so ${emptyEntry.reader} rejects it`;
    report(misread(emptyEntry, "unportable-entry", message));
  }
  for (const field of referencesOf(entry)) {
    const finding = misreadReference(String(field.value));
    if (finding) report(finding, field.name, placeOf(entry, field));
  }
}

function checkReferenceOrder(entry: Entry, report: Report): void {
  const { fields, placeAt = () => ({}) } = entry;
  const early = fields.flatMap((field, at) => {
    if (!isReference(field, "termcap")) return [];
    // A field with blanks before it is listed last, wherever it stands.
    const place = placeAt(at);
    let next = at + 1;
    while (next < fields.length && comesBefore(placeAt(next), place)) next++;
    return next < fields.length ? [place] : [];
  });
  if (early.length === 0) return;
  const { lastReference } = QUIRKS;
  const remedy = referencesOf(entry).length > 1
    ? "termconv convert -r --to termcap writes the entry without them"
    : "move it there";
  const message =
    `${lastReference.reader} follow tc= only as the last field; ${remedy}`;
  const finding = misread(lastReference, "reference-not-last", message);
  const fix = referenceMove(entry);
  for (const place of early) report({ ...finding, fix }, "tc", place);
}

const OVERRIDDEN = misread(
  QUIRKS.defaults,
  "unportable-reference",
  `${QUIRKS.defaults.reader} puts its own default in place of what tc= gives; repeat it in this entry`,
  "default-overrides",
);

function checkDefaults(
  linked: LinkedEntry,
  whole: ReadonlyCapabilities,
  report: Report,
): void {
  const flat = ncursesReading(headerOf(linked.entry), whole, []);
  for (const key of differingKeys(readingOf(linked), flat)) {
    // ncurses sees a cancellation even where 4.4BSD does not, as after blanks.
    const isCancelled = linked.entry.fields.some(({ name, value }) =>
      value === null && name === nameOf(key)
    );
    if (!isCancelled && hasValue(whole.get(key))) {
      report(OVERRIDDEN, nameOf(key));
    }
  }
}

/** Returns a check for what some library will misread in a termcap entry. */
export function portabilityChecker(
  { meanings }: Catalog,
): (linked: LinkedEntry, report: Report) => void {
  return (linked, report) => {
    const { entry, trouble, references } = linked;
    if (entry.language !== "termcap") return;
    checkText(entry, report);
    checkReferenceOrder(entry, report);
    if (trouble || !meanings.isTermcap(linked)) return;
    const whole = meanings.inTermcap(linked, ignore);
    for (const [{ name }, found] of misreadFields(whole)) report(found, name);
    for (const [owner, fields] of groupByApplication(entry.fields, whole)) {
      const message = `it has ${describeOwnFields(owner, fields)}`;
      report(note("application-code", message), fields[0].name);
    }
    if (references.length > 0) checkDefaults(linked, whole, report);
  };
}
