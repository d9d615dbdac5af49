// Fits the entries of a termcap file that are too long, and leaves the others.
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { error, note, type Report } from "../../model/diagnostic.ts";
import {
  type Entry,
  headerOf,
  isReference,
  keysNamed,
} from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { LinkedEntry, Reference } from "../../read/link.ts";
import { inheritTermcap } from "../../termcap/inherit.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { excessOf, type Lengths, measure, roomLeft } from "../fit/lengths.ts";
import { checkPrecedence } from "../missing_bases.ts";
import { fieldsOver } from "../termcap/bases.ts";
import { referenceSize, TermcapLayout } from "../termcap/layout.ts";
import { type FitOptions, trimmer } from "../termcap/fitter.ts";
import { readBack } from "./content.ts";
import { tightened } from "./tighten.ts";

/** An entry as it will stand in the output. */
interface Version {
  readonly text: string;
  readonly fields: readonly Field[];
  readonly references: Reference[];
}

const INLINED = note(
  "base-inlined",
  "written in full: with tc= it would be too long",
);
const CIRCULAR = error(
  "cannot-fit",
  "left as it is: it is too long, and its bases cannot be resolved",
);

function resolve(
  { fields, references }: Omit<Version, "text">,
  bases: ReadonlyMap<LinkedEntry, readonly Field[]>,
): ReadonlyCapabilities {
  return inheritTermcap(
    fields,
    references.map(({ base }) => base && bases.get(base) || []),
  );
}

/**
 * Returns a function that takes each entry in turn, after its bases, and gives
 * its normalized text: the same as `text`, unless it has to change.
 */
export function inPlaceFitter(
  options: FitOptions,
): (linked: LinkedEntry, text: string, report: Report) => string {
  const { limit } = options;
  const layout = new TermcapLayout(limit, { width: Infinity });
  const trim = trimmer(layout, options, "left as it is");
  // Each entry's lengths and what it gives its heirs: in the input, and now.
  const [before, now] = [0, 1].map(() => ({
    lengths: new Map<Entry, Lengths>(),
    fields: new Map<LinkedEntry, readonly Field[]>(),
  }));

  const lengthsOf = ({ text, references }: Omit<Version, "fields">): Lengths =>
    measure({ entry: readBack(text, "termcap")!, references }, now.lengths);

  /** The entry's own fields that still hold, and before its bases all else that it needs. */
  function fieldsFor(
    entry: Entry,
    wanted: ReadonlyCapabilities,
    references: Reference[],
  ): Field[] | undefined {
    const isOnBases = references.some(({ base }) => base);
    const holds = ({ key, name, value }: Field): boolean =>
      value !== null
        ? wanted.get(key) === value
        : keysNamed(name).every((typed) => !hasValue(wanted.get(typed))) &&
          (isOnBases || keysNamed(name).some((typed) => wanted.has(typed)));
    const own = new Capabilities(
      entry.fields.filter((field) =>
        !isReference(field, "termcap") && holds(field)
      ),
    );
    const bases = references.map(({ field }) => field);
    const capabilities = resolve({
      fields: [...own.fields, ...bases],
      references,
    }, now.fields);
    const added = fieldsOver({ capabilities }, wanted)?.fields
      .filter(({ key, value }) => own.get(key) !== value);
    // A cancellation hides every type of its name that comes after it.
    const last = (field: Field): number => Number(field.value === null);
    return added &&
      [...own.fields, ...added.sort((a, b) => last(a) - last(b)), ...bases];
  }

  function change(
    { entry, references, missing }: LinkedEntry,
    original: string,
    wanted: ReadonlyCapabilities,
    report: Report,
  ): Version | undefined {
    const unknown = missing.map((name) => ({
      name,
      field: new Field("tc=", name),
    }));
    const hasBase = references.some(({ base }) => base);
    /** On its bases if that fits, or else in full. */
    function arrange(kept: ReadonlyCapabilities): Version | undefined {
      for (const bases of hasBase ? [references, unknown] : [unknown]) {
        const fields = fieldsFor(entry, kept, bases);
        const text = fields && tightened(
          original,
          { ...entry, fields },
          (text) => -roomLeft(lengthsOf({ text, references: bases }), limit),
        );
        if (text) return { text, fields, references: bases };
      }
    }
    let version = arrange(wanted);
    if (!version) {
      const room = unknown.reduce(
        (room, base) => room - referenceSize(base),
        layout.room(headerOf(entry)),
      );
      const hasUnknownBase = missing.length > 0;
      const trimmed = trim(
        { wanted, room, hasUnknownBase, arrange, nameOf: ({ name }) => name },
        report,
      );
      version = trimmed &&
        { ...trimmed.result, text: trimmed.comment + trimmed.result.text };
    }
    if (hasBase && version?.references === unknown) report(INLINED);
    return version;
  }

  return (linked, text, report) => {
    const { entry, references, trouble } = linked;
    const [given, lengths] = [before, now].map(({ lengths }) =>
      lengths.set(entry, measure(linked, lengths)).get(entry)!
    );
    // What passes check stays as it is. All else must meet every count.
    const fits = excessOf(given, limit) === 0
      ? excessOf(lengths, limit) === 0
      : roomLeft(lengths, limit) >= 0;
    if (trouble && trouble.kind !== "missing") {
      if (!fits) report(CIRCULAR);
      return text;
    }
    const stated = { fields: entry.fields, references };
    const meant = resolve(stated, before.fields);
    const wanted = meant.filter(({ key, value }) =>
      value !== null || !!trouble || ASSUMED_KEYS.has(key)
    );
    const capabilities = resolve(stated, now.fields);
    const stays = fits &&
      fieldsOver({ capabilities }, wanted)?.fields.length === 0;
    const version = stays ? undefined : change(linked, text, wanted, report);
    if (version) {
      now.lengths.set(entry, lengthsOf(version));
      checkPrecedence(linked, report);
    }
    if (linked.isBase) {
      before.fields.set(linked, meant.fields);
      now.fields.set(linked, resolve(version ?? stated, now.fields).fields);
    }
    return version?.text ?? text;
  };
}
