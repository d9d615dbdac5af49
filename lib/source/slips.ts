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

const LONGEST_NAME = 8;
const C_ESCAPE = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|v|a)/;
const ANY_ESCAPE = new RegExp(`(${C_ESCAPE.source})|[\\\\^][^]`, "g");

/** The first escape in source text that C knows and the language does not. */
export function cEscapeIn(
  source: string,
  language: Language,
): string | undefined {
  if (!C_ESCAPE.test(source)) return undefined;
  return Array.from(source.matchAll(ANY_ESCAPE), ([, escape]) => escape)
    .find((escape) => escape && (escape !== "\\a" || language === "termcap"));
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
    : text.replace(/^\s+=?/, "") || "STRING";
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

export function notAField(text: string, language: Language): Finding {
  const meant = withSeparator(text, language);
  const remedy = meant
    ? `did you mean ${meant}?`
    : "write a name, name#number or name=string";
  return error("syntax-error", `${quote(text)} is not a field; ${remedy}`);
}
