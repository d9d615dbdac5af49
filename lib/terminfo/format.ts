import { byTerminfoKey, isObsolete } from "../model/capabilities/lookup.ts";
import { headerOf, nameOf, type Names } from "../model/entry.ts";
import type { Field, Value } from "../model/field.ts";
import {
  FieldOrder,
  LAST_GROUP,
  type Spelling,
  unplaced,
} from "../source/field_order.ts";
import type { ByteWriter } from "../support/byte_writer.ts";
import { breaksIn, writeLines } from "../support/wrap.ts";
import { escape } from "./escapes.ts";
import { TOKEN } from "./instructions.ts";

export interface TerminfoStyle {
  /** Columns to fill: 1 gives a field a line, `Infinity` the entry one line. */
  readonly width: number;
  readonly longNames?: boolean;
  /** Whether to lay conditions out over indented lines. */
  readonly splitConditions?: boolean;
  /** Whether to leave out termcap's obsolete codes. */
  readonly omitsObsolete?: boolean;
}

export interface TerminfoContent extends Names {
  readonly fields: readonly Field[];
  readonly commentedOut: readonly Field[];
  readonly uses: readonly string[];
}

const SPECIAL_IN_HEADER = /[\\,]/g;

/** Starts a line at each `%?`, `%e` and `%;`. Readers drop the indentation. */
function splitConditions(value: string): string {
  const lines = [""];
  const indents = [""];
  let depth = 0;
  for (const [token, , code] of value.matchAll(TOKEN)) {
    if (code === ";") depth = Math.max(0, depth - 1);
    if (code === "?" || code === "e" || code === ";") {
      const level = Math.min(code === "e" ? depth - 1 : depth, 8);
      lines.push("");
      indents.push("\n\t\t" + "\t".repeat(Math.max(0, level)));
    }
    if (code === "?") depth++;
    lines[lines.length - 1] += token;
  }
  return lines.map((line, at) => indents[at] + escape(line)).join("");
}

export function terminfoFormatter(
  style: TerminfoStyle,
): (content: TerminfoContent, output: ByteWriter) => void {
  const nameFor = (key: string): string =>
    style.longNames && byTerminfoKey(key)?.longName || nameOf(key);
  const order = new FieldOrder(style.longNames ? "longName" : "terminfo");

  const wrapping = style.width === Infinity
    ? { separator: "", room: Infinity, lineBreak: "" }
    // A tab takes eight columns.
    : { separator: " ", room: style.width - 8, lineBreak: "\n\t" };

  function formatField(name: string, value: Value): string {
    if (typeof value === "number") return `${name}#${value},`;
    if (typeof value !== "string") return value ? `${name},` : `${name}@,`;
    const splits = style.splitConditions && value.includes("%?");
    return `${name}=${splits ? splitConditions(value) : escape(value)},`;
  }

  const spellCommentedOut = ({ key, value }: Field): Spelling =>
    unplaced("." + formatField(nameFor(key), value), LAST_GROUP);

  const spellUse = (name: string): Spelling =>
    unplaced(`use=${escape(name)},`, LAST_GROUP + 1);

  function spell({ key, value, name: short }: Field): Spelling | undefined {
    if (value === false || (style.omitsObsolete && isObsolete(key))) {
      return undefined;
    }
    const name = style.longNames ? nameFor(key) : short;
    return order.spelling(key, name, formatField(name, value));
  }

  return (content, output) => {
    const { fields, commentedOut, uses } = content;
    const header = headerOf(content).replace(SPECIAL_IN_HEADER, "\\$&") + ",";
    const last = commentedOut.map((field) => field.derive(spellCommentedOut))
      .concat(uses.map(spellUse));
    const words = order.arrange(header, fields, spell, last);
    writeLines(words, breaksIn(words, wrapping), wrapping, output);
    output.write("\n");
  };
}
