import {
  ANY_TYPE,
  type Capabilities,
  type Field,
  keysNamed,
  nameOf,
  type ReadonlyCapabilities,
  REFERENCE_KEY,
  type Value,
} from "../entry.ts";

/**
 * Termcap's rule: `tc=` splices its base in where it stands, the first mention
 * wins, and `xx@` hides later mentions of any type. `bases` has one item for
 * each `tc=`.
 */
export function inheritTermcap(
  fields: readonly Field[],
  bases: readonly ReadonlyCapabilities[],
): Capabilities {
  const result: Capabilities = new Map();
  const mention = (value: Value, key: string): void => {
    if (!result.has(key)) result.set(key, value);
  };
  let nextBase = 0;
  for (const { key, value } of fields) {
    if (key === REFERENCE_KEY.termcap) {
      bases[nextBase++].forEach(mention);
    } else if (key.endsWith(ANY_TYPE)) {
      for (const typed of keysNamed(nameOf(key))) mention(null, typed);
    } else {
      mention(value, key);
    }
  }
  return result;
}
