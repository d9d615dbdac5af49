import { type Terminal, terminalOf } from "../model/terminal.ts";
import { toBytes, toByteString, toUnicode } from "../support/bytes.ts";
import { optionsOf, SIZE } from "../support/option_checks.ts";
import { expand, EXPAND_OPTIONS, type ExpandOptions } from "./expand.ts";
import { stringOf } from "./lookup.ts";

/** Options for {@linkcode initSequence} and {@linkcode resetSequence}. */
export interface StartupOptions extends Omit<ExpandOptions, "language"> {
  /** The width of the screen. The default is the terminal's `cols`, or 80. */
  readonly columns?: number;
}

/** What puts a terminal into a known state. */
export interface StartupSequence {
  /** The program that the entry asks to have run first (`iprog`). Nothing runs it. */
  readonly program?: string;
  /** The bytes to send. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The file whose content the entry asks to have sent too (`if` or `rf`). */
  readonly file?: string;
  /** Where in `bytes` that content belongs. */
  readonly fileOffset: number;
}

const USUAL_TAB_WIDTH = 8;
const WIDEST = 0x7fff;

function sequence(
  terminal: Terminal,
  isReset: boolean,
  options: StartupOptions,
): StartupSequence {
  terminal = terminalOf(terminal);
  options = optionsOf(options, { ...EXPAND_OPTIONS, columns: SIZE });
  const { cols, it: tabWidth } = terminal.numbers;
  const columns = Math.min(options.columns ?? (cols || 80), WIDEST);
  const has = (name: string): boolean => stringOf(terminal, name) !== undefined;
  const either = (reset: string, init: string): string =>
    isReset && has(reset) ? reset : init;
  const textOf = (name: string): string | undefined =>
    toUnicode(stringOf(terminal, name) ?? "") || undefined;
  let sent = "";

  /** Returns whether the terminal has the string. */
  function send(name: string, ...args: number[]): boolean {
    const bytes = expand(terminal, name, args, {
      ...options,
      onPause: (time, offset) => options.onPause?.(time, sent.length + offset),
    });
    if (bytes) sent += toByteString(bytes);
    return !!bytes;
  }

  function goLeft(): void {
    if (!send("cr")) sent += "\r";
  }

  function setMargins(last: number): void {
    if (send("mgc") || send("smglr", 0, last)) return;
    if (has("smglp") && has("smgrp")) {
      send("smglp", 0);
      send("smgrp", last);
    } else if (has("smgl") && has("smgr")) {
      goLeft();
      send("smgl");
      if (!send("cuf", last)) sent += " ".repeat(last);
      send("smgr");
      goLeft();
    }
  }

  function setTabStops(width: number): void {
    if (width === USUAL_TAB_WIDTH || !has("tbc") || !has("hts")) return;
    goLeft();
    send("tbc");
    if (width <= 1) return;
    for (let column = width; column < columns; column += width) {
      sent += " ".repeat(width);
      send("hts");
    }
    goLeft();
  }

  send(either("rs1", "is1"));
  send(either("rs2", "is2"));
  setMargins(columns - 1);
  setTabStops(tabWidth ?? USUAL_TAB_WIDTH);
  const fileOffset = sent.length;
  send(either("rs3", "is3"));
  const [program, file] = ["iprog", either("rf", "if")].map(textOf);
  return { program, bytes: toBytes(sent), file, fileOffset };
}

/**
 * What sets a terminal up, in terminfo(5)'s order: `is1`, `is2`, the margins,
 * the tab stops if they are not every 8, and `is3`.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { initSequence, parse } from "@termconv/termconv";
 *
 * const [terminal] = parse("t, is2=b, is1=a, is3=c, if=/some/tabs,").terminals;
 * const { bytes, file, fileOffset } = initSequence(terminal);
 * assertEquals([new TextDecoder().decode(bytes), file, fileOffset], ["abc", "/some/tabs", 2]);
 * ```
 */
export function initSequence(
  terminal: Terminal,
  options: StartupOptions = {},
): StartupSequence {
  return sequence(terminal, false, options);
}

/**
 * What brings a terminal back from an unknown state: as {@linkcode initSequence},
 * with `rs1`, `rs2`, `rf` and `rs3` in place of those that they replace.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse, resetSequence } from "@termconv/termconv";
 *
 * const [terminal] = parse("t, is1=a, is2=b, rs2=R,").terminals;
 * assertEquals(new TextDecoder().decode(resetSequence(terminal).bytes), "aR");
 * ```
 */
export function resetSequence(
  terminal: Terminal,
  options: StartupOptions = {},
): StartupSequence {
  return sequence(terminal, true, options);
}
