import { type Delay, formatDelay, toTenths } from "../strings/delay.ts";

const DELAY = /\$<(\d+(?:\.\d*)?|\.\d+)([*/]*)>/g;

/** Splits a string into runs of text and the delays between them. */
export function splitDelays(text: string): (string | Delay)[] {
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

/**
 * ncurses takes `$<5` for a delay if a `>` comes anywhere after it. There is no
 * escape for such text, but an empty delay can break it up.
 */
export function protectText(text: string): string {
  return text.replace(/\$<(?=[\d.])/g, "$&$$<0>");
}

/** Whether ncurses, which sends a `$` with the next byte, would miss a delay here. */
export function swallowsDelay(before: string): boolean {
  let start = before.length;
  while (before[start - 1] === "$") start--;
  return (before.length - start) % 2 === 1;
}
