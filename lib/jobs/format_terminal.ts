import {
  type Diagnostic,
  type Outcome,
  reporter,
  withOutcome,
} from "../model/diagnostic.ts";
import {
  fieldsOf,
  type Terminal,
  terminalOf,
  toEntry,
} from "../model/terminal.ts";
import { textAndBytes } from "../support/bytes.ts";
import { optionsOf, SIZE } from "../support/option_checks.ts";
import { DEFAULT_WIDTH } from "../support/wrap.ts";
import { terminfoFormatter } from "../terminfo/format.ts";
import { emptyNamespace, namesFor } from "../write/names.ts";

/** Options for {@linkcode formatTerminal}. */
export interface FormatTerminalOptions {
  /** Columns to fill: 78, or `Infinity` for one line. */
  readonly width?: number;
}

/** What {@linkcode formatTerminal} returns. */
export interface FormattedTerminal extends Outcome {
  /** The result. */
  readonly text: string;
  /** The result as bytes to write to a file. The description keeps its own encoding. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/**
 * Writes one terminal as terminfo, with just the capabilities that it has.
 * Unlike `convert`, it neither adds nor drops any for the sake of `tic`.
 *
 * @throws {TermconvError} `invalid-argument`.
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
  options: FormatTerminalOptions = {},
): FormattedTerminal {
  terminal = terminalOf(terminal);
  const { width = DEFAULT_WIDTH } = optionsOf(options, { width: SIZE });
  const diagnostics: Diagnostic[] = [];
  const entry = toEntry(terminal, fieldsOf(terminal), diagnostics);
  const report = reporter(diagnostics, entry);
  const names = namesFor(entry, emptyNamespace(), "terminfo", report);
  const { fields } = entry;
  const source = names
    ? terminfoFormatter({ width })({
      ...names,
      fields,
      commentedOut: [],
      uses: [],
    })
    : "";
  return withOutcome({
    ...textAndBytes(source),
    diagnostics,
  });
}
