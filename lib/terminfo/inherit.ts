import { byTerminfoKey } from "../capabilities/lookup.ts";
import {
  ANY_TYPE,
  type Capabilities,
  type Field,
  keysNamed,
  nameOf,
  type ReadonlyCapabilities,
  REFERENCE_KEY,
} from "../entry.ts";

/**
 * Terminfo's rule: an entry's own fields win, wherever they stand and the last
 * of two first; then the earlier base. A cancellation in a base hides later
 * bases, but is not passed on as one. With `onKeptFlag`, inherited user-defined
 * flags outlive their cancellation, as they do in tic 6.4.
 */
export function inheritTerminfo(
  fields: readonly Field[],
  bases: readonly ReadonlyCapabilities[],
  onKeptFlag?: (name: string) => void,
): Capabilities {
  const result: Capabilities = new Map();

  // Source gives a cancelled user-defined name no type: it takes what it finds.
  function cancelUserDefined(key: string, mark: null | false): void {
    const name = nameOf(key);
    const known = keysNamed(name).filter((typed) => result.has(typed));
    if (known.length === 0) {
      known.push(key.endsWith(ANY_TYPE) ? name + "=" : key);
    }
    for (const typed of known) {
      if (onKeptFlag && result.get(typed) === true) onKeptFlag(name);
      else result.set(typed, mark);
    }
  }

  for (const base of bases.toReversed()) {
    base.forEach((value, key) => {
      if (value !== null) {
        if (value !== false || !result.has(key)) result.set(key, value);
      } else if (byTerminfoKey(key)) {
        result.delete(key);
      } else {
        cancelUserDefined(key, false);
      }
    });
  }
  for (const { key, value } of fields) {
    if (key.endsWith(ANY_TYPE)) cancelUserDefined(key, null);
    else if (key !== REFERENCE_KEY.terminfo) result.set(key, value);
  }
  return result;
}
