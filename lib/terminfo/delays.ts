import { type Delay, formatDelay, toTenths } from "../strings/delay.ts";

const DELAY = /\$<(\d+(?:\.\d*)?|\.\d+)([*/]*)>/g;

/** Splits a string into runs of text and the delays between them. */
export function splitDelays(text: string): (string | Delay)[] {
  if (!text.includes("$<")) return text === "" ? [] : [text];
  const pieces: (string | Delay)[] = [];
  let at = 0;
  for (const match of text.matchAll(DELAY)) {
    if (match.index > at) pieces.push(text.slice(at, match.index));
    pieces.push({
      tenths: toTenths(match[1]),
      perLine: match[2].includes("*"),
      mandatory: match[2].includes("/"),
    });
    at = match.index + match[0].length;
  }
  if (at < text.length) pieces.push(text.slice(at));
  return pieces;
}

export function withoutDelays(text: string): string {
  return text.replace(DELAY, "");
}

export function writeDelay(delay: Delay | undefined): string {
  if (!delay?.tenths) return "";
  return `$<${formatDelay(delay)}${delay.mandatory ? "/" : ""}>`;
}

/** There is no escape for `$<5>` as text, but an empty delay can break it up. */
export function protectText(text: string): string {
  if (!text.includes("$<")) return text;
  return text.replace(DELAY, (lookalike) => "$<$<0>" + lookalike.slice(2));
}
