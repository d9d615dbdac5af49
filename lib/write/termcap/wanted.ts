// Building a termcap entry on one that the output does not hold.
import { byTerminfoName, isObsolete } from "../../model/capabilities/lookup.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { ignore, type Report } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import { type LinkedEntry, withAncestors } from "../../read/link.ts";
import { readingOf } from "../../rules/readers/ncurses_defaults.ts";
import type { Neighbor } from "../destination.ts";
import { measureAll } from "../fit/lengths.ts";
import type { Base } from "./layout.ts";

/** An entry of the joined file, as it stands there. */
export function joinedBase({ catalog, linked }: Neighbor): Omit<Base, "name"> {
  const inFile = withAncestors(linked).filter(({ entry }) => entry.measure);
  return {
    capabilities: catalog.meanings.inTermcap(linked, ignore),
    lengths: measureAll(inFile).get(linked.entry),
    reading: readingOf(linked),
  };
}

function codeFor(name: string, { language }: Entry): string {
  return language === "terminfo" && byTerminfoName(name)?.termcap || name;
}

/** Whether each capability of `found` is as in one of `references`. */
function agrees(
  found: ReadonlyCapabilities,
  references: readonly ReadonlyCapabilities[],
): boolean {
  const valueIn = (one: ReadonlyCapabilities, key: string) =>
    hasValue(one.get(key)) && one.get(key);
  return [found, ...references].every(({ fields }) =>
    fields.every(({ key }) =>
      isObsolete(key) ||
      references.some((one) => valueIn(one, key) === valueIn(found, key))
    )
  );
}

/**
 * What an entry has in termcap. What it takes from the joined file is left as
 * that file has it: a way through terminfo and back would change some of it.
 */
export function inTermcapAsJoined(
  linked: LinkedEntry,
  { meanings, external }: Catalog,
  report: Report,
): Capabilities {
  const family = external.size > 0 ? withAncestors(linked) : [];
  const isJoined = ({ entry }: LinkedEntry) => external.get(entry)?.isJoined;
  const base = family.find(isJoined);
  if (!base) return meanings.inTermcap(linked, report);
  const stated = new Set(
    family.filter((one) => !isJoined(one)).flatMap(({ entry }) =>
      entry.fields.map(({ name }) => codeFor(name, entry))
    ),
  );
  const like = (changes: Partial<Entry>, bases: LinkedEntry[]) => ({
    ...linked,
    entry: { ...linked.entry, ...changes },
    references: bases.map((base) => ({ ...linked.references[0], base })),
  });

  // An heir that states nothing shows what the way there and back does.
  const isTermcap = meanings.isTermcap(linked);
  const ofBase = new Set<string>();
  const unchanged = meanings.inTermcap(
    isTermcap ? base : like({ language: "terminfo", fields: [] }, [base]),
    ({ code }, name) => ofBase.add(code + name),
  );
  const findings: Parameters<Report>[] = [];
  const translated = meanings.inTermcap(linked, (...one) => findings.push(one));
  const isOwn = ({ key, name }: Field): boolean =>
    translated.get(key) !== unchanged.get(key) || stated.has(name);
  const joined = new Capabilities([
    ...translated.fields.filter(isOwn),
    ...meanings.resolved(base).capabilities.fields.filter((one) => !isOwn(one)),
  ]);

  // Beside the entry's own fields, the base's obsolete codes may imply something else.
  // The translation has all that spelled out, the keys that ko lists included.
  if (!isTermcap && !stated.has("ko")) translated.delete("ko=");
  const meaningOf = ({ fields }: Capabilities) =>
    meanings.inTerminfo(like({ language: "termcap", fields }, []), ignore);
  const isSound = agrees(meaningOf(joined), [
    meaningOf(translated),
    meanings.inTerminfo(linked, ignore),
  ]);
  for (const [finding, name = ""] of findings) {
    const isNew = !ofBase.has(finding.code + name) ||
      stated.has(codeFor(name, linked.entry));
    if (isNew || !isSound) report(finding, name || undefined);
  }
  return isSound ? joined : translated;
}
