import { TermconvError } from "../support/error.ts";
import { enforce } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { excerpt } from "../support/printable.ts";
import type { DiagnosticCode } from "./diagnostic_codes.ts";
import { displayName, type Entry, type Names, type Place } from "./entry.ts";
import type { Fix } from "./fix.ts";

/**
 * `error`: part of the input could not be used. `warning`: something was lost
 * or changed, or looks wrong. `note`: said another way, with nothing lost.
 */
export type Severity = "error" | "warning" | "note";

/** Something wrong with the input, or changed on the way to the output. */
export interface Diagnostic {
  /** How much it matters. */
  readonly severity: Severity;
  /** What kind of finding it is. */
  readonly code: DiagnosticCode;
  /** The cause, in words. It is safe to print, and its wording may change. */
  readonly message: string;
  /** The name of the input, if it was given one. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted in bytes, from 1. */
  readonly column?: number;
  /** The name of the entry. */
  readonly entry?: string;
  /** The name of the capability, in the language of the input. */
  readonly capability?: string;
  /** The other capabilities that it is about, such as a key with the same bytes. */
  readonly related?: readonly string[];
  /**
   * Tells apart the causes that share a code, such as `two-letter-name`. It is
   * meant for grouping: unlike a code, it may change.
   */
  readonly kind?: string;
  /** For a capability that is added or renamed, its name in the output. */
  readonly outputName?: string;
  /** The change that repairs the mistake, if it has only one reading. */
  readonly fix?: Fix;
  /** Set on a note about what looks like a mistake, but may be meant. */
  readonly likelyMistake?: boolean;
  /**
   * Set if the text is right, and only these termcap libraries misread it. Their
   * names are meant for people, such as `4.3BSD`.
   */
  readonly misreadBy?: readonly string[];
}

/** A diagnostic that has no place yet. */
export interface Finding
  extends
    Omit<Diagnostic, "file" | "line" | "column" | "entry" | "capability"> {
  /** For a field's text: what it must have been meant to be, or "" if it must go. */
  readonly rewrite?: string;
}

function findingOf(
  severity: Severity,
): (code: DiagnosticCode, message: string, kind?: string) => Finding {
  return (code, message, kind) =>
    kind ? { severity, code, message, kind } : { severity, code, message };
}

export const error = findingOf("error");
export const warning = findingOf("warning");
export const note = findingOf("note");

/** How grave a guess is: shown to people, but never the cause of a failure. */
export const GUESS = { severity: "note", likelyMistake: true } as const;

/** Records a finding about one entry, or about one capability in it. */
export type Report = (
  finding: Finding,
  capability?: string,
  at?: Place,
) => void;

export const ignore: Report = () => {};

type Writable<Data> = { -readonly [Key in keyof Data]: Data[Key] };
type Subject = Partial<Entry> & Names;

export function entryLabel(names: Names): string {
  return excerpt(displayName(names));
}

const REMEMBERED_LABELS = 2000;
const labelOf = memoize(excerpt, REMEMBERED_LABELS);

/** As the place of a finding: the entry as a whole, and no field of it. */
export const WHOLE_ENTRY: Place = {};

/** Findings point at the capability's field, where the subject has that field. */
export function reporter(diagnostics: Diagnostic[], subject: Subject): Report {
  let entry: string | undefined;
  let indexes: Map<string, number> | undefined;

  function placeOf(capability?: string): Place | undefined {
    if (capability === undefined || !subject.placeAt) return undefined;
    indexes ??= new Map(subject.fields?.map(({ name }, at) => [name, at]));
    const index = indexes.get(capability);
    return index === undefined ? undefined : subject.placeAt(index);
  }

  return (finding, capability, at = placeOf(capability)) => {
    enforce("diagnostics", diagnostics.length);
    const { severity, code, message, kind, related, outputName, fix } = finding;
    const { line, column } = at && at !== WHOLE_ENTRY ? at : subject;
    const diagnostic: Writable<Diagnostic> = {
      severity,
      code,
      message,
      file: subject.file,
      line,
      column,
      entry: entry ??= entryLabel(subject) || undefined,
      capability: capability && labelOf(capability),
    };
    if (kind) diagnostic.kind = kind;
    if (related) diagnostic.related = related.map(labelOf);
    if (outputName) diagnostic.outputName = outputName;
    if (fix) diagnostic.fix = fix;
    if (finding.likelyMistake) diagnostic.likelyMistake = true;
    if (finding.misreadBy) diagnostic.misreadBy = finding.misreadBy;
    diagnostics.push(diagnostic);
  };
}

export function isError({ severity }: Finding): boolean {
  return severity === "error";
}

/** Sorts by place, with the files in the order given. */
export function sortByPlace(
  diagnostics: Diagnostic[],
  files: readonly (string | undefined)[],
): Diagnostic[] {
  const order = new Map(files.map((file, index) => [file, index]));
  const rank = (file?: string): number => order.get(file) ?? files.length;
  return diagnostics.sort((a, b) =>
    (a.file === b.file ? 0 : rank(a.file) - rank(b.file)) ||
    (a.line ?? 0) - (b.line ?? 0)
  );
}

/** What every job's result has. */
export interface Outcome {
  /** Whether no diagnostic is an error. There may still be warnings about losses. */
  readonly ok: boolean;
  /** Everything that was wrong, dropped or adapted. */
  readonly diagnostics: readonly Diagnostic[];
}

export function withOutcome<Result extends Pick<Outcome, "diagnostics">>(
  result: Result,
): Result & Outcome {
  return { ok: !result.diagnostics.some(isError), ...result };
}

/** Reads one part of a binary input. If it is damaged, only that part is lost. */
export function salvage(report: Report, read: () => void): void {
  try {
    read();
  } catch (cause) {
    if (!(cause instanceof TermconvError)) throw cause;
    if (cause.code !== "invalid-compiled") throw cause;
    report(error("unreadable-input", cause.message));
  }
}
