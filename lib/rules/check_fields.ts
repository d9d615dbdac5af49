import type { System } from "../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import type { Finding, Report, Severity } from "../model/diagnostic.ts";
import {
  ANY_TYPE,
  type Entry,
  isReference,
  keysNamed,
  type Language,
} from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { type Catalog, readCatalog } from "../read/catalog.ts";
import type { LinkedEntry } from "../read/link.ts";
import type { ReadOptions } from "../read/read_options.ts";
import type { InputOrEntries } from "../read/sources.ts";
import { memoize } from "../support/memoize.ts";
import { applicationFinder } from "../translate/applications.ts";
import { RULES } from "./table.ts";

const FIELD_RULES = RULES.filter((rule) => rule.scope === "field");
const FIELD_LIST_RULES = RULES.filter((rule) => rule.scope === "field-list");

export function mistakesIn(field: Field, language: Language): Finding[] {
  const found: Finding[] = [];
  if (field.value === false) return found;
  FIELD_RULES.forEach(({ code, severity, find }) => {
    const message = find(field, language);
    if (message) found.push({ code, severity, message });
  });
  return found;
}

/** Runs the field rules on what an entry states. `resolved` adds its bases. */
export type FieldChecker = (
  entry: Entry,
  resolved: () => ReadonlyCapabilities,
  report: Report,
) => void;

/** Where a key was last given. One for each key spares each entry a map of its own. */
interface Mention {
  entry?: Entry;
  field?: Field;
}

export function fieldChecker(): FieldChecker {
  const mentionOf = memoize((_key: string): Mention => ({}));
  // Entries that spell a field alike share it.
  const examinerFor = memoize((language: Language) => (field: Field) => {
    const keys = field.key.endsWith(ANY_TYPE)
      ? keysNamed(field.name)
      : [field.key];
    return {
      findings: mistakesIn(field, language),
      mentions: isReference(field, language) ? [] : keys.map(mentionOf),
    };
  });
  return (entry, resolved, report) => {
    const { fields, placeAt } = entry;
    const examine = examinerFor(entry.language);
    const repeats = new Map<number, Field>();
    let applicationOf: ReturnType<typeof applicationFinder> | undefined;
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      const { findings, mentions } = field.derive(examine);
      for (let type = 0; type < mentions.length; type++) {
        const mention = mentions[type];
        if (mention.entry === entry) repeats.set(at, mention.field!);
        else {
          mention.entry = entry;
          mention.field = field;
        }
      }
      if (findings.length === 0) continue;
      // An application's code is not the standard one, but is typed as any other.
      const isApplications = (applicationOf ??= applicationFinder(resolved()))(
        field,
      );
      for (const finding of findings) {
        if (isApplications && finding.code !== "unportable-escape") continue;
        report(finding, field.name, placeAt?.(at));
      }
    }
    for (const { code, severity, find } of FIELD_LIST_RULES) {
      for (const [at, message] of find({ entry, repeats, resolved })) {
        report({ code, severity, message }, fields[at].name, placeAt?.(at));
      }
    }
  };
}

/** What an entry has with its bases filled in; with broken ones, just its own. */
export function resolvedOrOwn(
  { meanings }: Catalog,
  linked: LinkedEntry,
): ReadonlyCapabilities {
  return meanings.isAdmitted(linked)
    ? meanings.resolved(linked).capabilities
    : new Capabilities(linked.entry.fields);
}

/** Passes on only what is new. `said` holds a code and a capability's name in each. */
export function except(said: ReadonlySet<string>, report: Report): Report {
  return (finding, name, at) => {
    // That ncurses refuses a field of the wrong type is no news.
    const code = finding.code === "unportable-code"
      ? "wrong-type"
      : finding.code;
    if (!said.has(code + name)) report(finding, name, at);
  };
}

/**
 * Reads an input as every job does: linked, resolved, and with the field rules
 * run on it. What a rule has said of a field is not said again in translating it.
 */
export function readChecked(
  input: InputOrEntries,
  options: ReadOptions<System>,
  incomplete?: Severity,
): Catalog {
  const catalog = readCatalog(input, options, incomplete);
  const checkFields = fieldChecker();
  const said = new Map<LinkedEntry, Set<string>>();
  for (const linked of catalog.reached) {
    if (catalog.external.has(linked.entry)) continue;
    const report = catalog.reportFor(linked);
    checkFields(
      linked.entry,
      () => resolvedOrOwn(catalog, linked),
      (finding, name, at) => {
        said.set(
          linked,
          (said.get(linked) ?? new Set<string>()).add(finding.code + name),
        );
        report(finding, name, at);
      },
    );
  }
  return {
    ...catalog,
    reportFor(linked): Report {
      const [report, known] = [catalog.reportFor(linked), said.get(linked)];
      return known ? except(known, report) : report;
    },
  };
}
