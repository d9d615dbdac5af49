import { ARGUMENT_RULES } from "./entry/arguments.ts";
import { ATTRIBUTE_RULES } from "./entry/attributes.ts";
import { COLOR_RULES } from "./entry/colors.ts";
import { DRAWING_RULES } from "./entry/drawing.ts";
import { GUESS_RULES } from "./entry/guesses.ts";
import { KEY_RULES } from "./entry/keys.ts";
import { PAIR_RULES } from "./entry/pairs.ts";
import { NAME_RULES } from "./field/names.ts";
import { ORDER_RULES } from "./field/order.ts";
import { PARAMETER_RULES } from "./field/parameters.ts";
import { TEXT_RULES } from "./field/text.ts";
import type { Rule } from "./rule.ts";

/** Every mistake that an entry can have, beyond what the parsers cannot read. */
export const RULES: readonly Rule[] = [
  ...NAME_RULES,
  ...TEXT_RULES,
  ...PARAMETER_RULES,
  ...ORDER_RULES,
  ...PAIR_RULES,
  ...ATTRIBUTE_RULES,
  ...ARGUMENT_RULES,
  ...COLOR_RULES,
  ...KEY_RULES,
  ...DRAWING_RULES,
  ...GUESS_RULES,
];
