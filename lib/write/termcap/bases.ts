import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { type Report, warning } from "../../model/diagnostic.ts";
import { keysNamed, nameOf, type Names } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { misreadReference } from "../../rules/readers/misread_fields.ts";
import {
  differingKeys,
  type Reading,
} from "../../rules/readers/ncurses_defaults.ts";
import { quote } from "../../support/printable.ts";
import { isProgressField } from "../../termcap/progress_fields.ts";
import { difference } from "../difference.ts";
import { referenceName } from "../names.ts";
import type { Base } from "./layout.ts";

/** The fields that turn a base into `wanted`, if any can. */
export function fieldsOver(
  base: Pick<Base, "capabilities">,
  wanted: ReadonlyCapabilities,
): Capabilities | undefined {
  // Progress's fields cannot be cancelled.
  const showsThrough = (field: Field): boolean =>
    isProgressField(field) && !wanted.has(field.key);
  if (base.capabilities.fields.some(showsThrough)) return undefined;
  const own = difference(wanted, base.capabilities, true);
  for (const { key, value } of own.fields) {
    if (value !== null) continue;
    // xx@ hides every type, so the other types must be stated before it.
    for (const other of keysNamed(nameOf(key))) {
      const kept = wanted.get(other);
      if (hasValue(kept)) own.set(other, kept);
    }
  }
  return own;
}

/**
 * Adds to `own` what ncurses would override by a default, and tells whether its
 * `reading` is then that of the flat entry.
 */
export function restateOverridden(
  own: Capabilities,
  wanted: ReadonlyCapabilities,
  flat: Reading,
  reading: () => Reading,
): boolean {
  const keys = differingKeys(reading(), flat);
  for (const key of keys) {
    const value = wanted.get(key);
    if (value !== undefined) own.set(key, value);
  }
  return keys.length === 0 || differingKeys(reading(), flat).length === 0;
}

/** A name for `tc=` that every library has room for. */
export function portableReference(
  original: string,
  { names }: Names,
): string | undefined {
  return referenceName(original, {
    names: names.filter((name) => !misreadReference(name)),
  });
}

/** The one missing base that can stay as a reference, with the rest reported. */
export function missingBase(
  { missing }: LinkedEntry,
  report: Report,
): Base | undefined {
  const [name, ...others] = missing;
  for (const other of others) {
    const message = `the reference to ${quote(other)} is dropped: ` +
      "a termcap entry has room for one tc=";
    report(warning("missing-base", message, "second-base"));
  }
  return name === undefined
    ? undefined
    : { name, capabilities: new Capabilities() };
}
