// What an entry is to have in termcap, before any fitting.
import { byTerminfoName, isObsolete } from "../../model/capabilities/lookup.ts";
import { BRACKETED_PASTE } from "../../model/capabilities/pairs.ts";
import { OLD_SPELLINGS } from "../../model/capabilities/termcap_codes.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { ignore, type Report, warning } from "../../model/diagnostic.ts";
import { type Entry, nameOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import { type LinkedEntry, withAncestors } from "../../read/link.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { terminfoNameFor } from "../../translate/to_termcap.ts";

const LATER_SPELLINGS = new Map<string, string>(
  OLD_SPELLINGS.map(({ old, later }) => [old, later]),
);

/** What the input called a capability that has this key in termcap. */
export function sourceName(
  { entry }: LinkedEntry,
  { key, name, value }: Field,
): string {
  if (entry.language === "termcap") return name;
  // 4.4BSD's spellings nearly always stand for the later capabilities.
  return terminfoNameFor(LATER_SPELLINGS.get(key) ?? key, value);
}

/** Whether a field cancels what no program assumes, and no unknown base may have. */
export function isIdle(
  { trouble }: LinkedEntry,
  { key, value }: Field,
): boolean {
  return value === null && !trouble && !ASSUMED_KEYS.has(key);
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
function inTermcapAsJoined(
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

/** Termcap keys that mislead a program without one of the capabilities that they need. */
const PARTNERS = [
  { keys: ["hs?", "fs="], needs: ["tsl", "TS"] },
  { keys: ["cc?"], needs: ["initc", "initp"] },
  ...BRACKETED_PASTE.map((name) => ({
    keys: BRACKETED_PASTE.map((code) => code + "="),
    needs: [name],
  })),
];
const DROPS = ["no-equivalent", "untranslatable-parameters"];

function dropPartners(
  wanted: Capabilities,
  dropped: ReadonlySet<string | undefined>,
  keep: ReadonlySet<string>,
  report: Report,
): void {
  const has = (name: string): boolean =>
    hasValue(wanted.get(byTerminfoName(name)?.termcapKey ?? name + "="));
  for (const { keys, needs } of PARTNERS) {
    const lost = needs.find((name) => dropped.has(name));
    if (!lost || needs.some(has)) continue;
    if (keys.some((key) => keep.has(nameOf(key)))) continue;
    const message = `dropped: it works only with ${lost}, which is dropped`;
    const finding = warning("no-equivalent", message, "lost-partner");
    for (const key of keys.filter((key) => hasValue(wanted.get(key)))) {
      wanted.set(key, null);
      report(finding, terminfoNameFor(key));
    }
  }
}

/** The entry's capabilities, less those that would have no effect. */
export function wantedOf(
  linked: LinkedEntry,
  catalog: Catalog,
  { keep, resolve }: { keep: ReadonlySet<string>; resolve: boolean },
  report: Report,
): Capabilities {
  const dropped = new Set<string | undefined>();
  const wanted = inTermcapAsJoined(linked, catalog, (finding, name) => {
    if (DROPS.includes(finding.code)) dropped.add(name);
    report(finding, name);
  });
  dropPartners(wanted, dropped, keep, report);
  // An entry that stands alone may be there to cancel things for others.
  const isAlone = linked.references.length === 0 && !resolve;
  const own = isAlone ? linked.entry.fields : [];
  const stated = new Set(own.map(({ name, value }) => value === null && name));
  wanted.remove((field) =>
    isIdle(linked, field) && !stated.has(sourceName(linked, field))
  );
  return wanted;
}
