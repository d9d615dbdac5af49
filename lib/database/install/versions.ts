// Whether two entries are the same, or versions of one terminal, or neither.
import { decodeTerminal } from "../../compiled/decode.ts";
import { quietly } from "../../host/files.ts";
import { ignore } from "../../model/diagnostic.ts";
import { displayName, type Names } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";

/** The terminal in a compiled file, unless that is damaged. */
export function terminalIn(bytes?: Uint8Array): Terminal | undefined {
  return bytes && quietly(() => decodeTerminal(bytes, ignore));
}

/** Two versions of one terminal each have the name that the other is known by. */
export function isSameTerminal(a: Names, b: Names): boolean {
  return a.names.includes(displayName(b)) && b.names.includes(displayName(a));
}

/** Compilers differ in the order that they store, and in how they cancel. */
function contentOf({ names, booleans, numbers, strings }: Terminal): string {
  const values = [booleans, numbers, strings].map((group) =>
    Object.entries(group).filter(([, value]) => value !== null)
      .sort(([a], [b]) => a < b ? -1 : 1)
  );
  return JSON.stringify([names, values]);
}

export function isSameEntry(a: Terminal, b: Terminal): boolean {
  return a.description === b.description && contentOf(a) === contentOf(b);
}
