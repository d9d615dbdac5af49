// Passes on the library's accounts, with their diagnostics written out.

import {
  type Account,
  type AccountRow,
  type AccountTopic,
  type Diagnostic,
  formatDiagnostic,
} from "../../mod.ts";
import type { Message, ShownAccount, ShownRow } from "../protocol.ts";

/** Both jobs have these. `check` finds more of the first two, and its notes repeat. */
const LEFT_TO_THE_OTHER: Partial<Record<Account["job"], AccountTopic[]>> = {
  convert: ["mistakes", "guesses"],
  check: ["notes"],
};

function errorsFirst<Item extends { hasError: boolean }>(
  items: Item[],
): Item[] {
  return items.sort((a, b) => Number(b.hasError) - Number(a.hasError));
}

function messageOf(one: Diagnostic): Message {
  return {
    line: one.line,
    // There is only one file.
    text: formatDiagnostic({ ...one, file: "" }),
    hasError: one.severity === "error",
  };
}

function shownRow(row: AccountRow): ShownRow {
  const causes = row.causes.map(({ diagnostics, ...cause }) => {
    const messages = errorsFirst(diagnostics.map(messageOf));
    return { ...cause, messages, hasError: !!messages[0]?.hasError };
  });
  return {
    ...row,
    causes: errorsFirst(causes),
    hasError: causes.some(({ hasError }) => hasError),
  };
}

export function shownAccount({ job, headline, rows }: Account): ShownAccount {
  const own = rows.filter(({ topic }) =>
    !LEFT_TO_THE_OTHER[job]?.includes(topic)
  );
  return { headline, rows: errorsFirst(own.map(shownRow)) };
}
