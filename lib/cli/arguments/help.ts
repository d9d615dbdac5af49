import { fold } from "../../support/wrap.ts";
import type { Command } from "./arguments.ts";
import { COMMANDS } from "./command_table.ts";
import { type OptionName, optionNamed } from "./option_table.ts";

function folded(text: string, indent = 0): string {
  return fold(text.split(" "), 79, indent) + "\n";
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) =>
    `  ${left.padEnd(width)}  ${folded(right, width + 4)}`
  )
    .join("");
}

function examples(lines: readonly string[]): string {
  return "Examples:\n" + lines.map((line) => `  termconv ${line}\n`).join("");
}

/** Of two options with one letter, the first has it. */
function optionRow(
  name: OptionName,
  at: number,
  all: readonly OptionName[],
): [string, string] {
  const { short, value = "", choices = [], help } = optionNamed(name);
  const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  const owner = all.findIndex((one) => optionNamed(one).short === short);
  const letter = short && owner === at ? `-${short},` : "   ";
  return [`${letter} --${name} ${value}`, help.replace("{}", listed)];
}

export function overview(): string {
  const commands = [...COMMANDS];
  return [
    "termconv translates terminal descriptions between termcap and terminfo.\n",
    "Usage: termconv COMMAND [OPTIONS]\n",
    table(commands.map(([name, { summary }]) => [name, summary])),
    examples(commands.slice(0, 5).map(([, command]) => command.examples[0])),
    "Exit status: 0 done, 1 errors or differences found, 2 wrong usage or no access.\n" +
    "See termconv COMMAND --help for the options of a command.\n",
  ].join("\n");
}

export function commandHelp(name: string, command: Command): string {
  const { summary, details, operands, options } = command;
  const about = `${summary[0].toUpperCase()}${summary.slice(1)}. ${details}`;
  return [
    `Usage: termconv ${name} [OPTIONS] ${operands}`.trimEnd() + "\n",
    folded(about),
    "Options:\n" + table([...options, "help" as const].map(optionRow)),
    examples(command.examples),
  ].join("\n");
}
