/** A pause after output, for a terminal that needs time. */
export interface Delay {
  /** Tenths of a millisecond: neither language is more exact. */
  readonly tenths: number;
  /** Whether it is multiplied by the number of lines affected. */
  readonly perLine: boolean;
  /** Whether it applies even with flow control. */
  readonly mandatory: boolean;
}

// Keeps sums exact, and out of exponent notation.
export const MAX_MILLISECONDS = 1e9;

export function toTenths(milliseconds: string): number {
  const [whole, fraction] = milliseconds.split(".");
  return Math.min(Number(whole), MAX_MILLISECONDS) * 10 +
    Number(fraction?.[0] ?? 0);
}

/** The spelling that both languages share: `5`, `2.5*`. */
export function formatDelay({ tenths, perLine }: Delay): string {
  return tenths / 10 + (perLine ? "*" : "");
}
