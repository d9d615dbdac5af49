import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { note, type Report } from "../../model/diagnostic.ts";
import { headerOf, type Names } from "../../model/entry.ts";
import { Field } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import {
  misreadReference,
  misrunStrings,
  mistakenFinder,
} from "../../rules/readers/misread_fields.ts";
import { ncursesReading } from "../../rules/readers/ncurses_defaults.ts";
import type { SortOrder } from "../../source/field_order.ts";
import { formatField, type Lines } from "../../termcap/format.ts";
import { QUIRKS } from "../../termcap/readers.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { OLD_SPELLINGS } from "../../translate/old_programs.ts";
import { terminfoNameFor } from "../../translate/to_termcap.ts";
import { commentedOutCarrier } from "../commented_out.ts";
import type { EntryText } from "../document.ts";
import { checkPrecedence } from "../missing_bases.ts";
import { namesFor, referenceName } from "../names.ts";
import {
  fieldsOver,
  missingBase,
  portableReference,
  restateOverridden,
} from "./bases.ts";
import { type Arrangement, type Base, TermcapLayout } from "./layout.ts";
import { type FitOptions, type Trimmer, trimmer } from "./trim.ts";

export interface TermcapOptions extends FitOptions, Lines {
  readonly resolve: boolean;
  readonly sortBy?: SortOrder;
  readonly commentedOut: boolean;
}

interface Written extends Names, Omit<Base, "name"> {}

/** One entry on its way out. */
interface Job {
  readonly linked: LinkedEntry;
  readonly header: string;
  wanted: ReadonlyCapabilities;
  readonly report: Report;
  /** The base that is nowhere to be found, which has to stay a reference. */
  readonly missing?: Base;
  comments: string;
}

const LATER_SPELLINGS = new Map<string, string>(
  OLD_SPELLINGS.map(({ old, later }) => [old, later]),
);

const INLINED = note(
  "base-inlined",
  "written in full: with tc= it would be too long, some library would misread it, or its base is not written",
);
const FILLER = new Capabilities([new Field(QUIRKS.emptyEntry.filler, null)]);

class TermcapWriter {
  readonly #catalog: Catalog;
  readonly #options: TermcapOptions;
  readonly #layout: TermcapLayout;
  readonly #trimmer: Trimmer;
  readonly #carry: ReturnType<typeof commentedOutCarrier>;
  readonly #mistakenFields = mistakenFinder();
  readonly #written = new Map<LinkedEntry, Written>();

  constructor(catalog: Catalog, options: TermcapOptions) {
    this.#catalog = catalog;
    this.#options = options;
    this.#carry = commentedOutCarrier(
      "termcap",
      catalog.meanings,
      options.commentedOut,
    );
    this.#layout = new TermcapLayout(
      options.limit,
      options,
      options.sortBy,
    );
    this.#trimmer = trimmer(this.#layout, options, "left out");
  }

  write(linked: LinkedEntry): EntryText | undefined {
    const report = this.#catalog.reportFor(linked);
    const names = namesFor(linked.entry, this.#catalog, "termcap", report);
    if (!names) return undefined;
    const commentedOut = this.#carry(linked.entry);
    const job: Job = {
      linked,
      header: headerOf({
        ...names,
        description: names.description || undefined,
      }),
      wanted: this.#wanted(linked, report),
      report,
      missing: missingBase(linked, report),
      comments: commentedOut.comments,
    };
    const disabled = commentedOut.fields.map(({ key, value }) =>
      (usesParameters(String(value)) ? ".." : ".") + formatField(key, value)
    );

    let result = this.#arrange(job, disabled);
    if (!result && disabled.length > 0) {
      for (const field of disabled) job.comments += `# ${field}\n`;
      result = this.#arrange(job, []);
    }
    result ??= this.#trim(job);
    if (!result) return undefined;
    const mistaken = this.#mistakenFields(job.wanted);
    for (const [field, finding] of mistaken.concat(misrunStrings(job.wanted))) {
      report(finding, sourceName(linked, field));
    }
    const { own, base } = result.draft;
    const hadBase = linked.references.some(({ base }) => base);
    if (hadBase && !base?.lengths && !this.#options.resolve) report(INLINED);
    checkPrecedence(linked, report);
    const misread = base && misreadReference(base.name);
    if (misread) report(misread);
    if (linked.isBase && !this.#options.resolve) {
      this.#written.set(linked, {
        ...names,
        capabilities: job.wanted,
        lengths: result.lengths,
        reading: ncursesReading(job.header, own, base ? [base] : []),
      });
    }
    const { comments, missing } = job;
    return {
      comments,
      text: result.text,
      missing: missing && [missing.name],
    };
  }

  /** The entry's capabilities, less the cancellations that have no effect. */
  #wanted(linked: LinkedEntry, report: Report): Capabilities {
    const wanted = this.#catalog.meanings.inTermcap(linked, report);
    if (linked.trouble) return wanted;
    // An entry that stands alone may be there to cancel things for others.
    const isAlone = linked.references.length === 0 && !this.#options.resolve;
    const own = isAlone ? linked.entry.fields : [];
    const stated = new Set(
      own.map(({ name, value }) => value === null && name),
    );
    wanted.remove((field) =>
      field.value === null && !ASSUMED_KEYS.has(field.key) &&
      !stated.has(sourceName(linked, field))
    );
    return wanted;
  }

  /** The written base that leaves the entry the least to say. */
  #bestBase(job: Job): { base: Base; own: Capabilities } | undefined {
    const { linked, header, wanted, missing } = job;
    // A tc= that the user wrote is given up only to serve the old libraries.
    const isReformatted = linked.entry.language === "termcap";
    const nameFor = isReformatted && this.#options.limit === Infinity
      ? referenceName
      : portableReference;
    const candidates = linked.references.flatMap((reference) => {
      const written = reference.base && this.#written.get(reference.base);
      const name = written && nameFor(reference.name, written);
      if (!name || reference.base!.missing[0] !== linked.missing[0]) return [];
      const base = { ...written, name };
      const own = fieldsOver(base, wanted);
      if (!own) return [];
      const size = this.#layout.sizeOfAll(own);
      return size <= this.#layout.room(header, base)
        ? [{ base, own, size }]
        : [];
    });
    if (candidates.length === 0) return undefined;
    const flat = ncursesReading(header, wanted, missing ? [missing] : []);
    return candidates.reverse().sort((a, b) => a.size - b.size).find((
      { base, own },
    ) =>
      restateOverridden(
        own,
        wanted,
        flat,
        () => ncursesReading(header, own, [base]),
      ) || isReformatted
    );
  }

  #arrange(job: Job, commentedOut: readonly string[]): Arrangement | undefined {
    const { linked, header, wanted, missing } = job;
    const arrange = (own: ReadonlyCapabilities, base?: Base) =>
      this.#layout.arrange({ header, own, commentedOut, base });
    const best = this.#bestBase(job);
    if (best) {
      const isReformatted = linked.entry.language === "termcap";
      const stated = isReformatted &&
        arrange(withStatedFields(job, best.own), best.base);
      const onBase = stated || arrange(best.own, best.base);
      if (onBase) return onBase;
    }
    const isEmpty = wanted.fields.length + commentedOut.length === 0 &&
      !missing;
    return isEmpty && arrange(FILLER) || arrange(wanted, missing);
  }

  /** Drops from the job what does not fit, and arranges the rest. */
  #trim(job: Job): Arrangement | undefined {
    const { linked, header, wanted, missing, report } = job;
    const trimmed = this.#trimmer({
      wanted,
      room: this.#layout.room(header, missing),
      hasUnknownBase: !!missing,
      arrange: (kept) => this.#arrange({ ...job, wanted: kept }, []),
      nameOf: (field) => sourceName(linked, field),
    }, report);
    if (!trimmed) return undefined;
    job.wanted = trimmed.kept;
    job.comments += trimmed.comment;
    return trimmed.result;
  }
}

/** What the input called a capability that has this key in termcap. */
function sourceName(
  { entry }: LinkedEntry,
  { key, name, value }: Field,
): string {
  if (entry.language === "termcap") return name;
  // 4.4BSD's spellings nearly always stand for the later capabilities.
  return terminfoNameFor(LATER_SPELLINGS.get(key) ?? key, value);
}

/** Reformatting keeps a field even where the base says the same. */
function withStatedFields(
  { linked, wanted }: Job,
  own: ReadonlyCapabilities,
): Capabilities {
  const stated = linked.entry.fields.flatMap(({ key }) =>
    wanted.fieldAt(key) ?? []
  );
  return new Capabilities([...stated, ...own.fields]);
}

/** Writes each usable entry as termcap, within the limit. */
export function writeTermcap(
  catalog: Catalog,
  options: TermcapOptions,
): Map<LinkedEntry, EntryText> {
  const writer = new TermcapWriter(catalog, options);
  const texts = new Map<LinkedEntry, EntryText>();
  for (const linked of catalog.usable) {
    const text = writer.write(linked);
    if (text !== undefined) texts.set(linked, text);
  }
  return texts;
}
