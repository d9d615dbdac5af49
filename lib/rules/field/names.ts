// Mistakes in the name of a field that no table knows, or in the sign after it.

import {
  byTermcapCode,
  byTermcapKey,
  byTerminfoKey,
  byTerminfoName,
  type Standard,
} from "../../model/capabilities/lookup.ts";
import {
  WELL_KNOWN,
  wellKnownTypes,
} from "../../model/capabilities/user_defined.ts";
import {
  ANY_TYPE,
  type Language,
  nameOf,
  oppositeOf,
  REFERENCE_KEY,
  typeOf,
} from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { SYNTAX } from "../../read/languages.ts";
import {
  leadingName,
  probablyMeant,
  repaired,
  spelledAs,
} from "../../source/slips.ts";
import { escape } from "../../termcap/escapes.ts";
import { VENDOR_CODES } from "../../translate/dialects.ts";
import { adviceToRename } from "../controls/functions.ts";
import type { FieldCheck, Rule } from "../rule.ts";

const WELL_KNOWN_SPELLINGS = new Map(
  [...WELL_KNOWN.keys()].map(nameOf).filter((name) => name.length > 3)
    .map((name) => [name.toLowerCase(), name]),
);

export function isKnown({ key, name }: Field, language: Language): boolean {
  if (WELL_KNOWN.has(key) || key === REFERENCE_KEY[language]) return true;
  if (key.endsWith(ANY_TYPE) && wellKnownTypes(name).length > 0) return true;
  if (language === "terminfo") return !!byTerminfoKey(key);
  if (key.endsWith(ANY_TYPE)) return !!byTermcapCode(name);
  return !!byTermcapKey(key) || (key.endsWith("=") && VENDOR_CODES.has(name));
}

const wrongType: FieldCheck = (field, language, entry) => {
  const { key, name, value, source = "" } = field;
  const standard = language === "termcap" && byTermcapCode(name);
  const [expected] = standard ? [standard.type] : wellKnownTypes(name);
  if (!expected || value === null) return undefined;
  // Its value may show which name was meant.
  const renaming = entry && adviceToRename(value, language, entry.has);
  if (renaming) {
    return `programs look for no string with this name; ${renaming}`;
  }
  const text = typeof value === "string" ? escape(value) : "";
  const outcome = language === "termcap" ? "will not see" : "tic drops";
  const message =
    `programs look for a ${expected}, and ${outcome} this ${typeOf(key)}; ` +
    `write ${spelledAs(name, expected, text)}, or use another name`;
  const rewrite = standard ? repaired(source, SYNTAX[language]) : undefined;
  return { message, rewrite };
};

/** The capability that has a field's name in the other language. */
function namesakeOf(
  { key, name }: Field,
  language: Language,
): Standard | undefined {
  const { byKey, byName } = SYNTAX[oppositeOf(language)];
  return byKey(key) ?? byName(name);
}

/** The name in `language` for a field that is named as in the other one. */
function nameMeant(field: Field, language: Language): string | undefined {
  const { key, name, value } = field;
  if (Object.values<string>(REFERENCE_KEY).includes(key)) {
    return SYNTAX[language].reference;
  }
  const other = namesakeOf(field, language);
  // Two letters of another type are more likely someone's own code.
  const isMeant = value === null || name.length > 2 ||
    other?.type === typeOf(key);
  return isMeant ? other?.[language] : undefined;
}

function renamed({ name, source }: Field, meant: string): string | undefined {
  return source?.startsWith(name)
    ? meant + source.slice(name.length)
    : undefined;
}

const otherLanguage: FieldCheck = (field, language, entry) => {
  const { key, name, value } = field;
  const meant = nameMeant(field, language);
  if (meant === undefined) return undefined;
  const other = oppositeOf(language);
  const lead =
    `this is ${other}'s name, which ${language} programs do not look for; `;
  const namesake = namesakeOf(field, language);
  if (name.length > 2 || key === REFERENCE_KEY.termcap) {
    if (namesake && entry?.owns(namesake)) {
      return `${lead}the entry has ${meant} too, so remove one`;
    }
    const type = byTerminfoName(name)?.type ?? "string";
    const isSound = value === null || type === typeOf(key);
    const rewrite = isSound ? renamed(field, meant) : undefined;
    return { message: `${lead}write ${meant}`, rewrite };
  }
  // Any two letters may be a code of the user's own, above all beside their namesake.
  const renaming = entry &&
    adviceToRename(value, language, (it) => it === namesake || entry.has(it));
  if (renaming) return lead + renaming;
  if (!entry?.has(namesake!)) {
    return `${lead}unless it is a code of your own, write ${meant}`;
  }
  const message = "no program looks for this code unless it is your own: " +
    `${other}'s ${name} is ${meant} here, and the entry has that already`;
  return { severity: "note", message };
};

/** Whether an unknown name is more likely a standard one with its value run in. */
export function runsIntoValue(
  { name, value }: Field,
  language: Language,
): boolean {
  const { standard, rest = "" } = leadingName(name, SYNTAX[language]) ?? {};
  if (!standard || rest === "") return false;
  if (/[^\w.+-]|^\W$/.test(rest)) return true;
  if (value !== true) return false;
  if (standard.type === "number") return /^(\d+|0x[\da-f]+)$/i.test(rest);
  // Termcap has no flags of more than two letters, and terminfo has users' words.
  return language === "termcap" ||
    (standard.type === "string" && standard.terminfo.length > 2);
}

const missingSign: FieldCheck = (field, language) => {
  if (nameMeant(field, language) || !runsIntoValue(field, language)) return;
  const text = field.source ?? field.name;
  const message =
    "something is missing after a standard name, so all of this is " +
    `read as an unknown one; write ${probablyMeant(text, SYNTAX[language])}`;
  return { message, rewrite: repaired(text, SYNTAX[language]) };
};

const letterCase: FieldCheck = (field, language) => {
  const { name, value } = field;
  const meant = WELL_KNOWN_SPELLINGS.get(name.toLowerCase());
  if (value === null || meant === undefined || meant === name) return undefined;
  return {
    message: `programs look for this name in other letter case; write ${meant}`,
    rewrite: language === "terminfo" ? renamed(field, meant) : undefined,
  };
};

const capitalized: FieldCheck = (field, language, entry) => {
  if (!/^(tc|use)=$/i.test(field.key) || nameMeant(field, language)) return;
  // Unless its value names an entry, it may be a capability of the user's own.
  if (entry && !entry.isEntry(String(field.value))) return undefined;
  const { reference } = SYNTAX[language];
  const message =
    `programs look only for ${reference}=, so nothing is inherited; write ${reference}=`;
  return { message, rewrite: renamed(field, reference) };
};

export const NAME_RULES: readonly Rule<FieldCheck>[] = [
  { code: "misspelled-capability", kind: "reference", find: capitalized },
  { code: "wrong-type", find: wrongType },
  { code: "wrong-language", kind: "name", find: otherLanguage },
  { code: "missing-separator", kind: "missing-sign", find: missingSign },
  { code: "misspelled-capability", find: letterCase },
];
