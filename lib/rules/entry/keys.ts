// Keys that a program cannot tell apart, or cannot recognize at all.

import { UNSHIFTED } from "../../model/capabilities/pairs.ts";
import { isKey } from "../../model/capabilities/usage.ts";
import { GUESS } from "../../model/diagnostic.ts";
import type { Field } from "../../model/field.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { shown as shownBytes } from "../controls/judge.ts";
import type {
  EntryMistake,
  EntryRule,
  Key,
  Subject,
  ValueRule,
} from "../rule.ts";
import { written } from "./sent.ts";

/**
 * Each of these names a key of its own. The other names say what a key is for
 * (kdl1, khlp) or where it lies on the keypad (ka1), so sound entries give one
 * key several of them.
 */
const OWN_KEY =
  /^k(bs|cu[udbf]1|home|end|pp|np|ich1|dch1|f[1-9]\d?|(UP|DN|LFT|RIT|HOM|END|PRV|NXT|IC|DC)([3-9]|1\d)?)$/;
const ARROWS = ["kcuu1", "kcud1", "kcuf1", "kcub1"];
const HIGH_FUNCTION_KEY = /^kf(1[3-9]|[2-6]\d)$/;

/** Backspace is often the left arrow, and named keys get spare numbers too. */
function mayBeOneKey(a: string, b: string): boolean {
  const isNumbered = (name: string): boolean => name.startsWith("kf");
  return (a === "kbs" && b === "kcub1") ||
    (isNumbered(a) !== isNumbered(b) &&
      [a, b].some((name) => HIGH_FUNCTION_KEY.test(name)));
}

/** The keys that come next to each other, where the first is all or the start of the second. */
function overlaps(keys: readonly Key[]): [Key, Key][] {
  const pairs: [Key, Key][] = [];
  for (let at = 1; at < keys.length; at++) {
    if (keys[at].bytes.startsWith(keys[at - 1].bytes)) {
      pairs.push([keys[at - 1], keys[at]]);
    }
  }
  return pairs;
}

function sameBytes({ keys, shown, capabilities }: Subject): EntryMistake[] {
  // Many keyboards ignore the Shift key on some keys.
  const isAsPlain = (name: string): boolean =>
    capabilities.get(name + "=") ===
      capabilities.get(UNSHIFTED.get(name.replace(/\d+$/, "")) + "=");
  const shared = keys.filter(({ name, bytes }, at) =>
    (bytes === keys[at - 1]?.bytes || bytes === keys[at + 1]?.bytes) &&
    OWN_KEY.test(name) && !isAsPlain(name)
  );
  return overlaps(shared)
    .filter(([a, b]) => a.bytes === b.bytes && !mayBeOneKey(a.name, b.name))
    .map(([a, b]) => [
      [b.name, a.name],
      `${shown(a.name)} and ${shown(b.name)} have the same bytes, so ` +
      "programs see only one of the two keys; correct or remove the other",
    ]);
}

function startsAnother({ keys, shown }: Subject): EntryMistake[] {
  return overlaps(keys).filter(([a, b]) => a.bytes !== b.bytes)
    .map(([a, b]) => [
      [a.name, b.name],
      `${shown(a.name)} is the start of ${shown(b.name)}, so programs may ` +
      "take one key for the other; correct or remove one",
    ]);
}

/** What a key sends is the terminal's choice, so only a lost bracket stands out. */
function lostBracket({ keys, speaksAnsi }: Subject): EntryMistake[] {
  const message = "most of the entry's sequences start with \\E[, and this " +
    "key's does not; is a [ missing after the \\E?";
  return keys
    .filter(({ bytes }) =>
      speaksAnsi && bytes[1] <= "9" && /^\x1b\d[\d;]+[A-Z~]$/.test(bytes)
    )
    .map(({ name }) => [[name], message]);
}

/** Where three arrows end in ANSI's letters after the same bytes, so should the fourth. */
function oddArrow({ capabilities, shown }: Subject): EntryMistake[] {
  const starts = ARROWS.map((name, at) => {
    const bytes = written(capabilities, name);
    return bytes?.endsWith("ABCD"[at]) ? bytes.slice(0, -1) : bytes && "";
  });
  const usual = starts[0] === starts[1] ? starts[0] : starts[2];
  const odd = starts.findIndex((start) => start !== usual);
  const isAlone = odd === starts.findLastIndex((start) => start !== usual);
  if (!usual || !isAlone || starts[odd] === undefined) return [];
  // The left arrow is often the backspace key.
  if (!written(capabilities, ARROWS[odd])!.includes(usual[0])) return [];
  const others = ARROWS.toSpliced(odd, 1);
  const message = `${shown(ARROWS[odd])} differs from the other three arrow ` +
    `keys; should it be ${shownBytes(usual + "ABCD"[odd])}?`;
  return [[[ARROWS[odd], ...others], message]];
}

function delayed({ key, value }: Field): string | undefined {
  return typeof value === "string" && isKey(key) &&
      withoutDelays(value) !== value
    ? "a key sends no delay, so programs will never see this one; remove the $<...>"
    : undefined;
}

/** The number after a key's name is its modifier, and the name alone has Shift's 2. */
function numberedShift({ name, value }: Field): string | undefined {
  const shifted = name.slice(0, -1);
  return value && name.endsWith("2") && UNSHIFTED.has(shifted)
    ? `programs look for no such key; with Shift it is ${shifted}`
    : undefined;
}

export const KEY_VALUE_RULES: readonly ValueRule[] = [
  { code: "key-delay", severity: "warning", find: delayed },
  {
    code: "misspelled-capability",
    kind: "numbered-shift",
    ...GUESS,
    find: numberedShift,
  },
];

export const KEY_RULES: readonly EntryRule[] = [
  { code: "key-conflict", severity: "warning", find: sameBytes },
  {
    code: "key-conflict",
    severity: "warning",
    kind: "starts-another",
    find: startsAnother,
  },
  { code: "malformed-sequence", kind: "key", ...GUESS, find: lostBracket },
  { code: "wrong-sequence", kind: "arrow", ...GUESS, find: oddArrow },
];
