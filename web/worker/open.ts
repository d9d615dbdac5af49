import { convert, type Diagnostic, parseEntries } from "../../mod.ts";
import type { Opened } from "../protocol.ts";

/** Throws the library's message if it could make nothing of an input. */
export function refuseUnreadable(
  entryCount: number,
  diagnostics: readonly Diagnostic[],
): void {
  const refusal = diagnostics.find(({ code }) => code === "unreadable-input");
  if (entryCount === 0 && refusal) throw new Error(refusal.message);
}

function decoded(bytes: Uint8Array): Opened {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0
    ? "utf-16le"
    : first === 0xfe || first === 0
    ? "utf-16be"
    : "utf-8";
  try {
    return {
      kind: "unicode",
      text: new TextDecoder(encoding, { fatal: true }).decode(bytes),
    };
  } catch {
    // TextDecoder's "latin1" would move the bytes from 0x80 to 0x9F.
    return {
      kind: "latin1",
      text: Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""),
    };
  }
}

export function open(bytes: Uint8Array): Opened {
  const { entries, diagnostics } = parseEntries(bytes);
  refuseUnreadable(entries.length, diagnostics);
  if (entries.every(({ line }) => line !== undefined)) return decoded(bytes);
  return {
    kind: "binary",
    text: convert(bytes, { to: entries[0].language, limit: Infinity }).text,
  };
}
