// Makes a termcap entry fit: on its bases, or in full, or with less in it.
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { error, note, type Report, warning } from "../../model/diagnostic.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { wrap } from "../../support/wrap.ts";
import { select } from "../fit/select.ts";
import { fieldsOver } from "./bases.ts";
import { type Base, referenceSize, type TermcapLayout } from "./layout.ts";

/** An entry, and the two ways in which its writer can lay it out within the limit. */
export interface Unfitted<Result> {
  readonly header: string;
  readonly wanted: ReadonlyCapabilities;
  /** The bases that are not at hand, and stay references even in full. */
  readonly missing: readonly Pick<Base, "name">[];
  /** The base that it stays on, even if it must lose capabilities for that. */
  readonly pinned?: Base;
  readonly onBase: (kept: ReadonlyCapabilities) => Result | undefined;
  readonly inFull: (kept: ReadonlyCapabilities) => Result | undefined;
  /** A field's name in the input. */
  readonly nameOf: (field: Field) => string;
}

interface Fitted<Result> {
  readonly result: Result;
  readonly kept: ReadonlyCapabilities;
  /** The lines that list what was dropped. */
  readonly comment: string;
}

const COMMENT = { separator: " ", room: 76, lineBreak: "\n# " };
const BREAK_BYTES = 2;

const REDUNDANT = note(
  "redundant-field",
  "left out to save room: the rest of the entry says the same",
);

/** The entry with just some capabilities, on a base if that fits. */
export function arranged<Result>(
  { onBase, inFull, pinned, wanted }: Unfitted<Result>,
  kept = wanted,
): Result | undefined {
  return onBase(kept) ?? (pinned ? undefined : inFull(kept));
}

/** The bytes for an entry's fields on one line, and what each field takes of them. */
function budgetOf(
  layout: TermcapLayout,
  { header, wanted, missing, pinned }: Unfitted<unknown>,
): { room: number; sizeOf: (field: Field) => number } {
  const { sizeOf } = layout;
  if (!pinned) {
    let room = layout.room(header);
    for (const base of missing) room -= referenceSize(base);
    return { room, sizeOf };
  }
  // What the base has too is free, and a field that goes may leave a cancellation.
  const inherited = new Capabilities(pinned.fields);
  const isShared = ({ key, value }: Field): boolean =>
    hasValue(value) && inherited.get(key) === value;
  const least = fieldsOver(pinned, wanted.filter(isShared))!;
  return {
    room: layout.room(header, pinned) - layout.sizeOfAll(least),
    sizeOf(field) {
      const cancellation = least.fieldAt(field.key);
      if (isShared(field)) return 0;
      return sizeOf(field) - (cancellation ? sizeOf(cancellation) : 0);
    },
  };
}

/**
 * Drops and reports what does not fit. Undefined if that is not enough, and then
 * `outcome` is what becomes of the entry.
 */
export function fit<Result>(
  entry: Unfitted<Result>,
  layout: TermcapLayout,
  report: Report,
  outcome: string,
): Fitted<Result> | undefined {
  const { limit, keep } = layout.options;
  const { wanted, missing, nameOf } = entry;
  const whole = arranged(entry);
  if (whole) return { result: whole, kept: wanted, comment: "" };

  const { room, sizeOf } = budgetOf(layout, entry);
  const hasUnknownBase = missing.length > 0;
  const attempt = (room: number) => {
    const selection = select(wanted, { room, sizeOf, keep, hasUnknownBase });
    const kept = new Capabilities(selection.kept);
    return { ...selection, kept, room, result: arranged(entry, kept) };
  };
  // What the line breaks cost depends on what is kept, so search for the room.
  const onOneLine = attempt(room);
  let best = onOneLine;
  let tooMuch = room;
  for (let step = BREAK_BYTES; !best.result && best.excess === 0; step *= 2) {
    tooMuch = best.room;
    best = attempt(tooMuch - step);
  }
  while (best.result && tooMuch - best.room > BREAK_BYTES) {
    const between = attempt((best.room + tooMuch) / 2);
    if (between.result) best = between;
    else tooMuch = between.room;
  }
  const { result, kept, isRedundant } = best;
  if (!result) {
    const cause = room < 0 || keep.size === 0
      ? "its names"
      : `its names and ${[...keep].join(", ")}`;
    const size = onOneLine.excess > 0
      ? `${layout.longest() + onOneLine.excess} bytes`
      : "too much on several lines";
    const message =
      `${outcome}: ${cause} must be kept, which takes ${size}; the limit is ${limit}`;
    report(error("cannot-fit", message));
    return undefined;
  }
  // One cancellation stands for every type of its name.
  const cancelled = new Set(
    kept.fields.filter(({ value }) => value === null).map(({ name }) => name),
  );
  const dropped = best.dropped.filter(({ name, value }) =>
    value !== null || (!cancelled.has(name) && cancelled.add(name))
  );
  const lost = warning("dropped-to-fit", `dropped to fit in ${limit} bytes`);
  const lostToBreaks = warning(
    "dropped-to-fit",
    `${lost.message}; on one line there would be room for it`,
    "line-breaks",
  );
  for (const field of dropped) {
    const loss = onOneLine.kept.has(field.key) ? lostToBreaks : lost;
    report(isRedundant(field) ? REDUNDANT : loss, nameOf(field));
  }
  const words = [`Dropped to fit in ${limit} bytes:`].concat(
    dropped.map(({ name }) => name),
  );
  const comment = dropped.length > 0 ? `# ${wrap(words, COMMENT)}\n` : "";
  return { result, kept, comment };
}
