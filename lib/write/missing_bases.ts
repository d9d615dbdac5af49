import { type Report, warning } from "../model/diagnostic.ts";
import type { LinkedEntry } from "../read/link.ts";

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
export function checkPrecedence(linked: LinkedEntry, report: Report): void {
  if (goesOnAfterMissing(linked)) report(REORDERED);
}
