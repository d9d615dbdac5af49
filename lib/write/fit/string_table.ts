import { byTerminfoKey } from "../../model/capabilities/lookup.ts";
import { type System, SYSTEMS } from "../../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { error, type Report, warning } from "../../model/diagnostic.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Language } from "../../model/entry.ts";
import { select } from "./select.ts";

function sizeOf({ value }: Field): number {
  return typeof value === "string" ? value.length + 1 : 0;
}

/** The bytes that the strings among some fields take in a compiler's table. */
export function stringBytesOf(fields: readonly Field[]): number {
  return fields.reduce((sum, field) => sum + sizeOf(field), 0);
}

/**
 * Drops terminfo capabilities until their strings fit a system's table. Undefined
 * if what must be kept is too much. Drops are named as in `language`.
 */
export function fitStrings(
  capabilities: ReadonlyCapabilities,
  { subset, keep = new Set() }: { subset?: System; keep?: ReadonlySet<string> },
  language: Language,
  report: Report,
): ReadonlyCapabilities | undefined {
  const room = subset && SYSTEMS[subset].stringBytes;
  if (!room || stringBytesOf(capabilities.fields) <= room) return capabilities;
  const { title } = SYSTEMS[subset];
  const place = `the ${room} bytes that ${title} has for an entry's strings`;
  // The order of worth is in termcap's codes. A vendor's own capability has none.
  const originals = new Map<Field, Field>();
  for (const field of capabilities.fields) {
    const key = byTerminfoKey(field.key)?.termcapKey ?? field.key;
    if (hasValue(field.value)) {
      originals.set(new Field(key, field.value), field);
    }
  }
  const ranked = new Capabilities([...originals.keys()]);
  const { dropped, excess } = select(ranked, { room, sizeOf, keep });
  if (excess > 0) {
    const message = `left out: what must be kept does not fit in ${place}`;
    report(error("cannot-fit", message));
    return undefined;
  }
  const lost = dropped.map((field) => originals.get(field)!);
  for (const { key, name } of lost) {
    report(
      warning("dropped-to-fit", `dropped to fit in ${place}`, "string-table"),
      byTerminfoKey(key)?.[language] ?? name,
    );
  }
  return capabilities.filter((field) => !lost.includes(field));
}
