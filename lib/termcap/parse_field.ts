import { byTermcapCode, byTermcapKey } from "../model/capabilities/lookup.ts";
import { note, type Report, warning } from "../model/diagnostic.ts";
import { ANY_TYPE } from "../model/entry.ts";
import { Field } from "../model/field.ts";
import { skip } from "../source/blocks.ts";
import { cEscapesIn, notAField } from "../source/slips.ts";
import { checkOctalEscapes, readNumber } from "../source/values.ts";
import { quote } from "../support/printable.ts";
import { type Doubt, unescape } from "./escapes.ts";
import { readProgressField } from "./progress_fields.ts";

// A code is any two characters, such as k; or #4. Some systems allow words.
const CODE = /(?:\w{3,}|[!-[\]-~][!"$-<>?A-[\]-~])(?=[=#@]|[ \t\n]*$)/y;

/** Whether a field can have this code, and be read back with it. */
export function isCode(name: string): boolean {
  return /^[^.:][^:\n]*$/.test(name) && skip(CODE, name, 0) === name.length;
}

const INDENTED = note(
  "unportable-escape",
  "the indentation inside the string is left out; 4.4BSD sends it",
);

/** A string's text with `\e` and `^?` as all libraries read them, where they can be nothing else. */
function respelled(text: string, code: string): string {
  // Elsewhere than on these keys, ^? may be another control character, mistyped.
  if (text === "^?") return code === "kb" || code === "kD" ? "\\177" : text;
  return text.replace(/[\\^][^]/g, (escape, at: number) => {
    // Its backslash may be a mistyped colon or bracket.
    const isDoubtful = text.endsWith("\\E", at) ||
      (!!byTermcapCode(text.slice(at + 1, at + 3)) &&
        /^[=#@]?$/.test(text.charAt(at + 3)));
    return escape === "\\e" && !isDoubtful ? "\\E" : escape;
  });
}

function readString(text: string, code: string, report: Report): string {
  // The parser tells of indentation at the end, where a colon is missing.
  const doubt: Doubt = /\n[ \t]+[^ \t\n]/.test(text) ? { first: INDENTED } : {};
  const source = text.includes("\n") ? text.replace(/\n[ \t]*/g, "") : text;
  const value = unescape(source, doubt);
  checkOctalEscapes(source, code, report, "%\\068");
  // A rule tells of the graver mistake.
  if (doubt.first && cEscapesIn(source, "termcap").length === 0) {
    const meant = respelled(text, code);
    const rewrite = meant === text ? undefined : `${code}=${meant}`;
    // The \ of ^\ needs no second one, which then escapes what follows.
    const inOctal = source.replace(/\^\\\\:?$/, "\\034:");
    const remedy = inOctal === source
      ? ""
      : `; if it ends in Ctrl-\\, write ${quote(`${code}=${inOctal}`)}`;
    const message = doubt.first.message + remedy;
    report({ ...doubt.first, message, rewrite }, code);
  }
  return value;
}

/** Reads the text between two colons, in which newlines mark continuations. */
export function parseField(source: string, report: Report): Field | undefined {
  const unbroken = source.replaceAll("\n", "");
  const text = source === unbroken || skip(CODE, source, 0) === 0
    ? unbroken
    : source;
  const codeEnd = skip(CODE, text, 0);
  if (codeEnd === 0) {
    const field = readProgressField(source);
    if (!field) report(notAField(unbroken));
    return field;
  }
  const code = text.slice(0, codeEnd);
  const sign = text.slice(codeEnd, codeEnd + 1);
  const rest = text.slice(codeEnd + 1);

  const typed = code +
    (sign === "=" || sign === "#" || sign === ANY_TYPE ? sign : "?");
  // Sets find a key sooner where all fields share one string for it.
  const key = byTermcapKey(typed)?.termcapKey ?? typed;
  if (sign === "=") {
    return new Field(key, readString(rest, code, report), source);
  }
  if (sign === "#") {
    const value = readNumber(rest.replaceAll("\n", "").trim(), code, report);
    return value === undefined ? undefined : new Field(key, value, source);
  }
  if (sign === ANY_TYPE && rest.trim() !== "") {
    const message = `cancelled; the ${quote(rest)} after the @ is ignored`;
    report(warning("missing-separator", message, "after-cancellation"), code);
  }
  return new Field(key, sign === ANY_TYPE ? null : true, source);
}
