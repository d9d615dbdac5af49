import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import {
  type Finding,
  ignore,
  note,
  type Report,
  warning,
} from "../../model/diagnostic.ts";
import { headerOf, type Names } from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import {
  misreadReference,
  misrunStrings,
  mistakenFinder,
} from "../../rules/readers/misread_fields.ts";
import { ncursesReading } from "../../rules/readers/ncurses_defaults.ts";
import type { SortOrder } from "../../source/field_order.ts";
import { memoize } from "../../support/memoize.ts";
import { quote } from "../../support/printable.ts";
import { formatField, type Lines } from "../../termcap/format.ts";
import { QUIRKS } from "../../termcap/readers.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { reinterpreted } from "../../translate/companions.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { OLD_SPELLINGS } from "../../translate/old_programs.ts";
import { terminfoNameFor } from "../../translate/to_termcap.ts";
import { commentedOutCarrier } from "../commented_out.ts";
import {
  type Destination,
  type Neighbor,
  notOnBase,
  NOWHERE,
  writingOrder,
} from "../destination.ts";
import type { EntryText } from "../document.ts";
import { chainTooLong, type Lengths, roomLeft } from "../fit/lengths.ts";
import { VITAL_CODES } from "../fit/worth.ts";
import { checkPrecedence } from "../missing_bases.ts";
import { namesFor, referenceName } from "../names.ts";
import {
  fieldsOver,
  missingBase,
  portableReference,
  restateOverridden,
} from "./bases.ts";
import { type Arrangement, type Base, TermcapLayout } from "./layout.ts";
import { inTermcapAsJoined, joinedBase } from "./wanted.ts";
import { withoutOrphans } from "./partners.ts";
import { type FitOptions, type Trimmer, trimmer } from "./fitter.ts";

export interface TermcapOptions extends FitOptions, Lines {
  readonly resolve: boolean;
  readonly sortBy?: SortOrder;
  readonly commentedOut: boolean;
  readonly destination?: Destination;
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
  /** The bases that it may be written on. */
  readonly bases: readonly Base[];
  /** The base that it stays on, even if it must lose capabilities for that. */
  readonly pinned?: Base;
  comments: string;
}

const LATER_SPELLINGS = new Map<string, string>(
  OLD_SPELLINGS.map(({ old, later }) => [old, later]),
);

const INLINED = note(
  "base-inlined",
  "written in full: with tc= it would be too long, some library would misread it, or its base is not written",
);
const REINTERPRETED = warning(
  "unportable-code",
  "beside the cancellation of a code that the base has, it may be read as another capability",
  "companion-cancelled",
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
  readonly #destination: Destination;
  readonly #neighborBase = memoize((neighbor: Neighbor) => {
    if (!neighbor.installed) return joinedBase(neighbor);
    // Where the output is used it may be of any length, so nothing is dropped for it.
    const { catalog, linked } = neighbor;
    const writer = new TermcapWriter({ ...catalog, reportFor: () => ignore }, {
      ...this.#options,
      limit: Infinity,
      destination: { ...NOWHERE, ownBase: linked },
    });
    writer.write(linked);
    return { ...writer.#written.get(linked)!, isUncounted: true };
  });

  constructor(catalog: Catalog, options: TermcapOptions) {
    this.#catalog = catalog;
    this.#options = options;
    this.#destination = options.destination ?? NOWHERE;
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
    const { base: asked, ownBase, checkNames, find } = this.#destination;
    checkNames(names, report);
    const commentedOut = this.#carry(linked.entry);
    const header = headerOf({
      ...names,
      description: names.description || undefined,
    });
    const wanted = this.#wanted(linked, report);
    const pinned = this.#pinnedBase(linked, header, wanted);
    const job: Job = {
      linked,
      header,
      wanted,
      report,
      missing: missingBase(linked, report),
      bases: pinned ? [pinned] : this.#basesOf(linked),
      pinned,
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
    const { own, base } = result.draft;
    const neighbor = base && find(base.name);
    const mistaken = this.#mistakenFields(job.wanted);
    for (const [field, finding] of mistaken.concat(misrunStrings(job.wanted))) {
      // What only a base outside the output has is not the output's mistake.
      if (!neighbor || own.has(field.key)) {
        report(finding, sourceName(linked, field));
      }
    }
    if (neighbor?.installed) report(neighbor.installed);
    if (pinned) {
      const whole = new Capabilities([...job.wanted.fields, ...own.fields]);
      for (const field of reinterpreted(job.wanted, whole)) {
        report(REINTERPRETED, sourceName(linked, field));
      }
    }
    const { limit, resolve } = this.#options;
    if (base && roomLeft(result.lengths, limit) < 0) {
      report(tooLongOn(base, result.lengths, limit));
    }
    const hadBase = linked.references.some(({ base }) => base);
    if (asked !== undefined && base?.name !== asked && linked !== ownBase) {
      report(notOnBase(asked, whyNotOn(asked, linked, limit)));
    } else if (hadBase && !base?.lengths && !resolve) report(INLINED);
    checkPrecedence(linked, report);
    const misread = base && misreadReference(base.name);
    if (misread) report(misread);
    if ((linked.isBase && !resolve) || linked === ownBase) {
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
    const wanted = withoutOrphans(
      (report) => inTermcapAsJoined(linked, this.#catalog, report),
      this.#options.keep,
      report,
    );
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

  /** What `tc=name` can bring in, where the input meant `meant` by it. */
  #baseFor(
    linked: LinkedEntry,
    name: string,
    meant?: LinkedEntry,
  ): Base | undefined {
    const { find, isHidden } = this.#destination;
    const written = meant && this.#written.get(meant);
    // A tc= that the user wrote is given up only to serve the old libraries.
    const isKept = name === this.#destination.base ||
      (linked.entry.language === "termcap" && this.#options.limit === Infinity);
    const spelled = written && (isKept ? referenceName : portableReference)(
      name,
      { names: written.names.filter((name) => !isHidden(name)) },
    );
    const neighbor = linked.entry.names.includes(name) ? undefined : find(name);
    const target = spelled ? meant : neighbor?.linked;
    if (!target || target.missing[0] !== linked.missing[0]) return undefined;
    return spelled
      ? { ...written, name: spelled }
      : { ...this.#neighborBase(neighbor!), name };
  }

  #basesOf(linked: LinkedEntry): Base[] {
    return linked.references.flatMap(({ name, base }) =>
      this.#baseFor(linked, name, base) ?? []
    );
  }

  /**
   * The base that was asked for, or else one that is too long by itself: whoever
   * reads that one does not mind the limit. Only if it leaves no room for what is
   * vital may the expanded entry be too long.
   */
  #pinnedBase(
    linked: LinkedEntry,
    header: string,
    wanted: ReadonlyCapabilities,
  ): Base | undefined {
    if (this.#destination === NOWHERE) return undefined;
    const { base: asked, ownBase } = this.#destination;
    const base = asked === undefined
      ? this.#basesOf(linked).find(({ lengths }) =>
        roomLeft(lengths!, this.#options.limit) < 0
      )
      : this.#baseFor(linked, asked, ownBase);
    const vital = base && fieldsOver(
      base,
      wanted.filter(({ key, name, value }) =>
        VITAL_CODES.has(name) || this.#options.keep.has(name) ||
        value === null || base.capabilities.get(key) === value
      ),
    );
    return vital &&
      [base, { ...base, isUncounted: true }].find((base) =>
        this.#layout.arrange({ header, own: vital, commentedOut: [], base })
      );
  }

  /** The base that leaves the entry the least to say. */
  #bestBase(job: Job): { base: Base; own: Capabilities } | undefined {
    const { linked, header, wanted, missing } = job;
    const candidates = job.bases.flatMap((base) => {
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
      ) || linked.entry.language === "termcap" || !!job.pinned ||
      !!this.#destination.find(base.name)
    );
  }

  #arrange(job: Job, commentedOut: readonly string[]): Arrangement | undefined {
    const { linked, header, wanted, missing } = job;
    const arrange = (own: ReadonlyCapabilities, base?: Base) =>
      this.#layout.arrange({ header, own, commentedOut, base });
    const best = this.#bestBase(job);
    if (best) {
      const isReformatted = linked.entry.language === "termcap" &&
        this.#destination.base === undefined;
      const stated = isReformatted &&
        arrange(withStatedFields(job, best.own), best.base);
      const onBase = stated || arrange(best.own, best.base);
      if (onBase) return onBase;
    }
    if (job.pinned) return undefined;
    const isEmpty = wanted.fields.length + commentedOut.length === 0 &&
      !missing;
    return isEmpty && arrange(FILLER) || arrange(wanted, missing);
  }

  /** Drops from the job what does not fit, and arranges the rest. */
  #trim(job: Job): Arrangement | undefined {
    const { linked, header, wanted, missing, pinned, report } = job;
    const { sizeOf } = this.#layout;
    // On a base, a field that goes may leave a cancellation, and one that the base has is free.
    const cancelled = pinned &&
      fieldsOver(pinned, wanted.filter(isShared(pinned)));
    const sizeOver = (base: Base) => (field: Field): number => {
      const cancellation = cancelled!.fieldAt(field.key);
      return isShared(base)(field)
        ? 0
        : sizeOf(field) - (cancellation ? sizeOf(cancellation) : 0);
    };
    const trimmed = this.#trimmer({
      wanted,
      room: this.#layout.room(header, pinned ?? missing) -
        (cancelled ? this.#layout.sizeOfAll(cancelled) : 0),
      sizeOf: pinned && sizeOver(pinned),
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

function isShared({ capabilities }: Base): (field: Field) => boolean {
  return ({ key, value }) => hasValue(value) && capabilities.get(key) === value;
}

function tooLongOn({ name }: Base, lengths: Lengths, limit: number): Finding {
  const remedy = "only written in full, with no tc=, can it be made to fit";
  const length = lengths.expandedLength + lengths.expansions;
  const message = `with ${quote(name)} expanded it takes up to ${length} ` +
    `bytes, and the limit is ${limit}; ${remedy}`;
  return length > limit
    ? warning("unportable-length", message, "kept-base")
    : chainTooLong(lengths, limit, remedy)!;
}

function whyNotOn(name: string, linked: LinkedEntry, limit: number): string {
  if (linked.entry.names.includes(name)) return "that is its own name";
  return linked.trouble
    ? "its tc= is needed for the base that is not found"
    : `the difference cannot be stated in ${limit} bytes`;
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
  for (const linked of writingOrder(catalog, options.destination ?? NOWHERE)) {
    const text = writer.write(linked);
    if (text !== undefined) texts.set(linked, text);
  }
  return texts;
}
