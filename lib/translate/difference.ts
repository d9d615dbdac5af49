import {
  type Capabilities,
  hasValue,
  type ReadonlyCapabilities,
} from "../entry.ts";

/**
 * What an entry must state itself to be `wanted` on top of `inherited`. All
 * else that the bases have is cancelled, so nothing dropped can show through.
 */
export function difference(
  wanted: ReadonlyCapabilities,
  inherited: ReadonlyCapabilities,
  keepsCancellations: boolean,
): Capabilities {
  const own: Capabilities = new Map();
  wanted.forEach((value, key) => {
    const counts = value === null ? keepsCancellations : value !== false;
    if (counts && inherited.get(key) !== value) own.set(key, value);
  });
  inherited.forEach((value, key) => {
    if (hasValue(value) && !hasValue(wanted.get(key))) own.set(key, null);
  });
  return own;
}
