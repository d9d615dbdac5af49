import { byTerminfoName } from "../model/capabilities/lookup.ts";
import { UNSHIFTED } from "../model/capabilities/pairs.ts";
import { type Terminal, terminalOf } from "../model/terminal.ts";
import { NUL } from "../support/bytes.ts";
import { argumentOf, BYTES } from "../support/option_checks.ts";
import { withoutDelays } from "../terminfo/delays.ts";

/** A key that was pressed. */
export interface Key {
  /** Its capability, such as `kcuu1` or `kUP5`. */
  readonly name: string;
  /** How many bytes it took. */
  readonly length: number;
  /** The capability of the key without its modifiers: `kcuu1` for `kUP5`. */
  readonly base: string;
  /** Whether Shift was held. */
  readonly shift: boolean;
  /** Whether Alt was held. */
  readonly alt: boolean;
  /** Whether Control was held. */
  readonly control: boolean;
  /** Whether Meta was held. */
  readonly meta: boolean;
}

/** What {@linkcode matchKey} returns. */
export interface KeyMatch {
  /** The longest key that the bytes start with, if any. */
  readonly key?: Key;
  /** Whether more bytes could make a longer key: wait a little, then take `key`. */
  readonly needsMore: boolean;
}

/** The shifted keys, which take a suffix for other modifiers. */
const SUFFIXED = /^(k[A-Z]+)([2-9]|1[0-6])?$/;
const UNMODIFIED = new Set(["kbs", ...UNSHIFTED.values()]);

/**
 * Of keys with the same bytes, the one that ncurses's getch gives: the standard
 * key whose long name is last in the alphabet, or else the first user-defined one.
 */
function preferred(names: readonly string[]): string {
  const standard = names.flatMap((name) => byTerminfoName(name) ?? [])
    .sort((a, b) => a.longName < b.longName ? -1 : 1).at(-1)?.terminfo;
  // Whoever presses that key means to erase.
  if (standard === "kcub1" && names.includes("kbs")) return "kbs";
  return standard ?? names.toSorted()[0];
}

/** A suffix is one more than its modifiers' bits. */
function modified(name: string): { base: string; bits: number } | undefined {
  const [, stem, suffix] = SUFFIXED.exec(name) ?? [];
  const base = UNSHIFTED.get(stem);
  return base ? { base, bits: Number(suffix ?? 2) - 1 } : undefined;
}

/** `names` all send the same bytes. */
function toKey(names: string[], length: number): Key {
  const name = preferred(names);
  // xterm's kri is also kUP, which tells that it is Shift and Up.
  const held = UNMODIFIED.has(name)
    ? undefined
    : [name, ...names].map(modified).find(Boolean);
  const [shift, alt, control, meta] = [1, 2, 4, 8].map((bit) =>
    ((held?.bits ?? 0) & bit) !== 0
  );
  return { name, length, base: held?.base ?? name, shift, alt, control, meta };
}

function agree(sent: string, bytes: Uint8Array): boolean {
  for (let at = 0; at < sent.length && at < bytes.length; at++) {
    if (
      bytes[at] !== sent.charCodeAt(at) &&
      !(bytes[at] === 0 && sent[at] === NUL)
    ) return false;
  }
  return true;
}

/**
 * Finds the longest key, standard or user-defined, that bytes from the terminal
 * start with. Most terminals send these only after `smkx`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matchKey, parse } from "@termconv/termconv";
 *
 * const [terminal] = parse(String.raw`t, kUP5=\E[1;5A,`).terminals;
 * const bytes = new TextEncoder().encode("\x1b[1;5Ax");
 * const { key } = matchKey(terminal, bytes);
 * assertEquals([key?.base, key?.control, key?.length], ["kcuu1", true, 6]);
 * assertEquals(matchKey(terminal, bytes.subarray(0, 2)), { needsMore: true });
 * ```
 */
export function matchKey(terminal: Terminal, bytes: Uint8Array): KeyMatch {
  const { strings } = terminalOf(terminal);
  bytes = argumentOf("bytes", bytes, BYTES);
  let names: string[] = [];
  let length = 0;
  let needsMore = false;
  for (const name of Object.keys(strings)) {
    const sent = name[0] === "k" && withoutDelays(strings[name] ?? "");
    if (!sent || !agree(sent, bytes)) continue;
    if (sent.length > bytes.length) needsMore = true;
    else if (sent.length > length) [names, length] = [[name], sent.length];
    else if (sent.length === length) names.push(name);
  }
  return length > 0 ? { key: toKey(names, length), needsMore } : { needsMore };
}
