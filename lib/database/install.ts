import { MAGIC_32_BIT, MAX_LEGACY_SIZE } from "../compiled/layout.ts";
import { host } from "../host/current.ts";
import { homeFolder } from "../host/environment.ts";
import { Places } from "../host/places.ts";
import type { Accounted } from "../jobs/report/account.ts";
import { installAccount } from "../jobs/report/job_accounts.ts";
import { ignoring } from "../jobs/report/silenced.ts";
import { runJob } from "../jobs/run_job.ts";
import {
  type Diagnostic,
  entryLabel,
  type Finding,
  note,
  type Outcome,
  reporter,
  warning,
  withOutcome,
} from "../model/diagnostic.ts";
import type { DiagnosticCode } from "../model/diagnostic_codes.ts";
import { TermconvError } from "../support/error.ts";
import {
  argumentOf,
  BYTES,
  FLAG,
  isRecord,
  type Kinds,
  listOf,
  oneOf,
  STRING,
  STRING_LIST,
} from "../support/option_checks.ts";
import { subfoldersOf } from "./folder_names.ts";
import { type Claim, claimsOf } from "./install/claims.ts";
import { reportEffects } from "./install/effects.ts";
import { FolderWriter, within } from "./install/folder_writer.ts";
import { LinkedNames, linksTo } from "./install/linked_names.ts";
import { Neighbours } from "./install/neighbours.ts";
import { Newcomer } from "./install/newcomer.ts";
import {
  SEARCH_OPTIONS,
  type SearchOptions,
  terminfoStops,
} from "./search_path.ts";

/** Options for {@linkcode install}. Those of a search say where other entries are. */
export interface InstallOptions
  extends Omit<SearchOptions, "builtIn" | "layout"> {
  /** The folder. By default `$TERMINFO`, or else `~/.terminfo`. */
  readonly directory?: string;
  /**
   * How subfolders are named: `x/xterm` or `78/xterm`. By default in `hex` on
   * macOS and Windows, and with `letters` elsewhere.
   */
  readonly folders?: "letters" | "hex";
  /** Whether to give the same result, but write nothing. */
  readonly dryRun?: boolean;
  /** Whether to skip each name that the folder or the search path has already. */
  readonly onlyNew?: boolean;
  /** Whether an alias is left out if another terminal in the folder has it, as `tic` does. */
  readonly aliasesYield?: boolean;
  /** Kinds of warning and note to leave out. Errors are always reported. */
  readonly ignore?: readonly DiagnosticCode[];
}

/** What {@linkcode install} returns. */
export interface Installation {
  /** The folder that was written to. */
  readonly directory: string;
  /** The files and links that were made, one for each name. */
  readonly files: readonly string[];
  /** How many entries got at least one name. */
  readonly entryCount?: number;
  /** The entries that got none, as diagnostics name them. */
  readonly notInstalled?: readonly string[];
  /** Whether the search looks in the folder. Absent without the permission to tell. */
  readonly onSearchPath?: boolean;
  /** For each name: what it replaces, hides or is hidden by, or why it is not installed. */
  readonly diagnostics: readonly Diagnostic[];
}

const COMPILED_ENTRIES = listOf(
  (one) =>
    isRecord(one) && !!STRING_LIST.read(one.names) && !!BYTES.read(one.bytes),
  "an array of { names, bytes }, as compile gives",
);

const INSTALL_OPTIONS: Kinds<InstallOptions> = {
  directory: STRING,
  folders: oneOf(["letters", "hex"]),
  dryRun: FLAG,
  onlyNew: FLAG,
  aliasesYield: FLAG,
  ignore: STRING_LIST,
  env: SEARCH_OPTIONS.env,
  systemFolders: SEARCH_OPTIONS.systemFolders,
  systemTermcaps: SEARCH_OPTIONS.systemTermcaps,
  order: SEARCH_OPTIONS.order,
};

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

const PARTLY_SEEN = note(
  "unreadable-input",
  "cannot tell all that this install hides: run Deno with --allow-env and --allow-read",
  "search-path",
);

const NOT_SEARCHED = note(
  "unportable-install",
  "this system's ncurses does not search subfolders of this style",
  "subfolders",
);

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

/** Whether a name is where the system's own library does not look for it. */
function isAstray({ slot }: Claim, { directory, places }: Neighbours): boolean {
  const [own] = subfoldersOf(slot.name);
  return own !== slot.subfolder &&
    places.of(`${directory}/${own}/${slot.name}`) !== slot.place;
}

/** Returns the claim, if its name could be written. */
function write(claim: Claim, writer: FolderWriter): Claim | undefined {
  const { entry, name, slot } = claim;
  return entry.attempt(name, () => {
    const tell = (finding: Finding): void => entry.tell(name, finding);
    const twin = writer.put(slot, entry.first ?? slot, entry.bytes, tell);
    entry.first ??= slot;
    // The writer has told of a twin's loss already.
    return twin ? { ...claim, loserNames: undefined } : claim;
  });
}

/**
 * Writes compiled entries into a terminfo folder, with links for their other
 * names. Each file appears whole or not at all, and always inside the folder.
 * The diagnostics tell of every other terminal that this displaces.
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
  entries: readonly {
    readonly names: readonly string[];
    readonly bytes: Uint8Array;
  }[],
  options: InstallOptions = {},
): Installation & Outcome & Accounted {
  entries = argumentOf("entries", entries, COMPILED_ENTRIES);
  return runJob(options, INSTALL_OPTIONS, (options) => {
    const { directory = defaultDirectory(options.env), folders } = options;
    const diagnostics: Diagnostic[] = [];
    const newcomers = entries.map((entry) => {
      const names = argumentOf("names", entry.names, STRING_LIST);
      const bytes = argumentOf("bytes", entry.bytes, BYTES);
      const report = reporter(diagnostics, { file: directory, names });
      return new Newcomer(names, bytes, directory, report);
    });
    const places = new Places(directory);
    const writer = new FolderWriter(directory, places, options);
    const neighbours = new Neighbours(directory, places, options);
    if (entries.length > 0) {
      writer.makeTop();
      // All the looking comes before the first write.
      const claims = claimsOf(newcomers, options, neighbours, writer);
      const links = new LinkedNames(
        linksTo(claims, neighbours, writer),
        writer,
      );
      links.detach();
      const written = claims.flatMap((claim) => write(claim, writer) ?? []);
      links.follow(written);
      links.report(written);
      reportEffects(written, links, neighbours);
      if (!neighbours.isWhole) {
        diagnostics.push({ ...PARTLY_SEEN, file: directory });
      }
      if (
        neighbours.onSearchPath &&
        written.some((one) => isAstray(one, neighbours))
      ) {
        diagnostics.push({ ...NOT_SEARCHED, file: directory });
      }
    }
    const installed = newcomers.filter(({ first }) => first);
    if (folders ? folders === "hex" : host.os === "darwin") {
      for (const { bytes, report } of installed) {
        if (needsNcurses6(bytes)) report(TOO_NEW_FOR_MACOS);
      }
    }
    const { diagnostics: told, silenced } = ignoring(
      diagnostics,
      options.ignore,
    );
    const result = {
      directory,
      files: writer.files,
      entryCount: installed.length,
      notInstalled: newcomers.filter(({ first }) => !first).map(entryLabel),
      onSearchPath: neighbours.onSearchPath,
      diagnostics: told,
    };
    const account = installAccount(result, options.dryRun, silenced);
    return withOutcome({ ...result, account });
  });
}
