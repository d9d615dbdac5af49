import { byTerminfoKey } from "../../model/capabilities/lookup.ts";
import { type System, SYSTEMS } from "../../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { error, type Report, warning } from "../../model/diagnostic.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Language } from "../../model/entry.ts";
import { selector } from "./select.ts";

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
export type StringFitter = (
  capabilities: ReadonlyCapabilities,
  language: Language,
  report: Report,
) => ReadonlyCapabilities | undefined;

export function stringFitter(
  subset: System | undefined,
  keep: ReadonlySet<string>,
): StringFitter {
  const { title, stringBytes: room } = subset
    ? SYSTEMS[subset]
    : { title: "", stringBytes: undefined };
  if (room === undefined) return (capabilities) => capabilities;
  const select = selector(keep);
  const place = `the ${room} bytes that ${title} has for an entry's strings`;
  return (capabilities, language, report) => {
    if (stringBytesOf(capabilities.fields) <= room) return capabilities;
    // The order of worth is in termcap's codes. A vendor's own capability has none.
    const originals = new Map(
      capabilities.fields.filter(({ value }) => hasValue(value)).map((
        field,
      ) => [
        new Field(
          byTerminfoKey(field.key)?.termcapKey ?? field.key,
          field.value,
        ),
        field,
      ]),
    );
    const { dropped, excess } = select(
      new Capabilities([...originals.keys()]),
      sizeOf,
      room,
    );
    if (excess > 0) {
      report(
        error(
          "cannot-fit",
          `left out: what must be kept does not fit in ${place}`,
        ),
      );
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
  };
}
