import { fromUnicode, toByteString } from "../support/bytes.ts";

export interface Normalized {
  /** A byte string with LF line ends. */
  readonly text: string;
  /** What had to be undone, which a termcap library would not undo. */
  readonly quirks: readonly string[];
}

/** By its mark, or by the NUL that goes with each ASCII character. */
function utf16Form([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) {
    return "utf-16le";
  }
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) {
    return "utf-16be";
  }
  return undefined;
}

function count(text: string, char: string): number {
  return text.length - text.replaceAll(char, "").length;
}

/** Undoes what editors and transfers do to a file. Other bytes are kept. */
export function normalize(bytes: Uint8Array): Normalized {
  const quirks: string[] = [];
  const form = utf16Form(bytes);
  if (form) quirks.push("UTF-16");
  let text = form
    ? fromUnicode(new TextDecoder(form).decode(bytes))
    : toByteString(bytes);

  // Joining files leaves their marks at the starts of lines.
  if (text.includes("\xef\xbb\xbf")) {
    quirks.push("a byte-order mark");
    text = text.replace(/^(?:\xef\xbb\xbf)+/gm, "");
  }
  if (text.includes("\xc2\xa0") && /^[ \t]*\xc2\xa0/m.test(text)) {
    // Web pages indent with no-break spaces.
    quirks.push("no-break spaces for indentation");
    text = text.replace(
      /(?<![^\n])[ \t\xc2\xa0]+/g,
      (indent) => indent.replaceAll("\xc2\xa0", " "),
    );
  }
  if (text.includes("\r")) {
    const joined = text.replace(/\r\r?\n/g, "\n");
    // A few bare CRs among LFs are bytes of strings, not line ends.
    const fixed = count(joined, "\r") >= count(joined, "\n")
      ? joined.replaceAll("\r", "\n")
      : joined;
    if (fixed !== text) quirks.push("CR in its line ends");
    text = fixed;
  }
  let end = text.length;
  while (end > 0 && "\x1a\n".includes(text[end - 1])) end--;
  const marker = text.indexOf("\x1a", end);
  return { text: marker < 0 ? text : text.slice(0, marker), quirks };
}
