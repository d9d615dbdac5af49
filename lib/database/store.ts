import type { Diagnostic } from "../model/diagnostic.ts";
import type { Names } from "../model/entry.ts";
import type { Terminal } from "../model/terminal.ts";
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

export interface Header extends Pick<FoundTerminal, "kind" | "source"> {
  readonly terminal: Names;
}

/** Somewhere that holds terminals. `find` throws for one that is unusable. */
export interface Store {
  find(name: string): FoundTerminal | undefined;
  names(): string[];
  /** For one of `names()`: a quicker `find`, where the names are enough. */
  findHeader?(name: string): Header | undefined;
}
