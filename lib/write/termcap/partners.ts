import { BRACKETED_PASTE } from "../../model/capabilities/pairs.ts";
import type { Capabilities } from "../../model/capability_set.ts";
import { type Report, warning } from "../../model/diagnostic.ts";
import { hasValue } from "../../model/field.ts";

/**
 * Translates an entry, and drops what works only with something that is lost on
 * the way. Bracketed paste is the one group that a lack of codes would break.
 */
export function withoutOrphans(
  translate: (report: Report) => Capabilities,
  keep: ReadonlySet<string>,
  report: Report,
): Capabilities {
  let lost: string | undefined;
  const translated = translate((finding, name) => {
    const isDropped = finding.code === "no-equivalent";
    if (isDropped && BRACKETED_PASTE.includes(name!)) lost = name;
    report(finding, name);
  });
  if (!lost || BRACKETED_PASTE.some((code) => keep.has(code))) {
    return translated;
  }
  for (const code of BRACKETED_PASTE) {
    if (!hasValue(translated.get(code + "="))) continue;
    translated.set(code + "=", null);
    const message = `dropped: it works only with ${lost}, which is dropped`;
    report(warning("no-equivalent", message, "lost-partner"), code);
  }
  return translated;
}
