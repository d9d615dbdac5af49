import { MAX_HEADER } from "../compiled/layout.ts";
import { type System, SYSTEMS } from "../model/capabilities/systems.ts";
import {
  type Finding,
  note,
  type Report,
  warning,
} from "../model/diagnostic.ts";
import {
  displayName,
  type Entry,
  headerOf,
  type Language,
  type Names,
} from "../model/entry.ts";
import { ownNames } from "../read/name_owners.ts";
import { toUnicode } from "../support/bytes.ts";
import { counted, excerpt, printable, quote } from "../support/printable.ts";

/** What entries are written as. */
export type Target = Language | "compiled";

/** The names that are in use around an entry. */
export interface Namespace {
  /** Which entry each name finds. Writing adds the names that it makes up. */
  readonly owners: Map<string, Entry>;
  /** The names that entries refer to, and that the input does not have. */
  readonly outsideNames: ReadonlySet<string>;
}

/** For an entry that is written with no regard to any other. */
export function emptyNamespace(): Namespace {
  return { owners: new Map(), outsideNames: new Set() };
}

const VALID_NAME = {
  termcap: /^[^#:|\\ ][^:|\\]*$/,
  // Each name becomes a file, in a folder named for its first character.
  compiled: /^\w[^ ,/|\\]{0,199}$/,
  // tic gives up on the whole file at a name that starts with _.
  terminfo: /^[A-Za-z\d][^ ,/|\\]{0,199}$/,
};

const BAD_IN_TERMCAP = /[\0-\b\n-\x1f\x7f|:\\]|\xc2[\x80-\x9f]/g;
const BAD_IN_TERMINFO = /[\0-\b\n-\x1f\x7f|]|\xc2[\x80-\x9f]/g;

export function isValidName(name: string, target: Target): boolean {
  const text = toUnicode(name);
  return VALID_NAME[target].test(name) && printable(text) === text;
}

function languageOf(target: Target): Language {
  return target === "termcap" ? target : "terminfo";
}

function nameLost(name: string, message: string, kind?: string): Finding {
  return {
    ...warning("invalid-name", message, kind),
    outputName: excerpt(name),
  };
}

/** Saves an entry whose names are all impossible from being lost. */
function substituteName(
  name: string,
  entry: Entry,
  owners: Namespace["owners"],
): string {
  const stem = `${name.slice(0, 100)} renamed`.replace(/[^\w+.]+/g, "-")
    .replace(/^[\W_]+/, "");
  const isTaken = (name: string) => (owners.get(name) ?? entry) !== entry;
  let substitute = stem;
  // The entry's line tells it from others with the same stem in one step.
  for (let n = entry.line ?? 2; isTaken(substitute); n++) {
    substitute = `${stem}-${n}`;
  }
  owners.set(substitute, entry);
  return substitute;
}

function describe(
  { description }: Entry,
  names: readonly string[],
  target: Target,
  { owners, outsideNames }: Namespace,
  report: Report,
): string | undefined {
  if (description === undefined) {
    // Terminfo would take the last name for the description.
    const isNeeded = names.length > 1 || /[=#@:]/.test(names[0]);
    return target !== "termcap" && isNeeded
      ? `${displayName({ names })} terminal`
      : undefined;
  }
  const safe = description.replace(
    target === "termcap" ? BAD_IN_TERMCAP : BAD_IN_TERMINFO,
    (char) => char === ":" ? ";" : " ",
  );
  if (safe !== description) {
    const message = `characters that ${languageOf(target)} cannot hold in a ` +
      "description are replaced";
    report(note("text-changed", message));
  }
  // tc= and use= find an entry by its description too.
  const captures = target !== "compiled" && !names.includes(safe) &&
    (owners.has(safe) || outsideNames.has(safe));
  if (!captures) return safe;
  const message = `the description ${quote(safe)} is another entry's name, ` +
    "so a word is added";
  report(note("text-changed", message));
  return `${safe} terminal`;
}

/** Rewords a description that a system's tic would take for a field or a name. */
function forOldTic(
  description: string,
  subset: System,
  report: Report,
): string {
  const { title, scansBlindly, needsBlankInDescription } = SYSTEMS[subset];
  let safe = scansBlindly
    ? description.replaceAll(",", ";").replaceAll("use=", "use ")
    : description;
  if (needsBlankInDescription && !safe.includes(" ")) safe += " terminal";
  if (safe !== description) {
    const message =
      `the description is reworded, or the tic of ${title} would misread it`;
    report(note("text-changed", message));
  }
  return safe;
}

/** Cuts the description, and then the last names, to what the reader can load. */
function withinHeader(whole: Names, report: Report, subset?: System): Names {
  const system = subset && SYSTEMS[subset];
  const [reader, most] = system?.headerBytes
    ? [system.title, system.headerBytes]
    : ["ncurses", MAX_HEADER];
  if (headerOf(whole).length <= most) return whole;
  const shortest = "a terminal";
  let room = most;
  const names = whole.names.filter((name) => {
    const fits = name.length + 1 + shortest.length <= room;
    if (fits) room -= name.length + 1;
    return fits;
  });
  const kept = new Set(names);
  const lost = whole.names.filter((name) => !kept.has(name));
  const cause = `${reader} cannot load over ${most} bytes of names, so `;
  if (lost.length > 0) {
    const message = cause +
      `${counted(lost.length, "name")} must go, from ${quote(lost[0])} on`;
    report(nameLost(lost[0], message));
  } else {report(
      warning("text-changed", cause + "the description is cut short"),
    );}
  // A part of a word could be half a character, or some entry's name.
  const start = (whole.description ?? "").slice(0, room + 1);
  const words = start.slice(0, Math.max(0, start.lastIndexOf(" "))).trimEnd();
  return { names, description: words.includes(" ") ? words : shortest };
}

/** The names that find an entry and can be written, with the others reported. */
function writableNames(
  entry: Entry,
  owners: Namespace["owners"],
  target: Target,
  report: Report,
  subset?: System,
): string[] | undefined {
  const owned = ownNames(entry, owners, report);
  if (owned.length === 0) {
    const message = "left out: no name finds this entry";
    report(warning("duplicate-name", message, "no-name-left"));
    return undefined;
  }
  const system = target === "terminfo" && subset ? SYSTEMS[subset] : undefined;
  const names = owned.filter((name) =>
    isValidName(name, target) && name.length >= (system?.shortestName ?? 0)
  );
  // A made-up name can be changed in text, but nobody would find its file.
  const isLost = names.length === 0 && target === "compiled";
  const severity = isLost ? "error" : "warning";
  for (const name of owned) {
    if (!isValidName(name, target)) {
      const message = `${quote(name)} cannot be a name in ${
        languageOf(target)
      }; left out`;
      report({ ...nameLost(name, message), severity });
    } else if (system && name.length < (system.shortestName ?? 0)) {
      const message =
        `the tic of ${system.title} stops at a name as short as ` +
        `${quote(name)}; left out`;
      report(nameLost(name, message, "too-short"));
    } else if (target === "compiled" && name[0] === "_") {
      const message = `ncurses refuses ${quote(name)} for its first character`;
      report(warning("invalid-name", message, "refused"));
    }
  }
  if (isLost) return undefined;
  if (names.length === 0) {
    names.push(substituteName(displayName({ names: owned }), entry, owners));
    report(warning("invalid-name", `written as ${quote(names[0])}`, "renamed"));
  }
  return names;
}

/**
 * The names to write, such that each finds the same entry under the target's
 * rules. Undefined for an entry that no name finds.
 */
export function namesFor(
  entry: Entry,
  namespace: Namespace,
  target: Target,
  report: Report,
  subset?: System,
): Names | undefined {
  const names = writableNames(entry, namespace.owners, target, report, subset);
  if (!names) return undefined;
  let description = describe(entry, names, target, namespace, report);
  if (description && subset && target === "terminfo") {
    description = forOldTic(description, subset, report);
  }
  return target === "termcap"
    ? { names, description }
    : withinHeader({ names, description }, report, subset);
}

/** The name by which to refer to a written base: the original, if it can be. */
export function referenceName(
  original: string,
  { names }: Names,
): string | undefined {
  const plain = names.filter((name) => !/[ =#@!:*^]/.test(name));
  if (plain.includes(original)) return original;
  return displayName({ names: plain }) || undefined;
}
