/** Why a {@linkcode TermconvError} was thrown. Later releases may add codes. */
export type ErrorCode =
  | "limit-exceeded"
  | "invalid-compiled"
  | "too-large"
  | "invalid-argument"
  | "not-found"
  | "permission-denied"
  | "io-error";

/**
 * Thrown for misuse, a passed limit, an undecodable compiled entry or a failed
 * lookup. Problems in source text are returned as diagnostics instead.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { decode, TermconvError } from "@termconv/termconv";
 *
 * const error = assertThrows(() => decode(new Uint8Array(3)), TermconvError);
 * assertEquals(error.code, "invalid-compiled");
 * ```
 */
export class TermconvError extends Error {
  /** A stable name for the cause. */
  readonly code: ErrorCode;

  /** Makes an error whose message says what could not be done, and why. */
  constructor(code: ErrorCode, message: string) {
    super(message);
    this.name = "TermconvError";
    this.code = code;
  }
}

/** Names two options that cannot go together, so that a command can name its flags. */
export class OptionConflict extends TermconvError {
  constructor(readonly first: string, readonly second: string) {
    super("invalid-argument", `${first} and ${second} cannot go together`);
  }
}
