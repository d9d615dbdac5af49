import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import { error, note, type Report, warning } from "../../model/diagnostic.ts";
import type { Field } from "../../model/field.ts";
import { wrap } from "../../support/wrap.ts";
import { MEANING_CHANGED, reinterpreted } from "../../translate/companions.ts";
import { fitter } from "../fit/fit.ts";
import type { TermcapLayout } from "./layout.ts";

export interface FitOptions {
  readonly limit: number;
  /** Termcap codes that fitting must not drop. */
  readonly keep: ReadonlySet<string>;
}

/** An entry that is too long, whichever writer lays it out. */
interface Overlong<Result> {
  readonly wanted: ReadonlyCapabilities;
  /** The bytes for its fields, on one line. */
  readonly room: number;
  /** What a field takes of that room, if not its own size. */
  readonly sizeOf?: (field: Field) => number;
  /** Whether it names a base that is not at hand, which a cancellation may hide. */
  readonly hasUnknownBase: boolean;
  /** The entry with only some capabilities, if that fits. */
  readonly arrange: (kept: ReadonlyCapabilities) => Result | undefined;
  /** A field's name in the input. */
  readonly nameOf: (field: Field) => string;
}

/**
 * Drops and reports what does not fit, and gives a comment that lists it.
 * Undefined if that is not enough.
 */
export type Trimmer = <Result>(
  entry: Overlong<Result>,
  report: Report,
) =>
  | { result: Result; kept: ReadonlyCapabilities; comment: string }
  | undefined;

const COMMENT = { separator: " ", room: 76, lineBreak: "\n# " };
const BREAK_BYTES = 2;

const REDUNDANT = note(
  "redundant-field",
  "left out to save room: the rest of the entry says the same",
);

/** `outcome` is what becomes of an entry that cannot fit. */
export function trimmer(
  layout: TermcapLayout,
  { limit, keep }: FitOptions,
  outcome: string,
): Trimmer {
  const fit = fitter(keep);
  const lost = warning("dropped-to-fit", `dropped to fit in ${limit} bytes`);
  const lostToBreaks = warning(
    "dropped-to-fit",
    `${lost.message}; on one line there would be room for it`,
    "line-breaks",
  );

  function hopeless(room: number, excess: number): string {
    const cause = room < 0 || keep.size === 0
      ? "its names"
      : `its names and ${[...keep].join(", ")}`;
    return `${outcome}: ${cause} must be kept, which takes ` +
      (excess > 0
        ? `${layout.longest() + excess} bytes`
        : "too much on several lines") +
      `; the limit is ${limit}`;
  }

  return (entry, report) => {
    const { wanted, room, hasUnknownBase, arrange, nameOf } = entry;
    const { sizeOf = layout.sizeOf } = entry;
    const attempt = (room: number) => {
      const selection = fit(wanted, sizeOf, room, hasUnknownBase);
      return { ...selection, room, result: arrange(selection.kept) };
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
      report(error("cannot-fit", hopeless(room, onOneLine.excess)));
      return undefined;
    }
    // One cancellation stands for every type of its name.
    const cancelled = new Set(
      kept.fields.map(({ name, value }) => value === null && name),
    );
    const dropped = best.dropped.filter(({ name, value }) =>
      value !== null || (!cancelled.has(name) && cancelled.add(name))
    );
    for (const field of dropped) {
      const loss = onOneLine.kept.has(field.key) ? lostToBreaks : lost;
      report(isRedundant(field) ? REDUNDANT : loss, nameOf(field));
    }
    for (const field of reinterpreted(wanted, kept)) {
      report(MEANING_CHANGED, nameOf(field));
    }
    const words = [`Dropped to fit in ${limit} bytes:`].concat(
      dropped.map(({ name }) => name),
    );
    const comment = dropped.length > 0 ? `# ${wrap(words, COMMENT)}\n` : "";
    return { result, kept, comment };
  };
}
