import { STANDARD } from "../model/capabilities/lookup.ts";
import {
  type Counts,
  type Layout,
  systemWith,
} from "../model/capabilities/systems.ts";
import { note, type Report, warning } from "../model/diagnostic.ts";

const ADVICE = "name its order with --layout (hp, aix, osf or ncurses)";

/**
 * Tells whose order a compiled file has. A vendor's tic writes its whole table,
 * and ncurses stops at the last value: so a vendor's file `endsAbsent` somewhere.
 */
export function detectLayout(
  counts: Counts,
  endsAbsent: boolean,
  report: Report,
): Layout {
  const system = systemWith(counts);
  const isPastStandard = counts.string > STANDARD.string.length;
  if (system?.layout === "ncurses") return system.layout;
  if (system && (endsAbsent || isPastStandard)) {
    report(
      note(
        "vendor-layout",
        `read in the order of ${system.title}, which the counts in its header match`,
      ),
    );
    return system.layout;
  }
  if (system || isPastStandard) {
    const doubt = system
      ? `its counts are those of ${system.title}`
      : `its ${counts.string} strings are more than ncurses has`;
    report(
      warning(
        "vendor-layout",
        `read in ncurses's order, which may be wrong: ${doubt}; ${ADVICE}`,
      ),
    );
  }
  return "ncurses";
}
