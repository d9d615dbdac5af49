import { inspect, readFile } from "../../host/files.ts";
import { descriptionOf } from "../../jobs/edit/edit_terminal.ts";
import { findCapabilities } from "../../model/capabilities/lookup.ts";
import type { CapabilityType } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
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
import type { Output } from "./tput_output.ts";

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

/** Gives the answer for each name. That is worked out once, since `-S` repeats names. */
export function answersOf(
  given: Terminal,
  size: ScreenSize,
  keepsScrollback: boolean,
  output: Output,
): (name: string) => Answer {
  // Without a pad character, each delay comes back as a pause.
  const terminal: Terminal = {
    ...given,
    booleans: { ...given.booleans, npc: true },
  };
  const options = { ...output.padding, variables: {} };

  function textAnswer(text: string): Answer {
    const bytes = toBytes(fromUnicode(text));
    return () => {
      output.send(bytes);
      return STATUS.done;
    };
  }

  function complain(message: string): void {
    output.flush();
    printError(`termconv: ${message}\n`);
  }

  function lookUp(name: string): Answer {
    if (name === "init") return () => startUp(initSequence);
    if (name === "reset") return () => startUp(resetSequence);
    if (name === "longname") {
      const description = terminal.description ?? terminal.names.at(-1);
      return textAnswer(printable(descriptionOf({ description })));
    }
    const type = findCapabilities({ terminfo: name })[0]?.type ??
      TYPES.find((type) => Object.hasOwn(terminal[`${type}s`], name)) ??
      terminal.unset?.find((one) => one.name === name)?.type;
    if (type) return capabilityAnswer(name, type);
    // As on the BSDs, a termcap code will do where no terminfo name matches.
    const [row] = findCapabilities({ termcap: name });
    if (row?.type === "string" && row.terminfo !== "clear") {
      return stringAnswer(name, { language: "termcap" });
    }
    if (row) return capabilityAnswer(row.terminfo, row.type);
    return () => {
      complain(`there is no capability "${printable(name)}"`);
      return STATUS.unknownName;
    };
  }

  function capabilityAnswer(name: string, type: CapabilityType): Answer {
    if (type === "boolean") {
      return () => flagOf(given, name) ? STATUS.done : STATUS.absent;
    }
    if (type === "string") {
      return name === "clear" ? clearAnswer() : stringAnswer(name);
    }
    const isSize = name === "cols" || name === "lines";
    return textAnswer(
      `${isSize ? size[name] : numberOf(terminal, name) ?? -1}\n`,
    );
  }

  function stringAnswer(name: string, lookup: LookupOptions = {}): Answer {
    const string = prepare(terminal, name, { ...options, ...lookup });
    if (!string) return () => STATUS.absent;
    // With no arguments, tput prints a string's % codes as they are.
    const strings = {
      [name]: stringOf(terminal, name, lookup)!.replaceAll("%", "%%"),
    };
    const literal = prepare({ ...terminal, strings }, name, options)!;
    const count = string.parameters.length;
    return (words) => {
      const args = words.splice(0, count);
      // Scripts for old systems pass more numbers than a string reads.
      while (count > 0 && /^[-+]?\d+$/.test(words[0])) words.shift();
      if (args.length > 0) output.sendString(string, args);
      else output.sendString(literal, [0]);
      return STATUS.done;
    };
  }

  function clearAnswer(): Answer {
    const [screen, scrollback] = [stringAnswer("clear"), stringAnswer("E3")];
    return () => {
      if (screen([]) !== STATUS.done) return STATUS.usage;
      if (!keepsScrollback) scrollback([]);
      return STATUS.done;
    };
  }

  function startUp(sequenceOf: typeof initSequence): number {
    const { program, bytes, file, fileOffset } = sequenceOf(terminal, {
      ...options,
      columns: size.cols,
    });
    if (program) {
      complain(`the entry's program ${printable(program)} is not run`);
    }
    const content = file !== undefined && inspect(file)?.isFile &&
      readFile(file, LARGEST_INIT_FILE);
    output.send(bytes, content ? [fileOffset, content] : undefined);
    if (file === undefined || content) return STATUS.done;
    complain(
      `the entry's file ${printable(file)} is not found, and not sent`,
    );
    return STATUS.failed;
  }

  return memoize(lookUp, REMEMBERED_NAMES);
}
