// Mistakes in the text of a string, apart from its % codes.

import { byTermcapKey } from "../../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../../model/capabilities/usage.ts";
import { type Language, oppositeOf } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { SYNTAX } from "../../read/languages.ts";
import {
  cEscapeIn,
  replaceCEscapes,
  startsWithKnownField,
} from "../../source/slips.ts";
import { fromUnicode, NUL, octalEscape } from "../../support/bytes.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { swallowsDelay } from "../../terminfo/delays.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import type { Advice, FieldRule } from "../rule.ts";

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

function cEscape(
  field: Field,
  language: Language,
): Advice | undefined {
  const { source = "" } = field;
  const spelling = cEscapeIn(source, language);
  if (!spelling) return undefined;
  const respell = (spelling: string, at = 0): string =>
    // After a %, a caret would be an operator.
    source[at - 1] === "%"
      ? meaningOf(spelling).replace(/[^]/g, octalEscape)
      : SYNTAX[language].escape(meaningOf(spelling));
  const message = `${quote(spelling)} is C's escape, and here sends the text ${
    quote(spelling.slice(1))
  }; write ${respell(spelling)}`;
  // Old entries put a needless backslash after an ESC, and one may be a mistyped separator.
  let isSure = !/\\E\\[av]|\\x[\da-f](?![\da-f])/i.test(source);
  // In a file's name it may be a mistyped slash.
  isSure &&= !/^(if|rf|iprog)=$/.test(terminfoKeyOf(field, language));
  const rewrite = replaceCEscapes(source, language, (spelling, at) => {
    isSure &&= !startsWithKnownField(
      source.slice(at + 1, at + 12),
      SYNTAX[language],
    );
    return respell(spelling, at);
  });
  return { message, rewrite: isSure ? rewrite : undefined };
}

const HTML_ENTITY = /&(?:lt|gt|amp|quot|apos|nbsp|#\d{2,3}|#x[\da-f]{2});/;

/** What web pages and mail archives make of a string's characters. */
function transferDamage({ value, source = "" }: Field): Advice | undefined {
  if (typeof value !== "string") return undefined;
  const entity = HTML_ENTITY.exec(source)?.[0];
  if (entity) {
    return `${
      quote(entity)
    } is how HTML writes one character, and is sent as it stands; write that character`;
  }
  // A label may well be just 3D.
  if (/^[^=]+=3D[^ ]/.test(source)) {
    return '"=3D" is how mail encodes "=", and here the 3D is sent; decode the mail, or write = for each =3D';
  }
  return source.includes("\xc2\xa0")
    ? "it holds a no-break space, as from a web page, which is sent as two bytes; write \\040 for a blank, or \\302\\240 if those are meant"
    : undefined;
}

/** A field's text with its one delay at the other end, if it is safe there. */
function withDelayMoved(
  source: string,
  language: Language,
): string | undefined {
  if (source.split("$<").length > (language === "termcap" ? 2 : 1)) {
    return undefined;
  }
  const moved = language === "termcap"
    ? source.replace(
      /^([^=]+=)([^\d.*][^]*)\$<(\d+(?:\.\d)?)\/?(\*?)\/?>$/,
      "$1$3$4$2",
    )
    : source.replace(/^([^=]+=)(\d+(?:\.\d)?\*?)([^]*[^$])$/, "$1$3$$<$2>");
  return moved === source ? undefined : moved;
}

function otherDelay(field: Field, language: Language): Advice | undefined {
  const { value } = field;
  if (typeof value !== "string") return undefined;
  const pattern = language === "termcap"
    ? /\$<(\d[\d.]*\*?)[*/]*>/
    : /^(\d+(?:\.\d)?\*?)(?=\x1b|[\x01-\x1f]$)/;
  const delay = pattern.exec(value)?.[1];
  if (!delay || !usageOf(terminfoKeyOf(field, language)).isSent) return;
  const start = `this is ${
    oppositeOf(language)
  }'s way to write a delay, and will be printed on the screen; `;
  if (
    language === "termcap" &&
    /\$<[\d.*/]+>./.test(value.replace(/^\$<[\d.*/]+>/, ""))
  ) {
    return start +
      "termcap has no delay inside a string, so remove it, or put pad characters (\\200) in its place";
  }
  const remedy = language === "termcap"
    ? `start the string with ${excerpt(delay)} instead`
    : `end the string with $<${excerpt(delay)}> instead`;
  return language === "terminfo" && /^(0\d\d|177|[23][0-7][0-7])/.test(delay)
    ? `${start}${remedy}, or put a \\ before it if it is an octal escape`
    : {
      message: start + remedy,
      rewrite: withDelayMoved(field.source ?? "", language),
    };
}

// A delay may also be computed, or be broken up on purpose by an empty one.
const BAD_DELAY =
  /\$<(?!(?:\d+(?:\.\d*)?|\.\d+)[*/]*>|[\d.]*[%$])(?:[^<>$%]{0,8}>|[\d.]+[*/]*)/;

function badDelay(
  { key, value, source }: Field,
  language: Language,
): Advice | undefined {
  const delay = language === "terminfo" && typeof value === "string" &&
    BAD_DELAY.exec(value)?.[0];
  if (!delay || !usageOf(key).isSent) return undefined;
  const isOpen = /^\$<\d+[*/]*$/.test(delay) && source?.endsWith(delay);
  return {
    message: `${
      quote(delay)
    } is no delay, and will be printed on the screen; write ${
      isOpen ? delay + ">" : "milliseconds, as in $<5>"
    }`,
    // A * or / may be the mistyped > itself.
    rewrite: isOpen && /\d$/.test(delay) ? source + ">" : undefined,
  };
}

function delayAfterDollar(
  { value }: Field,
  language: Language,
): string | undefined {
  if (language !== "terminfo" || typeof value !== "string") return undefined;
  const at = value.search(/(?<=\$)\$<[\d.]/);
  if (at <= 0 || !swallowsDelay(value.slice(0, at))) return undefined;
  return "ncurses prints a delay that follows a $ on the screen; put it elsewhere";
}

const EMPTY_KEY =
  "an empty key matches any input, which programs then swallow; remove or cancel it";

function emptyKey(field: Field, language: Language): Advice | undefined {
  return field.value === "" && isKey(terminfoKeyOf(field, language))
    ? EMPTY_KEY
    : undefined;
}

/** Taken out, it would let a base's key or one of termcap's defaults show. */
const noSuchKey: FieldRule["review"] = (
  _,
  field,
  { hasBases, language, mayGoOn },
) => {
  const { key, name } = field;
  const isStandard = language === "termcap"
    ? byTermcapKey(key)
    : /^\w{3,}$/.test(name);
  if (!isStandard || mayGoOn(field)) return EMPTY_KEY;
  const isHidden = hasBases ||
    (language === "termcap" && ASSUMED_KEYS.has(key));
  return { message: EMPTY_KEY, rewrite: isHidden ? name + "@" : "" };
};

const unlessCutOff: FieldRule["review"] = (advice, field, { mayGoOn }) =>
  typeof advice !== "string" && mayGoOn(field) ? advice.message : advice;

export const TEXT_RULES: readonly FieldRule[] = [
  {
    code: "unportable-escape",
    severity: "warning",
    kind: "c-escape",
    find: cEscape,
  },
  {
    code: "unportable-escape",
    severity: "warning",
    kind: "transfer-damage",
    find: transferDamage,
  },
  {
    code: "wrong-language",
    severity: "warning",
    kind: "delay",
    find: otherDelay,
  },
  {
    code: "malformed-delay",
    severity: "warning",
    find: badDelay,
    review: unlessCutOff,
  },
  {
    code: "delay-as-text",
    severity: "warning",
    find: delayAfterDollar,
  },
  {
    code: "empty-key",
    severity: "warning",
    find: emptyKey,
    review: noSuchKey,
  },
];
