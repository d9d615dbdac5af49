// Fields that are right in themselves, and that lose to another.

import type { Standard } from "../../model/capabilities/lookup.ts";
import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import {
  ANY_TYPE,
  comesBefore,
  type Entry,
  isReference,
  keysNamed,
  placeOf,
  referencesOf,
} from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { editAt, type Fix } from "../../model/fix.ts";
import { withoutEndBlanks } from "../../source/blocks.ts";
import { removalOf } from "../../source/field_fix.ts";
import { TERMCAP } from "../../termcap/syntax.ts";
import { adviceToRename } from "../controls/functions.ts";
import type { FieldListCheck, Rule } from "../rule.ts";

/** For each field that an earlier one has given already, by index: that one. */
function repeatsIn({ fields, language }: Entry): Map<number, Field> {
  const firsts = new Map<string, Field>();
  const repeats = new Map<number, Field>();
  function mention(key: string, at: number): void {
    const first = firsts.get(key);
    if (first) repeats.set(at, first);
    else firsts.set(key, fields[at]);
  }
  fields.forEach((field, at) => {
    if (field.key.endsWith(ANY_TYPE)) {
      for (const key of keysNamed(field.name)) mention(key, at);
    } else if (!isReference(field, language)) mention(field.key, at);
  });
  return repeats;
}

const repeated: FieldListCheck = (entry, resolved, report) => {
  const { fields, language } = entry;
  const loser = language === "termcap" ? "this one" : "the earlier one";
  let whole: ReadonlyCapabilities | undefined;
  const has = (standard: Standard): boolean =>
    (whole ??= resolved()).has(standard[`${language}Key`]);
  for (const [at, earlier] of repeatsIn(entry)) {
    if (earlier.value === fields[at].value) {
      const message = "given twice with the same value; remove one";
      report(at, { severity: "note", message });
      continue;
    }
    const remedy = adviceToRename(fields[at].value, language, has) ??
      adviceToRename(earlier.value, language, has, "the earlier value") ??
      "remove the one that you do not want";
    const cause = `given twice with different values, and ${loser} is lost`;
    report(at, `${cause}; ${remedy}`);
  }
};

/** The fix that makes a termcap entry's only `tc=` its last field. */
export function referenceMove(entry: Entry): Fix | undefined {
  const { lineAt, lastLine, unreadable } = entry;
  const [reference, other] = referencesOf(entry);
  const { source = "\n" } = reference;
  if (!lineAt || other || source.includes("\n") || unreadable?.length) {
    return undefined;
  }
  const end = withoutEndBlanks(
    withoutEndBlanks(lineAt(lastLine!)).replace(/\\$/, ""),
  );
  const text = `${end.endsWith(":") ? "" : ":"}${source}:`;
  return {
    edits: [
      removalOf(entry, placeOf(entry, reference)!, source, TERMCAP),
      editAt({ line: lastLine, column: end.length + 1 }, 0, text),
    ],
  };
}

const lostToBase: FieldListCheck = (entry, resolved, report) => {
  const { fields, language, placeAt } = entry;
  if (language !== "termcap") return;
  const first = fields.findIndex((field) => isReference(field, language));
  if (first < 0 || first === fields.length - 1) return;
  const [whole, repeats] = [resolved(), repeatsIn(entry)];
  const fix = referenceMove(entry);
  const message = "it comes after tc=, so the base's value is used and this " +
    "one is lost; move it before tc=";
  fields.forEach(({ key, name, value }, at) => {
    const keys = value === null ? keysNamed(name) : [key];
    // A field with blanks before it is listed last, and has a warning already.
    const isLost = at > first && key !== "tc=" && !repeats.has(at) &&
      !(placeAt && comesBefore(placeAt(at), placeAt(first))) &&
      keys.some((typed) => whole.has(typed) && whole.get(typed) !== value);
    if (isLost) report(at, { message, fix });
  });
};

export const FIELD_LIST_RULES: readonly Rule<FieldListCheck>[] = [
  { code: "repeated-field", find: repeated },
  { code: "reference-not-last", kind: "lost-to-base", find: lostToBase },
];
