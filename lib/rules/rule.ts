import type { Standard } from "../model/capabilities/lookup.ts";
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import type { Finding, Severity } from "../model/diagnostic.ts";
import type { Entry, Language } from "../model/entry.ts";
import type { Field } from "../model/field.ts";

// A rule's message says what is wrong and what will happen, and after a
// semicolon what to write instead.

/** A message, or one with a repair, or with a heading of its own. */
export type Advice = string | (Pick<Finding, "message"> & Partial<Finding>);

export interface Rule<Check> extends Pick<Finding, "code" | "kind"> {
  /** A warning by default, which is for a certain mistake. */
  readonly severity?: Severity;
  readonly likelyMistake?: boolean;
  readonly find: Check;
}

/** The entry that a field stands in. */
export interface Setting {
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

/**
 * Finds a field that will not do what its author meant. Every job runs these.
 * It sees the field alone first, since that answer holds for every entry. If it
 * finds something, it is asked again with the entry in view, and may think better.
 */
export type FieldCheck = (
  field: Field,
  language: Language,
  entry?: Setting,
) => Advice | undefined;

/** Finds fields that others defeat, by index. Every job runs these too. */
export type FieldListCheck = (
  entry: Entry,
  resolved: () => ReadonlyCapabilities,
  report: (index: number, advice: Advice) => void,
) => void;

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
  /** The string with a terminfo name, as it is written. */
  readonly written: (name: string) => string | undefined;
  /** Its bytes without delays, for arguments that have commas between them. */
  readonly sent: (name: string, args?: string) => string | undefined;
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

/** Finds capabilities that disagree in a resolved entry, by terminfo name. `check` runs these. */
export type EntryCheck = (
  subject: Subject,
  report: (names: readonly string[], advice: Advice) => void,
) => void;

export interface EntryRule extends Rule<EntryCheck> {
  /** Set where the mistake is that something is absent, as it may be from a building block. */
  readonly needsWholeEntry?: boolean;
}

/** Finds a mistake in one capability of a resolved entry, whatever stands beside it. */
export type ValueCheck = (field: Field) => Advice | undefined;

/** For a guess about something in which terminals often do differ: only `--verbose` shows it. */
export const FAINT = { severity: "note", likelyMistake: false } as const;

export function findingOf(
  { code, kind, severity = "warning", likelyMistake }: Rule<unknown>,
  advice: Advice,
): Finding {
  const said = typeof advice === "string" ? { message: advice } : advice;
  return { code, kind, severity, likelyMistake, ...said };
}
