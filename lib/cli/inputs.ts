import { isCompiledText } from "../compiled/hex_and_base64.ts";
import { baseFinder } from "../database/load.ts";
import { failure, readFile, readUpTo } from "../database/system.ts";
import type { ReadOptions } from "../read/catalog.ts";
import type { NamedSource } from "../read/input.ts";
import { LIMITS } from "../support/limits.ts";
import type { Arguments } from "./arguments.ts";
import { streamAt } from "./streams.ts";

export const STDIN_NAME = "<stdin>";

export function readOperand(path: string): NamedSource {
  if (isCompiledText(path)) return { name: path.slice(0, 4), content: path };
  if (streamAt(path, 0) !== 0) {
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
