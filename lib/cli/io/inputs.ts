import { readFolder } from "../../database/folder_files.ts";
import { baseFinder } from "../../database/load.ts";
import { host } from "../../host/current.ts";
import { failure, inspect, readFile, readUpTo } from "../../host/files.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { NamedSource } from "../../read/sources.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import { LIMITS } from "../../support/limits.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import {
  layoutOf,
  searchOptions,
  subsetOf,
} from "../arguments/shared_options.ts";
import { streamAt } from "./streams.ts";

export const STDIN_NAME = "<stdin>";

export function isCompiledOperand(operand: string): boolean {
  return /^(hex|b64):/.test(operand);
}

function refuseTerminalName(operand: string): void {
  if (!baseFinder()(fromUnicode(operand))) return;
  const name = printable(operand);
  throw new TermconvError(
    "io-error",
    `${name} is a terminal's name, and this command takes a file; ` +
      `use termconv show ${name}, and pipe that into it`,
  );
}

export function readBytes(path: string): Uint8Array {
  if (streamAt(path, 0) !== 0) return readFile(path, LIMITS.inputBytes);
  try {
    return readUpTo(host.stdin, LIMITS.inputBytes);
  } catch (cause) {
    throw failure("read standard input", cause);
  }
}

export function readOperand(path: string): NamedSource[] {
  if (isCompiledOperand(path)) {
    return [{ name: path.slice(0, 4), content: path }];
  }
  if (streamAt(path, 0) !== 0) {
    const info = inspect(path);
    if (info?.isDirectory) return readFolder(path);
    if (!info && !path.includes("/")) refuseTerminalName(path);
  }
  return [{ name: path === "-" ? STDIN_NAME : path, content: readBytes(path) }];
}

export function readOperands({ operands }: Arguments): NamedSource[] {
  const fallback = host.stdin.isTerminal() ? "/etc/termcap" : "-";
  return (operands.length > 0 ? operands : [fallback]).flatMap(readOperand);
}

export function readOptions(args: Arguments): ReadOptions<System> {
  return {
    from: args.choice("from", ["termcap", "terminfo", "compiled"]),
    entries: args.list("entries"),
    subset: subsetOf(args),
    layout: layoutOf(args),
    findBase: baseFinder(searchOptions(args)),
  };
}
