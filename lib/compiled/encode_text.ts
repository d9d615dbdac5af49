import type { Terminal } from "../model/terminal.ts";
import { oneOf, optionsOf } from "../support/option_checks.ts";
import { encode } from "./encode.ts";
import { toCompiledText } from "./hex_and_base64.ts";

/** Options for {@linkcode encodeText}. */
export interface EncodeTextOptions {
  /** The spelling: `b64` by default. */
  readonly to?: "hex" | "b64";
}

/**
 * Writes one compiled entry as the text that `$TERMINFO` can hold, and that
 * `decode` reads.
 *
 * @throws {TermconvError} `too-large` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { encodeText } from "@termconv/termconv";
 *
 * const tty = { names: ["tty"], booleans: {}, numbers: { cols: 80 }, strings: {} };
 * assertEquals(encodeText(tty, { to: "hex" }), "hex:1A0104000000010000000000747479005000");
 * ```
 */
export function encodeText(
  terminal: Terminal,
  options: EncodeTextOptions = {},
): string {
  const { to = "b64" } = optionsOf(options, { to: oneOf(["hex", "b64"]) });
  return toCompiledText(encode(terminal), to);
}
