// Seeded slips in the punctuation of sound entries, and what fix makes of them.
import { check, convert, fix, parseEntries } from "../../mod.ts";
import { seeded } from "../helpers.ts";

const MARKS = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
const LOOKALIKES = [...",.;:=#\\/|"];

const SLIPS = [
  () => "",
  (mark) => mark + mark,
  (_, { pick }) => pick(MARKS),
  (_, { pick }) => pick(LOOKALIKES),
  (mark) => " " + mark,
  (mark) => mark + " ",
];

export const hasWarning = ({ diagnostics }) =>
  diagnostics.some(({ severity }) => severity !== "note");

/** What each entry states, by its first name. */
function valuesOf(text, from) {
  return JSON.stringify(
    parseEntries(text, { from }).entries.map(({ names, fields, bases }) => [
      names[0],
      fields.map(({ name, value }) => [name, value]).sort(),
      bases,
    ]),
  );
}

/** Each entry of a database that has no warning, as a file of its own. */
export function soundEntries(database, to) {
  return convert(database, { to, resolve: true }).text.replace(/^#.*\n/gm, "")
    .split(/^(?=\S)/m)
    .filter((text) => !hasWarning(check(text, { from: to })));
}

export function withSlip(sound, choices) {
  const { 0: mark, index } = choices.pick([
    ...sound.matchAll(/[!-/:-@[-`{-~]/g),
  ]);
  const typed = sound.slice(0, index) + choices.pick(SLIPS)(mark, choices) +
    sound.slice(index + 1);
  return { typed, index };
}

/** Sorts `count` slips by their outcome. `wrong` has those that were changed, and pass with other values. */
export function trySlips(files, from, seed, count, repair = fix) {
  const choices = seeded(seed);
  const outcomes = { untouched: 0, restored: 0, warned: 0, wrong: [] };
  while (count > 0) {
    const sound = choices.pick(files);
    const { typed, index } = withSlip(sound, choices);
    if (typed === sound) continue;
    count--;
    const result = repair(typed, { from });
    if (result.text === typed) outcomes.untouched++;
    else if (valuesOf(result.text, from) === valuesOf(sound, from)) {
      outcomes.restored++;
    } else if (hasWarning(result)) outcomes.warned++;
    else {
      const around = (text) => text.slice(Math.max(0, index - 20), index + 20);
      outcomes.wrong.push([sound, typed, result.text].map(around));
    }
  }
  return outcomes;
}
