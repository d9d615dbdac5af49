import { byTerminfoKey, byTerminfoName } from "../model/capabilities/lookup.ts";
import { nameOf, REFERENCE_KEY } from "../model/entry.ts";
import type { Value } from "../model/field.ts";
import { isWritable } from "../model/terminal.ts";
import type { Syntax } from "../source/syntax.ts";
import { escape, unescape } from "./escapes.ts";
import { formatHeader } from "./format.ts";
import { parseField } from "./parse_field.ts";

function formatField(key: string, value: Value): string {
  if (typeof value === "string") return `${nameOf(key)}=${escape(value)}`;
  if (typeof value === "number") return `${nameOf(key)}#${value}`;
  return nameOf(key) + (value ? "" : "@");
}

export const TERMINFO: Syntax = {
  language: "terminfo",
  separator: ",",
  separatorName: "comma",
  betweenFields: ", ",
  betweenLines: (indent) => `,\n${indent}`,
  afterField: /,?[ \t]*/y,
  reference: nameOf(REFERENCE_KEY.terminfo),
  byName: byTerminfoName,
  byKey: byTerminfoKey,
  canHold: isWritable,
  parseField,
  formatField,
  formatHeader,
  escape,
  unescape: (source) => unescape(source, []),
};
