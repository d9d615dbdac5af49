import { readFolder } from "../../database/folder_files.ts";
import { baseFinder } from "../../database/load.ts";
import { backupFinder } from "../../host/backup.ts";
import { host } from "../../host/current.ts";
import {
  EmptyFolderError,
  failure,
  inspect,
  readFile,
  readUpTo,
} from "../../host/files.ts";
import type { NamedSource } from "../../read/sources.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import { LIMITS } from "../../support/limits.ts";
import { printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import {
  type JobOptions,
  jobOptions,
  searchOptions,
} from "../arguments/job_options.ts";
import { printError, streamAt } from "./streams.ts";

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

export function readOperand(
  path: string,
  backupsOf = backupFinder(),
): NamedSource[] {
  if (isCompiledOperand(path)) {
    return [{ name: path.slice(0, 4), content: path }];
  }
  if (streamAt(path, 0) !== 0) {
    const info = inspect(path);
    if (info?.isDirectory) return readFolder(path);
    if (!info && !path.includes("/")) refuseTerminalName(path);
    for (const backup of info?.isFile ? backupsOf(path) : []) {
      printError(
        `termconv: ${printable(path)} may be damaged, since a write to it ` +
          `was interrupted. Its old content is in ${printable(backup)}: ` +
          "copy that back if you need it, and then delete it.\n",
      );
    }
  }
  return [{ name: path === "-" ? STDIN_NAME : path, content: readBytes(path) }];
}

function operandsOf({ operands }: Arguments): readonly string[] {
  const fallback = host.stdin.isTerminal() ? "/etc/termcap" : "-";
  return operands.length > 0 ? operands : [fallback];
}

export function readOperands(args: Arguments): NamedSource[] {
  const paths = operandsOf(args);
  const backupsOf = backupFinder();
  let emptyCount = 0;
  return paths.flatMap((path) => {
    try {
      return readOperand(path, backupsOf);
    } catch (cause) {
      const isEmpty = cause instanceof EmptyFolderError;
      if (!isEmpty || ++emptyCount === paths.length) throw cause;
      // Beside other input it is as an empty file, and gets the same warning.
      if (args.text("from") !== "compiled") {
        return [{ name: path, content: "" }];
      }
      // There an empty file would be a damaged entry.
      printError(`termconv: ${printable(path)} holds no entries\n`);
      return [];
    }
  });
}

/** The content of the file that an option names. */
function readOptionFile(
  args: Arguments,
  name: "baseline" | "onto",
): NamedSource[] | undefined {
  const path = args.text(name);
  if (path === undefined) return undefined;
  const inputs = args.command === "show" ? [] : operandsOf(args);
  const isStdin = (one: string): boolean => streamAt(one, 0) === 0;
  if (isStdin(path) && inputs.some(isStdin)) {
    throw new UsageError(
      `--${name} and the input cannot both be standard input`,
    );
  }
  return readOperand(path);
}

/** A job's options, with those that bring entries from files and from this machine. */
export async function readOptions(args: Arguments): Promise<JobOptions> {
  const options = await jobOptions(args);
  const onto = readOptionFile(args, "onto");
  if (onto && onto.length !== 1) {
    throw new UsageError("--onto takes a file of source text, not a folder");
  }
  return {
    ...options,
    onto: onto?.[0],
    baseline: readOptionFile(args, "baseline"),
    findBase: baseFinder(searchOptions(args)),
  };
}
