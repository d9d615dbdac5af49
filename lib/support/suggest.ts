import { printable } from "./printable.ts";

const MAX_COMPARED = 64;

/** Edits between two words, counting a swap of neighbours as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

export function isOneSlipFrom(typed: string, meant: string): boolean {
  return Math.abs(typed.length - meant.length) <= 1 &&
    distance(typed, meant) === 1;
}

/** "; did you mean ...?" for the closest choice, or "" if none is close. */
export function suggestion(typed: string, choices: Iterable<string>): string {
  if (typed.length > MAX_COMPARED) return "";
  let best: string | undefined;
  let bestScore = Math.min(4, 2 + Math.floor(typed.length / 5));
  for (const choice of choices) {
    const isStart = typed.length > 3 && choice.startsWith(typed);
    if (!isStart && Math.abs(choice.length - typed.length) >= bestScore) {
      continue;
    }
    const edits = distance(typed.toLowerCase(), choice.toLowerCase());
    const score = isStart ? Math.min(edits, 1.5) : edits;
    if (score < bestScore) [best, bestScore] = [choice, score];
  }
  return best === undefined ? "" : `; did you mean ${printable(best)}?`;
}
