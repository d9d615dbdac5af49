// Mistakes in a field's name, or in the sign after it.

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
import { excerpt } from "../../support/printable.ts";
import { escape } from "../../termcap/escapes.ts";
import { VENDOR_CODES } from "../../translate/dialects.ts";
import { adviceToRename } from "../controls/functions.ts";
import type { Advice, FieldRule } from "../rule.ts";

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

/** A rule about the fields that no table knows. */
function forUnknown(find: FieldRule["find"]): FieldRule["find"] {
  return (field, language) =>
    isKnown(field, language) ? undefined : find(field, language);
}

function wrongType(
  { key, name, value, source = "" }: Field,
  language: Language,
): Advice | undefined {
  const standard = language === "termcap" && byTermcapCode(name);
  const [expected] = standard ? [standard.type] : wellKnownTypes(name);
  if (!expected || value === null) return undefined;
  const text = typeof value === "string" ? escape(value) : "";
  const outcome = language === "termcap" ? "will not see" : "tic drops";
  const message =
    `programs look for a ${expected}, and ${outcome} this ${typeOf(key)}; ` +
    `write ${spelledAs(name, expected, text)}, or use another name`;
  return {
    message,
    rewrite: standard ? repaired(source, SYNTAX[language]) : undefined,
  };
}

/** Whatever is wrong with its name, its value may show which one was meant. */
function unlessRenamed(lead: string): FieldRule["review"] {
  return (advice, { value }, { language, has }) => {
    const renaming = adviceToRename(value, language, has);
    return renaming ? `${lead}; ${renaming}` : advice;
  };
}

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

function describeName(language: Language): string {
  return `this is ${
    oppositeOf(language)
  }'s name, which ${language} programs do not look for`;
}

/** Any two letters may be a code of the user's own. */
function mayBePrivate({ key, name }: Field): boolean {
  return name.length <= 2 && key !== REFERENCE_KEY.termcap;
}

function otherLanguage(field: Field, language: Language): Advice | undefined {
  const meant = nameMeant(field, language);
  if (meant === undefined) return undefined;
  if (mayBePrivate(field)) {
    return `${
      describeName(language)
    }; unless it is a code of your own, write ${meant}`;
  }
  const type = byTerminfoName(field.name)?.type ?? "string";
  const isSound = field.value === null || type === typeOf(field.key);
  return {
    message: `${describeName(language)}; write ${meant}`,
    rewrite: isSound ? renamed(field, meant) : undefined,
  };
}

/** Beside the capability that it seems to name, a field is something else. */
const besideMeant: FieldRule["review"] = (
  advice,
  field,
  { language, has, owns },
) => {
  const meant = namesakeOf(field, language);
  if (!meant) return advice;
  const renaming = adviceToRename(
    field.value,
    language,
    (one) => one === meant || has(one),
  );
  if (renaming && mayBePrivate(field)) {
    return `${describeName(language)}; ${renaming}`;
  }
  if (mayBePrivate(field) && has(meant)) {
    const message =
      `no program looks for this code unless it is your own: ${
        oppositeOf(language)
      }'s ` +
      `${field.name} is ${
        meant[language]
      } here, and the entry has that already`;
    return { severity: "note", message };
  }
  return owns(meant)
    ? `${describeName(language)}; the entry has ${
      meant[language]
    } too, so remove one`
    : advice;
};

/** Whether an unknown name is more likely a standard one with its value run in. */
function runsIntoValue({ name, value }: Field, language: Language): boolean {
  const { standard, rest = "" } = leadingName(name, SYNTAX[language]) ?? {};
  if (!standard || rest === "") return false;
  if (/[^\w.+-]|^\W$/.test(rest)) return true;
  if (value !== true) return false;
  if (standard.type === "number") return /^(\d+|0x[\da-f]+)$/i.test(rest);
  // Termcap has no flags of more than two letters, and terminfo has users' words.
  return language === "termcap" ||
    (standard.type === "string" && standard.terminfo.length > 2);
}

function missingSign(field: Field, language: Language): Advice | undefined {
  if (nameMeant(field, language) || !runsIntoValue(field, language)) return;
  const text = field.source ?? field.name;
  const message =
    "something is missing after a standard name, so all of this is " +
    `read as an unknown one; write ${probablyMeant(text, SYNTAX[language])}`;
  return { message, rewrite: repaired(text, SYNTAX[language]) };
}

function misspelled(field: Field, language: Language): Advice | undefined {
  const { name, value } = field;
  const meant = WELL_KNOWN_SPELLINGS.get(name.toLowerCase());
  if (value === null || meant === undefined || meant === name) return undefined;
  const message = `programs look for this name in other letter case; write ${
    excerpt(meant)
  }`;
  return {
    message,
    rewrite: language === "terminfo" ? renamed(field, meant) : undefined,
  };
}

function capitalizedReference(
  field: Field,
  language: Language,
): Advice | undefined {
  if (!/^(tc|use)=$/i.test(field.key) || nameMeant(field, language)) {
    return undefined;
  }
  const { reference } = SYNTAX[language];
  return {
    message:
      `programs look only for ${reference}=, so nothing is inherited; write ${reference}=`,
    rewrite: renamed(field, reference),
  };
}

/** Unless its value names an entry, it may be a capability of the user's own. */
const namesAnEntry: FieldRule["review"] = (advice, { value }, { isEntry }) =>
  isEntry(String(value)) ? advice : undefined;

export const NAME_RULES: readonly FieldRule[] = [
  {
    code: "misspelled-capability",
    kind: "reference",
    severity: "warning",
    find: forUnknown(capitalizedReference),
    review: namesAnEntry,
  },
  {
    code: "wrong-type",
    severity: "warning",
    find: forUnknown(wrongType),
    review: unlessRenamed("programs look for no string with this name"),
  },
  {
    code: "wrong-language",
    severity: "warning",
    kind: "name",
    find: forUnknown(otherLanguage),
    review: besideMeant,
  },
  {
    code: "missing-separator",
    severity: "warning",
    kind: "missing-sign",
    find: forUnknown(missingSign),
  },
  {
    code: "misspelled-capability",
    severity: "warning",
    find: forUnknown(misspelled),
  },
];
