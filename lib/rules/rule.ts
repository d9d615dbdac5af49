import type { Standard } from "../model/capabilities/lookup.ts";
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import type { Finding } from "../model/diagnostic.ts";
import type { Entry, Language } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import type { Fix } from "../model/fix.ts";

// A rule's message says what is wrong and what will happen, and after a
// semicolon what to write instead.

type Heading = Pick<Finding, "code" | "severity" | "kind" | "likelyMistake">;

/** A message, or one with the text that the field must have been meant to have. */
export type Advice =
  | string
  | (Pick<Finding, "message" | "rewrite"> & Partial<Heading>);

/** The entry that a field stands in. */
export interface Setting {
  readonly language: Language;
  readonly hasBases: boolean;
  /** Whether a name finds another entry of the input. */
  readonly isEntry: (name: string) => boolean;
  /** Whether what follows a field may be the rest of it, cut off by a mistyped separator. */
  readonly mayGoOn: (field: Field) => boolean;
  /** Whether it has a capability or cancels it, itself or through a base. */
  readonly has: (standard: Standard) => boolean;
  /** Whether it does so itself. */
  readonly owns: (standard: Standard) => boolean;
}

/** Finds a field that will not do what its author meant. Every job runs these. */
export interface FieldRule extends Heading {
  /** Sees the field alone, so that its answer holds for every entry. */
  readonly find: (field: Field, language: Language) => Advice | undefined;
  /** Thinks again with the entry in view, and may take the advice back. */
  readonly review?: (
    advice: Advice,
    field: Field,
    setting: Setting,
  ) => Advice | undefined;
}

/** A mistake in the field with this index. */
export type FieldMistake = readonly [index: number, message: string, fix?: Fix];

/** An entry as it is written, with what has been worked out about its fields. */
export interface FieldList {
  readonly entry: Entry;
  /** For each field that an earlier one has given already, by index: that one. */
  readonly repeats: ReadonlyMap<number, Field>;
  /** The entry with its bases filled in. */
  readonly resolved: () => ReadonlyCapabilities;
}

/** Finds a field that another one defeats. Every job runs these too. */
export interface FieldListRule extends Heading {
  readonly find: (list: FieldList) => FieldMistake[];
}

export interface Key {
  readonly name: string;
  readonly bytes: string;
}

/** A resolved entry in terminfo's terms, whatever language it is written in. */
export interface Subject {
  readonly capabilities: ReadonlyCapabilities;
  /** Sorted by their bytes, so that a key comes just before those that it starts. */
  readonly keys: readonly Key[];
  /** The strings that are sent to the terminal. */
  readonly commands: readonly Field[];
  /** The fields that are neither standard nor well known. */
  readonly unknown: readonly Field[];
  /** A terminfo name as the entry's language has it. */
  readonly shown: (name: string) => string;
  /** Whether it or a base cancels the capability with a terminfo name. */
  readonly isCancelled: (name: string) => boolean;
  readonly language: Language;
  /** False for a building block, and for an entry that lacks a base. */
  readonly isWhole: boolean;
  /** Whether most of its commands are ECMA-48's control sequences. */
  readonly speaksAnsi: boolean;
}

/** The terminfo names of the capabilities that make a mistake, and what to say of it. */
export type EntryMistake = readonly [names: readonly string[], advice: Advice];

/** Finds capabilities that disagree in a resolved entry. `check` runs these. */
export interface EntryRule extends Heading {
  /** Set where the mistake is that something is absent, as it may be from a building block. */
  readonly needsWholeEntry?: boolean;
  readonly find: (subject: Subject) => EntryMistake[];
}

/** Finds a mistake in one capability of a resolved entry, whatever stands beside it. */
export interface ValueRule extends Heading {
  readonly find: (field: Field) => Advice | undefined;
}

/** For a guess about something in which terminals often do differ: only `--verbose` shows it. */
export const FAINT = { severity: "note", likelyMistake: false } as const;

export function findingOf(
  { code, kind, severity, likelyMistake }: Heading,
  advice: Advice,
): Finding {
  const said = typeof advice === "string" ? { message: advice } : advice;
  return { code, kind, severity, likelyMistake, ...said };
}
