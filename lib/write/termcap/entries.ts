// Writes termcap entries, and tells what their readers will make of them.
import { Capabilities } from "../../model/capability_set.ts";
import { type Finding, note, warning } from "../../model/diagnostic.ts";
import type { Field } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import {
  misreadFields,
  misreadReference,
} from "../../rules/readers/misread_fields.ts";
import { quote } from "../../support/printable.ts";
import { reinterpreted } from "../../translate/companions.ts";
import { notOnBase, NOWHERE, writingOrder } from "../destination.ts";
import type { EntryText } from "../document.ts";
import { chainTooLong, roomLeft } from "../fit/lengths.ts";
import { reordering } from "../difference.ts";
import { type Plan, type TermcapOptions, termcapPlanner } from "./planner.ts";
import { sourceName } from "./wanted.ts";

const INLINED = note(
  "base-inlined",
  "written in full: with tc= it would be too long, some library would misread it, or its base is not written",
);

/** For an entry that stays on a base with which it does not fit. */
function tooLong({ lengths, draft }: Plan, limit: number): Finding | undefined {
  if (roomLeft(lengths, limit) >= 0) return undefined;
  const remedy = "only written in full, with no tc=, can it be made to fit";
  const length = lengths.expandedLength + lengths.expansions;
  const message = `with ${quote(draft.base!.name)} expanded it takes up to ` +
    `${length} bytes, and the limit is ${limit}; ${remedy}`;
  return length > limit
    ? warning("unportable-length", message, "kept-base")
    : chainTooLong(lengths, limit, remedy);
}

/** For an entry that is not on the base that it had, or that was asked for. */
function offBase(
  linked: LinkedEntry,
  { draft: { base } }: Plan,
  { destination = NOWHERE, resolve, limit }: TermcapOptions,
): Finding | undefined {
  const { base: asked, ownBase } = destination;
  if (asked === undefined || linked === ownBase) {
    const hadBase = linked.references.some(({ base }) => base);
    return hadBase && !base?.lengths && !resolve ? INLINED : undefined;
  }
  if (base?.name === asked) return undefined;
  const why = linked.entry.names.includes(asked)
    ? "that is its own name"
    : linked.trouble
    ? "its tc= is needed for the base that is not found"
    : `the difference cannot be stated in ${limit} bytes`;
  return notOnBase(asked, why);
}

/** Writes each usable entry as termcap, within the limit. */
export function writeTermcap(
  catalog: Catalog,
  options: TermcapOptions,
): Map<LinkedEntry, EntryText> {
  const { destination = NOWHERE, limit } = options;
  const { meanings } = catalog;
  const planner = termcapPlanner(catalog, options);
  const texts = new Map<LinkedEntry, EntryText>();

  function misreadIn(
    linked: LinkedEntry,
    { wanted, kept, draft: { own, base } }: Plan,
  ): [Field, Finding][] {
    // What only a base outside the output has is not the output's mistake.
    const isOutside = base && destination.find(base.name);
    const found = misreadFields(kept)
      .filter(([{ key }]) => !isOutside || own.has(key));
    const meant = meanings.isTermcap(linked)
      ? meanings.resolved(linked).capabilities
      : wanted;
    const cancellations = own.fields.filter(({ key }) => !kept.has(key));
    const written = cancellations.length > 0
      ? new Capabilities([...kept.fields, ...cancellations])
      : kept;
    return meant === written
      ? found
      : found.concat(reinterpreted(meant, written));
  }

  for (const linked of writingOrder(catalog, destination)) {
    const report = catalog.reportFor(linked);
    const plan = planner.plan(linked, report);
    if (!plan) continue;
    for (const [field, finding] of misreadIn(linked, plan)) {
      report(finding, sourceName(linked, field));
    }
    const { comments, text, draft: { base } } = plan;
    const findings = [
      base && destination.find(base.name)?.installed,
      tooLong(plan, limit),
      offBase(linked, plan, options),
      reordering(linked),
      base && misreadReference(base.name),
    ];
    for (const finding of findings) if (finding) report(finding);
    texts.set(linked, { comments, text, missing: linked.missing.slice(0, 1) });
  }
  return texts;
}
