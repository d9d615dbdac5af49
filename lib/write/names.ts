import { note, type Report, warning } from "../model/diagnostic.ts";
import {
  displayName,
  type Entry,
  type Language,
  type Names,
} from "../model/entry.ts";
import { ownNames } from "../read/name_owners.ts";
import { toUnicode } from "../support/bytes.ts";
import { printable, quote } from "../support/printable.ts";

type Owners = Map<string, Entry>;

const USUAL_NAME = /^[A-Za-z\d][\w+.-]{0,99}$/;
// Looking for a repeated name by comparing them all suits only a few.
const USUAL_NAME_COUNT = 20;

const VALID_NAME = {
  termcap: /^[^#:|\\ ][^:|\\]*$/,
  // Each name becomes a file, in a folder named for its first character.
  terminfo: /^\w[^ ,/|\\]{0,199}$/,
};

const BAD_IN_DESCRIPTION = {
  termcap: /[\0-\b\n-\x1f\x7f|:\\]|\xc2[\x80-\x9f]/g,
  terminfo: /[\0-\b\n-\x1f\x7f|]|\xc2[\x80-\x9f]/g,
};

export function isValidName(name: string, language: Language): boolean {
  if (USUAL_NAME.test(name)) return true;
  const text = toUnicode(name);
  return VALID_NAME[language].test(name) && printable(text) === text;
}

/** Saves an entry whose names are all impossible from being lost. */
function substituteName(name: string, entry: Entry, owners: Owners): string {
  const stem = `${name.slice(0, 100)} renamed`.replace(/[^\w+.]+/g, "-")
    .replace(/^[\W_]+/, "");
  let substitute = stem;
  // The entry's line tells it from others with the same stem in one step.
  for (
    let n = entry.line ?? 2;
    (owners.get(substitute) ?? entry) !== entry;
    n++
  ) {
    substitute = `${stem}-${n}`;
  }
  owners.set(substitute, entry);
  return substitute;
}

function describe(
  { description }: Entry,
  names: readonly string[],
  language: Language,
  owners: Owners,
  report: Report,
): string | undefined {
  if (description === undefined) {
    // Terminfo would take the last name for the description.
    const isNeeded = names.length > 1 || /[=#@]/.test(names[0]);
    return language === "terminfo" && isNeeded
      ? `${displayName({ names })} terminal`
      : undefined;
  }
  const safe = description.replace(
    BAD_IN_DESCRIPTION[language],
    (char) => char === ":" ? ";" : " ",
  );
  if (safe !== description) {
    const message = `characters that ${language} cannot hold in a ` +
      "description are replaced";
    report(note("text-changed", message));
  }
  // In termcap a description is a name too, and must not capture another's.
  const captures = language === "termcap" && owners.has(safe) &&
    !names.includes(safe);
  return captures ? `${safe} terminal` : safe;
}

/** Whether all of an entry's names can stay as they are, as most can. */
function hasUsualNames(entry: Entry, owners: Owners): boolean {
  const { names } = entry;
  return names.length > 0 && names.length <= USUAL_NAME_COUNT &&
    names.every((name, at) =>
      USUAL_NAME.test(name) && names.indexOf(name) === at &&
      (owners.get(name) ?? entry) === entry
    );
}

/** The names that find an entry and can be written, with the others reported. */
function writableNames(
  entry: Entry,
  owners: Owners,
  language: Language,
  report: Report,
  substitutes: boolean,
): string[] | undefined {
  const owned = ownNames(entry, owners, report);
  if (owned.length === 0) {
    report(warning("duplicate-name", "left out: no name finds this entry"));
    return undefined;
  }
  const names = owned.filter((name) => isValidName(name, language));
  const isNameless = names.length === 0;
  for (const name of owned) {
    if (!isValidName(name, language)) {
      const message = `${
        quote(name)
      } cannot be a name in ${language}; left out`;
      const severity = isNameless && !substitutes ? "error" : "warning";
      report({ severity, code: "invalid-name", message });
    } else if (language === "terminfo" && name[0] === "_") {
      const message = `ncurses refuses ${quote(name)} for its first character`;
      report(warning("invalid-name", message));
    }
  }
  if (isNameless) {
    if (!substitutes) return undefined;
    names.push(substituteName(displayName({ names: owned }), entry, owners));
    report(warning("invalid-name", `written as ${quote(names[0])}`));
  }
  return names;
}

/**
 * The names to write, such that each finds the same entry under the other
 * language's rules. Undefined for an entry that no name finds.
 */
export function namesFor(
  entry: Entry,
  owners: Owners,
  language: Language,
  report: Report,
  substitutes = true,
): Names | undefined {
  const names = hasUsualNames(entry, owners)
    ? entry.names
    : writableNames(entry, owners, language, report, substitutes);
  return names && {
    names,
    description: describe(entry, names, language, owners, report),
  };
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
