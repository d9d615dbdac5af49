// Chooses between the two languages, for the code that serves both.
import type { Language } from "../model/entry.ts";
import type { Syntax } from "../source/syntax.ts";
import { parseTermcap } from "../termcap/parse.ts";
import { TERMCAP } from "../termcap/syntax.ts";
import { parseTerminfo } from "../terminfo/parse.ts";
import { TERMINFO } from "../terminfo/syntax.ts";
import { stringToTermcap } from "../translate/string_to_termcap.ts";
import { stringToTerminfo } from "../translate/string_to_terminfo.ts";

export const SYNTAX: Readonly<Record<Language, Syntax>> = {
  termcap: TERMCAP,
  terminfo: TERMINFO,
};

export const PARSERS = { termcap: parseTermcap, terminfo: parseTerminfo };

/** By the language that it translates into. */
export const STRING_TRANSLATORS = {
  termcap: stringToTermcap,
  terminfo: stringToTerminfo,
};
