/**
 * Finds the terminals that are installed on this machine, and installs more.
 * Looking needs `--allow-env` and `--allow-read`; installing `--allow-write` too.
 *
 * ```ts
 * import { expand, formatDiagnostics } from "@termconv/termconv";
 * import { loadTerminal } from "@termconv/termconv/database";
 *
 * const { terminal, diagnostics } = loadTerminal("vt100");
 * // Without a permission it falls back on a built-in description, and says so here.
 * console.error(formatDiagnostics(diagnostics));
 * const bytes = expand(terminal, "cup", [5, 10]);
 * ```
 *
 * @module
 */

export { install, type Installation, type InstallOptions } from "./install.ts";
export {
  baseFinder,
  type ListedTerminal,
  listTerminalNames,
  listTerminals,
  type LoadOptions,
  loadTerminal,
  type TerminalList,
} from "./load.ts";
export type { FoundTerminal } from "./store.ts";
export {
  type Location,
  type SearchOptions,
  searchPath,
} from "./search_path.ts";

export { loadCompiled } from "./load_compiled.ts";

export { readFolder } from "./folder_files.ts";
