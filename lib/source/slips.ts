// Slips of the hand that both the parsers and the rules have to recognize.

import {
  byTermcapCode,
  byTermcapKey,
  byTerminfoName,
  type Standard,
} from "../model/capabilities/lookup.ts";
import { error, type Finding } from "../model/diagnostic.ts";
import { type CapabilityType, type Language, SIGNS } from "../model/entry.ts";
import { excerpt, quote } from "../support/printable.ts";
import { skipBlanks } from "./blocks.ts";

const LONGEST_NAME = 8;
const C_ESCAPE = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|v|a)/;
const ANY_ESCAPE = new RegExp(`(${C_ESCAPE.source})|[\\\\^][^]`, "g");

function isForeign(
  escape: string | undefined,
  language: Language,
): escape is string {
  return !!escape && (escape !== "\\a" || language === "termcap");
}

/** The first escape in source text that C knows and the language does not. */
export function cEscapeIn(
  source: string,
  language: Language,
): string | undefined {
  if (!C_ESCAPE.test(source)) return undefined;
  return Array.from(source.matchAll(ANY_ESCAPE), ([, escape]) => escape)
    .find((escape) => isForeign(escape, language));
}

/** Source text with each such escape replaced. */
export function replaceCEscapes(
  source: string,
  language: Language,
  respell: (escape: string, at: number) => string,
): string {
  return source.replace(
    ANY_ESCAPE,
    (whole, escape: string | undefined, at: number) =>
      isForeign(escape, language) ? respell(escape, at) : whole,
  );
}

/** The standard capability whose name a text starts with, and the rest of it. */
export function leadingName(
  text: string,
  language: Language,
): { standard: Standard; rest: string } | undefined {
  for (let end = language === "termcap" ? 2 : LONGEST_NAME; end >= 2; end--) {
    const name = text.slice(0, end);
    const standard = language === "termcap"
      ? byTermcapKey(name + "=") ?? byTermcapCode(name)
      : byTerminfoName(name);
    if (standard) return { standard, rest: text.slice(name.length) };
  }
}

/** How a field of this type is written, with `text` for its value if that suits. */
export function spelledAs(
  name: string,
  type: CapabilityType,
  text: string,
): string {
  if (type === "boolean") return excerpt(name);
  const value = type === "number"
    ? /^[#=\s]*(\d\w*)\s*$/.exec(text)?.[1] ?? "NUMBER"
    : text.replace(/^\s+=?|^[^\w\\^]{1,2}=/, "") || "STRING";
  return excerpt(name + SIGNS[type] + value);
}

/** What to write for a field that lacks the sign or separator after its name. */
export function withSeparator(
  text: string,
  language: Language,
): string | undefined {
  const { standard, rest = "" } = leadingName(text, language) ?? {};
  if (!standard || rest === "") return undefined;
  const name = standard[language];
  return standard.type === "boolean"
    ? excerpt(name + (language === "termcap" ? ":" : ", ") + rest.trim())
    : spelledAs(name, standard.type, rest);
}

/** The standard capability that the text of a field gives, with the sign of its type. */
function standardIn(text: string, language: Language): Standard | undefined {
  const [, name, sign] = /^(\w+|[^]\d|k;)([=#@]|$)/.exec(text) ?? [];
  const standard = name &&
    (language === "termcap" ? byTermcapCode : byTerminfoName)(name);
  return standard && (sign === "@" || (sign || "?") === SIGNS[standard.type])
    ? standard
    : undefined;
}

/** Whether text starts with a field that terminfo knows. */
export function isTerminfoField(text: string): boolean {
  return text.startsWith("use=") || !!standardIn(text, "terminfo");
}

/** The field that was surely meant, where its sign or a separator is wrong, lacking or stray. */
export function repaired(text: string, language: Language): string | undefined {
  // Vendors and applications spell their own termcap codes with capitals.
  if (language === "termcap" && /^\\?[A-Z]/.test(text)) return undefined;
  if (/^\\[ \t]*$/.test(text)) return "";
  if (text[0] === "\\") {
    const rest = text.slice(skipBlanks(text, 1));
    return standardIn(rest, language) || /^(tc|use)=/.test(rest)
      ? rest
      : undefined;
  }
  const words = text.split(/[ \t]+/);
  if (
    language === "terminfo" && words.length > 1 && words.every(isTerminfoField)
  ) return words.join(", ");
  const { standard, rest = "" } = leadingName(text, language) ?? {};
  if (!standard) return undefined;
  const name = standard[language];
  if (standard.type === "boolean") {
    return language === "termcap" && standardIn(rest, language)
      ? `${name}:${rest}`
      : undefined;
  }
  // Termcap's names all have two letters, so a delay cannot be the end of one.
  const string = language === "termcap"
    ? /^#?([\d.*]*[\\^].*)$/
    : /^#?([\\^].*)$/;
  const value =
    (standard.type === "number" ? /^[#= ]{0,3}(\d+|0x[\da-fA-F]+)$/ : string)
      .exec(rest)?.[1];
  return value && name + SIGNS[standard.type] + value;
}

export function notAField(text: string, language: Language): Finding {
  const rewrite = repaired(text, language);
  const meant = rewrite ? excerpt(rewrite) : withSeparator(text, language);
  const remedy = rewrite === ""
    ? "remove it"
    : meant
    ? `did you mean ${meant}?`
    : "write a name, name#number or name=string";
  return {
    ...error(
      "syntax-error",
      `${quote(text)} is not a field; ${remedy}`,
      "not-a-field",
    ),
    rewrite,
  };
}
