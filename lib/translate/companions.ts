// Some termcap codes take their meaning from the codes beside them.
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import { warning } from "../model/diagnostic.ts";
import type { Finding } from "../model/diagnostic.ts";
import type { Field } from "../model/field.ts";
import { applicationFinder, mayBeApplications } from "./applications.ts";
import { VENDOR_CODES, vendorMeaning } from "./dialects.ts";

const SIGNALS = new Set(
  [...VENDOR_CODES.values()].map(({ notBeside }) => notBeside),
);

export const MEANING_CHANGED: Finding = warning(
  "unportable-code",
  "a code that was dropped told what this one means, so it may now be read as another capability",
  "companion-dropped",
);

/** Whether a code that is not standard may tell what another one means. */
export function isCompanion(name: string): boolean {
  return SIGNALS.has(name) || mayBeApplications(name);
}

function meaningsIn(entry: ReadonlyCapabilities): (field: Field) => unknown {
  const applicationOf = applicationFinder(entry);
  return (field) => {
    const row = vendorMeaning(field, entry);
    return applicationOf(field) ??
      (row && !entry.has(row.standsFor + "=") ? row : undefined);
  };
}

/** The fields of a resolved entry that mean something else, now that others are gone. */
export function reinterpreted(
  whole: ReadonlyCapabilities,
  kept: ReadonlyCapabilities,
): Field[] {
  const [before, now] = [whole, kept].map(meaningsIn);
  return kept.fields.filter((field) =>
    (VENDOR_CODES.has(field.name) || mayBeApplications(field.name)) &&
    before(field) !== now(field)
  );
}
