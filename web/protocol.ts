// What the page and its worker say to each other.

import type {
  AccountCause,
  AccountRow,
  EntryReport,
  Fix,
  Language,
  Severity,
  System,
} from "../mod.ts";
import type { Form } from "./text_form.ts";

export interface Settings {
  readonly to?: Language;
  readonly limit: number;
  readonly resolve: boolean;
  readonly subset?: System;
  readonly keep: readonly string[];
}

export interface Job {
  readonly name: string;
  readonly content: Uint8Array;
  readonly isBinary: boolean;
  readonly settings: Settings;
}

/** A file as the editor shows it. */
export interface Opened {
  readonly text: string;
  readonly form: Form;
  /** A compiled entry or a database is shown as source. */
  readonly isBinary: boolean;
}

/** The diagnostics at one place in the source. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly severity: Exclude<Severity, "note"> | "info";
  readonly message: string;
}

/** A mistake that has only one reading. */
export interface Repair {
  readonly line: number;
  readonly capability?: string;
  readonly message: string;
  readonly fix: Fix;
}

export interface Lengths extends
  Pick<
    EntryReport,
    "name" | "line" | "length" | "expandedLength" | "excess" | "chain"
  > {
  /** Where it starts in the result, if it is there. */
  readonly resultLine?: number;
}

/** A diagnostic, written out. */
export interface Message {
  readonly line?: number;
  readonly text: string;
  readonly hasError: boolean;
}

export interface ShownCause extends Omit<AccountCause, "diagnostics"> {
  readonly messages: readonly Message[];
  readonly hasError: boolean;
}

export interface ShownRow extends Omit<AccountRow, "causes"> {
  readonly causes: readonly ShownCause[];
  readonly hasError: boolean;
}

/** The library's account of a job. At each level, errors come first. */
export interface ShownAccount {
  readonly headline: string;
  readonly rows: readonly ShownRow[];
}

export interface Converted {
  readonly from: string;
  /** The language in which the source is shown. */
  readonly language: Language;
  readonly to: Language;
  readonly text: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly conversion: ShownAccount;
  readonly check: ShownAccount;
  readonly marks: readonly Mark[];
  readonly repairs: readonly Repair[];
  readonly missingBases: readonly string[];
  /** Longest first. */
  readonly entries: readonly Lengths[];
}

export interface Row {
  /** Its name in the source, or in the result if it is added there. */
  readonly name: string;
  readonly longName: string;
  /** Its field in the source and in the result, or "" where it has none. */
  readonly before: string;
  readonly after: string;
  readonly fate: "same" | "adapted" | "added" | "dropped";
  readonly why: string;
  /** Whether keeping it would make a difference. */
  readonly canKeep: boolean;
  /** If it is kept, what is dropped to make room for it. */
  readonly instead?: readonly string[];
}

export interface Explained {
  readonly rows: readonly Row[];
  /** What is dropped only because other capabilities are kept. */
  readonly instead: readonly string[];
  /** The other entries that lose something to what is kept. */
  readonly othersAffected: readonly string[];
  /** Why the entry is not in the result, if it is not. */
  readonly failure?: string;
}

/** What the worker can do. `explain` is about the last conversion. */
export interface Tasks {
  open(bytes: Uint8Array): Opened;
  convert(job: Job): Converted;
  explain(entry: string): Explained;
}

export interface Request {
  readonly task: keyof Tasks;
  readonly argument: unknown;
}

export type Reply = { readonly result: unknown } | { readonly problem: string };
