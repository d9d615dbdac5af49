import type { Terminal } from "../model/terminal.ts";
import { MAX_MILLISECONDS } from "../strings/delay.ts";
import { NUL } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";

/** How delays are sent. */
export interface PaddingOptions {
  /** Turns delays into pad characters at this speed. Without it they are left out. */
  readonly baudRate?: number;
  /** How many lines are affected, for delays marked `*`. The default is 1. */
  readonly lines?: number;
  /**
   * With `baudRate`, on a terminal that has no pad character (`npc`): called for
   * each pause to make, with the offset in the result that it comes before.
   */
  readonly onPause?: (milliseconds: number, offset: number) => void;
}

/** Those options, as they come out for one string of one terminal. */
export interface Padding {
  readonly baudRate: number;
  readonly lines: number;
  /** Whether the delays without `/` count too. */
  readonly padsAll: boolean;
  /** Absent where the terminal has none. */
  readonly padByte?: number;
  readonly onPause?: PaddingOptions["onPause"];
}

// As ncurses counts a character, so that both pad alike.
const BITS_PER_CHARACTER = 9;
const [DOLLAR, OPEN, CLOSE, DOT, STAR, SLASH, ZERO] = [..."$<>.*/0"].map((
  char,
) => char.charCodeAt(0));

export const NO_PADDING: Padding = { baudRate: 0, lines: 1, padsAll: false };

export function paddingFor(
  { booleans, numbers, strings }: Terminal,
  name: string,
  { baudRate = 0, lines = 1, onPause }: PaddingOptions,
): Padding {
  if (!(baudRate > 0)) return NO_PADDING;
  // In these two the delay is for the user to notice, not for the terminal.
  const padsAll = name === "bel" || name === "flash" ||
    (!booleans.xon && numbers.pb !== 0 && baudRate >= (numbers.pb ?? 0));
  const padByte = strings.pad && strings.pad[0] !== NUL
    ? strings.pad.charCodeAt(0)
    : 0;
  return {
    baudRate,
    lines: Math.max(0, lines),
    padsAll,
    ...booleans.npc ? { onPause } : { padByte },
  };
}

function digitAt(raw: Uint8Array, at: number, end: number): number {
  const digit = at < end ? raw[at] - ZERO : -1;
  return digit <= 9 ? digit : -1;
}

/**
 * Copies output with its `$<5>` turned into padding, as `splitDelays` would find
 * them but with no allocation. What lies past the buffer is only counted.
 */
export function copyPadded(
  raw: Uint8Array,
  end: number,
  buffer: Uint8Array,
  start: number,
  { baudRate, lines, padsAll, padByte, onPause }: Padding,
): number {
  let at = start;
  for (let from = 0; from < end; from++) {
    if (raw[from] !== DOLLAR || raw[from + 1] !== OPEN) {
      buffer[at++] = raw[from];
      continue;
    }
    let next = from + 2;
    let tenths = 0;
    while (digitAt(raw, next, end) >= 0) {
      tenths = Math.min(
        10 * (tenths + raw[next++] - ZERO),
        10 * MAX_MILLISECONDS,
      );
    }
    let hasDigits = next > from + 2;
    if (raw[next] === DOT && digitAt(raw, ++next, end) >= 0) {
      hasDigits = true;
      tenths += raw[next] - ZERO;
      while (digitAt(raw, next, end) >= 0) next++;
    }
    let isPerLine = false;
    let counts = padsAll;
    for (; next < end && (raw[next] === STAR || raw[next] === SLASH); next++) {
      if (raw[next] === STAR) isPerLine = true;
      else counts = true;
    }
    if (!hasDigits || next >= end || raw[next] !== CLOSE) {
      buffer[at++] = DOLLAR;
      continue;
    }
    from = next;
    const milliseconds = counts
      ? Math.floor(tenths * (isPerLine ? lines : 1) / 10)
      : 0;
    if (padByte !== undefined) {
      const count = Math.floor(
        milliseconds * baudRate / (BITS_PER_CHARACTER * 1000),
      );
      enforce("outputBytes", at - start + count);
      buffer.fill(padByte, at, at += count);
    } else if (milliseconds > 0) onPause?.(milliseconds, at);
  }
  return at;
}
