// What the user does not want to hear of: by --ignore, or by a comment above an entry.
import {
  byTermcapCode,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import {
  type Diagnostic,
  entryLabel,
  GUESS,
  isError,
  reporter,
  sortByPlace,
} from "../../model/diagnostic.ts";
import {
  DIAGNOSTIC_CODES,
  type DiagnosticCode,
} from "../../model/diagnostic_codes.ts";
import type { Entry } from "../../model/entry.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { groupBy } from "../../support/group_by.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { suggestion } from "../../support/suggest.ts";

const MARK = "termconv-ignore";
const COMMENT = /^#+[ \t]*termconv-ignore(?![^\s:]):?(.*)$/gm;

/** One code of a `# termconv-ignore CODE [CAPABILITY...] [-- REASON]` comment. */
interface Request {
  readonly entry: Entry;
  readonly comment: string;
  readonly code: string;
  readonly names: readonly string[];
}

/** Tells an entry's diagnostics from those of another with its name. */
export function isAbout(entry: Entry, { file, line }: Diagnostic): boolean {
  return file === entry.file &&
    (!line || !entry.line || (line >= entry.line && line <= entry.lastLine!));
}

/** A conversion keeps comments, so a name may be the other language's. */
function inLanguageOf({ language, fields }: Entry, name: string): string {
  const [own, other] = language === "termcap"
    ? [byTermcapCode, byTerminfoName]
    : [byTerminfoName, byTermcapCode];
  const isOwn = own(name) || fields.some((field) => field.name === name);
  return excerpt(isOwn ? name : other(name)?.[language] ?? name);
}

function requestsOf(entry: Entry): Request[] {
  if (!entry.comments.includes(MARK)) return [];
  return [...entry.comments.matchAll(COMMENT)].flatMap(([comment, rest]) => {
    const words = rest.split(/\s--(?:\s|$)/)[0].match(/[^\s,]+/g) ?? [""];
    // No capability has a hyphen in its name.
    const isCode = (word: string, at: number): boolean =>
      at === 0 || /\w-\w/.test(word);
    const names = words.filter((word, at) => !isCode(word, at))
      .map((name) => inLanguageOf(entry, name));
    return words.filter(isCode).map((code) => ({
      entry,
      comment,
      code,
      names,
    }));
  });
}

/** The findings that a request means, and the names in it that mean none. */
interface Match {
  readonly meant: readonly Diagnostic[];
  readonly idle: readonly string[];
}

/** Two names accept their clash with each other, but not a new one with a third. */
function meantBy(
  { names }: Request,
  found: readonly Diagnostic[],
): Match {
  if (names.length === 0) return { meant: found, idle: [] };
  const involved = (
    { capability, related = [] }: Diagnostic,
  ): string[] => [capability ?? "", ...related];
  const whole = found.filter((one) =>
    involved(one).every((name) => names.includes(name))
  );
  const paired = new Set(whole.flatMap(involved));
  const lone = names.filter((name) => !paired.has(name));
  const partial = found.filter((one) =>
    involved(one).some((name) => lone.includes(name))
  );
  const used = new Set(partial.flatMap(involved));
  return {
    meant: [...whole, ...partial],
    idle: lone.filter((name) => !used.has(name)),
  };
}

function lineOf({ entry, comment }: Request): number | undefined {
  for (let line = entry.lastLine ?? 0; entry.lineAt && line > 0; line--) {
    if (entry.lineAt(line).trim() === comment.trim()) return line;
  }
  return entry.line;
}

/** Whether this job would have found a code, if the entry had it. */
type Seeks = (code: DiagnosticCode, entry: Entry) => boolean;

/** Why a request is of no use, if so. */
function complaint(
  request: Request,
  { meant, idle }: Match,
  seeks: Seeks,
): string | undefined {
  if (!request.code) return `${MARK} needs the code of a warning or a note`;
  const code = request.code as DiagnosticCode;
  if (!DIAGNOSTIC_CODES.includes(code)) {
    return `${MARK} names ${quote(code)}, which is no code` +
      suggestion(code, DIAGNOSTIC_CODES);
  }
  if (meant.some(isError)) return `${MARK} cannot silence an error`;
  if (!seeks(code, request.entry) || (meant.length > 0 && idle.length === 0)) {
    return undefined;
  }
  const where = idle.length > 0 ? ` for ${idle.join(", ")}` : "";
  return `this entry has no ${code}${where}, so ${MARK} silences nothing; remove it`;
}

export interface Silencing {
  /** What is left to report, with a note for each comment that is of no use. */
  readonly diagnostics: Diagnostic[];
  /** What is not reported. */
  readonly silenced: readonly Diagnostic[];
  /** The part of that which comments accept. */
  readonly accepted?: ReadonlySet<Diagnostic>;
}

/** Errors are always reported. */
export function ignoring(
  all: readonly Diagnostic[],
  ignore: readonly DiagnosticCode[] = [],
): Silencing {
  const isIgnored = (one: Diagnostic): boolean =>
    ignore.includes(one.code) && !isError(one);
  return {
    diagnostics: all.filter((one) => !isIgnored(one)),
    silenced: all.filter(isIgnored),
  };
}

/** Whether a comment says that an entry is long on purpose. */
export function acceptsLength(entry: Entry): boolean {
  return requestsOf(entry).some(({ code, names }) =>
    code === "unportable-length" && names.length === 0
  );
}

export function silence(
  { reached, sources, diagnostics: reported }: Catalog,
  { ignore }: Pick<ReadOptions, "ignore">,
  all: readonly Diagnostic[] = reported(),
  seeks: Seeks = () => false,
): Silencing {
  const requests = reached.flatMap(({ entry }) => requestsOf(entry));
  if (requests.length === 0) return ignoring(all, ignore);
  const accepted = new Set<Diagnostic>();
  const byEntry = groupBy(all, ({ entry }) => entry);
  const notes: Diagnostic[] = [];
  for (const request of requests) {
    const { entry, code } = request;
    const found = (byEntry.get(entryLabel(entry)) ?? []).filter((one) =>
      one.code === code && isAbout(entry, one)
    );
    const match = meantBy(request, found);
    for (const one of match.meant) {
      if (!isError(one)) accepted.add(one);
    }
    const message = complaint(request, match, seeks);
    if (!message) continue;
    reporter(notes, entry)(
      { ...GUESS, code: "unused-ignore", message },
      undefined,
      { line: lineOf(request), column: 1 },
    );
  }
  const left = all.filter((one) => !accepted.has(one)).concat(notes);
  const { diagnostics, silenced } = ignoring(
    sortByPlace(left, sources.files),
    ignore,
  );
  return { diagnostics, silenced: [...accepted, ...silenced], accepted };
}
