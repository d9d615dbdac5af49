// Seeded slips in the strings that modern terminals are sent.
import { usageOf } from "../../lib/model/capabilities/usage.ts";
import { convert, escapeString, parse } from "../../mod.ts";
import { seeded } from "../helpers.ts";

export const MODERN =
  "xterm-256color linux foot tmux-256color screen-256color vte-256color alacritty kitty st-256color vt220"
    .split(" ");

const SLIPS = [
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at) => text.slice(0, at + 1) + text.slice(at),
  (text, at) =>
    text.slice(0, at) + text.charAt(at + 1) + text[at] + text.slice(at + 2),
];

/** Entries that each have one character of a sent string dropped, doubled or swapped. */
export function* slippedStrings(database, seed, count) {
  const { below, pick } = seeded(seed);
  const entries = parse(database, { entries: MODERN }).terminals.map((one) => ({
    sound: convert(one, { to: "terminfo", width: 1 }).text,
    strings: Object.entries(one.strings).filter(([name, value]) =>
      value && usageOf(name + "=").isSent
    ),
  }));
  while (count > 0) {
    const { sound, strings } = pick(entries);
    const [name, value] = pick(strings);
    const text = escapeString(value);
    const typed = pick(SLIPS)(text, below(text.length));
    if (typed === text) continue;
    count--;
    const field = `${name}=${typed}`;
    yield {
      field,
      entry: sound.replace(`\t${name}=${text},`, () => `\t${field},`),
      sound,
    };
  }
}
