import { type Terminal, terminalOf } from "../model/terminal.ts";
import { concatenate, toBytes, toUnicode } from "../support/bytes.ts";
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

interface Sent {
  readonly bytes: Uint8Array;
  readonly pauses?: readonly [milliseconds: number, offset: number][];
}

type Part = Sent | undefined;
type Send = (name: string, ...args: number[]) => Part;

const USUAL_TAB_WIDTH = 8;
const WIDEST = 0x7fff;

function blanks(count: number): Sent {
  return { bytes: toBytes(" ".repeat(count)) };
}

function margins(
  has: (name: string) => boolean,
  send: Send,
  toLeft: Part,
  last: number,
): Part[] {
  if (has("mgc")) return [send("mgc")];
  if (has("smglr")) return [send("smglr", 0, last)];
  if (has("smglp") && has("smgrp")) {
    return [send("smglp", 0), send("smgrp", last)];
  }
  if (!has("smgl") || !has("smgr")) return [];
  return [
    toLeft,
    send("smgl"),
    send("cuf", last) ?? blanks(last),
    send("smgr"),
    toLeft,
  ];
}

function tabStops(
  send: Send,
  toLeft: Part,
  width: number,
  columns: number,
): Part[] {
  const count = width > 1 ? Math.ceil(columns / width) - 1 : 0;
  const stop = [blanks(Math.min(width, columns)), send("hts")];
  return [
    toLeft,
    send("tbc"),
    ...Array(count).fill(stop).flat(),
    width > 1 ? toLeft : undefined,
  ];
}

function sequence(
  terminal: Terminal,
  isReset: boolean,
  options: StartupOptions,
): StartupSequence {
  terminal = terminalOf(terminal);
  options = optionsOf(options, { ...EXPAND_OPTIONS, columns: SIZE });
  const columns = Math.min(
    options.columns ?? (terminal.numbers.cols || 80),
    WIDEST,
  );
  const has = (name: string): boolean => stringOf(terminal, name) !== undefined;
  const send: Send = (name, ...args) => {
    const pauses: [number, number][] = [];
    const bytes = expand(terminal, name, args, {
      ...options,
      onPause: (...pause) => pauses.push(pause),
    });
    return bytes && { bytes, pauses };
  };
  const either = (reset: string, init: string): string =>
    isReset && has(reset) ? reset : init;
  const textOf = (name: string): string | undefined =>
    toUnicode(stringOf(terminal, name) ?? "") || undefined;
  const toLeft = send("cr") ?? { bytes: toBytes("\r") };
  const tabWidth = terminal.numbers.it ?? USUAL_TAB_WIDTH;
  const setsTabs = tabWidth !== USUAL_TAB_WIDTH && has("tbc") && has("hts");
  const beforeFile = [
    send(either("rs1", "is1")),
    send(either("rs2", "is2")),
    ...margins(has, send, toLeft, columns - 1),
    ...setsTabs ? tabStops(send, toLeft, tabWidth, columns) : [],
  ].filter((part) => !!part);
  const parts = beforeFile.concat(send(either("rs3", "is3")) ?? []);
  let start = 0;
  for (const { bytes, pauses = [] } of parts) {
    for (const [milliseconds, offset] of pauses) {
      options.onPause?.(milliseconds, start + offset);
    }
    start += bytes.length;
  }
  return {
    program: textOf("iprog"),
    bytes: concatenate(parts.map(({ bytes }) => bytes)),
    file: textOf(either("rf", "if")),
    fileOffset: beforeFile.reduce((size, { bytes }) => size + bytes.length, 0),
  };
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
