import { variable } from "../../host/environment.ts";
import type { Terminal } from "../../model/terminal.ts";
import { withCommandCharacter } from "../../send/command_character.ts";
import { TermconvError } from "../../support/error.ts";
import { enforce } from "../../support/limits.ts";
import { printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import { searchOptions } from "../arguments/shared_options.ts";
import { printError } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";
import { answer, type Session, STATUS } from "./tput_queries.ts";
import { optionalVariable, screenSize } from "./tput_screen.ts";

const LAST_STATUS = 255;

/** Answers for each name in turn, and stops at the first that fails. */
async function answerAll(session: Session, words: string[]): Promise<number> {
  while (words.length > 0) {
    const status = await answer(session, words.shift()!, words);
    if (status !== STATUS.done) return status;
  }
  return STATUS.done;
}

/** The lines of standard input, each as soon as it has come. */
async function* inputLines(): AsyncGenerator<string> {
  let rest = "";
  for await (
    const chunk of Deno.stdin.readable.pipeThrough(new TextDecoderStream())
  ) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop()!;
    enforce("inputBytes", rest.length);
    yield* lines;
  }
  yield rest;
}

async function answerInput(session: Session): Promise<number> {
  let failures = 0;
  for await (const line of inputLines()) {
    const status = await answerAll(session, line.split(/\s+/).filter(Boolean));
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
    printError(
      `termconv: ${printable(name)} is a generic type, and no real terminal\n`,
    );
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
  const session = {
    terminal: withCommandCharacter(terminal, optionalVariable("CC")),
    size: screenSize(terminal, !args.has("terminal")),
    keepsScrollback: args.has("keep-scrollback"),
    variables: {},
  };
  return args.has("from-input")
    ? answerInput(session)
    : answerAll(session, [...args.operands]);
}
