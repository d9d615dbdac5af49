import { type Diagnostic, GUESS } from "../model/diagnostic.ts";
import type { DiagnosticCode } from "../model/diagnostic_codes.ts";
import { isRecord, type Kinds, optionsOf } from "../support/option_checks.ts";
import { printable } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import type { Account } from "./report/account.ts";
import { inOrder, rowsFor } from "./report/rows.ts";

interface Result {
  readonly diagnostics: readonly Diagnostic[];
  readonly account?: Account;
}

/** Plain JavaScript may misspell an option, which would then have no effect unseen. */
function unknownOptions(
  given: unknown,
  known: readonly string[],
): Diagnostic[] {
  return Object.entries(isRecord(given) ? given : {})
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => ({
      ...GUESS,
      code: "unknown-option",
      message:
        `there is no option "${printable(name)}" here, so it has no effect` +
        suggestion(name, known),
    }));
}

/** Runs a public function's work with its options checked, and notes those that it does not have. */
export function runJob<Options extends object, Made extends Result>(
  given: Options,
  kinds: Kinds<Options>,
  work: (options: Options) => Made,
): Made {
  const options: Options & { ignore?: readonly DiagnosticCode[] } = optionsOf(
    given,
    kinds,
  );
  const result = work(options);
  const notes = unknownOptions(given, Object.keys(kinds));
  if (notes.length === 0 || options.ignore?.includes("unknown-option")) {
    return result;
  }
  const { diagnostics, account } = result;
  return {
    ...result,
    diagnostics: [...notes, ...diagnostics],
    ...account &&
      {
        account: {
          ...account,
          rows: inOrder([...account.rows, ...rowsFor(notes)]),
        },
      },
  };
}
