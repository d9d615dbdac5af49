// Mistakes in the text of a string, apart from its % codes.

import {
  byTermcapKey,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../../model/capabilities/usage.ts";
import type { Language } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { SYNTAX } from "../../read/languages.ts";
import {
  cEscapeIn,
  isTerminfoField,
  replaceCEscapes,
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
  { source = "" }: Field,
  language: Language,
): Advice | undefined {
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
  // Old entries put a needless backslash before a letter now and then.
  const isSure = !/\\v|\\x[\da-f](?![\da-f])/i.test(source);
  return {
    message,
    rewrite: isSure ? replaceCEscapes(source, language, respell) : undefined,
  };
}

/** The name of a field that a string seems to have swallowed. */
function swallowedName(value: string, language: Language): string | undefined {
  if (language === "terminfo") {
    return Array.from(value.matchAll(/[ \t](\w{2,8})[=#]/g), ([, name]) => name)
      .find((name) => name === "use" || byTerminfoName(name));
  }
  return Array.from(
    value.matchAll(/(?<=[^\x1b])([a-z]\w)=(?=[\x01-\x1f])/g),
    ([, code]) => code,
  )
    .find((code) => byTermcapKey(code + "="));
}

function runsOn(
  { value, source = "" }: Field,
  language: Language,
): Advice | undefined {
  const next = typeof value === "string" && /[=#]/.test(value) &&
    swallowedName(value, language);
  if (!next) return undefined;
  const message =
    `the string runs on into ${quote(next)}, which is sent as text; ` +
    `put a ${language === "termcap" ? "colon" : "comma"} before it`;
  // In termcap no blank shows where the string was meant to end.
  const rewrite = language === "terminfo"
    ? source.replace(
      /(?<![ \t\\])[ \t]+(?=(\w+[=#]))/g,
      (blanks, start: string) => isTerminfoField(start) ? "," + blanks : blanks,
    )
    : source;
  return { message, rewrite: rewrite === source ? undefined : rewrite };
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
  const message = language === "termcap"
    ? "this is terminfo's way to write a delay, and will be printed on the " +
      `screen; start the string with ${excerpt(delay)} instead`
    : "this is termcap's way to write a delay, and will be printed on the " +
      `screen; end the string with $<${excerpt(delay)}> instead`;
  return { message, rewrite: withDelayMoved(field.source ?? "", language) };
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
    rewrite: isOpen ? source + ">" : undefined,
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
  { key, name },
  { hasBases, language },
) => ({
  message: EMPTY_KEY,
  rewrite: !(language === "termcap" ? byTermcapKey(key) : name.length > 2)
    ? undefined
    : hasBases || (language === "termcap" && ASSUMED_KEYS.has(key))
    ? name + "@"
    : "",
});

export const TEXT_RULES: readonly FieldRule[] = [
  {
    code: "unportable-escape",
    severity: "warning",
    kind: "c-escape",
    find: cEscape,
  },
  {
    code: "missing-separator",
    severity: "warning",
    kind: "runs-on",
    find: runsOn,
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
