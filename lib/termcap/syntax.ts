import { byTermcapCode, byTermcapKey } from "../model/capabilities/lookup.ts";
import { headerOf, nameOf, REFERENCE_KEY } from "../model/entry.ts";
import type { Syntax } from "../source/syntax.ts";
import { escape, unescape } from "./escapes.ts";
import { formatField } from "./format.ts";
import { isCode, parseField } from "./parse_field.ts";

export const TERMCAP: Syntax = {
  language: "termcap",
  separator: ":",
  separatorName: "colon",
  betweenFields: ":",
  betweenLines: (indent) => `:\\\n${indent}:`,
  afterField: /:?/y,
  reference: nameOf(REFERENCE_KEY.termcap),
  byName: byTermcapCode,
  byKey: byTermcapKey,
  canHold: (key) => isCode(nameOf(key)),
  parseField,
  formatField,
  formatHeader: headerOf,
  escape,
  unescape: (source) => unescape(source, {}),
};
