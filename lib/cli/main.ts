import { OptionConflict, TermconvError } from "../support/error.ts";
import { argumentOf, STRING_LIST } from "../support/option_checks.ts";
import { printable } from "../support/printable.ts";
import { suggestion } from "../support/suggest.ts";
import { Arguments, type Command, UsageError } from "./arguments/arguments.ts";
import { COMMANDS } from "./arguments/command_table.ts";
import { print, printError } from "./io/streams.ts";

const VERSION = "0.1.0";

/** What other tools call these jobs. Their spelling would suggest another command, or none. */
const OTHER_WORDS = new Map([
  ["lint", "check"],
  ["validate", "check"],
  ["verify", "check"],
  ["repair", "fix"],
  ["install", "compile"],
  ["compare", "diff"],
]);

function commandNamed(name: string): Command {
  const command = COMMANDS.get(name);
  if (command) return command;
  const hint = suggestion(OTHER_WORDS.get(name) ?? name, [
    ...COMMANDS.keys(),
    "help",
    "--help",
    "--version",
  ]);
  throw new UsageError(`there is no command "${printable(name)}"${hint}`);
}

async function helpOn(topic?: string): Promise<string> {
  const { commandHelp, overview } = await import("./arguments/help.ts");
  return topic ? commandHelp(topic, commandNamed(topic)) : overview();
}

function show(text: string): number {
  print(text);
  return 0;
}

/** The flag with which the user gave one of the library's options. */
function flagFor(option: string, args: Arguments): string {
  if (option === "to") return `--to ${args.text("to")}`;
  const shorthand = option === "width" &&
    (["one-line", "one-column"] as const).find((name) => args.has(name));
  return "--" + (shorthand || option.replace(/[A-Z]/g, "-$&").toLowerCase());
}

async function dispatch([name, ...rest]: readonly string[]): Promise<number> {
  if (name === undefined) {
    printError(await helpOn());
    return 2;
  }
  if (["--version", "-V"].includes(name)) return show(`termconv ${VERSION}\n`);
  if (["help", "--help", "-h"].includes(name)) {
    return show(await helpOn(rest[0]));
  }
  const command = commandNamed(name);
  const args = new Arguments(name, rest, [...command.options, "help"]);
  if (args.has("help")) return show(await helpOn(name));
  if (args.has("version")) return show(`termconv ${VERSION}\n`);
  try {
    return await (await command.load()).run(args);
  } catch (cause) {
    if (!(cause instanceof OptionConflict)) throw cause;
    const flags = [cause.first, cause.second].map((one) => flagFor(one, args));
    throw new UsageError(`${flags.join(" and ")} cannot go together`);
  }
}

/**
 * Runs the command line, and returns its exit status without exiting: 0 for
 * done, 1 for errors or differences found, 2 for wrong usage or no access.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { main } from "@termconv/termconv/cli";
 *
 * assertEquals(await main(["--version"]), 0);
 * ```
 */
export async function main(args: readonly string[]): Promise<number> {
  args = argumentOf("args", args, STRING_LIST);
  try {
    return await dispatch(args);
  } catch (cause) {
    if (cause instanceof UsageError) {
      const topic = COMMANDS.has(args[0]) ? `${args[0]} ` : "";
      printError(`termconv: ${cause.message}\nSee termconv ${topic}--help.\n`);
      return 2;
    }
    if (!(cause instanceof TermconvError)) throw cause;
    printError(`termconv: ${cause.message}\n`);
    return ["limit-exceeded", "too-large"].includes(cause.code) ? 1 : 2;
  }
}
