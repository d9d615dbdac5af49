// Keys that a program cannot tell apart, or cannot recognize at all.

import { UNSHIFTED } from "../../model/capabilities/pairs.ts";
import { isKey } from "../../model/capabilities/usage.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import { shown as shownBytes } from "../controls/judge.ts";
import type { EntryCheck, EntryRule, Rule, ValueCheck } from "../rule.ts";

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

const sameBytes: EntryCheck = ({ keys, shown, capabilities }, report) => {
  // Many keyboards ignore the Shift key on some keys.
  const isAsPlain = (name: string): boolean =>
    capabilities.get(name + "=") ===
      capabilities.get(UNSHIFTED.get(name.replace(/\d+$/, "")) + "=");
  const shared = keys.filter(({ name, bytes }, at) =>
    (bytes === keys[at - 1]?.bytes || bytes === keys[at + 1]?.bytes) &&
    OWN_KEY.test(name) && !isAsPlain(name)
  );
  for (let at = 1; at < shared.length; at++) {
    const [a, b] = [shared[at - 1], shared[at]];
    if (a.bytes !== b.bytes || mayBeOneKey(a.name, b.name)) continue;
    const message = `${shown(a.name)} and ${shown(b.name)} have the same ` +
      "bytes, so programs see only one of the two keys; correct or remove the other";
    report([b.name, a.name], message);
  }
};

const startsAnother: EntryCheck = ({ keys, shown }, report) => {
  for (let at = 1; at < keys.length; at++) {
    const { name, bytes } = keys[at - 1];
    const next = keys[at];
    if (!next.bytes.startsWith(bytes) || next.bytes === bytes) continue;
    const message = `${shown(name)} is the start of ${shown(next.name)}, so ` +
      "programs may take one key for the other; correct or remove one";
    report([name, next.name], message);
  }
};

/** What a key sends is the terminal's choice, so only a lost bracket stands out. */
const lostBracket: EntryCheck = ({ keys, speaksAnsi }, report) => {
  const message = "most of the entry's sequences start with \\E[, and this " +
    "key's does not; is a [ missing after the \\E?";
  for (const { name, bytes } of speaksAnsi ? keys : []) {
    if (bytes[1] <= "9" && /^\x1b\d[\d;]+[A-Z~]$/.test(bytes)) {
      report([name], message);
    }
  }
};

/** Where three arrows end in ANSI's letters after the same bytes, so should the fourth. */
const oddArrow: EntryCheck = ({ written, shown }, report) => {
  const starts = ARROWS.map((name, at) => {
    const bytes = written(name);
    return bytes?.endsWith("ABCD"[at]) ? bytes.slice(0, -1) : bytes && "";
  });
  const usual = starts[0] === starts[1] ? starts[0] : starts[2];
  const odd = starts.findIndex((start) => start !== usual);
  const isAlone = odd === starts.findLastIndex((start) => start !== usual);
  if (!usual || !isAlone || starts[odd] === undefined) return;
  // The left arrow is often the backspace key.
  if (!written(ARROWS[odd])!.includes(usual[0])) return;
  const others = ARROWS.toSpliced(odd, 1);
  const message = `${shown(ARROWS[odd])} differs from the other three arrow ` +
    `keys; should it be ${shownBytes(usual + "ABCD"[odd])}?`;
  report([ARROWS[odd], ...others], message);
};

const delayed: ValueCheck = ({ key, value }) =>
  typeof value === "string" && isKey(key) && withoutDelays(value) !== value
    ? "a key sends no delay, so programs will never see this one; remove the $<...>"
    : undefined;

/** The number after a key's name is its modifier, and the name alone has Shift's 2. */
const numberedShift: ValueCheck = ({ name, value }) =>
  value && name.endsWith("2") && UNSHIFTED.has(name.slice(0, -1))
    ? `programs look for no such key; with Shift it is ${name.slice(0, -1)}`
    : undefined;

export const KEY_VALUE_RULES: readonly Rule<ValueCheck>[] = [
  { code: "key-delay", find: delayed },
  {
    code: "misspelled-capability",
    kind: "numbered-shift",
    ...GUESS,
    find: numberedShift,
  },
];

export const KEY_RULES: readonly EntryRule[] = [
  { code: "key-conflict", find: sameBytes },
  { code: "key-conflict", kind: "starts-another", find: startsAnother },
  { code: "malformed-sequence", kind: "key", ...GUESS, find: lostBracket },
  { code: "wrong-sequence", kind: "arrow", ...GUESS, find: oddArrow },
];
