import { isCompiledText } from "../compiled/hex_and_base64.ts";
import { baseFinder } from "../database/load.ts";
import { failure, inspect, readFile, readUpTo } from "../database/system.ts";
import type { ReadOptions } from "../read/catalog.ts";
import type { NamedSource } from "../read/input.ts";
import { fromUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { LIMITS } from "../support/limits.ts";
import { printable } from "../support/printable.ts";
import type { Arguments } from "./arguments.ts";
import { streamAt } from "./streams.ts";

export const STDIN_NAME = "<stdin>";

function refuseTerminalName(operand: string): void {
  if (!baseFinder()(fromUnicode(operand))) return;
  const name = printable(operand);
  throw new TermconvError(
    "io-error",
    `${name} is a terminal's name, and this command takes a file; ` +
      `use termconv show ${name}, and pipe that into it`,
  );
}

export function readOperand(path: string): NamedSource {
  if (isCompiledText(path)) return { name: path.slice(0, 4), content: path };
  if (streamAt(path, 0) !== 0) {
    if (!path.includes("/") && !inspect(path)) refuseTerminalName(path);
    return { name: path, content: readFile(path, LIMITS.inputBytes) };
  }
  try {
    return {
      name: path === "-" ? STDIN_NAME : path,
      content: readUpTo(Deno.stdin, LIMITS.inputBytes),
    };
  } catch (cause) {
    throw failure("read standard input", cause);
  }
}

export function readOperands({ operands }: Arguments): NamedSource[] {
  const fallback = Deno.stdin.isTerminal() ? "/etc/termcap" : "-";
  return (operands.length > 0 ? operands : [fallback]).map(readOperand);
}

export function readOptions(args: Arguments): ReadOptions {
  return {
    from: args.choice("from", ["termcap", "terminfo", "compiled"]),
    entries: args.list("entries"),
    findBase: baseFinder(),
  };
}
