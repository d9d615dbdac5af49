import type { CompiledEntry } from "../compiled/compiled_entry.ts";
import { MAGIC_32_BIT, MAX_LEGACY_SIZE } from "../compiled/layout.ts";
import { host } from "../host/current.ts";
import { homeFolder } from "../host/environment.ts";
import { explainRefusal, failure, inspect, reasonOf } from "../host/files.ts";
import { makeFolder } from "../host/make_folder.ts";
import {
  type Diagnostic,
  error,
  type Outcome,
  reporter,
  warning,
  withOutcome,
} from "../model/diagnostic.ts";
import { fromUnicode, toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  BYTES,
  isRecord,
  listOf,
  oneOf,
  optionsOf,
  RECORD,
  STRING,
  STRING_LIST,
} from "../support/option_checks.ts";
import { printable, quote } from "../support/printable.ts";
import { isValidName } from "../write/names.ts";
import { ownFolders, reservedPart } from "./folder_names.ts";
import { FolderWriter, within } from "./folder_writer.ts";
import { terminfoStops } from "./search_path.ts";

/** Options for {@linkcode install}. */
export interface InstallOptions {
  /** The folder. By default `$TERMINFO`, or else `~/.terminfo`. */
  readonly directory?: string;
  /**
   * How subfolders are named: `x/xterm` or `78/xterm`. By default in `hex` on
   * macOS and Windows, and with `letters` elsewhere.
   */
  readonly folders?: "letters" | "hex";
  /** Variables to use in place of the environment, which is then not read at all. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** What {@linkcode install} returns. */
export interface Installation {
  /** The folder that was written to. */
  readonly directory: string;
  /** The files and links that were made. */
  readonly files: readonly string[];
  /** An error for each name that could not be installed; and what a system will not find or read. */
  readonly diagnostics: readonly Diagnostic[];
}

const COMPILED_ENTRIES = listOf(
  (one) =>
    isRecord(one) && !!STRING_LIST.read(one.names) && !!BYTES.read(one.bytes),
  "an array of { names, bytes }, as compile gives",
);

function defaultDirectory(env?: InstallOptions["env"]): string {
  const named = terminfoStops(env).find(({ kind }) => kind === "folder");
  if (named) return named.name;
  const home = homeFolder(env);
  if (home) return within(home, ".terminfo");
  throw new TermconvError(
    "invalid-argument",
    "no folder to install into: name one, or set $TERMINFO or $HOME",
  );
}

function fileNameOf(name: string): string {
  if (!isValidName(name, "compiled")) throw new Error("it is not a valid name");
  const file = toUnicode(name);
  if (fromUnicode(file) !== name) {
    throw new Error("it is not UTF-8, so it cannot be a file's name here");
  }
  const reserved = reservedPart(file);
  if (!reserved) return file;
  throw new Error(`on Windows "${reserved}" is reserved in a file's name`);
}

const TOO_NEW_FOR_MACOS = warning(
  "unportable-install",
  "macOS's own ncurses cannot read an entry with 32-bit numbers or over " +
    `${MAX_LEGACY_SIZE} bytes; use termconv compile --legacy`,
  "macos",
);

function needsNcurses6(bytes: Uint8Array): boolean {
  return (bytes[0] | bytes[1] << 8) === MAGIC_32_BIT ||
    bytes.length > MAX_LEGACY_SIZE;
}

/**
 * Writes compiled entries into a terminfo folder, with links for their other
 * names. Each file appears whole or not at all, and always inside the folder.
 *
 * @throws {TermconvError} `io-error` if the folder cannot be made,
 * `permission-denied` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compile } from "@termconv/termconv";
 * import { install } from "@termconv/termconv/database";
 *
 * const directory = Deno.makeTempDirSync();
 * const { entries } = compile("wide|w132|a wide terminal:co#132:");
 * assertEquals(install(entries, { directory }).files.length, 2);
 * Deno.removeSync(directory, { recursive: true });
 * ```
 */
export function install(
  entries: readonly CompiledEntry[],
  options: InstallOptions = {},
): Installation & Outcome {
  entries = argumentOf("entries", entries, COMPILED_ENTRIES).map((
    { names, bytes },
  ) => ({
    names: argumentOf("names", names, STRING_LIST),
    bytes: argumentOf("bytes", bytes, BYTES),
  }));
  options = optionsOf(options, {
    directory: STRING,
    folders: oneOf(["letters", "hex"]),
    env: RECORD,
  });
  const directory = options.directory ?? defaultDirectory(options.env);
  try {
    if (
      entries.length > 0 &&
      !inspect(directory, { purpose: "write to" })?.isDirectory
    ) {
      makeFolder(directory);
    }
  } catch (cause) {
    throw failure(`make the folder ${printable(directory)}`, cause);
  }
  const writer = new FolderWriter(directory, options.folders ?? ownFolders());
  const isForMacOs = options.folders
    ? options.folders === "hex"
    : host.os === "darwin";
  const diagnostics: Diagnostic[] = [];
  for (const { names, bytes } of entries) {
    const report = reporter(diagnostics, { file: directory, names });
    let first: string | undefined;
    for (const name of new Set(names)) {
      try {
        const file = fileNameOf(name);
        writer.put(file, first ?? file, bytes, report);
        first ??= file;
      } catch (cause) {
        explainRefusal(cause, `write to ${printable(directory)}`);
        const message = `cannot install ${quote(name)}: ${reasonOf(cause)}`;
        report(error("cannot-install", message));
      }
    }
    if (first && isForMacOs && needsNcurses6(bytes)) report(TOO_NEW_FOR_MACOS);
  }
  return withOutcome({ directory, files: writer.files, diagnostics });
}
