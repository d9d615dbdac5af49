import { host } from "../../host/current.ts";
import { variable } from "../../host/environment.ts";
import { patiently, quietly } from "../../host/files.ts";
import type { Terminal } from "../../model/terminal.ts";
import { withCommandCharacter } from "../../send/command_character.ts";
import { TermconvError } from "../../support/error.ts";
import { enforce } from "../../support/limits.ts";
import { printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import { searchOptions } from "../arguments/job_options.ts";
import { printError } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";
import { Output } from "./tput_output.ts";
import { answersOf, type ScreenSize, STATUS } from "./tput_queries.ts";

const LAST_STATUS = 255;
const CHUNK = 1 << 16;

/** The size of the screen: by the environment, the window, the entry, or custom. */
function screenSize(
  { numbers }: Terminal,
  heedsEnvironment: boolean,
): ScreenSize {
  const hasWindow = [host.stdin, host.stdout, host.stderr].some((stream) =>
    stream.isTerminal()
  );
  const window = hasWindow ? host.windowSize() : undefined;
  const stated = (name: "LINES" | "COLUMNS"): number =>
    heedsEnvironment
      ? Number(/^\d{1,9}$/.exec(quietly(() => variable(name)) ?? ""))
      : 0;
  return {
    cols: stated("COLUMNS") || window?.columns || numbers.cols || 80,
    lines: stated("LINES") || window?.rows || numbers.lines || 24,
  };
}

/** The lines of standard input. `beforeWaiting` is called before each read. */
function* inputLines(beforeWaiting: () => void): Generator<string> {
  const decoder = new TextDecoder();
  const chunk = new Uint8Array(CHUNK);
  let rest = "";
  for (;;) {
    beforeWaiting();
    const size = patiently(() => host.stdin.read(chunk));
    if (size === 0) return yield rest;
    const text = decoder.decode(chunk.subarray(0, size), { stream: true });
    const lines = (rest + text).split("\n");
    rest = lines.pop()!;
    enforce("inputBytes", rest.length);
    yield* lines;
  }
}

function answerInput(
  answerAll: (words: string[]) => number,
  output: Output,
): number {
  let failures = 0;
  for (const line of inputLines(() => output.flush())) {
    const status = answerAll(line.match(/\S+/g) ?? []);
    if (status === STATUS.unknownName) return status;
    if (status !== STATUS.done) failures++;
  }
  return failures && Math.min(STATUS.unknownName + failures, LAST_STATUS);
}

async function findSpecific(
  name: string,
  args: Arguments,
): Promise<Terminal | undefined> {
  try {
    const { terminal } = await findNamed(name, searchOptions(args));
    // Some entries are marked generic by mistake, and can drive a screen.
    const { booleans, strings } = terminal;
    if (!booleans.gn || (strings.cup && strings.clear)) return terminal;
    const problem = "is a generic type, and not a real terminal";
    printError(`termconv: ${printable(name)} ${problem}\n`);
  } catch (cause) {
    if (!(cause instanceof TermconvError) || cause.code !== "not-found") {
      throw cause;
    }
    printError(`termconv: ${cause.message.split("\n")[0]}\n`);
  }
}

export async function run(args: Arguments): Promise<number> {
  if (!args.has("from-input")) {
    args.expectOperands(1, Infinity, "a capability's name, or -S");
  }
  const name = args.text("terminal") ?? variable("TERM");
  if (!name) {
    throw new UsageError("no terminal is named by -T, and $TERM is not set");
  }
  const terminal = await findSpecific(name, args);
  if (!terminal) return STATUS.unknownTerminal;
  const output = new Output();
  // $CC, $LINES and $COLUMNS only refine the answer, and so may be out of reach.
  const answerFor = answersOf(
    withCommandCharacter(terminal, quietly(() => variable("CC"))),
    screenSize(terminal, !args.has("terminal")),
    args.has("keep-scrollback"),
    output,
  );

  /** Answers for each name in turn, and stops at the first that fails. */
  function answerAll(words: string[]): number {
    while (words.length > 0) {
      const status = answerFor(words.shift()!)(words);
      if (status !== STATUS.done) return status;
    }
    return STATUS.done;
  }

  try {
    return args.has("from-input")
      ? answerInput(answerAll, output)
      : answerAll([...args.operands]);
  } finally {
    output.flush();
  }
}
