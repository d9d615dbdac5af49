// Repairs a text, and checks it again, until nothing is left to repair. Each
// loop has a fixed bound, so the time grows in step with the text.
import type { Diagnostic } from "../../model/diagnostic.ts";
import { toBytes, toByteString } from "../../support/bytes.ts";
import { memoize } from "../../support/memoize.ts";
import { applied, originOf, repairId } from "./apply.ts";
import { blame, type Checked, harmsIn, type Scope } from "./decline.ts";
import type { Findings } from "./findings.ts";

/** One repair may bring the next to light, but a field has only so many ways to be wrong. */
const MOST_ROUNDS = 12;

/** Declining a repair may bring a warning too, as for the other half of a pair. */
const SCOPES: readonly Scope[] = [
  "own",
  "own",
  "capabilities",
  "capabilities",
  "family",
  "family",
  "file",
];

/** A repair that was declined may do no harm once the others are made. */
const MOST_ATTEMPTS = 4;

/** An attempt often tries a text that the one before it has tried. */
const REMEMBERED_TEXTS = 8;

type Examine = (bytes: Uint8Array) => Findings;

/** Whether to repair a mistake, which is at this line of the input. */
type Filter = (mistake: Diagnostic, line: number) => boolean;

interface Attempt {
  readonly result: Checked;
  /** The id of each repair that was not made, with the warning that it brings. */
  readonly declined: ReadonlyMap<string, Diagnostic>;
}

/** Makes every repair that is allowed, also those that others bring to light. */
function settled(
  checked: Checked,
  declined: Attempt["declined"],
  examine: Examine,
  isWanted: Filter,
): Checked {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixable = checked.diagnostics.filter((one) =>
      one.fix && isWanted(one, originOf(one.line!, checked))
    );
    // Several mistakes may have one repair.
    const barred = new Set(
      fixable.filter((one) => declined.has(repairId(one, checked)))
        .map(({ fix }) => JSON.stringify(fix)),
    );
    const allowed = fixable.filter(({ fix }) =>
      !barred.has(JSON.stringify(fix))
    );
    if (allowed.length === 0) break;
    const draft = applied(checked, allowed);
    checked = { ...draft, ...examine(draft.bytes) };
  }
  return checked;
}

/** Makes all the repairs but those that bring a new warning. */
export function repairHarmlessly(
  input: Checked,
  examine: Examine,
  isWanted: Filter,
): Attempt {
  const examineText = memoize(
    (text: string) => examine(toBytes(text)),
    REMEMBERED_TEXTS,
  );
  const examineOnce: Examine = (bytes) => examineText(toByteString(bytes));

  function attempt(start: Checked): Attempt {
    const declined = new Map<string, Diagnostic>();
    for (const scope of SCOPES) {
      const result = settled(start, declined, examineOnce, isWanted);
      const harms = harmsIn(result, start);
      if (harms.length === 0) return { result, declined };
      const made = result.repairs.slice(start.repairs.length);
      for (const [{ id }, harm] of blame(harms, made, [input, result], scope)) {
        declined.set(id, harm);
      }
    }
    return { result: start, declined };
  }

  // Ending with an attempt that changes nothing is what makes a second fix change nothing.
  for (let [start, count] = [input, 1];; count++) {
    const last = attempt(start);
    if (last.result === start || count === MOST_ATTEMPTS) return last;
    start = last.result;
  }
}
