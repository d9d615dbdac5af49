import type { System } from "../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import type { Finding, Report, Severity } from "../model/diagnostic.ts";
import type { Entry, Language } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { type Catalog, readCatalog } from "../read/catalog.ts";
import type { LinkedEntry } from "../read/link.ts";
import type { ReadOptions } from "../read/read_options.ts";
import type { InputOrEntries } from "../read/sources.ts";
import { applicationFinder } from "../translate/applications.ts";
import { repeatsIn } from "./field/order.ts";
import { RULES } from "./table.ts";

const FIELD_RULES = RULES.filter((rule) => rule.scope === "field");
const FIELD_LIST_RULES = RULES.filter((rule) => rule.scope === "field-list");

// Nearly every field is sound, and remembers that, so they all share one list.
const NO_MISTAKES: readonly Finding[] = [];

export function mistakesIn(
  field: Field,
  language: Language,
): readonly Finding[] {
  let found = NO_MISTAKES;
  if (field.value === false) return found;
  FIELD_RULES.forEach(({ code, severity, find }) => {
    const message = find(field, language);
    if (message) found = [...found, { code, severity, message }];
  });
  return found;
}

const EXAMINERS = {
  termcap: (field: Field) => mistakesIn(field, "termcap"),
  terminfo: (field: Field) => mistakesIn(field, "terminfo"),
};

/** Runs the field rules on what an entry states. `resolved` adds its bases. */
export function checkFields(
  entry: Entry,
  resolved: () => ReadonlyCapabilities,
  report: Report,
): void {
  const { fields, language, placeAt } = entry;
  let applicationOf: ReturnType<typeof applicationFinder> | undefined;
  fields.forEach((field, at) => {
    const findings = field.derive(EXAMINERS[language]);
    if (findings.length === 0) return;
    applicationOf ??= applicationFinder(resolved());
    // An application's code is not the standard one, but is typed as any other.
    const isApplications = applicationOf(field);
    for (const finding of findings) {
      if (isApplications && finding.code !== "unportable-escape") continue;
      report(finding, field.name, placeAt?.(at));
    }
  });
  const list = { entry, repeats: repeatsIn(entry), resolved };
  for (const { code, severity, find } of FIELD_LIST_RULES) {
    for (const [at, message] of find(list)) {
      report({ code, severity, message }, fields[at].name, placeAt?.(at));
    }
  }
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
