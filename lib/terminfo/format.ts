import { byTerminfoKey, isObsolete } from "../model/capabilities/lookup.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import { headerOf, nameOf, type Names } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import {
  FieldOrder,
  LAST_GROUP,
  type SortOrder,
  type Spelling,
  unplaced,
} from "../source/field_order.ts";
import type { ByteWriter } from "../support/byte_writer.ts";
import { breaksIn, writeLines } from "../support/wrap.ts";
import { type ConstantStyle, withConstants } from "./constants.ts";
import { escape } from "./escapes.ts";
import { usesParameters } from "./instructions.ts";
import { breakField, splitConditions } from "./long_strings.ts";

/** How terminfo source is spelled. None of this changes what is sent. */
export interface TerminfoStyle {
  /** Whether to write `cursor_address` for `cup`. */
  readonly longNames?: boolean;
  /** Whether to lay conditions out over indented lines. */
  readonly splitConditions?: boolean;
  /** Whether to break a string that is wider than a line. */
  readonly breakStrings?: boolean;
  /** Respells constants as `%'A'` or as `%{65}`. */
  readonly constants?: ConstantStyle;
  /** False leaves out termcap's obsolete codes, such as `OTbs`. */
  readonly obsolete?: boolean;
}

export interface TerminfoLayout extends TerminfoStyle {
  /** Columns to fill: 1 gives a field a line, `Infinity` the entry one line. */
  readonly width: number;
  readonly sortBy?: SortOrder;
}

export interface TerminfoContent extends Names {
  readonly fields: readonly Field[];
  readonly commentedOut: readonly Field[];
  readonly uses: readonly string[];
}

const NARROWEST = 32;
const SPECIAL_IN_HEADER = /[\\,]/g;

export function terminfoFormatter(
  style: TerminfoLayout,
): (content: TerminfoContent, output: ByteWriter) => void {
  const nameFor = (key: string): string =>
    style.longNames && byTerminfoKey(key)?.longName || nameOf(key);
  const order = new FieldOrder(
    "terminfo",
    style.sortBy ?? (style.longNames ? "longName" : "terminfo"),
  );

  const wrapping = style.width === Infinity
    ? { separator: "", room: Infinity, lineBreak: "" }
    // A tab takes eight columns.
    : { separator: " ", room: style.width - 8, lineBreak: "\n\t" };

  function formatString(key: string, value: string): string {
    if (style.constants && (usageOf(key).parameters ?? usesParameters(value))) {
      value = withConstants(value, style.constants);
    }
    const start = `${nameFor(key)}=`;
    if (style.splitConditions && value.includes("%?")) {
      return `${start}${splitConditions(value)},`;
    }
    const text = `${start}${escape(value)},`;
    return style.breakStrings
      ? breakField(text, Math.max(wrapping.room, NARROWEST))
      : text;
  }

  function formatField({ key, value }: Field): string {
    if (typeof value === "string") return formatString(key, value);
    if (typeof value === "number") return `${nameFor(key)}#${value},`;
    return nameFor(key) + (value ? "," : "@,");
  }

  const spellCommentedOut = (field: Field): Spelling =>
    unplaced("." + formatField(field), LAST_GROUP);

  const spellUse = (name: string): Spelling =>
    unplaced(`use=${escape(name)},`, LAST_GROUP + 1);

  function spell(field: Field): Spelling | undefined {
    const { key, value } = field;
    const isHidden = value === false ||
      (style.obsolete === false && isObsolete(key));
    return isHidden ? undefined : order.spelling(key, formatField(field));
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
