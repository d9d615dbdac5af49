// Names that look like a slip of the hand, but may be the user's own.
import { STANDARD } from "../../model/capabilities/lookup.ts";
import { typeOf } from "../../model/entry.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { isOneSlipFrom } from "../../support/suggest.ts";
import { ticCanRead } from "../../terminfo/readers.ts";
import { describeRenaming, nameForValue } from "../controls/functions.ts";
import { runsIntoValue } from "../field/names.ts";
import { type EntryCheck, FAINT } from "../rule.ts";

/** tmux and Neovim read these, though no manual of terminfo lists them. */
const EMULATORS_OWN = ["setrgbf", "setrgbb"];

function lettersOf(name: string): string {
  return [...name.toLowerCase()].sort().join("");
}

/** The names that a key is one slip away from. */
const nearNames = memoizeShort((key) => {
  const name = key.slice(0, -1);
  // Users number their own keys, and name their own capabilities in capitals.
  if (
    name.length < 3 || /^[A-Z]|^k[A-Z]|^k.\d+$/.test(name) ||
    EMULATORS_OWN.includes(name)
  ) return [];
  const shuffled = EMULATORS_OWN.find((one) =>
    lettersOf(one) === lettersOf(name)
  );
  return shuffled ? [shuffled] : [
    ...STANDARD[typeOf(key)].map(({ terminfo }) => terminfo),
    ...EMULATORS_OWN,
  ].filter((known) =>
    // One slip cannot change both ends, and that is quicker to see.
    (known[0] === name[0] || known.at(-1) === name.at(-1)) &&
    isOneSlipFrom(name, known)
  );
});

export const misnamed: EntryCheck = (subject, report) => {
  const { capabilities, unknown, language, shown } = subject;
  const lead = "no standard capability has this name; ";
  for (const { key, name, value } of unknown) {
    const lacks = (known: string): boolean =>
      !capabilities.has(known + key.at(-1));
    // A code that has got the prefix TC is a standard name, of which the field rules tell.
    const meant = typeof value === "string" && !/^(k|TC)/.test(name) &&
      nameForValue(value);
    if (meant && lacks(meant)) {
      const message = lead + describeRenaming(shown(meant));
      // With another first letter, it may be a program's own name for the same.
      const isNear = name[0].toLowerCase() === shown(meant)[0].toLowerCase();
      report([name], isNear ? message : { message, ...FAINT });
    } else if (language === "terminfo") {
      const near = nearNames(key).filter(lacks).slice(0, 3).join(" or ");
      if (near) report([name], `${lead}did you mean ${near}?`);
    }
  }
};

export const unreadable: EntryCheck = ({ unknown, language }, report) => {
  const message = "tic reads only letters, digits and _ in a name, and " +
    "refuses this field; rename or remove it";
  for (const field of language === "terminfo" ? unknown : []) {
    if (!field.source || ticCanRead(field.name)) continue;
    // A field rule tells of a name that has run into its value.
    if (!runsIntoValue(field, language)) report([field.name], message);
  }
};
