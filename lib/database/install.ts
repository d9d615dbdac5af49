import { join } from "@std/path/join";
import type { CompiledEntry } from "../compiled/compiled_entry.ts";
import { subfoldersFor } from "../compiled/layout.ts";
import { host } from "../host/current.ts";
import { variable } from "../host/environment.ts";
import { explainRefusal, failure, inspect, reasonOf } from "../host/files.ts";
import { makeFolder } from "../host/make_folder.ts";
import { replace } from "../host/replace.ts";
import {
  type Diagnostic,
  error,
  type Outcome,
  reporter,
  withOutcome,
} from "../model/diagnostic.ts";
import { fromUnicode, toUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { memoize } from "../support/memoize.ts";
import {
  argumentOf,
  BYTES,
  isRecord,
  listOf,
  optionsOf,
  RECORD,
  STRING,
  STRING_LIST,
} from "../support/option_checks.ts";
import { printable, quote } from "../support/printable.ts";
import { isValidName } from "../write/names.ts";
import { terminfoStops } from "./search_path.ts";

/** Options for {@linkcode install}. */
export interface InstallOptions {
  /** The folder. By default `$TERMINFO`, or else `~/.terminfo`. */
  readonly directory?: string;
  /** Variables to use in place of the environment, which is then not read at all. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** What {@linkcode install} returns. */
export interface Installation {
  /** The folder that was written to. */
  readonly directory: string;
  /** The files and links that were made. */
  readonly files: readonly string[];
  /** An error for each name that could not be installed. */
  readonly diagnostics: readonly Diagnostic[];
}

// Where file names ignore case, x and X would be one folder.
const IGNORES_CASE = ["darwin", "windows"].includes(host.os);

const COMPILED_ENTRIES = listOf(
  (one) =>
    isRecord(one) && !!STRING_LIST.read(one.names) && !!BYTES.read(one.bytes),
  "an array of { names, bytes }, as compile gives",
);

function defaultDirectory(env?: InstallOptions["env"]): string {
  const named = terminfoStops(env).find(({ kind }) => kind === "folder");
  if (named) return named.name;
  const home = variable("HOME", env);
  if (home) return join(home, ".terminfo");
  throw new TermconvError(
    "invalid-argument",
    "no folder to install into: name one, or set $TERMINFO or $HOME",
  );
}

function subfolderOf(name: string): string {
  return subfoldersFor(name)[IGNORES_CASE ? 1 : 0];
}

/** The way from where one name is installed to another. */
function pathBetween(from: string, to: string): string {
  const subfolder = subfolderOf(to);
  return subfolder === subfolderOf(from) ? to : `../${subfolder}/${to}`;
}

function linkOrCopy(path: string, target: string, bytes: Uint8Array): void {
  try {
    host.symlink(target, path);
  } catch {
    // Some systems have no links, and Deno allows none under narrow permissions.
    host.create(path, bytes);
  }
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
  options = optionsOf(options, { directory: STRING, env: RECORD });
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
  const prepared = memoize((subfolder: string) => {
    const path = join(directory, subfolder);
    const info = inspect(path, { followsLinks: false });
    if (info?.isSymlink) {
      throw new Error(`${path} is a link, and is not followed`);
    }
    if (!info) makeFolder(path);
    return path;
  });

  const files: string[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { names, bytes } of entries) {
    let first: string | undefined;
    for (const name of names) {
      try {
        if (!isValidName(name, "compiled")) {
          throw new Error("it is not a valid name");
        }
        const file = toUnicode(name);
        if (fromUnicode(file) !== name) {
          throw new Error(
            "it is not UTF-8, so it cannot be a file's name here",
          );
        }
        // Such a link would take the place of its own target.
        if (IGNORES_CASE && file.toLowerCase() === first?.toLowerCase()) {
          continue;
        }
        const path = `${prepared(subfolderOf(file))}/${file}`;
        const target = first && pathBetween(file, first);
        replace(path, (temporary) => {
          if (target === undefined) host.create(temporary, bytes);
          else linkOrCopy(temporary, target, bytes);
        });
        first ??= file;
        files.push(path);
      } catch (cause) {
        explainRefusal(cause, `write to ${printable(directory)}`);
        const message = `cannot install ${quote(name)}: ${reasonOf(cause)}`;
        reporter(diagnostics, { file: directory, names })(
          error("cannot-install", message),
        );
      }
    }
  }
  return withOutcome({ directory, files, diagnostics });
}
