// Slips of the hand that both the parsers and the rules have to recognize.

import type { Standard } from "../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import { error, type Finding } from "../model/diagnostic.ts";
import {
  ANY_TYPE,
  type CapabilityType,
  type Language,
  SIGNS,
} from "../model/entry.ts";
import { excerpt, quote } from "../support/printable.ts";
import { skipBlanks } from "./blocks.ts";
import type { Syntax } from "./syntax.ts";

const LONGEST_NAME = { termcap: 2, terminfo: 8 };
const C_ESCAPE = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|v|a)/;
const ANY_ESCAPE = new RegExp(`(${C_ESCAPE.source})|[\\\\^][^]`, "g");

/** The escapes in source text that C knows and the language does not. */
export function cEscapesIn(
  source: string,
  language: Language,
): RegExpExecArray[] {
  if (!C_ESCAPE.test(source)) return [];
  return [...source.matchAll(ANY_ESCAPE)].filter(([, escape]) =>
    escape && (escape !== "\\a" || language === "termcap")
  );
}

/** The standard capability whose name a text starts with, and the rest of it. */
export function leadingName(
  text: string,
  { language, byKey, byName }: Syntax,
): { standard: Standard; rest: string } | undefined {
  for (let end = LONGEST_NAME[language]; end >= 2; end--) {
    const name = text.slice(0, end);
    const standard = byKey(name + "=") ?? byName(name);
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

/** Whether text starts with a field that programs know, with the sign of its type. */
export function startsWithKnownField(text: string, syntax: Syntax): boolean {
  const [, name, sign] =
    /^(\w+|[^]\d|k;)(=|#(?=\d)|@|(?=[\s,;:.]|$))/.exec(text) ?? [];
  if (name === undefined) return false;
  if (sign === ANY_TYPE) return !!syntax.byName(name);
  const key = name + (sign || SIGNS.boolean);
  return key === syntax.reference + "=" || !!syntax.byKey(key) ||
    (syntax.language === "terminfo" && (WELL_KNOWN.has(key) || key === "Tc?"));
}

/** What belongs between two fields, in place of `gap`. Lines and indentation stay. */
export function separatorFor(gap: string, syntax: Syntax): string {
  const lineEnd = gap.lastIndexOf("\n");
  return lineEnd < 0
    ? syntax.betweenFields
    : syntax.betweenLines(gap.slice(lineEnd + 1) || "\t");
}

// A dot straight before a name may comment it out, and so is no separator.
const FLAG_OR_NUMBER = {
  termcap: /^(\w\w(?:#\d+)?)((?:[,;]|(?<=#\d+)#(?=\D)|\.(?=\s|$))?\s*)/,
  terminfo:
    /^(\w+(?:#(?:0x[\da-fA-F]+|\d+))?)((?:[;:]|(?<=#\d+)#(?=\D)|\.(?=\s|$))?\s*)/,
};

/** Flags and numbers that have the wrong separator after them, or none, with the right one. */
function separated(text: string, syntax: Syntax): string | undefined {
  let result = "";
  for (let mark = "";;) {
    const [whole, field = "", gap] =
      FLAG_OR_NUMBER[syntax.language].exec(text) ?? [];
    if (!whole || !startsWithKnownField(field, syntax)) {
      return result && startsWithKnownField(text, syntax)
        ? result + text
        : undefined;
    }
    text = text.slice(whole.length);
    // After a last flag, a mark may be a mistyped @, unless it has been the separator.
    if (text === "") {
      return field.includes("#") || ["", mark].includes(gap.trim())
        ? result + field
        : undefined;
    }
    if (/^[=#@]/.test(text)) return result ? result + whole + text : undefined;
    mark = gap.trim();
    result += field + separatorFor(gap, syntax);
  }
}

// Any other first character may be the mistyped sign itself.
const ESCAPED_START = /\\[Enrtbf]|\\0[0-7]{2}|\^[@-Z[\]_]|\^\^$/.source;
const VALUE_AFTER_NAME = {
  number: /^[#= ]{0,3}(\d+|0x[\da-fA-F]+)$/,
  // Termcap's names all have two letters, so a delay cannot be the end of one.
  termcap: new RegExp(`^(?:#| +=)?((?:\\d[\\d.*]*)?(?:${ESCAPED_START}).*)$`),
  terminfo: new RegExp(`^#?((?:${ESCAPED_START}).*)$`),
};

function withSign(text: string, syntax: Syntax): string | undefined {
  const { language } = syntax;
  const { standard, rest = "" } = leadingName(text, syntax) ?? {};
  // Vendors and applications spell their own termcap codes with capitals.
  if (
    !standard || standard.type === "boolean" ||
    (language === "termcap" && /^[A-Z]/.test(text))
  ) return undefined;
  // vt100 is more likely part of a base's name, or of a path.
  if (/^vt\d/.test(text)) return undefined;
  const { type, terminfoKey } = standard;
  // A label is plain text, whose first letter makes an escape of a mistyped sign.
  if (
    type === "string" && !usageOf(terminfoKey).isSent && !isKey(terminfoKey)
  ) return undefined;
  const pattern = VALUE_AFTER_NAME[type === "number" ? type : language];
  const value = pattern.exec(rest)?.[1];
  return value && standard[language] + SIGNS[type] + value;
}

/** The text that was surely meant, where a sign or a separator is wrong, lacking or stray. */
export function repaired(text: string, syntax: Syntax): string | undefined {
  if (text[0] !== "\\") {
    return separated(text, syntax) ?? withSign(text, syntax);
  }
  const rest = text.slice(skipBlanks(text, 1));
  return rest === "" ||
      (/^[^A-Z]/.test(rest) && startsWithKnownField(rest, syntax))
    ? rest
    : undefined;
}

/** What to write for a field that lacks the sign or separator after its name, sure or not. */
export function probablyMeant(
  text: string,
  syntax: Syntax,
): string | undefined {
  const sure = repaired(text, syntax);
  if (sure) return excerpt(sure.replace(/\\?\n\s*:?/g, ""));
  const { standard, rest = "" } = leadingName(text, syntax) ?? {};
  if (!standard || rest === "") return undefined;
  const name = standard[syntax.language];
  if (standard.type !== "boolean") return spelledAs(name, standard.type, rest);
  const next = rest.replace(/^\W+/, "");
  return excerpt(
    next ? name + syntax.betweenFields + next : `${name} or ${name}@`,
  );
}

export function notAField(text: string): Finding {
  return error("syntax-error", `${quote(text)} is not a field`, "not-a-field");
}

/** A parser's error about a field, with what to write instead. */
export function withRemedy(
  finding: Finding,
  source: string,
  syntax: Syntax,
): Finding {
  const rewrite = repaired(source, syntax);
  const isNoField = finding.kind === "not-a-field";
  const meant = (isNoField || rewrite) && probablyMeant(source, syntax);
  const remedy = rewrite === ""
    ? "; remove it"
    : meant && finding.code === "syntax-error"
    ? `; did you mean ${meant}?`
    : isNoField
    ? "; write a name, name#number or name=string"
    : "";
  return { ...finding, message: finding.message + remedy, rewrite };
}

const END_SHOWN = 24;

/** How to end a field whose text is `typed`, given what that may have been meant to be. */
export function adviceOnEnd(
  start: string,
  typed: string,
  [first, second]: readonly string[],
  { separator, separatorName }: Syntax,
): string {
  const shown = (text: string): string => {
    const isLong = text.length > END_SHOWN;
    return quote((isLong ? "..." : start) + text.slice(-END_SHOWN) + separator);
  };
  if (start + first === "") return "add one";
  const advice = `put a ${separatorName} after it: write ${shown(first)}`;
  if (second === undefined) return advice;
  const tail = typed.slice(second.length);
  const doubt = tail.trim()
    ? `the ${quote(tail)} belongs`
    : "the blanks belong";
  return `${advice} if ${doubt} to it, or else ${shown(second)}`;
}
