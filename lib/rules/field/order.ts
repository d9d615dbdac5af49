// Fields that are right in themselves, and that lose to another.

import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import {
  ANY_TYPE,
  comesBefore,
  type Entry,
  isReference,
  keysNamed,
  REFERENCE_KEY,
} from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { memoize } from "../../support/memoize.ts";
import type { FieldListRule, FieldMistake } from "../rule.ts";

/** Each field that an earlier one has given already, by index, with that one. */
function findRepeats({ fields, language }: Entry): [number, Field][] {
  const seen = new Map<string, Field>();
  const repeats: [number, Field][] = [];
  fields.forEach((field, at) => {
    const { key, name } = field;
    if (!key.endsWith(ANY_TYPE)) {
      const earlier = seen.get(key);
      if (!earlier) seen.set(key, field);
      else if (!isReference(field, language)) repeats.push([at, earlier]);
      return;
    }
    const earlier = keysNamed(name).map((typed) => seen.get(typed)).find(
      Boolean,
    );
    if (earlier) repeats.push([at, earlier]);
    else for (const typed of keysNamed(name)) seen.set(typed, field);
  });
  return repeats;
}

// The three rules ask about one entry in turn.
const repeatsIn = memoize(findRepeats, 1);

function lostValues(entry: Entry): FieldMistake[] {
  const loser = entry.language === "termcap" ? "this one" : "the earlier one";
  const message = `given twice with different values, and ${loser} is lost; ` +
    "remove the one that you do not want";
  return repeatsIn(entry)
    .filter(([at, earlier]) => earlier.value !== entry.fields[at].value)
    .map(([at]) => [at, message]);
}

function needlessRepeats(entry: Entry): FieldMistake[] {
  return repeatsIn(entry)
    .filter(([at, earlier]) => earlier.value === entry.fields[at].value)
    .map(([at]) => [at, "given twice with the same value; remove one"]);
}

function lostToBase(
  entry: Entry,
  resolved: () => ReadonlyCapabilities,
): FieldMistake[] {
  const { fields, language, placeAt } = entry;
  if (language !== "termcap") return [];
  const first = fields.findIndex((field) => isReference(field, language));
  if (first < 0 || first === fields.length - 1) return [];
  const whole = resolved();
  const repeats = new Set(repeatsIn(entry).map(([at]) => at));
  const message = "it comes after tc=, so the base's value is used and this " +
    "one is lost; move it before tc=";
  return fields.flatMap(({ key, name, value }, at): FieldMistake[] => {
    if (key === REFERENCE_KEY.termcap) return [];
    const keys = value === null ? keysNamed(name) : [key];
    // A field with blanks before it is listed last, and has a warning already.
    const isLost = at > first && !repeats.has(at) &&
      !(placeAt && comesBefore(placeAt(at), placeAt(first))) &&
      keys.some((typed) => whole.has(typed) && whole.get(typed) !== value);
    return isLost ? [[at, message]] : [];
  });
}

export const ORDER_RULES: readonly FieldListRule[] = [
  {
    scope: "field-list",
    code: "repeated-field",
    severity: "warning",
    find: lostValues,
  },
  {
    scope: "field-list",
    code: "repeated-field",
    severity: "note",
    find: needlessRepeats,
  },
  {
    scope: "field-list",
    code: "reference-not-last",
    severity: "warning",
    find: lostToBase,
  },
];
