import { isObsolete, STANDARD } from "../model/capabilities/lookup.ts";
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import { type CapabilityType, nameOf, typeOf, TYPES } from "../model/entry.ts";
import { hasValue, type Value } from "../model/field.ts";
import { excerpt } from "../support/printable.ts";
import { escape } from "../terminfo/escapes.ts";

export interface ListingStyle {
  /** Whether to list what is the same, and not what differs. */
  readonly listsCommon: boolean;
  /** No headings, and absent told apart from cancelled. */
  readonly isQuiet: boolean;
  readonly showsObsolete: boolean;
}

function formatValue(
  value: Value | undefined,
  type: CapabilityType,
  isQuiet: boolean,
): string {
  if (typeof value === "string") return `'${escape(value)}'`;
  if (typeof value === "number") return String(value);
  if (isQuiet && value === null) return "@";
  if (type === "boolean") return value ? "T" : "F";
  return isQuiet ? "-" : "NULL";
}

/** Compares terminals field by field, in the form that scripts read from infocmp. */
export function listing(
  terminals: readonly ReadonlyCapabilities[],
  { listsCommon, isQuiet, showsObsolete }: ListingStyle,
): string {
  const flags = STANDARD.boolean.map(({ terminfoKey }) => terminfoKey)
    .filter((key) => showsObsolete || !isObsolete(key));
  const keys = new Set([
    ...flags,
    ...terminals.flatMap((one) => one.fields.map(({ key }) => key)),
  ]);
  const sorted = [...keys].sort((a, b) => nameOf(a) < nameOf(b) ? -1 : 1);
  return TYPES.map((type) => {
    const lines = sorted.filter((key) => typeOf(key) === type).map((key) => {
      const values = terminals.map((one) =>
        formatValue(one.get(key), type, isQuiet)
      );
      const isSame = new Set(values).size === 1;
      const name = excerpt(nameOf(key));
      if (!listsCommon) {
        return isSame ? "" : `\t${name}: ${values.join(", ")}.\n`;
      }
      const isListed = isSame &&
        (type === "boolean" || hasValue(terminals[0].get(key)));
      return isListed ? `\t${name}= ${values[0]}.\n` : "";
    });
    return (isQuiet ? "" : `    comparing ${type}s.\n`) + lines.join("");
  }).join("");
}
