import {
  AIX_NAMES,
  byTerminfoKey,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import { error, note, type Report } from "../model/diagnostic.ts";
import { ANY_TYPE, typeOf } from "../model/entry.ts";
import { Field, type Value } from "../model/field.ts";
import { skip, skipIndent } from "../source/blocks.ts";
import { cEscapesIn, notAField, spelledAs } from "../source/slips.ts";
import { checkOctalEscapes, readNumber } from "../source/values.ts";
import { quote } from "../support/printable.ts";
import { unescape } from "./escapes.ts";

const NAME = /[^\0- \x7f-\xff\\|:=#@]+(?=[ \t]*(?:[=#@]|$))/y;

function readString(source: string, name: string, report: Report): string {
  // A backslash before a line break goes with it, unless it is escaped itself.
  if (source.includes("\n")) {
    source = source.replace(/(\\\\)|\\?\n[ \t]*/g, "$1");
  }
  checkOctalEscapes(source, name, report);
  const unknown: string[] = [];
  const value = unescape(source, unknown);
  // A rule tells of the graver mistake.
  if (cEscapesIn(source, "terminfo").length > 0) return value;
  for (const escape of unknown) {
    const message = quote(escape) +
      " is not an escape; read without its backslash";
    report(note("unportable-escape", message), name);
  }
  return value;
}

function readValue(
  name: string,
  sign: string,
  source: string,
  report: Report,
): Value | undefined {
  if (sign === "=") return readString(source, name, report);
  if (sign === "#") return readNumber(source.trimEnd(), name, report);
  if (source.trim() === "") return sign === "@" ? null : true;
  report(error("syntax-error", `${quote(source)} follows the @`), name);
  return undefined;
}

function keyFor(
  name: string,
  sign: string,
  rest: string,
  report: Report,
): string | undefined {
  const key = name + (sign || "?");
  const standard = byTerminfoKey(key) ?? meaningInTerminfo(name);
  if (!standard) {
    if (name !== "use" || sign === "=") return key;
    report(error("syntax-error", "use needs = and the name of an entry"));
    return undefined;
  }
  if (sign !== ANY_TYPE && typeOf(key) !== standard.type) {
    const message = `a ${standard.type} is written as a ${typeOf(key)}; ` +
      `write ${spelledAs(name, standard.type, rest)}`;
    report(error("wrong-type", message), name);
    return undefined;
  }
  if (AIX_NAMES.has(name)) {
    const message = `read as IBM's name for ${standard.terminfo}`;
    report(note("vendor-alias", message), name);
  }
  return standard.terminfoKey;
}

/** Reads the text of one field, without its comma. */
export function parseField(source: string, report: Report): Field | undefined {
  const name = source.slice(0, skip(NAME, source, 0));
  if (name === "") {
    report(notAField(source));
    return undefined;
  }
  const signAt = skipIndent(source, name.length);
  const sign = source.charAt(signAt);
  const rest = source.slice(signAt + 1);
  const key = keyFor(name, sign, rest, report);
  if (key === undefined) return undefined;
  const value = readValue(name, sign, rest, report);
  return value === undefined ? undefined : new Field(key, value, source);
}
