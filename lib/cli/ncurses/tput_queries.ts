import { inspect, readFile } from "../../host/files.ts";
import { descriptionOf } from "../../jobs/edit/edit_terminal.ts";
import { findCapabilities } from "../../model/capabilities/lookup.ts";
import type { CapabilityType } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import { expand } from "../../send/expand.ts";
import { flagOf, numberOf, stringOf } from "../../send/lookup.ts";
import { prepare } from "../../send/prepare.ts";
import { initSequence, resetSequence } from "../../send/startup.ts";
import { printable } from "../../support/printable.ts";
import { print, printError, printRaw } from "../io/streams.ts";
import type { ScreenSize } from "./tput_screen.ts";

/** ncurses's exit statuses. Those past `unknownName` are for other failures. */
export const STATUS = {
  done: 0,
  absent: 1,
  usage: 2,
  unknownTerminal: 3,
  unknownName: 4,
  failed: 5,
};

export interface Session {
  readonly terminal: Terminal;
  readonly size: ScreenSize;
  readonly keepsScrollback: boolean;
  readonly variables: Record<string, number>;
}

const LARGEST_INIT_FILE = 1 << 20;
// The line's real speed is not known. It only has to be above any pb.
const FAST_LINE = Number.MAX_SAFE_INTEGER;

/** Reads a number as C's strtol does, with 0 for anything else. */
function toNumber(word: string): number {
  const [, sign, digits] =
    /^([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(word) ?? ["", "", "0"];
  return (sign === "-" ? -1 : 1) *
    (/^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits));
}

/** Waits out each delay on a terminal, where pad characters would need its speed. */
async function send(
  { terminal, variables }: Session,
  name: string,
  args: readonly (number | string)[],
): Promise<void> {
  const pauses: [milliseconds: number, offset: number][] = [];
  const { booleans, strings } = terminal;
  // With no arguments, tput prints a string's % codes as they are.
  const value = args.length > 0
    ? strings[name]!
    : strings[name]!.replaceAll("%", "%%");
  const bytes = expand(
    {
      ...terminal,
      booleans: { ...booleans, npc: true },
      strings: { [name]: value },
    },
    name,
    args.length > 0 ? args : [0],
    {
      baudRate: Deno.stdout.isTerminal() ? FAST_LINE : 0,
      variables,
      onPause: (...pause) => pauses.push(pause),
    },
  )!;
  let sent = 0;
  for (const [milliseconds, offset] of pauses) {
    printRaw(bytes.subarray(sent, sent = offset));
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
  }
  printRaw(bytes.subarray(sent));
}

function startUp(
  { terminal, size }: Session,
  sequenceOf: typeof initSequence,
): number {
  const { program, bytes, file, fileOffset } = sequenceOf(terminal, {
    columns: size.cols,
  });
  if (program) {
    printError(
      `termconv: the entry's program ${printable(program)} is not run\n`,
    );
  }
  const isThere = file !== undefined && inspect(file)?.isFile;
  printRaw(bytes.subarray(0, fileOffset));
  if (isThere) printRaw(readFile(file, LARGEST_INIT_FILE));
  printRaw(bytes.subarray(fileOffset));
  if (file === undefined || isThere) return STATUS.done;
  printError(
    `termconv: the entry's file ${
      printable(file)
    } is not found, and not sent\n`,
  );
  return STATUS.failed;
}

async function clear(session: Session): Promise<number> {
  const { terminal, keepsScrollback } = session;
  if (stringOf(terminal, "clear") === undefined) return STATUS.usage;
  await send(session, "clear", []);
  if (!keepsScrollback && stringOf(terminal, "E3") !== undefined) {
    await send(session, "E3", []);
  }
  return STATUS.done;
}

function typeIn(terminal: Terminal, name: string): CapabilityType | undefined {
  return findCapabilities({ terminfo: name })[0]?.type ??
    (["boolean", "number", "string"] as const).find((type) =>
      Object.hasOwn(terminal[`${type}s`], name)
    ) ??
    terminal.unset?.find((one) => one.name === name)?.type;
}

/** Answers for one name, and takes its arguments off the front of `words`. */
export async function answer(
  session: Session,
  name: string,
  words: string[],
): Promise<number> {
  const { terminal, size } = session;
  if (name === "init") return startUp(session, initSequence);
  if (name === "reset") return startUp(session, resetSequence);
  if (name === "clear") return clear(session);
  if (name === "longname") {
    print(
      printable(
        descriptionOf({
          description: terminal.description ?? terminal.names.at(-1),
        }),
      ),
    );
    return STATUS.done;
  }
  switch (typeIn(terminal, name)) {
    case "boolean":
      return flagOf(terminal, name) ? STATUS.done : STATUS.absent;
    case "number":
      print(
        `${
          name === "cols" || name === "lines"
            ? size[name]
            : numberOf(terminal, name) ?? -1
        }\n`,
      );
      return STATUS.done;
    case "string": {
      const parameters = prepare(terminal, name)?.parameters;
      if (!parameters) return STATUS.absent;
      const args = words.splice(0, parameters.length)
        .map((word, at) => parameters[at] === "text" ? word : toNumber(word));
      await send(session, name, args);
      return STATUS.done;
    }
    default:
      printError(`termconv: there is no capability "${printable(name)}"\n`);
      return STATUS.unknownName;
  }
}
