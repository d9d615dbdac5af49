import { byTerminfoKey, byTerminfoName } from "../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import { type Finding, ignore } from "../model/diagnostic.ts";
import { isBuildingBlock } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import type { Catalog } from "../read/catalog.ts";
import { SYNTAX } from "../read/languages.ts";
import type { LinkedEntry } from "../read/link.ts";
import { excerpt } from "../support/printable.ts";
import { withoutDelays } from "../terminfo/delays.ts";
import { styleOf } from "./entry/sequences.ts";
import { findingOf, type Key, type Subject } from "./rule.ts";
import { ENTRY_RULES, VALUE_RULES } from "./table.ts";

type Mistake = readonly [names: readonly string[], finding: Finding];

/** What a field is, whatever stands beside it. Entries share their fields, so this is found once. */
interface Traits {
  readonly mistakes: readonly Mistake[];
  readonly asKey?: Key;
  readonly style?: ReturnType<typeof styleOf>;
  readonly isUnknown: boolean;
}

/** The share of an entry's commands that make it one that speaks ANSI. */
const LEAST_SHARE = 0.6;

function traitsOf(field: Field): Traits {
  const { key, name, value } = field;
  const text = typeof value === "string" ? value : "";
  const mistakes: Mistake[] = [];
  for (const rule of VALUE_RULES) {
    const advice = rule.find(field);
    if (advice) mistakes.push([[name], findingOf(rule, advice)]);
  }
  return {
    mistakes,
    asKey: text && isKey(key)
      ? { name, bytes: withoutDelays(text) }
      : undefined,
    style: text && usageOf(key).isSent ? styleOf(text) : undefined,
    isUnknown: !!value && !byTerminfoKey(key) && !WELL_KNOWN.has(key),
  };
}

/** Sorts the fields in one pass, so that each rule walks only the kind that it is about. */
function examine(
  capabilities: ReadonlyCapabilities,
  { entry, trouble }: LinkedEntry,
  cancelled: Set<string>,
): [Subject, Mistake[]] {
  const { language } = entry;
  const mistakes: Mistake[] = [];
  const keys: Key[] = [];
  const commands: Field[] = [];
  const unknown: Field[] = [];
  let [ansi, other] = [0, 0];
  for (const field of capabilities.fields) {
    if (field.value === null) cancelled.add(field.name);
    else if (field.value !== false) cancelled.delete(field.name);
    const traits = field.derive(traitsOf);
    if (traits.mistakes.length > 0) mistakes.push(...traits.mistakes);
    if (traits.asKey) keys.push(traits.asKey);
    if (traits.isUnknown) unknown.push(field);
    if (traits.style) commands.push(field);
    if (traits.style === "ansi") ansi++;
    if (traits.style === "other") other++;
  }
  keys.sort((a, b) =>
    (a.bytes === b.bytes ? a.name < b.name : a.bytes < b.bytes) ? -1 : 1
  );
  const subject: Subject = {
    capabilities,
    keys,
    commands,
    unknown,
    language,
    isWhole: !trouble && !isBuildingBlock(entry),
    speaksAnsi: ansi > 0 && ansi >= LEAST_SHARE * (ansi + other),
    isCancelled: (name) => cancelled.has(name),
    shown: (name) => byTerminfoName(name)?.[language] ?? excerpt(name),
  };
  return [subject, mistakes];
}

/** The entry without what translating it assumes, for which nobody is to blame. */
function asStated(
  { meanings }: Catalog,
  linked: LinkedEntry,
): ReadonlyCapabilities {
  const implied: string[] = [];
  const whole = meanings.inTerminfo(linked, ignore, implied);
  return implied.length === 0
    ? whole
    : whole.filter(({ key }) => key === "acsc=" || !implied.includes(key));
}

/** What a base hands down to its heirs, beside its fields. */
interface Legacy {
  /** The mistakes that it has, which are not told again. */
  readonly found: Set<string>;
  /** Terminfo does not pass a cancellation on, but the author's intent goes on. */
  readonly cancelled: Set<string>;
  /** The standard names that are there, behind a dot. */
  readonly commentedOut: Set<string>;
}

function mistakesOfWhole(
  subject: Subject,
  { commentedOut }: Legacy,
): Mistake[] {
  const mistakes: Mistake[] = [];
  for (const rule of ENTRY_RULES) {
    if (rule.needsWholeEntry && !subject.isWhole) continue;
    rule.find(subject).forEach(([names, advice]) => {
      const finding = findingOf(rule, advice);
      const hidden = rule.needsWholeEntry &&
        names.slice(1).map(subject.shown).find((one) => commentedOut.has(one));
      const hint = hidden
        ? ` (${hidden} is there, but a dot comments it out)`
        : "";
      mistakes.push([names, { ...finding, message: finding.message + hint }]);
    });
  }
  return mistakes;
}

function checkEntry(
  catalog: Catalog,
  linked: LinkedEntry,
  bases: readonly Legacy[],
): Legacy {
  const { entry } = linked;
  const legacy: Legacy = {
    found: new Set(),
    cancelled: new Set(bases.flatMap(({ cancelled }) => [...cancelled])),
    commentedOut: new Set([
      ...entry.commentedOut.map(({ name }) => name)
        .filter(SYNTAX[entry.language].byName),
      ...bases.flatMap(({ commentedOut }) => [...commentedOut]),
    ]),
  };
  const [subject, ofValues] = examine(
    asStated(catalog, linked),
    linked,
    legacy.cancelled,
  );
  const mistakes = ofValues.concat(mistakesOfWhole(subject, legacy));
  if (mistakes.length === 0) return legacy;

  const report = catalog.external.has(entry)
    ? ignore
    : catalog.reportFor(linked);
  const stated = new Set(entry.fields.map(({ name }) => name));
  for (const [names, finding] of mistakes) {
    const id = [finding.code, finding.severity, ...names].join();
    legacy.found.add(id);
    const shown = names.map(subject.shown);
    const own = shown.find((name) => stated.has(name));
    if (!own && bases.some(({ found }) => found.has(id))) continue;
    const capability = own ?? shown[0];
    const related = shown.filter((name) => name !== capability);
    report(related.length > 0 ? { ...finding, related } : finding, capability);
  }
  return legacy;
}

/** Runs the entry rules, and reports each mistake in the entry that makes it. */
export function checkEntries(catalog: Catalog): void {
  const legacies = new Map<LinkedEntry | undefined, Legacy>();
  for (const linked of catalog.reached) {
    if (!catalog.meanings.isAdmitted(linked)) continue;
    const bases = linked.references.flatMap(({ base }) =>
      legacies.get(base) ?? []
    );
    const legacy = checkEntry(catalog, linked, bases);
    if (linked.isBase) legacies.set(linked, legacy);
  }
}
