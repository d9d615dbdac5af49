import type { Language } from "../model/entry.ts";
import type { Argument } from "../strings/printf.ts";
import { enforce } from "../support/limits.ts";
import { memoizeShort } from "../support/memoize.ts";
import {
  checkBytes,
  type Kinds,
  listOf,
  optionOf,
  optionsOf,
} from "../support/option_checks.ts";
import { Scratch } from "../support/scratch.ts";
import { splitDelay } from "../termcap/delays.ts";
import { readProgram } from "../termcap/read_program.ts";
import { Evaluator } from "../terminfo/evaluator.ts";
import { readInstructions } from "../terminfo/instructions.ts";
import { toRunnable } from "../terminfo/program_instructions.ts";
import { copyPadded, NO_PADDING, type Padding } from "./padding.ts";

type Statics = Record<string, number> | undefined;

/** How a string is run: by either language's `%` codes, or as plain text. */
export type Notation = Language | "text";

const ARGUMENTS = listOf(
  (one) =>
    typeof one === "number" || typeof one === "string" ||
    typeof (one ?? false) === "boolean",
  "an array of numbers and strings",
);

/** The arguments of a string, and the options that come after them. */
export function callOf<Options extends object>(
  args: readonly Argument[],
  options: Options,
  kinds: Kinds<Options>,
): [readonly Argument[], Options] {
  // As an array's callback, a function gets an index and that array.
  if (typeof args === "number" && Array.isArray(options)) {
    return [[], {} as Options];
  }
  return [givenArguments(args), optionsOf(options, kinds)];
}

export function givenArguments(
  args?: readonly Argument[],
): readonly Argument[] {
  return optionOf("args", args, ARGUMENTS) ?? [];
}

const rawOutput = new Scratch();
const NOWHERE = new Uint8Array();

/** One string, ready to be sent many times. */
export class Sender {
  readonly #evaluator: Evaluator;
  readonly #mayHaveDelays: boolean;

  constructor(value: string, notation: Notation) {
    checkBytes("string", value);
    this.#evaluator = new Evaluator(
      notation === "terminfo" ? readInstructions(value) : toRunnable(
        notation === "text"
          ? [value]
          : readProgram(splitDelay(value).text).program,
      ),
    );
    this.#mayHaveDelays = notation !== "termcap" && value.includes("$");
  }

  /** What lies past the end of the buffer is only counted. */
  writeInto(
    buffer: Uint8Array,
    at: number,
    args: readonly Argument[],
    statics: Statics,
    padding: Padding,
  ): number {
    if (!this.#mayHaveDelays) {
      return this.#evaluator.run(buffer, at, args, statics);
    }
    let raw = rawOutput.ofSize(this.#evaluator.mostBytes(args));
    const end = this.#evaluator.run(raw, 0, args, statics);
    enforce("outputBytes", end);
    // The callback may send something itself.
    if (padding.onPause) raw = raw.slice(0, end);
    return copyPadded(raw, end, buffer, at, padding);
  }

  bytes(
    args: readonly Argument[],
    statics: Statics,
    padding: Padding,
  ): Uint8Array<ArrayBuffer> {
    const raw = rawOutput.ofSize(this.#evaluator.mostBytes(args));
    const end = this.#evaluator.run(raw, 0, args, statics);
    enforce("outputBytes", end);
    if (!this.#mayHaveDelays) return raw.slice(0, end);
    // The callback hears of each pause once, and may send something itself.
    const { onPause } = padding;
    const size = copyPadded(
      raw,
      end,
      NOWHERE,
      0,
      onPause ? NO_PADDING : padding,
    );
    const bytes = new Uint8Array(size);
    copyPadded(onPause ? raw.slice(0, end) : raw, end, bytes, 0, padding);
    return bytes;
  }
}

function cacheFor(notation: Notation): (value: string) => Sender {
  return memoizeShort((value) => new Sender(value, notation));
}

const CACHES = {
  terminfo: cacheFor("terminfo"),
  termcap: cacheFor("termcap"),
  text: cacheFor("text"),
};

export function senderFor(value: string, notation: Notation): Sender {
  return CACHES[notation](value);
}
