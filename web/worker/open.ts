import {
  convert,
  type Diagnostic,
  type Language,
  parseEntries,
  type Source,
} from "../../mod.ts";
import type { Opened } from "../protocol.ts";
import { PLAIN, textOf } from "../text_form.ts";

/** Throws the library's message if it could make nothing of an input. */
export function refuseUnreadable(
  entryCount: number,
  diagnostics: readonly Diagnostic[],
): void {
  const refusal = diagnostics.find(({ code }) => code === "unreadable-input");
  if (entryCount === 0 && refusal) throw new Error(refusal.message);
}

/** The text that stands for a compiled entry or a database in the editor. */
export function asSource(binary: Source, language: Language): string {
  return convert(binary, { to: language, limit: Infinity }).text;
}

export function open(bytes: Uint8Array): Opened {
  const { entries, diagnostics } = parseEntries(bytes);
  refuseUnreadable(entries.length, diagnostics);
  const isBinary = entries.some(({ line }) => line === undefined);
  return isBinary
    ? { isBinary, text: asSource(bytes, entries[0].language), form: PLAIN }
    : { isBinary, ...textOf(bytes) };
}
