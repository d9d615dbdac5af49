// Every mistake that an entry can have, beyond what the parsers cannot read.
import { ARGUMENT_RULES } from "./entry/arguments.ts";
import { ATTRIBUTE_RULES } from "./entry/attributes.ts";
import { COLOR_RULES } from "./entry/colors.ts";
import { DRAWING_RULES } from "./entry/drawing.ts";
import { GUESS_RULES } from "./entry/guesses.ts";
import { KEY_RULES, KEY_VALUE_RULES } from "./entry/keys.ts";
import { MODE_RULES } from "./entry/modes.ts";
import { PAIR_RULES } from "./entry/pairs.ts";
import { SEQUENCE_RULES } from "./entry/sequences.ts";
import { NAME_RULES } from "./field/names.ts";
import { PARAMETER_RULES } from "./field/parameters.ts";
import { RUN_ON_RULE } from "./field/run_on.ts";
import { TEXT_RULES } from "./field/text.ts";
import type { EntryRule, FieldRule, ValueRule } from "./rule.ts";

export const FIELD_RULES: readonly FieldRule[] = [
  ...NAME_RULES,
  RUN_ON_RULE,
  ...TEXT_RULES,
  ...PARAMETER_RULES,
];

export { FIELD_LIST_RULES } from "./field/order.ts";

export const VALUE_RULES: readonly ValueRule[] = [
  ...ARGUMENT_RULES,
  ...KEY_VALUE_RULES,
];

export const ENTRY_RULES: readonly EntryRule[] = [
  ...PAIR_RULES,
  ...ATTRIBUTE_RULES,
  ...COLOR_RULES,
  ...KEY_RULES,
  ...DRAWING_RULES,
  ...GUESS_RULES,
  ...SEQUENCE_RULES,
  ...MODE_RULES,
];
