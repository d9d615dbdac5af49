// What looks like a slip of the hand, but may be meant.
import { byTerminfoKey, STANDARD } from "../../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../../model/capabilities/user_defined.ts";
import { typeOf } from "../../model/entry.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { excerpt } from "../../support/printable.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { escape } from "../../terminfo/escapes.ts";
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

const FEWEST_ANSI_STRINGS = 2;
// ESC and one digit is a command of its own, such as DEC's ESC 7.
const LACKS_BRACKET = /\x1b(?:\?\d[\d;]*[hl]|(?:\d+(?:;\d+)+|\d\d+)[A-Za-z~])/;
const LATE_QUESTION_MARK = /\x1b\[[\d;]*\d\?[\d;]*[hl]/;

function brokenSequences({ capabilities }: Subject): EntryMistake[] {
  const strings = capabilities.fields.filter(({ value }) =>
    typeof value === "string" && value.includes("\x1b")
  );
  const commands = strings.filter(({ key }) => usageOf(key).isSent);
  const ansi = commands.filter(({ value }) => String(value).includes("\x1b["));
  if (ansi.length < Math.max(FEWEST_ANSI_STRINGS, commands.length / 2)) {
    return [];
  }
  return strings.flatMap(({ key, name, value }): EntryMistake[] => {
    const text = String(value).replace(/(?:%i)?%p\d%d/g, "0");
    const lacking = LACKS_BRACKET.exec(text);
    const [sequence] = lacking ?? LATE_QUESTION_MARK.exec(text) ?? [];
    if (!sequence || !(usageOf(key).isSent || isKey(key))) return [];
    const remedy = lacking
      ? "is a [ missing after the \\E?"
      : "does the ? belong straight after the [?";
    return [[
      [name],
      `the rest of the entry speaks ANSI, and ${
        excerpt(escape(sequence))
      } does not; ${remedy}`,
    ]];
  });
}

export const GUESS_RULES: readonly EntryRule[] = [
  {
    code: "misspelled-capability",
    kind: "nearly-standard",
    severity: "note",
    find: nearlyStandard,
  },
  {
    code: "malformed-sequence",
    severity: "note",
    find: brokenSequences,
  },
];
