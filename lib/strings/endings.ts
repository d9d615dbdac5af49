// Where a field ends whose separator is lacking. Its last mark may be its own or
// the mistyped separator, and blanks after it may be its arguments.
import { REFERENCE_KEY } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { type Piece, readPieces } from "./controls.ts";

/** Enough to hold the last control function. */
const TAIL = 200;
const PERCENT_CODE = /%(?:p\d|[Pg]\w|\{\d+\}|'[^]'|[\d.]*[dxXo]|[^])/g;
const DELAY_AT_END = /\$<[\d.]+[*/]*>$/;
/** A last mark of the kind that people type in place of a separator. */
export const WRONG_SEPARATOR = /[.;:,]$/;

function piecesOf(value: string): Piece[] {
  return readPieces(value.slice(-TAIL).replace(PERCENT_CODE, "1"));
}

/** Whether a string ends with something whole, of which no later byte can be a part. */
export function endsWithSequence(value: string): boolean {
  if (DELAY_AT_END.test(value) || /\x1bO[A-Za-z]$/.test(value)) return true;
  const { kind, bytes = "" } = piecesOf(value).at(-1) ?? {};
  // Some keys end where a sequence would go on, as rxvt's do with a $.
  return kind === "string" ||
    (kind === "sequence" && /[A-Za-z]$|\d[@`~]$/.test(bytes));
}

/** Whether a string's last byte is surely its own. */
function ownsItsEnd(value: string): boolean {
  if (
    endsWithSequence(value) ||
    /(%[;.]|%\+ |\x1b[=>])$/.test(value.replaceAll("%%", "x"))
  ) {
    return true;
  }
  const [last, before] = piecesOf(value).reverse();
  if (!last || last.kind === "control") return true;
  return /[A-Za-z\d\x80-\xff]$/.test(value) &&
    (last.kind === "escape" ||
      (last.kind === "text" && before?.kind !== "sequence"));
}

/**
 * What a string's text may have been meant to be. Of two readings, the first is
 * the text as it stands.
 */
export function endingsOf(
  text: string,
  unescape: (text: string) => string,
): string[] {
  let end = text.length;
  while (/[ \t]/.test(text.charAt(end - 1))) end--;
  // Termcap's %+ takes a blank for its operand.
  if (text.endsWith("%+", end) && end < text.length) end++;
  const bare = text.slice(0, end);
  if (/[\\^]$/.test(bare.replace(/[\\^][^]/g, ""))) {
    return [text, bare.slice(0, -1)];
  }
  if (bare !== text) {
    return endsWithSequence(unescape(bare)) ? [bare] : [text, bare];
  }
  // This separator may have been escaped by mistake.
  if (/[\\^][,:]$/.test(text)) return [text, text.slice(0, -2)];
  const shorter = text.slice(0, -1);
  if (
    WRONG_SEPARATOR.test(text) && endsWithSequence(unescape(shorter))
  ) return [shorter];
  return ownsItsEnd(unescape(text)) ? [text] : [text, shorter];
}

/** The same for text that is read as no field, such as one that is commented out. */
export function withAndWithoutMark(text: string): string[] {
  return WRONG_SEPARATOR.test(text) ? [text, text.slice(0, -1)] : [text];
}

/** The same for the whole text of a field of any type. */
export function fieldEndingsOf(
  { key, value }: Field,
  source: string,
  unescape: (text: string) => string,
): string[] {
  if (
    typeof value === "string" &&
    !Object.values<string>(REFERENCE_KEY).includes(key)
  ) {
    const start = source.indexOf("=", 1) + 1;
    // With nothing after it, the = may be a flag's mistyped separator.
    if (start === source.length) return [source, source.slice(0, -1)];
    return endingsOf(source.slice(start), unescape).map((text) =>
      source.slice(0, start) + text
    );
  }
  const bare = source.slice(0, source.search(/(?<![ \t\f])[ \t\f]*$/));
  // Without its last mark, even an @, a flag is still a flag.
  const mayBeFlag = /[?@]$/.test(key) && /\w[!-/:-@[-`{-~]$/.test(bare);
  return mayBeFlag ? [bare, bare.slice(0, -1)] : [bare];
}
