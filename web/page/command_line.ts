import type { Language } from "../../mod.ts";
import type { Settings } from "../protocol.ts";

const DEFAULT_LIMIT = 1023;

function quoted(word: string): string {
  return /^[\w.,/+@%-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The command that gives the same bytes from a file of this name. */
export function commandLine(
  file: string,
  to: Language,
  { limit, resolve, subset, keep }: Settings,
): string {
  const limitWords = limit === Infinity
    ? ["--no-limit"]
    : ["--limit", String(limit)];
  return [
    "termconv",
    "convert",
    // Otherwise it would pass for an option, or for a compiled entry.
    file.replace(/^(?=-|hex:|b64:)/, "./"),
    "--to",
    to,
    ...resolve ? ["--resolve"] : [],
    ...to === "termcap" && limit !== DEFAULT_LIMIT ? limitWords : [],
    ...subset ? ["--subset", subset] : [],
    ...keep.length > 0 ? ["--keep", keep.join(",")] : [],
  ].map(quoted).join(" ");
}
