import { inspect, readFile } from "../../host/files.ts";
import { descriptionOf } from "../../jobs/edit/edit_terminal.ts";
import { findCapabilities } from "../../model/capabilities/lookup.ts";
import type { CapabilityType } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import type { ExpandOptions } from "../../send/expand.ts";
import {
  flagOf,
  type LookupOptions,
  numberOf,
  stringOf,
} from "../../send/lookup.ts";
import { prepare } from "../../send/prepare.ts";
import { initSequence, resetSequence } from "../../send/startup.ts";
import { fromUnicode, toBytes } from "../../support/bytes.ts";
import { memoize } from "../../support/memoize.ts";
import { printable } from "../../support/printable.ts";
import { printError } from "../io/streams.ts";
import { Output } from "./tput_output.ts";

/** ncurses's exit statuses. Those past `unknownName` are for other failures. */
export const STATUS = {
  done: 0,
  absent: 1,
  usage: 2,
  unknownTerminal: 3,
  unknownName: 4,
  failed: 5,
};

const LARGEST_INIT_FILE = 1 << 20;
const REMEMBERED_NAMES = 1000;
const TYPES = ["boolean", "number", "string"] as const;

export type ScreenSize = Readonly<Record<"cols" | "lines", number>>;

/** Answers for one name, and takes its arguments off the front of `words`. */
type Answer = (words: string[]) => number;

/** One run of tput. What a name means is worked out once, since `-S` repeats names. */
export class Responder {
  readonly output: Output = new Output();
  readonly #terminal: Terminal;
  /** The terminal as it was given, for questions about its flags. */
  readonly #flags: Terminal;
  readonly #size: ScreenSize;
  readonly #keepsScrollback: boolean;
  readonly #options: ExpandOptions = { ...this.output.padding, variables: {} };
  readonly #answerFor = memoize(
    (name: string) => this.#lookUp(name),
    REMEMBERED_NAMES,
  );

  constructor(terminal: Terminal, size: ScreenSize, keepsScrollback: boolean) {
    // Without a pad character, each delay comes back as a pause.
    this.#terminal = {
      ...terminal,
      booleans: { ...terminal.booleans, npc: true },
    };
    this.#flags = terminal;
    this.#size = size;
    this.#keepsScrollback = keepsScrollback;
  }

  answer(name: string, words: string[]): number {
    return this.#answerFor(name)(words);
  }

  #print(text: string): Answer {
    const bytes = toBytes(fromUnicode(text));
    return () => {
      this.output.send(bytes);
      return STATUS.done;
    };
  }

  #complain(message: string): void {
    this.output.flush();
    printError(`termconv: ${message}\n`);
  }

  #lookUp(name: string): Answer {
    const terminal = this.#terminal;
    if (name === "init") return () => this.#startUp(initSequence);
    if (name === "reset") return () => this.#startUp(resetSequence);
    if (name === "longname") {
      const description = terminal.description ?? terminal.names.at(-1);
      return this.#print(printable(descriptionOf({ description })));
    }
    const type = findCapabilities({ terminfo: name })[0]?.type ??
      TYPES.find((type) => Object.hasOwn(terminal[`${type}s`], name)) ??
      terminal.unset?.find((one) => one.name === name)?.type;
    if (type) return this.#capability(name, type);
    // As on the BSDs, a termcap code will do where no terminfo name matches.
    const [row] = findCapabilities({ termcap: name });
    if (row?.type === "string" && row.terminfo !== "clear") {
      return this.#string(name, { language: "termcap" });
    }
    if (row) return this.#capability(row.terminfo, row.type);
    return () => {
      this.#complain(`there is no capability "${printable(name)}"`);
      return STATUS.unknownName;
    };
  }

  #capability(name: string, type: CapabilityType): Answer {
    if (type === "boolean") {
      return () => flagOf(this.#flags, name) ? STATUS.done : STATUS.absent;
    }
    if (type === "string") {
      return name === "clear" ? this.#clear() : this.#string(name);
    }
    const isSize = name === "cols" || name === "lines";
    return this.#print(
      `${isSize ? this.#size[name] : numberOf(this.#terminal, name) ?? -1}\n`,
    );
  }

  #string(name: string, lookup: LookupOptions = {}): Answer {
    const terminal = this.#terminal;
    const string = prepare(terminal, name, { ...this.#options, ...lookup });
    if (!string) return () => STATUS.absent;
    // With no arguments, tput prints a string's % codes as they are.
    const strings = {
      [name]: stringOf(terminal, name, lookup)!.replaceAll("%", "%%"),
    };
    const literal = prepare({ ...terminal, strings }, name, this.#options)!;
    const count = string.parameters.length;
    return (words) => {
      const args = words.splice(0, count);
      // Scripts for old systems pass more numbers than a string reads.
      while (count > 0 && /^[-+]?\d+$/.test(words[0])) words.shift();
      if (args.length > 0) this.output.sendString(string, args);
      else this.output.sendString(literal, [0]);
      return STATUS.done;
    };
  }

  #clear(): Answer {
    const [screen, scrollback] = [this.#string("clear"), this.#string("E3")];
    return () => {
      if (screen([]) !== STATUS.done) return STATUS.usage;
      if (!this.#keepsScrollback) scrollback([]);
      return STATUS.done;
    };
  }

  #startUp(sequenceOf: typeof initSequence): number {
    const { program, bytes, file, fileOffset } = sequenceOf(this.#terminal, {
      ...this.#options,
      columns: this.#size.cols,
    });
    if (program) {
      this.#complain(`the entry's program ${printable(program)} is not run`);
    }
    const content = file !== undefined && inspect(file)?.isFile &&
      readFile(file, LARGEST_INIT_FILE);
    this.output.send(bytes, content ? [fileOffset, content] : undefined);
    if (file === undefined || content) return STATUS.done;
    this.#complain(
      `the entry's file ${printable(file)} is not found, and not sent`,
    );
    return STATUS.failed;
  }
}
