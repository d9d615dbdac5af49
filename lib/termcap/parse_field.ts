import { byTermcapKey } from "../model/capabilities/lookup.ts";
import { note, type Report, warning } from "../model/diagnostic.ts";
import { ANY_TYPE } from "../model/entry.ts";
import { Field } from "../model/field.ts";
import { skip } from "../source/blocks.ts";
import { checkOctalEscapes } from "../source/octal_escapes.ts";
import { readNumber } from "../source/read_number.ts";
import { cEscapeIn, notAField, repaired } from "../source/slips.ts";
import { quote } from "../support/printable.ts";
import { type Doubt, unescape } from "./escapes.ts";
import { readProgressField } from "./progress_fields.ts";

// A code is any two characters, such as k; or #4. Some systems allow words.
const CODE = /(?:\w{3,}|[!-[\]-~][!"$-<>?A-[\]-~])(?=[=#@]|[ \t\n]*$)/y;

/** Whether a field can have this code, and be read back with it. */
export function isCode(name: string): boolean {
  return /^[^.:][^:\n]*$/.test(name) && skip(CODE, name, 0) === name.length;
}

function readString(source: string, code: string, report: Report): string {
  const doubt: Doubt = {};
  if (source.includes("\n")) {
    // The parser tells of indentation at the end, where a colon is missing.
    if (/\n[ \t]+[^ \t\n]/.test(source)) {
      doubt.first =
        "the indentation inside the string is left out; 4.4BSD sends it";
    }
    source = source.replace(/\n[ \t]*/g, "");
  }
  const value = unescape(source, doubt);
  checkOctalEscapes(source, code, report, "%\\068");
  // A rule tells of the graver mistake.
  if (doubt.first && !cEscapeIn(source, "termcap")) {
    report(note("unportable-escape", doubt.first), code);
  }
  return value;
}

/** Reads the text between two colons, in which newlines mark continuations. */
export function parseField(
  source: string,
  report: Report,
): Field | undefined {
  const unbroken = source.includes("\n") ? source.replaceAll("\n", "") : source;
  const text = source === unbroken || skip(CODE, source, 0) === 0
    ? unbroken
    : source;
  const codeEnd = skip(CODE, text, 0);
  if (codeEnd === 0) {
    const field = readProgressField(source);
    if (!field) report(notAField(unbroken, "termcap"));
    return field;
  }
  const code = text.slice(0, codeEnd);
  const sign = text.slice(codeEnd, codeEnd + 1);
  const rest = text.slice(codeEnd + 1);

  const typed = code +
    (sign === "=" || sign === "#" || sign === ANY_TYPE ? sign : "?");
  // Sets find a key sooner where all fields share one string for it.
  const key = byTermcapKey(typed)?.termcapKey ?? typed;
  switch (sign) {
    case "=":
      return new Field(key, readString(rest, code, report), source);
    case "#": {
      const { value, finding } = readNumber(rest.replaceAll("\n", "").trim());
      if (finding) {
        report({
          ...finding,
          rewrite: finding.severity === "error"
            ? repaired(source, "termcap")
            : undefined,
        }, code);
      }
      return value === undefined ? undefined : new Field(key, value, source);
    }
    case ANY_TYPE:
      if (rest.trim() !== "") {
        const message = `cancelled; the ${quote(rest)} after the @ is ignored`;
        report(
          warning("missing-separator", message, "after-cancellation"),
          code,
        );
      }
      return new Field(key, null, source);
    default:
      return new Field(key, true, source);
  }
}
