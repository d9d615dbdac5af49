import { byTerminfoKey, byTerminfoName } from "../model/capabilities/lookup.ts";
import { nameOf, REFERENCE_KEY } from "../model/entry.ts";
import { isWritable } from "../model/terminal.ts";
import type { Syntax } from "../source/syntax.ts";
import { escape, unescape } from "./escapes.ts";
import { formatField, formatHeader } from "./format.ts";
import { parseField } from "./parse_field.ts";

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
  formatField: (key, value) => formatField(nameOf(key), value),
  formatHeader,
  escape,
  unescape: (source) => unescape(source, []),
};
