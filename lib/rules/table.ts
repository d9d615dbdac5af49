// Every mistake that an entry can have, beyond what the parsers cannot read.
import { GUESS } from "../model/diagnostic.ts";
import { ARGUMENT_RULES } from "./entry/arguments.ts";
import { ATTRIBUTE_RULES } from "./entry/attributes.ts";
import { COLOR_RULES } from "./entry/colors.ts";
import { DRAWING_RULES } from "./entry/drawing.ts";
import { misnamed, unreadable } from "./entry/guesses.ts";
import { KEY_RULES, KEY_VALUE_RULES } from "./entry/keys.ts";
import { MODE_RULES } from "./entry/modes.ts";
import { PAIR_RULES } from "./entry/pairs.ts";
import { flawedStrings } from "./entry/sequences.ts";
import { wrongCodes } from "./field/parameters.ts";
import { runsOn } from "./field/run_on.ts";
import { TEXT_RULES } from "./field/text.ts";
import type { EntryRule, FieldCheck, Rule, ValueCheck } from "./rule.ts";

export { NAME_RULES } from "./field/names.ts";
export { FIELD_LIST_RULES } from "./field/order.ts";

export const FIELD_RULES: readonly Rule<FieldCheck>[] = [
  { code: "missing-separator", kind: "runs-on", find: runsOn },
  ...TEXT_RULES,
  { code: "malformed-parameters", find: wrongCodes },
];

export const VALUE_RULES: readonly Rule<ValueCheck>[] = [
  ...ARGUMENT_RULES,
  ...KEY_VALUE_RULES,
];

export const ENTRY_RULES: readonly EntryRule[] = [
  ...PAIR_RULES,
  ...ATTRIBUTE_RULES,
  ...COLOR_RULES,
  ...KEY_RULES,
  ...DRAWING_RULES,
  {
    code: "misspelled-capability",
    kind: "nearly-standard",
    ...GUESS,
    find: misnamed,
  },
  { code: "misspelled-capability", kind: "unreadable", find: unreadable },
  { code: "malformed-sequence", find: flawedStrings },
  ...MODE_RULES,
];
