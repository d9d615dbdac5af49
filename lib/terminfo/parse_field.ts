import {
  AIX_NAMES,
  byTerminfoKey,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import { error, note, type Report, warning } from "../model/diagnostic.ts";
import { ANY_TYPE, typeOf } from "../model/entry.ts";
import { Field, type Value } from "../model/field.ts";
import { skip, skipIndent } from "../source/blocks.ts";
import { checkOctalEscapes } from "../source/octal_escapes.ts";
import { readNumber } from "../source/read_number.ts";
import { cEscapeIn, notAField, repaired, spelledAs } from "../source/slips.ts";
import { quote } from "../support/printable.ts";
import { unescape } from "./escapes.ts";

const NAME = /[^\0- \x7f-\xff\\|:=#@]+(?=[ \t]*(?:[=#@]|$))/y;

// A split string goes on after a tab and spaces, and its end may look like a flag.
const RUNS_ON = /(?<![ \t\\])[ \t]*\\?\n(?:[ \t]*(\w+)[=#]|(?:\t| +)(\w+)@?$)/;

function readString(source: string, name: string, report: Report): string {
  if (source.includes("\n")) {
    const match = RUNS_ON.exec(source);
    const [next, index] = [match?.[1] ?? match?.[2], match?.index];
    if (next && (next === "use" || meaningInTerminfo(next))) {
      const message = `the string runs on into ${next}; is a comma missing?`;
      const rewrite = `${name}=${source.slice(0, index)},${
        source.slice(source.indexOf("\n", index))
      }`;
      report({
        ...warning("missing-separator", message, "missing-comma"),
        rewrite,
      }, name);
    } else if (/[ \t]\n/.test(source)) {
      const message =
        "blanks end a line inside the string; they are sent, as with tic";
      report(warning("stray-blanks", message), name);
    }
    source = source.replace(
      /(\\\\)|\\?\n[ \t]*/g,
      (_, backslash?: string) => backslash ?? "",
    );
  }
  checkOctalEscapes(source, name, report);
  const unknown: string[] = [];
  const value = unescape(source, unknown);
  // A rule tells of the graver mistake.
  if (cEscapeIn(source, "terminfo")) return value;
  for (const escape of unknown) {
    const message = `${
      quote(escape)
    } is not an escape; read without its backslash`;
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
  if (sign === "#") {
    const { value, finding } = readNumber(source.trimEnd());
    if (finding) {
      report({
        ...finding,
        rewrite: finding.severity === "error"
          ? repaired(name + sign + source, "terminfo")
          : undefined,
      }, name);
    }
    return value;
  }
  if (source.trim() === "") return sign === "@" ? null : true;
  const rewrite = repaired(name + sign + source, "terminfo");
  report({
    ...error("syntax-error", `${quote(source)} follows the @`),
    rewrite,
  }, name);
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
    report({
      ...error("wrong-type", message),
      rewrite: repaired(name + sign + rest, "terminfo"),
    }, name);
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
    report(notAField(source, "terminfo"));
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
