// Says what a repair did.
import type { Splice } from "../../source/entry_builder.ts";
import { quote } from "../../support/printable.ts";

const CONTEXT = 24;

function shown(text: string): string {
  return text === "\t"
    ? "a tab"
    : /^[ \t]*\r?\n$/.test(text)
    ? "a blank line"
    : quote(text.replace(/\s*[\r\n]\s*/g, " "));
}

function describeSplice(raw: string, [start, end, text]: Splice): string {
  const old = raw.slice(start, end);
  const before = /[^\s:,]*[:,]?\\?$/.exec(
    raw.slice(Math.max(0, start - CONTEXT), start),
  )![0];
  const after = /^\S?[^\s:,]*/.exec(raw.slice(end, end + CONTEXT))![0];
  if (/^\n[ \t]+$/.test(text)) return `moved ${quote(after)} to a new line`;
  const isWhole = /\w/.test(old + text) || (old + text).endsWith("\n");
  const place = isWhole
    ? ""
    : before
    ? ` after ${quote(before)}`
    : after && ` before ${quote(after)}`;
  if (old === "") return `added ${shown(text)}${place}`;
  if (text === "") return `removed ${shown(old)}${place}`;
  return `changed ${shown(old)} to ${shown(text)}${place}`;
}

export function describeRepair(
  raw: string,
  splices: readonly Splice[],
  isPlainText = false,
): string {
  if (isPlainText) {
    return "saved as plain text, with LF line ends and no byte-order mark";
  }
  if (
    splices.every(([start, end]) =>
      /^[ \t\xc2\xa0]*\xa0$/.test(raw.slice(start, end))
    )
  ) {
    return "changed no-break spaces to ordinary ones";
  }
  // A comment goes up, and a tc= goes down.
  const taken = splices.find(([, , text]) => text === "");
  if (taken && splices.length === 2) {
    const place = taken === splices[0] ? "to the end of" : "above";
    return `moved ${
      quote(raw.slice(taken[0], taken[1]).trim())
    } ${place} the entry`;
  }
  return splices.map((splice) => describeSplice(raw, splice)).join(", and ");
}
