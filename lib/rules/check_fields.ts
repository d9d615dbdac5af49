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
import { repeatsIn } from "./field/order.ts";
import {
  type Advice,
  type FieldRule,
  findingOf,
  type Setting,
} from "./rule.ts";
import { FIELD_LIST_RULES, FIELD_RULES } from "./table.ts";

type Mistake = readonly [FieldRule, Advice];

const toFinding = ([rule, advice]: Mistake): Finding => findingOf(rule, advice);

// Nearly every field is sound, and remembers that, so they all share one list.
const NO_MISTAKES: readonly Mistake[] = [];

function examine(field: Field, language: Language): readonly Mistake[] {
  let found = NO_MISTAKES;
  if (field.value === false) return found;
  FIELD_RULES.forEach((rule) => {
    const advice = rule.find(field, language);
    if (advice) found = [...found, [rule, advice]];
  });
  return found;
}

const EXAMINERS = {
  termcap: (field: Field) => examine(field, "termcap"),
  terminfo: (field: Field) => examine(field, "terminfo"),
};

/** For a field with no entry around it. */
export function mistakesIn(field: Field, language: Language): Finding[] {
  return examine(field, language).map(toFinding);
}

/** Returns a function that says which of a field's mistakes hold in its entry, with their fixes. */
function reviewer(
  entry: Entry,
  resolved: ReadonlyCapabilities,
  owners: Catalog["owners"],
): (at: number, mistakes: readonly Mistake[]) => Finding[] {
  const { fields, language, placeAt } = entry;
  const applicationOf = applicationFinder(resolved);
  const fixFor = fieldFixer(entry, SYNTAX[language]);
  const own = new Set(fields.map(({ key }) => key));
  const owns = (standard: Standard): boolean =>
    own.has(standard[`${language}Key`]) ||
    own.has(standard[language] + ANY_TYPE);

  let followers: Map<Field, Field | undefined> | undefined;

  const setting: Setting = {
    language,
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
  return (at, mistakes) => {
    const field = fields[at];
    // An application's code is not the standard one, but is typed as any other.
    if (applicationOf(field)) {
      return mistakes.map(toFinding).filter(({ code }) =>
        code === "unportable-escape"
      );
    }
    return mistakes.flatMap(([rule, first]) => {
      const advice = rule.review ? rule.review(first, field, setting) : first;
      if (!advice) return [];
      const { rewrite, ...finding } = toFinding([rule, advice]);
      const isFixable = rewrite !== undefined && field.source !== undefined;
      return {
        ...finding,
        fix: isFixable
          ? fixFor(placeAt?.(at), field.source!, rewrite)
          : undefined,
      };
    });
  };
}

/** Runs the field rules on what an entry states. `resolved` adds its bases. */
export function checkFields(
  entry: Entry,
  resolved: () => ReadonlyCapabilities,
  report: Report,
  owners: Catalog["owners"],
): void {
  const { fields, language, placeAt } = entry;
  let review: ReturnType<typeof reviewer> | undefined;
  fields.forEach((field, at) => {
    const mistakes = field.derive(EXAMINERS[language]);
    if (mistakes.length === 0) return;
    review ??= reviewer(entry, resolved(), owners);
    for (const finding of review(at, mistakes)) {
      report(finding, field.name, placeAt?.(at));
    }
  });
  const list = { entry, repeats: repeatsIn(entry), resolved };
  for (const { code, kind, severity, find } of FIELD_LIST_RULES) {
    for (const [at, message, fix] of find(list)) {
      report(
        { code, kind, severity, message, fix },
        fields[at].name,
        placeAt?.(at),
      );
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
    // A field of the wrong type is its base's mistake, and not that of each heir.
    const inherited = linked.references.flatMap((
      { base },
    ) => [...base && said.get(base) || []])
      .filter((id) => id.startsWith("wrong-type"));
    if (inherited.length > 0) said.set(linked, new Set(inherited));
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
      catalog.owners,
    );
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
