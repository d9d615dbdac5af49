// Mistakes in the text of a string, apart from its % codes.

import {
  byTermcapKey,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../../model/capabilities/usage.ts";
import type { Language } from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { cEscapeIn } from "../../source/slips.ts";
import { fromUnicode, NUL } from "../../support/bytes.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { escape } from "../../termcap/escapes.ts";
import { swallowsDelay } from "../../terminfo/delays.ts";
import { terminfoKeyOf } from "../../translate/to_terminfo.ts";
import type { FieldRule } from "../rule.ts";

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

function cEscape({ source }: Field, language: Language): string | undefined {
  const spelling = source && cEscapeIn(source, language);
  if (!spelling) return undefined;
  return `${quote(spelling)} is C's escape, and here sends the text ${
    quote(spelling.slice(1))
  }; write ${escape(meaningOf(spelling))}`;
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

function runsOn({ value }: Field, language: Language): string | undefined {
  const next = typeof value === "string" && /[=#]/.test(value) &&
    swallowedName(value, language);
  if (!next) return undefined;
  return `the string runs on into ${quote(next)}, which is sent as text; ` +
    `put a ${language === "termcap" ? "colon" : "comma"} before it`;
}

function otherDelay(field: Field, language: Language): string | undefined {
  const { value } = field;
  if (typeof value !== "string") return undefined;
  const pattern = language === "termcap"
    ? /\$<(\d[\d.]*\*?)[*/]*>/
    : /^(\d+(?:\.\d)?\*?)(?=\x1b|[\x01-\x1f]$)/;
  const delay = pattern.exec(value)?.[1];
  if (!delay || !usageOf(terminfoKeyOf(field, language)).isSent) return;
  return language === "termcap"
    ? "this is terminfo's way to write a delay, and will be printed on the " +
      `screen; start the string with ${excerpt(delay)} instead`
    : "this is termcap's way to write a delay, and will be printed on the " +
      `screen; end the string with $<${excerpt(delay)}> instead`;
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

function emptyKey(field: Field, language: Language): string | undefined {
  if (field.value !== "" || !isKey(terminfoKeyOf(field, language))) return;
  return "an empty key matches any input, which programs then swallow; " +
    "remove or cancel it";
}

export const TEXT_RULES: readonly FieldRule[] = [
  {
    scope: "field",
    code: "unportable-escape",
    severity: "warning",
    find: cEscape,
  },
  {
    scope: "field",
    code: "missing-separator",
    severity: "warning",
    find: runsOn,
  },
  {
    scope: "field",
    code: "wrong-language",
    severity: "warning",
    find: otherDelay,
  },
  {
    scope: "field",
    code: "delay-as-text",
    severity: "warning",
    find: delayAfterDollar,
  },
  { scope: "field", code: "empty-key", severity: "warning", find: emptyKey },
];
