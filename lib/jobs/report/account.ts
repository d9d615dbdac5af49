import type { Diagnostic } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";

/**
 * What a row of an account counts. Later releases may add topics.
 *
 * - What the job did: entries are `left-out`; capabilities are `lost`, `changed` or
 *   `repaired`; there are `lost-names`.
 * - What an install did to names: `not-installed`, `replaced`, `hiding`, `hidden`
 *   and `skipped`.
 * - What was found: `errors`, `mistakes`, `misread`, `guesses`, `too-long`, other
 *   `warnings`, and `notes`.
 * - What a script passed in vain: unknown `options`.
 * - What is not reported: `accepted` by `ignore` or a comment, or `known` from the
 *   baseline; and what is `gone` since then.
 * - What `diff` could not pair: `only-in-first`, `only-in-second` and `not-compared`.
 */
export type AccountTopic =
  | "left-out"
  | "lost"
  | "lost-names"
  | "changed"
  | "repaired"
  | "not-installed"
  | "replaced"
  | "hiding"
  | "hidden"
  | "skipped"
  | "errors"
  | "mistakes"
  | "misread"
  | "guesses"
  | "too-long"
  | "warnings"
  | "notes"
  | "options"
  | "accepted"
  | "known"
  | "gone"
  | "only-in-first"
  | "only-in-second"
  | "not-compared";

/** The part of a row that has one cause. */
export interface AccountCause {
  /** The code of its first diagnostic, if it has any. */
  readonly code?: DiagnosticCode;
  /** How many of the row's things have this cause. */
  readonly count: number;
  /** The cause in a few plain words. The wording may change. */
  readonly words: string;
  /** Up to ten of them by name, the most important first. */
  readonly examples: readonly string[];
  /** All that is said of them. A capability that is changed twice counts once. */
  readonly diagnostics: readonly Diagnostic[];
}

/** One line of an account. */
export interface AccountRow {
  /** What it counts. */
  readonly topic: AccountTopic;
  /** How many there are: the sum of its causes' counts, if it has causes. */
  readonly count: number;
  /** A word or two to start the line with, such as `Lost`. */
  readonly label: string;
  /** The count in words, such as `3 capabilities`. The wording may change. */
  readonly text: string;
  /** Up to ten of them by name, the most important first. */
  readonly examples: readonly string[];
  /** Why, with the commonest cause first. */
  readonly causes: readonly AccountCause[];
}

/** What a job made, what that cost, and what was wrong in its input already. */
export interface Account {
  /** Whose account it is. */
  readonly job: "convert" | "compile" | "install" | "check" | "fix" | "diff";
  /** How many entries the job was asked to work on. */
  readonly entryCount: number;
  /** What was done, as a sentence without its full stop. The wording may change. */
  readonly headline: string;
  /** A row for each topic that has anything. Each diagnostic is in just one row. */
  readonly rows: readonly AccountRow[];
  /** What to do next, in sentences. */
  readonly advice: readonly string[];
}

/** A result with an account. */
export interface Accounted {
  /** The result in a few counts. {@linkcode formatAccount} writes it out. */
  readonly account: Account;
  /** All that the account counts. */
  readonly diagnostics: readonly Diagnostic[];
}
