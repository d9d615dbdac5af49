import { byTermcapKey } from "../model/capabilities/lookup.ts";
import { ignore } from "../model/diagnostic.ts";
import {
  type Entry,
  type Language,
  oppositeOf,
  REFERENCE_KEY,
} from "../model/entry.ts";
import { Field, hasValue } from "../model/field.ts";
import { formatField } from "../termcap/format.ts";
import { inheritTermcap } from "../termcap/inherit.ts";
import { inheritTerminfo } from "../terminfo/inherit.ts";
import { usesParameters } from "../terminfo/instructions.ts";
import { ticCanRead } from "../terminfo/readers.ts";
import { toTermcap } from "../translate/to_termcap.ts";
import { toTerminfo } from "../translate/to_terminfo.ts";

function translate(field: Field, to: Language): Field | undefined {
  if (field.key === REFERENCE_KEY[oppositeOf(to)]) {
    return new Field(REFERENCE_KEY[to], field.value);
  }
  // ncurses comments out the strings that it leaves in terminfo's notation.
  const standard = to === "terminfo" && byTermcapKey(field.key);
  if (standard && standard.parameters && usesParameters(String(field.value))) {
    return new Field(standard.terminfoKey, field.value);
  }
  const translated = to === "termcap"
    ? toTermcap(inheritTerminfo([field], []), ignore)
    : toTerminfo(inheritTermcap([field], []), ignore);
  const [first] = translated.fields;
  if (!first || hasValue(first.value) || field.value === null) return first;
  // As ncurses does, a string that has no termcap form keeps its notation.
  return to === "termcap" ? new Field(first.key, field.value) : undefined;
}

/** Carries commented-out fields over; those with no name there become comments. */
export function carryCommentedOut(
  { language, commentedOut }: Entry,
  to: Language,
  isWanted: boolean,
): { fields: readonly Field[]; comments: string } {
  const fields: Field[] = [];
  let comments = "";
  for (const field of isWanted ? commentedOut : []) {
    const translated = language === to ? field : translate(field, to);
    // Past a character that it cannot read, tic takes the rest for a field.
    if (translated && (to === "termcap" || ticCanRead(translated.name))) {
      fields.push(translated);
    } else comments += `# .${formatField(field.key, field.value)}\n`;
  }
  return { fields, comments };
}
