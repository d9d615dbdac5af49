// Keys that a program cannot tell apart, or cannot recognize at all.

import { UNSHIFTED } from "../../model/capabilities/pairs.ts";
import { isKey } from "../../model/capabilities/usage.ts";
import { GUESS } from "../../model/diagnostic.ts";
import type { Field } from "../../model/field.ts";
import { withoutDelays } from "../../terminfo/delays.ts";
import type { EntryMistake, EntryRule, Subject, ValueRule } from "../rule.ts";

/**
 * Each of these names a key of its own. The other names say what a key is for
 * (kdl1, khlp) or where it lies on the keypad (ka1), so sound entries give one
 * key several of them.
 */
const OWN_KEY =
  /^k(bs|cu[udbf]1|home|end|pp|np|ich1|dch1|f[1-9]\d?|(UP|DN|LFT|RIT|HOM|END|PRV|NXT|IC|DC)([3-9]|1\d)?)$/;
const HIGH_FUNCTION_KEY = /^kf(1[3-9]|[2-6]\d)$/;

/** Backspace is often the left arrow, and named keys get spare numbers too. */
function mayBeOneKey(a: string, b: string): boolean {
  const isNumbered = (name: string): boolean => name.startsWith("kf");
  return (a === "kbs" && b === "kcub1") ||
    (isNumbered(a) !== isNumbered(b) &&
      [a, b].some((name) => HIGH_FUNCTION_KEY.test(name)));
}

interface Key {
  readonly name: string;
  readonly bytes: string;
}

/** Sorted by their bytes, so that a key comes just before those that it starts. */
function keysOf({ capabilities }: Subject): Key[] {
  return capabilities.fields
    .filter(({ key, value }) =>
      typeof value === "string" && value && isKey(key)
    )
    .map(({ name, value }) => ({ name, bytes: withoutDelays(String(value)) }))
    .sort((a, b) =>
      (a.bytes === b.bytes ? a.name < b.name : a.bytes < b.bytes) ? -1 : 1
    );
}

function neighbours(keys: readonly Key[]): [Key, Key][] {
  return keys.slice(1).map((key, at) => [keys[at], key]);
}

function sameBytes(subject: Subject): EntryMistake[] {
  const { shown, capabilities } = subject;
  // Many keyboards ignore the Shift key on some keys.
  const isAsPlain = (name: string): boolean =>
    capabilities.get(name + "=") ===
      capabilities.get(UNSHIFTED.get(name.replace(/\d+$/, "")) + "=");
  return neighbours(
    keysOf(subject).filter(({ name }) =>
      OWN_KEY.test(name) && !isAsPlain(name)
    ),
  )
    .filter(([a, b]) => a.bytes === b.bytes && !mayBeOneKey(a.name, b.name))
    .map(([a, b]) => [
      [b.name, a.name],
      `${shown(a.name)} and ${
        shown(b.name)
      } have the same bytes, so programs see ` +
      "only one of the two keys; correct or remove the other",
    ]);
}

function startsAnother(subject: Subject): EntryMistake[] {
  const { shown } = subject;
  return neighbours(keysOf(subject))
    .filter(([a, b]) => a.bytes !== b.bytes && b.bytes.startsWith(a.bytes))
    .map(([a, b]) => [
      [a.name, b.name],
      `${shown(a.name)} is the start of ${
        shown(b.name)
      }, so programs may take ` +
      "one key for the other; correct or remove one",
    ]);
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
  {
    code: "key-conflict",
    severity: "warning",
    find: sameBytes,
  },
  {
    code: "key-conflict",
    severity: "warning",
    kind: "starts-another",
    find: startsAnother,
  },
];
