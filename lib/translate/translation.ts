import { error, type Finding, warning } from "../model/diagnostic.ts";
import { Untranslatable } from "../strings/program.ts";
import { TermconvError } from "../support/error.ts";

export interface Translation {
  /** Absent where the string has no form in the other language. */
  readonly value?: string;
  readonly finding?: Finding;
  /** Whether a delay that flow control could replace has become mandatory. */
  readonly hardensDelay?: boolean;
  /** Where there is no value: why not. */
  readonly reason?: string;
}

/** The translation of a string for which `cause` was thrown. */
export function dropped(cause: unknown): Translation {
  if (cause instanceof Untranslatable) {
    const message = `dropped: ${cause.reason}`;
    return {
      finding: warning("untranslatable-parameters", message, cause.kind),
      reason: cause.reason,
    };
  }
  if (!(cause instanceof TermconvError)) throw cause;
  return {
    finding: error("limit-exceeded", `dropped: ${cause.message}`),
    reason: cause.message,
  };
}
