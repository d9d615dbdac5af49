import { ignore } from "../diagnostic.ts";
import { type Entry, type Field, hasValue, type Language } from "../entry.ts";
import { formatField } from "../termcap/format.ts";
import { inheritTermcap } from "../termcap/inherit.ts";
import { inheritTerminfo } from "../terminfo/inherit.ts";
import type { Meanings } from "../translate/meanings.ts";

function translate(
  field: Field,
  to: Language,
  meanings: Meanings,
): Field | undefined {
  if (field.key === (to === "termcap" ? "use=" : "tc=")) {
    return { key: to === "termcap" ? "tc=" : "use=", value: field.value };
  }
  const translated = to === "termcap"
    ? meanings.toTermcap(inheritTerminfo([field], []), ignore)
    : meanings.toTerminfo(inheritTermcap([field], []), ignore);
  const [[key, value] = []] = translated;
  if (key === undefined) return undefined;
  if (hasValue(value) || field.value === null) {
    return { key, value: value ?? null };
  }
  // As ncurses does, a string that has no termcap form keeps its notation.
  return to === "termcap" ? { key, value: field.value } : undefined;
}

/** Carries commented-out fields over; those with no name there become comments. */
export function commentedOutIn(
  to: Language,
  entry: Entry,
  meanings: Meanings,
): { fields: Field[]; comments: string } {
  if (entry.language === to) {
    return { fields: [...entry.commentedOut], comments: "" };
  }
  const fields: Field[] = [];
  let comments = "";
  for (const field of entry.commentedOut) {
    const translated = translate(field, to, meanings);
    if (translated) fields.push(translated);
    else comments += `# .${formatField(field.key, field.value)}\n`;
  }
  return { fields, comments };
}
