import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { hasValue, type Value } from "../model/field.ts";

/**
 * What an entry must state itself to be `wanted` on top of `inherited`. All
 * else that the bases have is cancelled, so nothing dropped can show through.
 */
export function difference(
  wanted: ReadonlyCapabilities,
  inherited: ReadonlyCapabilities,
  keepsCancellations: boolean,
): Capabilities {
  // What the bases give, and that `wanted` has not yet been seen to replace.
  const left = new Map<string, Value>();
  inherited.fields.forEach(({ key, value }) => left.set(key, value));
  const own = wanted.filter(({ key, value }) => {
    const isInherited = left.get(key) === value;
    if (hasValue(value)) left.delete(key);
    return !isInherited &&
      (value === null ? keepsCancellations : value !== false);
  });
  left.forEach((value, key) => hasValue(value) && own.set(key, null));
  return own;
}
