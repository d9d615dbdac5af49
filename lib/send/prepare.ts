import type {
  OtherName,
  StringName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import { type Terminal, terminalOf } from "../model/terminal.ts";
import type { Argument } from "../strings/printf.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  BYTES,
  kindOf,
  optionsOf,
  refuseOption,
} from "../support/option_checks.ts";
import { printable } from "../support/printable.ts";
import { readInstructions, textArguments } from "../terminfo/instructions.ts";
import {
  EXPAND_OPTIONS,
  type ExpandOptions,
  notationWithoutArguments,
} from "./expand.ts";
import { heldUnder } from "./lookup.ts";
import { type Padding, paddingFor } from "./padding.ts";
import { givenArguments, type Sender, senderFor } from "./sender.ts";

/** One of a terminal's strings, ready to be sent many times. */
export interface Prepared {
  /** What each argument that the string reads should be. */
  readonly parameters: readonly ("number" | "text")[];
  /**
   * Writes the bytes to send into a buffer, allocates nothing, and returns the
   * offset after them.
   *
   * @throws {TermconvError} `too-large` if they do not fit; the buffer from
   * `offset` on may then have changed.
   */
  writeInto(
    buffer: Uint8Array,
    offset: number,
    args?: readonly (number | string)[],
  ): number;
  /** The bytes to send, in a new array. */
  bytes(args?: readonly (number | string)[]): Uint8Array<ArrayBuffer>;
}

// Unlike other bytes, these cannot be copied into a Uint8Array.
const BUFFER = kindOf(
  BYTES.expected,
  (value) =>
    Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value),
);
const NO_ARGUMENTS: readonly Argument[] = [];

function refuse(
  name: string,
  size: number,
  offset: number,
  end: number,
): never {
  if (!Number.isInteger(offset) || offset < 0) {
    refuseOption("offset", offset, "a whole number from 0");
  }
  throw new TermconvError(
    "too-large",
    `the buffer is too small for ${printable(name)}: it needs ${
      end - offset
    } ` +
      `bytes at offset ${offset}, and the buffer has ${size} in all`,
  );
}

class PreparedString implements Prepared {
  readonly #name: string;
  readonly #value: string;
  readonly #withoutArguments: Sender;
  #withArguments?: Sender;
  readonly #variables: ExpandOptions["variables"];
  readonly #padding: Padding;

  constructor(
    terminal: Terminal,
    name: string,
    value: string,
    options: ExpandOptions,
  ) {
    this.#name = name;
    this.#value = value;
    this.#withoutArguments = senderFor(
      value,
      notationWithoutArguments(name, value),
    );
    this.#variables = options.variables;
    this.#padding = paddingFor(terminal, name, options);
  }

  #senderFor(args: readonly Argument[]): Sender {
    return args.length === 0
      ? this.#withoutArguments
      : this.#withArguments ??= senderFor(this.#value, "terminfo");
  }

  get parameters(): Prepared["parameters"] {
    const texts = textArguments(this.#value);
    return Array.from(
      { length: readInstructions(this.#value).argumentCount },
      (_, at) => texts.includes(at) ? "text" : "number",
    );
  }

  writeInto(buffer: Uint8Array, offset: number, args = NO_ARGUMENTS): number {
    if (!(buffer instanceof Uint8Array)) argumentOf("buffer", buffer, BUFFER);
    if (offset >>> 0 !== offset) {
      refuse(this.#name, buffer.length, offset, offset);
    }
    // The evaluator checks each argument as it reads it.
    if (!Array.isArray(args)) args = givenArguments(args);
    const end = this.#senderFor(args).writeInto(
      buffer,
      offset,
      args,
      this.#variables,
      this.#padding,
    );
    if (end > buffer.length) refuse(this.#name, buffer.length, offset, end);
    return end;
  }

  bytes(args = NO_ARGUMENTS): Uint8Array<ArrayBuffer> {
    args = givenArguments(args);
    return this.#senderFor(args).bytes(args, this.#variables, this.#padding);
  }
}

/**
 * Reads one of a terminal's strings once, to send it many times; `undefined` if
 * the terminal lacks it. The bytes are those of `expand`.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parse, prepare } from "@termconv/termconv";
 *
 * const [vt] = parse(String.raw`vt:cm=\E[%i%d;%dH:`).terminals;
 * const cup = prepare(vt, "cup")!;
 * const frame = new Uint8Array(1024);
 * const end = cup.writeInto(frame, 0, [5, 10]);
 * assertEquals(new TextDecoder().decode(frame.subarray(0, end)), "\x1b[6;11H");
 * ```
 */
export function prepare(
  terminal: Terminal,
  capability: StringName | TermcapCode | OtherName,
  options: ExpandOptions = {},
): Prepared | undefined {
  terminal = terminalOf(terminal);
  options = optionsOf(options, EXPAND_OPTIONS);
  const name = heldUnder(terminal.strings, capability, options);
  const value = terminal.strings[name];
  return typeof value === "string"
    ? new PreparedString(terminal, name, value, options)
    : undefined;
}
