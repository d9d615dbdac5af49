import { encode } from "../compiled/encode.ts";
import { toCompiledText } from "../compiled/hex_and_base64.ts";
import {
  type Diagnostic,
  type Outcome,
  reporter,
  withOutcome,
} from "../model/diagnostic.ts";
import { type Terminal, toEntry } from "../model/terminal.ts";
import { ByteWriter } from "../support/byte_writer.ts";
import { toBytes, toText } from "../support/bytes.ts";
import { checkChoice, checkSize } from "../support/option_checks.ts";
import { DEFAULT_WIDTH } from "../support/wrap.ts";
import { terminfoFormatter } from "../terminfo/format.ts";
import { namesFor } from "../write/names.ts";

/** Options for {@linkcode formatTerminal}. */
export interface FormatTerminalOptions {
  /** Terminfo source (the default), or the compiled entry as text. */
  readonly to?: "terminfo" | "hex" | "b64";
  /** Columns to fill: 78, or `Infinity` for one line. */
  readonly width?: number;
}

/** What {@linkcode formatTerminal} returns. */
export interface FormattedTerminal extends Outcome {
  /** The result. */
  readonly text: string;
  /** The result for a file, with the bytes of the description as they are. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

function asSource(
  terminal: Terminal,
  width: number,
  diagnostics: Diagnostic[],
): Uint8Array<ArrayBuffer> {
  const entry = toEntry(terminal, diagnostics);
  const alone = { owners: new Map(), outsideNames: new Set<string>() };
  const names = namesFor(
    entry,
    alone,
    "terminfo",
    reporter(diagnostics, entry),
  );
  const output = new ByteWriter();
  if (names) {
    const content = {
      ...names,
      fields: entry.fields,
      commentedOut: [],
      uses: [],
    };
    terminfoFormatter({ width })(content, output);
  }
  return output.take().slice();
}

/**
 * Writes one terminal as text, with just the capabilities that it has. Unlike
 * `convert`, it neither adds nor drops any for the sake of `tic`.
 *
 * @throws {TermconvError} `too-large` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatTerminal } from "@termconv/termconv";
 *
 * const tty = { names: ["tty"], booleans: {}, numbers: { cols: 80 }, strings: {} };
 * assertEquals(formatTerminal(tty).text, "tty,\n\tcols#80,\n");
 * ```
 */
export function formatTerminal(
  terminal: Terminal,
  { to = "terminfo", width = DEFAULT_WIDTH }: FormatTerminalOptions = {},
): FormattedTerminal {
  checkChoice("to", to, ["terminfo", "hex", "b64"]);
  checkSize("width", width);
  const diagnostics: Diagnostic[] = [];
  const bytes = to === "terminfo"
    ? asSource(terminal, width, diagnostics)
    : toBytes(toCompiledText(encode(terminal), to) + "\n");
  return withOutcome({ text: toText(bytes), bytes, diagnostics });
}
