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
import { reinterpreted } from "../../translate/companions.ts";
import { reordering } from "../difference.ts";
import { excessOf, type Lengths, measure, roomLeft } from "../fit/lengths.ts";
import { fieldsOver } from "../termcap/bases.ts";
import { type FitOptions, TermcapLayout } from "../termcap/layout.ts";
import { fit, type Unfitted } from "../termcap/fitter.ts";
import { isIdle } from "../termcap/wanted.ts";
import {
  asCommentLines,
  commentLinesIn,
  contentOf,
  readBack,
  rewrite,
  spell,
} from "./content.ts";
import { patch } from "./patch.ts";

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

// 2.11BSD would skip a field that came straight after `\::`.
const JOINT = /(?<!\\:):\\[ \t]*\n[ \t]*(?::|(?=[^#\s]))/g;

/** Joins lines, the last first, until that has saved `excess` bytes or none is left. */
function joined(text: string, excess: number): string {
  const pieces: string[] = [];
  let end = text.length;
  for (const { 0: joint, index } of [...text.matchAll(JOINT)].reverse()) {
    if (excess <= 0) break;
    pieces.push(text.slice(index + joint.length, end));
    end = index + ":".length;
    // The backslash and the newline never counted.
    excess -= joint.length - ":\\\n".length;
  }
  return text.slice(0, end) + pieces.reverse().join("");
}

function shortest(field: Field): Field {
  const { key, name, value } = field;
  const usual = formatField(key, value);
  return usual.length < spell(field, "termcap").length
    ? new Field(key, value, usual, name)
    : field;
}

/**
 * `text` with the fields of `entry`, and with no excess, if that can be. It gives
 * up as little as it must: line breaks, then unused fields, then spellings.
 */
function tightened(
  text: string,
  entry: Entry,
  excessOf: (text: string) => number,
): string | undefined {
  const content = contentOf(entry);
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
      rewrite({ ...bare, fields: bare.fields.map(shortest) }),
  ];
  for (const makeDraft of drafts) {
    const draft = makeDraft();
    const result = joined(draft, excessOf(draft));
    if (excessOf(result) <= 0) return result;
  }
}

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
 * its normalized text: the same as `text`, unless it has to change. Undefined
 * if it cannot be made to fit. An entry that `mayBeLong` has no limit.
 */
export function inPlaceFitter(
  options: FitOptions,
  mayBeLong: (entry: Entry) => boolean,
): (linked: LinkedEntry, text: string, report: Report) => string | undefined {
  const limitOf = (entry: Entry) => mayBeLong(entry) ? Infinity : options.limit;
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
    const fields = [...own.fields, ...bases];
    const given = resolve({ fields, references }, now.fields);
    const added = fieldsOver(given, wanted)?.fields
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
    const limit = limitOf(entry);
    const layout = new TermcapLayout({ ...options, limit, width: Infinity });
    const hasBase = references.some(({ base }) => base);
    function arrange(kept: ReadonlyCapabilities, references: Reference[]) {
      const fields = fieldsFor(entry, kept, references);
      const text = fields && tightened(
        original,
        { ...entry, fields },
        (text) => -roomLeft(lengthsOf({ text, references }), limit),
      );
      return text ? { text, fields, references } : undefined;
    }
    const unfitted: Unfitted<Version> = {
      header: headerOf(entry),
      wanted,
      missing: unknown,
      onBase: (kept) => hasBase ? arrange(kept, references) : undefined,
      inFull: (kept) => arrange(kept, unknown),
      nameOf: ({ name }) => name,
    };
    const fitted = fit(unfitted, layout, report, "left as it is");
    if (!fitted) return undefined;
    const { result, kept, comment } = fitted;
    for (const [{ name }, finding] of reinterpreted(wanted, kept)) {
      report(finding, name);
    }
    if (hasBase && result.references === unknown) report(INLINED);
    return { ...result, text: comment + result.text };
  }

  return (linked, text, report) => {
    const { entry, references, trouble } = linked;
    const [given, lengths] = [before, now].map(({ lengths }) =>
      lengths.set(entry, measure(linked, lengths)).get(entry)!
    );
    const limit = limitOf(entry);
    // What passes check stays as it is. All else must meet every count.
    const fits = excessOf(given, limit) === 0
      ? excessOf(lengths, limit) === 0
      : roomLeft(lengths, limit) >= 0;
    if (trouble && trouble.kind !== "missing") {
      if (!fits) report(CIRCULAR);
      return fits ? text : undefined;
    }
    const stated = { fields: entry.fields, references };
    const meant = resolve(stated, before.fields);
    const wanted = meant.filter((field) => !isIdle(linked, field));
    const stays = fits &&
      fieldsOver(resolve(stated, now.fields), wanted)?.fields.length === 0;
    const version = stays ? undefined : change(linked, text, wanted, report);
    if (version) now.lengths.set(entry, lengthsOf(version));
    const reordered = version && reordering(linked);
    if (reordered) report(reordered);
    if (linked.isBase) {
      before.fields.set(linked, meant.fields);
      now.fields.set(linked, resolve(version ?? stated, now.fields).fields);
    }
    return stays ? text : version?.text;
  };
}
