import { byTerminfoKey } from "../model/capabilities/lookup.ts";
import { Capabilities } from "../model/capability_set.ts";
import { ANY_TYPE, isReference, keysNamed, nameOf } from "../model/entry.ts";
import type { Field } from "../model/field.ts";

/**
 * Terminfo's rule: an entry's own fields win, wherever they stand and the last
 * of two first; then the earlier base. A cancellation in a base hides later
 * bases, but is not passed on as one. `bases` has the resolved fields of each.
 * With `hasUnknownBase` it is passed on, since what it hides is not yet known.
 */
export function inheritTerminfo(
  fields: readonly Field[],
  bases: readonly (readonly Field[])[],
  hasUnknownBase = false,
): Capabilities {
  const result = new Capabilities();

  // Source gives a cancelled user-defined name no type: it takes what it finds.
  function cancelUserDefined(key: string, mark: null | false): void {
    const name = nameOf(key);
    const known = keysNamed(name).filter((typed) => result.has(typed));
    if (known.length === 0) {
      known.push(key.endsWith(ANY_TYPE) ? name + "=" : key);
    }
    for (const typed of known) result.set(typed, mark);
  }

  let hidesStandard = false;
  function inherit(field: Field): void {
    if (field.value === false) result.add(field);
    else if (field.value !== null || hasUnknownBase) result.put(field);
    else if (!byTerminfoKey(field.key)) cancelUserDefined(field.key, false);
    else {
      result.set(field.key, false);
      hidesStandard = true;
    }
  }

  for (const base of bases.toReversed()) base.forEach(inherit);
  fields.forEach((field) => {
    if (field.value === null && field.key.endsWith(ANY_TYPE)) {
      cancelUserDefined(field.key, null);
    } else if (!isReference(field, "terminfo")) {
      result.put(field);
    }
  });
  if (hidesStandard) {
    result.remove(({ key, value }) => value === false && !!byTerminfoKey(key));
  }
  return result;
}
