import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { hasValue } from "../model/field.ts";

/**
 * What an entry must state itself to be `wanted` on top of `inherited`. All
 * else that the bases have is cancelled, so nothing dropped can show through.
 */
export function difference(
  wanted: ReadonlyCapabilities,
  inherited: ReadonlyCapabilities,
  keepsCancellations: boolean,
): Capabilities {
  const own = wanted.filter((field) =>
    (field.value === null ? keepsCancellations : field.value !== false) &&
    inherited.get(field.key) !== field.value
  );
  const unwanted = inherited.fields.filter((field) =>
    hasValue(field.value) && !hasValue(wanted.get(field.key))
  );
  for (const { key } of unwanted) own.set(key, null);
  return own;
}
