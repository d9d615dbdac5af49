// What looks like a slip of the hand, but may be meant.
import { byTerminfoKey, STANDARD } from "../../model/capabilities/lookup.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { typeOf } from "../../model/entry.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";

/** The standard names that a key is one slip away from. */
const nearNames = memoizeShort((key) => {
  const name = key.slice(0, -1);
  // Users number their own keys, and name their own capabilities in capitals.
  if (
    name.length < 3 || /^[A-Z]|^k[A-Z]|^k.\d+$/.test(name) ||
    byTerminfoKey(key) || WELL_KNOWN.has(key)
  ) return [];
  return STANDARD[typeOf(key)].filter(({ terminfo }) =>
    isOneSlipFrom(name, terminfo)
  );
});

function nearlyStandard({ capabilities, language }: Subject): EntryMistake[] {
  if (language !== "terminfo") return [];
  return capabilities.fields.flatMap(({ key, name, value }): EntryMistake[] => {
    const lacking = nearNames(key).filter(({ terminfoKey }) =>
      value && !capabilities.has(terminfoKey)
    );
    if (lacking.length === 0) return [];
    const meant = lacking.slice(0, 3).map(({ terminfo }) => terminfo).join(
      " or ",
    );
    return [[
      [name],
      `no standard capability has this name; did you mean ${meant}?`,
    ]];
  });
}

export const GUESS_RULES: readonly EntryRule[] = [
  {
    code: "misspelled-capability",
    kind: "nearly-standard",
    ...GUESS,
    find: nearlyStandard,
  },
];
