import { byTerminfoKey, isObsolete } from "../model/capabilities/lookup.ts";
import { headerOf, nameOf, type Names } from "../model/entry.ts";
import type { Field, Value } from "../model/field.ts";
import {
  FieldOrder,
  LAST_GROUP,
  type SortOrder,
  type Spelling,
  unplaced,
} from "../source/field_order.ts";
import { breaksIn, joinLines, type Word } from "../support/wrap.ts";
import { endsDescription } from "./readers.ts";
import { escape } from "./escapes.ts";

export interface TerminfoLayout {
  /** Columns to fill: 1 gives a field a line, `Infinity` the entry one line. */
  readonly width: number;
  readonly sortBy?: SortOrder;
  readonly longNames?: boolean;
  readonly hexNumbers?: boolean;
  readonly obsolete?: boolean;
  /** A vendor's names for standard capabilities. */
  readonly ownNames?: ReadonlyMap<string, string>;
  /** Spells a string's field, from `name=` to its comma, in place of the usual way. */
  readonly spellString?: (key: string, name: string, value: string) => string;
}

interface TerminfoContent extends Names {
  readonly fields: readonly Field[];
  readonly commentedOut: readonly Field[];
  readonly uses: readonly string[];
}

/** The names and the description, without the comma that ends them. */
export function formatHeader(names: Names): string {
  return headerOf(names).replace(/[\\,]/g, "\\$&");
}

/** A field, without the comma that ends it. */
export function formatField(name: string, value: Value): string {
  if (typeof value === "string") return `${name}=${escape(value)}`;
  if (typeof value === "number") return `${name}#${value}`;
  return value ? name : name + "@";
}

/** From 16 below a power of two to 15 above it. */
function isRound(value: number): boolean {
  const power = 2 ** Math.round(Math.log2(value));
  return value >= 256 && value >= power - 16 && value < power + 16;
}

/** Starts with a field that tic will not take for more of the description. */
function onOneLine(words: readonly Word[], { description }: Names): string {
  const [header, ...fields] = words.map(({ text }) => text);
  if (description !== undefined && fields.length > 0) {
    const first = fields.findIndex(endsDescription);
    fields.unshift(...first < 0 ? ["\n\t"] : fields.splice(first, 1));
  }
  // By a colon just before the last comma, tic takes the line for termcap.
  return header + fields.join("").replace(/:,$/, "\\072,") + "\n";
}

export function terminfoFormatter(
  style: TerminfoLayout,
): (content: TerminfoContent) => string {
  const nameFor = (key: string): string =>
    style.ownNames?.get(nameOf(key)) ??
      (style.longNames && byTerminfoKey(key)?.longName || nameOf(key));
  const order = new FieldOrder(
    "terminfo",
    style.sortBy ?? (style.longNames ? "longName" : "terminfo"),
  );

  // A tab takes eight columns.
  const wrapping = { separator: " ", room: style.width - 8, lineBreak: "\n\t" };

  function textOf({ key, value }: Field): string {
    const name = nameFor(key);
    if (typeof value === "string" && style.spellString) {
      return style.spellString(key, name, value);
    }
    const isHex = typeof value === "number" && style.hexNumbers &&
      isRound(value);
    return isHex
      ? `${name}#0x${value.toString(16)},`
      : formatField(name, value) + ",";
  }

  const spellCommentedOut = (field: Field): Spelling =>
    unplaced("." + textOf(field), LAST_GROUP);

  const spellUse = (name: string): Spelling =>
    unplaced(`use=${escape(name)},`, LAST_GROUP + 1);

  function spell(field: Field): Spelling | undefined {
    const { key, value } = field;
    const isHidden = value === false ||
      (style.obsolete === false && isObsolete(key));
    return isHidden ? undefined : order.spelling(key, textOf(field));
  }

  return (content) => {
    const { fields, commentedOut, uses } = content;
    const header = formatHeader(content) + ",";
    const last = commentedOut.map((field) => field.derive(spellCommentedOut))
      .concat(uses.map(spellUse));
    const words = order.arrange(header, fields, spell, last);
    if (style.width === Infinity) return onOneLine(words, content);
    return joinLines(words, breaksIn(words, wrapping), wrapping, "\n");
  };
}
