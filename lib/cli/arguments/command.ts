import type { Arguments } from "./arguments.ts";
import type { OptionName } from "./option_table.ts";

export interface Command {
  readonly summary: string;
  readonly operands: string;
  readonly details: string;
  readonly options: readonly OptionName[];
  readonly examples: readonly string[];
  /** Loaded on demand, so that a command pays only for its own code. */
  readonly load: () => Promise<
    { run: (args: Arguments) => number | Promise<number> }
  >;
}
