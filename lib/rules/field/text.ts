// Mistakes in the text of a string, apart from its % codes.

import { byTermcapKey } from "../../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../../model/capabilities/usage.ts";
import type { Language } from "../../model/entry.ts";
import { SYNTAX } from "../../read/languages.ts";
import { cEscapesIn, startsWithKnownField } from "../../source/slips.ts";
import { fromUnicode, NUL, octalEscape } from "../../support/bytes.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { swallowsDelay } from "../../terminfo/delays.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import type { FieldCheck, Rule } from "../rule.ts";

const C_LETTERS: Readonly<Record<string, string>> = {
  "\\a": "\x07",
  "\\v": "\v",
};
const LAST_CODE_POINT = 0x10ffff;

/** The bytes that C or JavaScript makes of an escape. */
function meaningOf(spelling: string): string {
  if (spelling in C_LETTERS) return C_LETTERS[spelling];
  const code = parseInt(spelling.replace(/^\\.\{?/, ""), 16);
  const char = String.fromCodePoint(Math.min(code, LAST_CODE_POINT));
  return code === 0 ? NUL : spelling[1] === "x" ? char : fromUnicode(char);
}

const cEscape: FieldCheck = (field, language) => {
  const { source = "" } = field;
  const escapes = cEscapesIn(source, language);
  if (escapes.length === 0) return undefined;
  const [[spelling]] = escapes;
  const respell = (spelling: string, at = 0): string =>
    // After a %, a caret would be an operator.
    source[at - 1] === "%"
      ? meaningOf(spelling).replace(/[^]/g, octalEscape)
      : SYNTAX[language].escape(meaningOf(spelling));
  const message = `${quote(spelling)} is C's escape, and here sends the text ` +
    `${quote(spelling.slice(1))}; write ${respell(spelling)}`;
  // Old entries put a needless backslash after an ESC, and one may be a mistyped separator.
  if (/\\E\\[av]|\\x[\da-f](?![\da-f])/i.test(source)) return message;
  // In a file's name it may be a mistyped slash.
  if (/^(if|rf|iprog)=$/.test(terminfoKeyOf(field, language))) return message;
  let [rewrite, end] = ["", 0];
  for (const { 0: escape, index } of escapes) {
    const after = source.slice(index + 1, index + 12);
    if (startsWithKnownField(after, SYNTAX[language])) return message;
    rewrite += source.slice(end, index) + respell(escape, index);
    end = index + escape.length;
  }
  return { message, rewrite: rewrite + source.slice(end) };
};

const HTML_ENTITY = /&(?:lt|gt|amp|quot|apos|nbsp|#\d{2,3}|#x[\da-f]{2});/;

/** What web pages and mail archives make of a string's characters. */
const transferDamage: FieldCheck = ({ value, source = "" }) => {
  if (typeof value !== "string") return undefined;
  const entity = HTML_ENTITY.exec(source)?.[0];
  if (entity) {
    return quote(entity) +
      " is how HTML writes one character, and is sent as it stands; write that character";
  }
  // A label may well be just 3D.
  if (/^[^=]+=3D[^ ]/.test(source)) {
    return '"=3D" is how mail encodes "=", and here the 3D is sent; decode the mail, or write = for each =3D';
  }
  return source.includes("\xc2\xa0")
    ? "it holds a no-break space, as from a web page, which is sent as two bytes; write \\040 for a blank, or \\302\\240 if those are meant"
    : undefined;
};

const printedDelay = (language: Language): string =>
  `this is ${language}'s way to write a delay, and will be printed on the screen; `;

const terminfoDelay: FieldCheck = (field, language) => {
  const { value, source = "" } = field;
  if (language !== "termcap" || typeof value !== "string") return undefined;
  const delay = /\$<(\d[\d.]*\*?)[*/]*>/.exec(value)?.[1];
  if (!delay || !usageOf(terminfoKeyOf(field, language)).isSent) return;
  const lead = printedDelay("terminfo");
  if (/\$<[\d.*/]+>./.test(value.replace(/^\$<[\d.*/]+>/, ""))) {
    return lead +
      "termcap has no delay inside a string, so remove it, or put pad characters (\\200) in its place";
  }
  const message = `${lead}start the string with ${excerpt(delay)} instead`;
  const atEnd = /^([^=]+=)([^\d.*][^]*)\$<(\d+(?:\.\d)?)\/?(\*?)\/?>$/;
  return source.split("$<").length === 2 && atEnd.test(source)
    ? { message, rewrite: source.replace(atEnd, "$1$3$4$2") }
    : message;
};

const termcapDelay: FieldCheck = ({ key, value, source = "" }, language) => {
  if (language !== "terminfo" || typeof value !== "string") return undefined;
  const delay = /^\d+(?:\.\d)?\*?(?=\x1b|[\x01-\x1f]$)/.exec(value)?.[0];
  if (!delay || !usageOf(key).isSent) return undefined;
  const message = printedDelay("termcap") +
    `end the string with $<${excerpt(delay)}> instead`;
  if (/^(0\d\d|177|[23][0-7][0-7])/.test(delay)) {
    return `${message}, or put a \\ before it if it is an octal escape`;
  }
  const atStart = /^([^=]+=)(\d+(?:\.\d)?\*?)([^]*[^$])$/;
  return !source.includes("$<") && atStart.test(source)
    ? { message, rewrite: source.replace(atStart, "$1$3$$<$2>") }
    : message;
};

// A delay may also be computed, or be broken up on purpose by an empty one.
const BAD_DELAY =
  /\$<(?!(?:\d+(?:\.\d*)?|\.\d+)[*/]*>|[\d.]*[%$])(?:[^<>$%]{0,8}>|[\d.]+[*/]*)/;

const badDelay: FieldCheck = (field, language, entry) => {
  const { key, value, source } = field;
  if (language !== "terminfo" || typeof value !== "string") return undefined;
  const delay = BAD_DELAY.exec(value)?.[0];
  if (!delay || !usageOf(key).isSent) return undefined;
  const isOpen = /^\$<\d+[*/]*$/.test(delay) && source?.endsWith(delay);
  const message = `${quote(delay)} is no delay, and will be printed on the ` +
    `screen; write ${isOpen ? delay + ">" : "milliseconds, as in $<5>"}`;
  // A * or / may be the mistyped > itself.
  const isSure = isOpen && /\d$/.test(delay) && !entry?.mayGoOn(field);
  return isSure ? { message, rewrite: source + ">" } : message;
};

const delayAfterDollar: FieldCheck = ({ value }, language) => {
  if (language !== "terminfo" || typeof value !== "string") return undefined;
  const at = value.search(/(?<=\$)\$<[\d.]/);
  if (at <= 0 || !swallowsDelay(value.slice(0, at))) return undefined;
  return "ncurses prints a delay that follows a $ on the screen; put it elsewhere";
};

const emptyKey: FieldCheck = (field, language, entry) => {
  const { key, name, value } = field;
  if (value !== "" || !isKey(terminfoKeyOf(field, language))) return undefined;
  const message =
    "an empty key matches any input, which programs then swallow; remove or cancel it";
  const isTermcap = language === "termcap";
  const isStandard = isTermcap ? byTermcapKey(key) : /^\w{3,}$/.test(name);
  if (!isStandard || !entry || entry.mayGoOn(field)) return message;
  // Taken out, it would let a base's key or one of termcap's defaults show.
  const isHidden = entry.hasBases || (isTermcap && ASSUMED_KEYS.has(key));
  return { message, rewrite: isHidden ? name + "@" : "" };
};

export const TEXT_RULES: readonly Rule<FieldCheck>[] = [
  { code: "unportable-escape", kind: "c-escape", find: cEscape },
  { code: "unportable-escape", kind: "transfer-damage", find: transferDamage },
  { code: "wrong-language", kind: "delay", find: terminfoDelay },
  { code: "wrong-language", kind: "delay", find: termcapDelay },
  { code: "malformed-delay", find: badDelay },
  { code: "delay-as-text", find: delayAfterDollar },
  { code: "empty-key", find: emptyKey },
];
