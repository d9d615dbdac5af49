import { usageOf } from "../model/capabilities/usage.ts";
import { escape } from "./escapes.ts";
import type { TerminfoLayout } from "./format.ts";
import { TOKEN, usesParameters } from "./instructions.ts";

/** How terminfo source is spelled. None of this changes what is sent. */
export interface TerminfoStyle {
  /** Whether to write `cursor_address` for `cup`. */
  readonly longNames?: boolean;
  /** Whether to lay conditions out over indented lines. */
  readonly splitConditions?: boolean;
  /** Whether to break a string that is wider than a line. */
  readonly breakStrings?: boolean;
  /** Respells constants as `%'A'` or as `%{65}`. */
  readonly constants?: ConstantStyle;
  /** Whether to write a number in hexadecimal if it is near a power of two from 256 up, as ncurses does. */
  readonly hexNumbers?: boolean;
  /** False leaves out termcap's obsolete codes, such as `OTbs`. */
  readonly obsolete?: boolean;
}

/** Old compilers read a control character in `%^%`, split at `\,` and follow any `use=`. */
const FOR_OLD_TIC: Readonly<Record<string, string>> = {
  "%^": "%\\^",
  "\\,": "\\054",
  "use=": "use\\075",
};

function escapeForOldTic(value: string): string {
  return escape(value).replace(/%\^|\\,|use=/g, (text) => FOR_OLD_TIC[text]);
}

/** Starts a line at each `%?`, `%e` and `%;`. Readers drop the indentation. */
function splitConditions(value: string, spell: typeof escape): string {
  const lines = [""];
  const indents = [""];
  let depth = 0;
  for (const [token, , code] of value.matchAll(TOKEN)) {
    if (code === ";") depth = Math.max(0, depth - 1);
    if (code === "?" || code === "e" || code === ";") {
      const level = Math.min(code === "e" ? depth - 1 : depth, 8);
      lines.push("");
      indents.push("\n\t\t" + "\t".repeat(Math.max(0, level)));
    }
    if (code === "?") depth++;
    lines[lines.length - 1] += token;
  }
  return lines.map((line, at) => indents[at] + spell(line)).join("");
}

// No line may end in a blank or a comma, or start with a blank or a #.
const UNBREAKABLE =
  /(?:(?:%\^|\\\d{3}|[\\^].|.)(?:(?<=[ ,])|(?=[ #])))*(?:%\^|\\\d{3}|[\\^].|.)?/g;
const NARROWEST = 32;
const CONTINUATION = "    ";

/** Breaks a field's text into lines of `room` chars, between its escapes. */
function breakField(text: string, room: number): string {
  const valueStart = text.indexOf("=") + 1;
  const lines = [text.slice(0, valueStart)];
  for (const [piece] of text.slice(valueStart, -1).matchAll(UNBREAKABLE)) {
    const line = lines[lines.length - 1];
    const isFull = line.length + piece.length >= room &&
      line.length > valueStart;
    if (isFull && piece !== "") lines.push(CONTINUATION + piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.join("\n\t") + ",";
}

export function stringSpeller(
  style: TerminfoStyle,
  width: number,
  isForOldTic: boolean,
): TerminfoLayout["spellString"] {
  const isStyled = style.constants || style.splitConditions ||
    style.breakStrings;
  if (!isStyled && !isForOldTic) return undefined;
  const spell = isForOldTic ? escapeForOldTic : escape;
  // A tab takes eight columns.
  const room = Math.max(width - 8, NARROWEST);
  return (key, name, value) => {
    if (style.constants && (usageOf(key).parameters ?? usesParameters(value))) {
      value = withConstants(value, style.constants);
    }
    if (style.splitConditions && value.includes("%?")) {
      return `${name}=${splitConditions(value, spell)},`;
    }
    const text = `${name}=${spell(value)},`;
    return style.breakStrings ? breakField(text, room) : text;
  };
}

/** How a constant is spelled in `%` codes: `%'A'`, or `%{65}`. */
export type ConstantStyle = "quoted" | "decimal";

/** Respells those constants of a string that are printable characters. */
export function withConstants(value: string, style: ConstantStyle): string {
  return value.replace(/%\{(\d+)\}|%'[^]'|%%/g, (token, digits?: string) => {
    const code = digits ? Number(digits) : token.charCodeAt(2);
    const isPrintable = code >= 32 && code < 127 && code !== 92;
    if (!isPrintable) return token;
    return style === "quoted"
      ? `%'${String.fromCharCode(code)}'`
      : `%{${code}}`;
  });
}
