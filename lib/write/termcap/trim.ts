import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { error, note, type Report, warning } from "../../model/diagnostic.ts";
import type { Field } from "../../model/field.ts";
import { wrap } from "../../support/wrap.ts";
import { fitter } from "../fit/fit.ts";
import type { TermcapLayout } from "./layout.ts";

const COMMENT = { separator: " ", room: 76, lineBreak: "\n# " };
const REDUNDANT = note(
  "redundant-field",
  "left out to save room: the rest of the entry says the same",
);

/**
 * Drops what does not fit in `room` bytes, and gives a comment that lists it.
 * Undefined if that is not enough. `nameOf` gives a field's name in the input.
 */
export type Trimmer = (
  wanted: ReadonlyCapabilities,
  room: number,
  report: Report,
  nameOf: (field: Field) => string,
) => { kept: Capabilities; comment: string } | undefined;

/** `outcome` is what becomes of an entry that cannot fit. */
export function trimmer(
  layout: TermcapLayout,
  { limit, keep }: {
    readonly limit: number;
    readonly keep: ReadonlySet<string>;
  },
  outcome: string,
): Trimmer {
  const fit = fitter(layout.sizeOf, keep);
  const lost = warning("dropped-to-fit", `dropped to fit in ${limit} bytes`);
  return (wanted, room, report, nameOf) => {
    const { kept, dropped, isRedundant, excess } = fit(wanted, room);
    if (excess > 0) {
      const cause = room < 0
        ? "its names"
        : `its names and ${[...keep].join(", ")}`;
      const message = `${outcome}: ${cause} must be kept, which takes ` +
        `${layout.longest() + excess} bytes; the limit is ${limit}`;
      report(error("cannot-fit", message));
      return undefined;
    }
    for (const field of dropped) {
      report(isRedundant(field) ? REDUNDANT : lost, nameOf(field));
    }
    const words = [`Dropped to fit in ${limit} bytes:`].concat(
      dropped.map(({ name }) => name),
    );
    return {
      kept,
      comment: dropped.length > 0 ? `# ${wrap(words, COMMENT)}\n` : "",
    };
  };
}
