import { byTermcapKey, byTerminfoKey } from "../model/capabilities/lookup.ts";
import type { Capabilities } from "../model/capability_set.ts";
import { type Report, warning } from "../model/diagnostic.ts";
import {
  ANY_TYPE,
  type Entry,
  keysNamed,
  type Language,
  mapFields,
  REFERENCE_KEY,
  referencesOf,
} from "../model/entry.ts";
import { type Field, hasValue } from "../model/field.ts";
import { applicationFinder } from "../translate/applications.ts";
import { isCompanion } from "../translate/companions.ts";
import { VENDOR_CODES } from "../translate/dialects.ts";

export const NOT_STANDARD = warning(
  "user-defined-dropped",
  "dropped: it is not standard",
);

function isStandard({ key, name }: Field, language: Language): boolean {
  if (key === REFERENCE_KEY[language]) return true;
  if (language === "terminfo") return !!byTerminfoKey(key);
  const keys = key.endsWith(ANY_TYPE) ? keysNamed(name) : [key];
  return keys.some(byTermcapKey) || VENDOR_CODES.has(name);
}

/** Takes out what `standardOnly` had to leave in, once the entry is resolved. */
export function removeApplicationCodes(
  capabilities: Capabilities,
  language: Language,
  report: Report,
): void {
  const applicationOf = applicationFinder(capabilities);
  capabilities.remove((field) => {
    const goes = isCompanion(field.name) &&
      (!isStandard(field, language) || !!applicationOf(field));
    if (goes && hasValue(field.value)) report(NOT_STANDARD, field.name);
    return goes;
  });
}

/**
 * An entry without its user-defined capabilities. Those termcap codes stay for
 * now that tell what the codes beside them mean.
 */
export function standardOnly(entry: Entry, report: Report): Entry {
  return mapFields(entry, (field) => {
    if (isStandard(field, entry.language)) return field;
    if (entry.language === "termcap" && isCompanion(field.name)) {
      return field;
    }
    // A cancellation may be there to hide what a base outside the input has.
    const matters = hasValue(field.value) ||
      (field.value === null && referencesOf(entry).length > 0);
    if (matters) report(NOT_STANDARD, field.name);
    return undefined;
  });
}
