import { loadTerminalAsync } from "../../database/load_compiled.ts";
import { type SearchOptions, searchPath } from "../../database/search_path.ts";
import type { FoundTerminal } from "../../database/store.ts";
import { host } from "../../host/current.ts";
import { variable } from "../../host/environment.ts";
import { inspect } from "../../host/files.ts";
import { TermconvError } from "../../support/error.ts";
import { printable } from "../../support/printable.ts";

/** Finds the terminal that an operand names, and tells if it is a file instead. */
export async function findNamed(
  operand: string | undefined,
  options: SearchOptions,
): Promise<FoundTerminal> {
  try {
    return await loadTerminalAsync(operand ?? variable("TERM"), options);
  } catch (cause) {
    const isUnknown = cause instanceof TermconvError &&
      cause.code === "not-found";
    if (!isUnknown || !operand || !inspect(operand)?.isFile) throw cause;
    const file = printable(operand);
    throw new TermconvError(
      "not-found",
      `${file} is a file, and this command takes a terminal's name; ` +
        `for a file, use termconv convert ${file}`,
    );
  }
}

/** Search options for one folder or database, and nothing else. */
export function onlyIn(place: string): SearchOptions {
  return {
    env: {},
    systemFolders: [place],
    systemTermcaps: [],
    builtIn: false,
  };
}

/** The folders of the search path that exist, once each where links join them. */
export function existingFolders(): string[] {
  const folders = new Map<string, string>();
  for (const { kind, name } of searchPath()) {
    const path = kind === "folder" &&
      ["", ".cdb", ".db"].map((suffix) => name + suffix).find((one) =>
        inspect(one)
      );
    const real = path && host.realPath(path);
    if (real && !folders.has(real)) folders.set(real, name);
  }
  return [...folders.values()];
}
