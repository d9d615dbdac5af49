import type { Standard } from "../model/capabilities/lookup.ts";
import type { System } from "../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import type { Finding, Report, Severity } from "../model/diagnostic.ts";
import {
  ANY_TYPE,
  type Entry,
  type Language,
  REFERENCE_KEY,
} from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { type Catalog, readCatalog } from "../read/catalog.ts";
import { SYNTAX } from "../read/languages.ts";
import type { LinkedEntry } from "../read/link.ts";
import type { ReadOptions } from "../read/read_options.ts";
import type { InputOrEntries } from "../read/sources.ts";
import { withoutFixesIn } from "../source/boundaries.ts";
import { fieldFixer } from "../source/field_fix.ts";
import { applicationFinder } from "../translate/applications.ts";
import { isKnown } from "./field/names.ts";
import { type FieldCheck, findingOf, type Rule, type Setting } from "./rule.ts";
import { FIELD_LIST_RULES, FIELD_RULES, NAME_RULES } from "./table.ts";

type Rules = readonly Rule<FieldCheck>[];

const FOR_UNKNOWN_FIELD = NAME_RULES.concat(FIELD_RULES);
// Nearly every field is sound, and remembers that, so they all share one list.
const NONE: Rules = [];

/** The rules that find fault with a field alone. */
function brokenRules(field: Field, language: Language): Rules {
  if (field.value === false) return NONE;
  const rules = isKnown(field, language) ? FIELD_RULES : FOR_UNKNOWN_FIELD;
  const broken = rules.filter(({ find }) => find(field, language));
  return broken.length > 0 ? broken : NONE;
}

const BROKEN_RULES = {
  termcap: (field: Field) => brokenRules(field, "termcap"),
  terminfo: (field: Field) => brokenRules(field, "terminfo"),
};

export function mistakesIn(
  field: Field,
  language: Language,
  setting?: Setting,
): Finding[] {
  return field.derive(BROKEN_RULES[language]).flatMap((rule) => {
    const advice = rule.find(field, language, setting);
    return advice ? findingOf(rule, advice) : [];
  });
}

/** Returns a function that gives the mistakes of a field in its entry, with their fixes. */
function reviewer(
  entry: Entry,
  resolved: ReadonlyCapabilities,
  owners: Catalog["owners"],
): (field: Field, at: number) => Finding[] {
  const { fields, language, placeAt } = entry;
  const applicationOf = applicationFinder(resolved);
  const fixFor = fieldFixer(entry, SYNTAX[language]);
  const own = new Set(fields.map(({ key }) => key));
  const owns = (standard: Standard): boolean =>
    own.has(standard[`${language}Key`]) ||
    own.has(standard[language] + ANY_TYPE);

  let followers: Map<Field, Field | undefined> | undefined;

  const setting: Setting = {
    hasBases: own.has(REFERENCE_KEY[language]),
    isEntry: (name) => (owners.get(name) ?? entry) !== entry,
    mayGoOn(field): boolean {
      followers ??= new Map(fields.map((one, at) => [one, fields[at + 1]]));
      const next = followers.get(field);
      return !!next && (next.value === true || !isKnown(next, language));
    },
    owns,
    has: (standard) =>
      owns(standard) || resolved.has(standard[`${language}Key`]),
  };
  return (field, at) =>
    // An application's code is not the standard one, but is typed as any other.
    applicationOf(field)
      ? mistakesIn(field, language)
        .filter(({ code }) => code === "unportable-escape")
      : mistakesIn(field, language, setting).map((finding) => ({
        ...finding,
        fix: fixFor(placeAt?.(at), field.source, finding.rewrite),
      }));
}

/** Runs the field rules on what an entry states. `resolved` adds its bases. */
export function checkFields(
  entry: Entry,
  resolved: () => ReadonlyCapabilities,
  report: Report,
  owners: Catalog["owners"],
): void {
  const { fields, language, placeAt } = entry;
  const tell = (at: number, finding: Finding): void =>
    report(finding, fields[at].name, placeAt?.(at));
  let review: ReturnType<typeof reviewer> | undefined;
  fields.forEach((field, at) => {
    if (field.derive(BROKEN_RULES[language]) === NONE) return;
    review ??= reviewer(entry, resolved(), owners);
    for (const finding of review(field, at)) tell(at, finding);
  });
  for (const rule of FIELD_LIST_RULES) {
    rule.find(entry, resolved, (at, it) => tell(at, findingOf(rule, it)));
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
    // A field of the wrong type is its base's mistake, and not that of each heir.
    const ids = new Set(
      linked.references.flatMap(({ base }) => [...base && said.get(base) || []])
        .filter((id) => id.startsWith("wrong-type")),
    );
    checkFields(
      linked.entry,
      () => resolvedOrOwn(catalog, linked),
      (finding, name, at) => {
        ids.add(finding.code + name);
        report(finding, name, at);
      },
      catalog.owners,
    );
    if (ids.size > 0) said.set(linked, ids);
  }
  return {
    ...catalog,
    diagnostics: () =>
      withoutFixesIn(catalog.sources.inDoubt, catalog.diagnostics()),
    reportFor(linked): Report {
      const [report, known] = [catalog.reportFor(linked), said.get(linked)];
      return known ? except(known, report) : report;
    },
  };
}
