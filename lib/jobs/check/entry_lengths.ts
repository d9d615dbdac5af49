import { entryLabel } from "../../model/diagnostic.ts";
import { type Entry, isReference } from "../../model/entry.ts";
import type { Catalog } from "../../read/catalog.ts";
import { type LinkedEntry, withAncestors } from "../../read/link.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { excerpt } from "../../support/printable.ts";
import { excessOf, type Lengths, sourceSize } from "../../write/fit/lengths.ts";
import { auditLengths, plannerFor, termcapEntries } from "./as_termcap.ts";

/** What one entry of a `tc=` chain adds to the expanded length. */
export interface ChainLink {
  /** The name of the entry. */
  readonly name: string;
  /** The bytes that it adds. Only for the first link do they include the names. */
  readonly bytes: number;
}

/** The size of one termcap field. */
export interface FieldSize {
  /** Its termcap code. */
  readonly code: string;
  /** The entry of the chain that holds it. */
  readonly entry: string;
  /** Its length, with one colon. */
  readonly bytes: number;
}

interface Shares {
  readonly chain: readonly ChainLink[];
  readonly largestFields: readonly FieldSize[];
}

const LINKS_LISTED = 64;
const FIELDS_LISTED = 5;

/** The shares of each entry. `linkedEntries` has the bases first. */
function sharesOf(
  linkedEntries: readonly LinkedEntry[],
  lengths: ReadonlyMap<Entry, Lengths>,
): Map<Entry, Shares> {
  const shares = new Map<Entry, Shares>();
  for (const { entry, references } of linkedEntries) {
    const name = entryLabel(entry);
    let bytes = lengths.get(entry)!.length;
    const links: ChainLink[] = [];
    const fields = entry.fields.filter((one) => !isReference(one, "termcap"))
      .map((one) => ({
        code: excerpt(one.name),
        entry: name,
        bytes: sourceSize(one),
      }));
    for (const { base, field } of references) {
      if (!base) continue;
      const { chain, largestFields } = shares.get(base.entry)!;
      const [first, ...rest] = chain;
      const { namesLength } = lengths.get(base.entry)!;
      bytes -= sourceSize(field);
      if (links.length < LINKS_LISTED) {
        links.push({ ...first, bytes: first.bytes - namesLength }, ...rest);
      }
      fields.push(...largestFields);
    }
    shares.set(entry, {
      chain: [{ name, bytes }, ...links].slice(0, LINKS_LISTED),
      largestFields: [...new Set(fields)].sort((a, b) => b.bytes - a.bytes)
        .slice(0, FIELDS_LISTED),
    });
  }
  return shares;
}

/** The lengths of one entry, and whether they are within the limit. */
export interface EntryReport {
  /** The name of the entry. */
  readonly name: string;
  /** The name of its input, if that was given one. */
  readonly file?: string;
  /** Where it starts. Compiled input has no lines. */
  readonly line?: number;
  /** Its length as written, without backslash-newline pairs and the last newline. */
  readonly length: number;
  /** Its length with each `tc=` replaced by the fields of that base. */
  readonly expandedLength: number;
  /** Whether both lengths are within the limit. */
  readonly fits: boolean;
  /** By how many bytes the greater length is over; 0 if it fits. */
  readonly excess: number;
  /**
   * `before-expansion` can crash a program that only passes over the entry;
   * `after-expansion` harms only the users of this terminal.
   */
  readonly danger: "before-expansion" | "after-expansion" | null;
  /** The entry and its bases, 64 at most, with the bytes that each adds. */
  readonly chain: readonly ChainLink[];
  /** The five largest fields of the chain. */
  readonly largestFields: readonly FieldSize[];
  /** What `convert` would drop to make it fit, in the input's language. */
  readonly wouldDrop: readonly string[];
  /** The bytes of its names and description, which no fitting shortens. */
  readonly namesLength: number;
  /** Whether it fits, or `convert` can make it. */
  readonly canFit: boolean;
  /**
   * Whether it fits, or `keepLayout` can make it. That takes termcap source,
   * with every base in the input.
   */
  readonly canFitInPlace?: boolean;
  /** Set if it is too long, and a `termconv-ignore` comment or the `baseline` lets it pass. */
  readonly excused?: boolean;
}

type Details = Pick<EntryReport, "chain" | "largestFields" | "wouldDrop">;

export interface Measures {
  /** Their `Details` are empty: those take longer than all the rest, and are seldom shown. */
  readonly entries: readonly EntryReport[];
  /** The details of the entry with an index. */
  readonly detailsAt: (index: number) => Details;
}

/** The lengths of the entries that were asked for, as termcap. */
export function measuresOf(
  catalog: Catalog,
  limit: number,
  findBase: ReadOptions["findBase"],
): Measures {
  const texts = termcapEntries(catalog);
  const audit = auditLengths(catalog, texts, limit, findBase);
  const { linkedTexts, lengths } = audit;
  const { external } = catalog;
  const leavesInput = (linked: LinkedEntry): boolean =>
    external.size > 0 &&
    withAncestors(linked).some(({ entry }) => external.has(entry));
  // Nothing is dropped from an entry that would fit in full, whatever its bases.
  const planner = plannerFor(catalog, limit, true);
  const measured = [...texts];
  const entries = measured.map(([linked, text]): EntryReport => {
    const { length, expandedLength, namesLength } = lengths.get(text)!;
    const excess = excessOf(lengths.get(text)!, limit);
    const fits = excess === 0;
    const canFit = fits || planner.canFit(linked);
    const danger = length > limit ? "before-expansion" : "after-expansion";
    return {
      name: entryLabel(linked.entry),
      file: linked.entry.file,
      line: linked.entry.line,
      length,
      expandedLength,
      fits,
      excess,
      danger: fits ? null : danger,
      chain: [],
      largestFields: [],
      wouldDrop: [],
      namesLength,
      canFit,
      canFitInPlace: fits ||
        (canFit && !!text.lastLine && !leavesInput(linked)),
    };
  });

  let shares: ReturnType<typeof sharesOf> | undefined;
  function detailsAt(index: number): Details {
    const [linked, text] = measured[index];
    const { fits, canFit } = entries[index];
    const wouldDrop: string[] = [];
    if (!fits && canFit) {
      planner.plan(linked, ({ code }, name) => {
        if (code === "dropped-to-fit") wouldDrop.push(excerpt(name!));
      });
    }
    shares ??= sharesOf(linkedTexts, lengths);
    return { ...shares.get(text)!, wouldDrop };
  }
  return { entries, detailsAt };
}
