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
import { formatField } from "../../termcap/format.ts";
import { inheritTermcap } from "../../termcap/inherit.ts";
import { chainLimit } from "../../termcap/readers.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import {
  asCommentLines,
  commentLinesIn,
  type Content,
  contentOf,
  readBack,
  rewrite,
  spell,
} from "./content.ts";
import { patch } from "./patch.ts";
import { fieldsOver } from "../termcap/bases.ts";
import { referenceSize, TermcapLayout } from "../termcap/layout.ts";
import { type Trimmer, trimmer } from "../termcap/trim.ts";
import { type Lengths, measure } from "../fit/lengths.ts";

export interface FitOptions {
  readonly limit: number;
  readonly keep: ReadonlySet<string>;
}

/** An entry as it will stand in the output. */
interface Version {
  readonly text: string;
  readonly lengths: Lengths;
  readonly resolved: readonly Field[];
}

const JOINT = /:\\[ \t]*\n[ \t]*:?/g;

const INLINED = note(
  "base-inlined",
  "written in full: with tc= it would be too long",
);
const CIRCULAR = error(
  "cannot-fit",
  "left as it is: it is too long, and its bases cannot be resolved",
);

function isSaid({ key, value }: Field): boolean {
  return value !== null || ASSUMED_KEYS.has(key);
}

/** Joins lines, the last first, until that has saved `excess` bytes or none is left. */
function joined(text: string, excess: number): string {
  for (const { 0: joint, index } of [...text.matchAll(JOINT)].reverse()) {
    const end = index + joint.length;
    if (excess <= 0) break;
    if (/^(?:[#\n]|$)/.test(text.slice(end, end + 1)) && !joint.endsWith(":")) {
      continue;
    }
    text = text.slice(0, index + 1) + text.slice(end);
    // The backslash and the newline never counted.
    excess -= joint.length - ":\\\n".length;
  }
  return text;
}

function shortest(field: Field): Field {
  const { key, name, value, source } = field;
  const usual = formatField(key, value);
  return usual.length < (source?.length ?? 0)
    ? new Field(key, value, usual, name)
    : field;
}

export class InPlaceFitter {
  readonly #limit: number;
  readonly #layout: TermcapLayout;
  readonly #trim: Trimmer;
  readonly #lengths = new Map<Entry, Lengths>();
  /** What each base gave in the input, and what it gives now. */
  readonly #before = new Map<LinkedEntry, readonly Field[]>();
  readonly #now = new Map<LinkedEntry, readonly Field[]>();

  constructor(options: FitOptions) {
    this.#limit = options.limit;
    this.#layout = new TermcapLayout(options.limit, Infinity);
    this.#trim = trimmer(this.#layout, options, "left as it is");
  }

  /** Takes a base from outside the input, which cannot change. */
  admit(linked: LinkedEntry): void {
    this.#lengths.set(linked.entry, measure(linked, this.#lengths));
    const { fields } = inheritTermcap(linked.entry.fields, []);
    this.#before.set(linked, fields);
    this.#now.set(linked, fields);
  }

  /**
   * Takes each entry in turn, after its bases, and returns its normalized text:
   * the same as `text`, unless it has to change.
   */
  fit(linked: LinkedEntry, text: string, report: Report): string {
    const { entry, references, trouble } = linked;
    const lengths = measure(linked, this.#lengths);
    this.#lengths.set(entry, lengths);
    const fits =
      Math.max(lengths.length, lengths.expandedLength) <= this.#limit;
    if (trouble && trouble.kind !== "missing") {
      if (!fits) report(CIRCULAR);
      return text;
    }
    const before = this.#resolve(entry.fields, references, this.#before);
    const now = this.#resolve(entry.fields, references, this.#now);
    const wanted = before.filter(isSaid);
    const version =
      fits && fieldsOver({ capabilities: now }, wanted)?.fields.length === 0
        ? undefined
        : this.#change(linked, text, wanted, report);
    if (version) this.#lengths.set(entry, version.lengths);
    if (linked.isBase) {
      this.#before.set(linked, before.fields);
      this.#now.set(linked, version?.resolved ?? now.fields);
    }
    return version?.text ?? text;
  }

  #resolve(
    fields: readonly Field[],
    references: readonly Reference[],
    bases: ReadonlyMap<LinkedEntry, readonly Field[]>,
  ): ReadonlyCapabilities {
    return inheritTermcap(
      fields,
      references.map(({ base }) => base && bases.get(base) || []),
    );
  }

  #change(
    linked: LinkedEntry,
    text: string,
    wanted: ReadonlyCapabilities,
    report: Report,
  ): Version | undefined {
    const whole = this.#arrange(linked, text, wanted, report);
    if (whole) return whole;
    const missing = linked.missing.reduce(
      (size, name) => size + referenceSize({ name }),
      0,
    );
    const room = this.#layout.room(headerOf(linked.entry)) - missing;
    const trimmed = this.#trim(wanted, room, report, ({ name }) => name);
    const version = trimmed &&
      this.#arrange(linked, text, trimmed.kept, report);
    return version && { ...version, text: trimmed.comment + version.text };
  }

  /** The entry with these capabilities: on its bases if that fits, or else in full. */
  #arrange(
    linked: LinkedEntry,
    text: string,
    wanted: ReadonlyCapabilities,
    report: Report,
  ): Version | undefined {
    const hasBase = linked.references.some(({ base }) => base);
    const onBases = hasBase &&
      this.#layOut(linked, text, wanted, linked.references);
    if (onBases) return onBases;
    const missing = linked.missing.map((name) => ({
      name,
      field: new Field("tc=", name),
    }));
    const flat = this.#layOut(linked, text, wanted, missing);
    if (flat && hasBase) report(INLINED);
    return flat;
  }

  /** The entry's own fields that still hold, and before its bases all else that it needs. */
  #fieldsFor(
    entry: Entry,
    wanted: ReadonlyCapabilities,
    references: readonly Reference[],
  ): Field[] | undefined {
    const isOnBases = references.some(({ base }) => base);
    const holds = ({ key, name, value }: Field): boolean =>
      value !== null
        ? wanted.get(key) === value
        : keysNamed(name).every((typed) => !hasValue(wanted.get(typed))) &&
          (isOnBases || wanted.has(name + "="));
    const own = new Capabilities(
      entry.fields.filter((field) =>
        !isReference(field, "termcap") && holds(field)
      ),
    ).fields;
    const bases = references.map(({ field }) => field);
    const capabilities = this.#resolve(
      [...own, ...bases],
      references,
      this.#now,
    );
    const added = fieldsOver({ capabilities }, wanted)?.filter((
      { key, value },
    ) => !own.some((field) => field.key === key && field.value === value));
    // A cancellation hides every type of its name that comes after it.
    const last = (field: Field): number => Number(field.value === null);
    return added &&
      [...own, ...added.fields.toSorted((a, b) => last(a) - last(b)), ...bases];
  }

  /** Gives up as little as it must: line breaks, then unused fields, then spellings. */
  #layOut(
    { entry }: LinkedEntry,
    text: string,
    wanted: ReadonlyCapabilities,
    references: readonly Reference[],
  ): Version | undefined {
    const fields = this.#fieldsFor(entry, wanted, references);
    if (!fields) return undefined;
    const measured = (text: string): Lengths =>
      measure({ entry: readBack(text, "termcap")!, references }, this.#lengths);
    const excessOf = (text: string): number => {
      const { length, expandedLength, chainLength } = measured(text);
      return Math.max(
        length - this.#limit,
        expandedLength - this.#limit,
        chainLength - chainLimit(this.#limit),
      );
    };
    const content: Content = { ...contentOf(entry), fields };
    const bare = { ...content, commentedOut: [], unreadable: [] };
    const unused = asCommentLines([
      ...content.commentedOut.map((field) => "." + spell(field, "termcap")),
      ...content.unreadable,
    ]);
    const drafts = [
      () => patch(text, content),
      () => unused + patch(text, bare),
      () =>
        unused + commentLinesIn(text) +
        rewrite({ ...bare, fields: fields.map(shortest) }),
    ];
    for (const makeDraft of drafts) {
      const draft = makeDraft();
      const result = joined(draft, excessOf(draft));
      if (excessOf(result) > 0) continue;
      const resolved = this.#resolve(fields, references, this.#now).fields;
      return { text: result, lengths: measured(result), resolved };
    }
  }
}
