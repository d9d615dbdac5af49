// Some termcap codes take their meaning from the codes beside them.
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import { type Finding, warning } from "../model/diagnostic.ts";
import type { Field } from "../model/field.ts";
import { memoizeShort } from "../support/memoize.ts";
import { applicationFinder, mayBeApplications } from "./applications.ts";
import { VENDOR_CODES, vendorMeaning } from "./dialects.ts";

const SIGNALS = new Set(
  [...VENDOR_CODES.values()].map(({ notBeside }) => notBeside),
);

const MEANING_CHANGED = warning(
  "unportable-code",
  "a code that is dropped or cancelled told what this one means, so it may now be read as another capability",
  "companion-dropped",
);

const hasTwoMeanings = memoizeShort((name) =>
  VENDOR_CODES.has(name) || mayBeApplications(name)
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

/** The fields of a resolved entry that mean something else as it is `written`. */
export function reinterpreted(
  meant: ReadonlyCapabilities,
  written: ReadonlyCapabilities,
): [Field, Finding][] {
  const [before, now] = [meant, written].map(meaningsIn);
  return written.fields
    .filter((field) =>
      hasTwoMeanings(field.name) && before(field) !== now(field)
    )
    .map((field) => [field, MEANING_CHANGED]);
}
