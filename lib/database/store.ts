import type { Diagnostic } from "../model/diagnostic.ts";
import type { Description, Terminal } from "../model/terminal.ts";
import type { Location } from "./search_path.ts";

/** A terminal, and where it was found. */
export interface FoundTerminal {
  /** The description. */
  readonly terminal: Terminal;
  /** The kind of place that held it; `built-in` if none on this machine did. */
  readonly kind: Location["kind"];
  /** Its file, `$TERMINFO`, `$TERMCAP` or `built in`. */
  readonly source: string;
  /** What was adapted in reading it, and what had to be passed over first. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The same before it is made plain data, which the commands can do without. */
export type Found = Description & Omit<FoundTerminal, "terminal">;

/** Somewhere that holds terminals. `find` throws for one that is unusable. */
export interface Store {
  find(name: string): Found | undefined;
  names(): string[];
}
