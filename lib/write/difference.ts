// An entry that is stated anew on top of its bases.
import type {
  Capabilities,
  ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { type Finding, warning } from "../model/diagnostic.ts";
import { hasValue } from "../model/field.ts";
import type { LinkedEntry } from "../read/link.ts";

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

const REORDERED = warning(
  "reference-not-last",
  "what comes after its base from outside the input may now win over that base",
  "reordered",
);

function goesOnAfterMissing({ entry, references }: LinkedEntry): boolean {
  const at = references.findIndex(({ base }) =>
    !base || base.missing.length > 0
  );
  if (at < 0) return false;
  const [{ base, field }, ...later] = references.slice(at);
  const hasLaterField = entry.language === "termcap" &&
    entry.fields.slice(entry.fields.indexOf(field)).some(({ key }) =>
      key !== "tc="
    );
  return hasLaterField || later.some(({ base }) => base) ||
    (!!base && goesOnAfterMissing(base));
}

/** For an entry whose fields are worked out anew: nobody knows what a missing base would hide. */
export function reordering(linked: LinkedEntry): Finding | undefined {
  return goesOnAfterMissing(linked) ? REORDERED : undefined;
}
