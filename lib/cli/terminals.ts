import { findTerminal } from "../database/load.ts";
import type { SearchOptions } from "../database/search_path.ts";
import type { Found } from "../database/store.ts";
import { inspect } from "../database/system.ts";
import { TermconvError } from "../support/error.ts";
import { printable } from "../support/printable.ts";

/** Finds the terminal that an operand names, and tells if it is a file instead. */
export function findNamed(
  name: string | undefined,
  options: SearchOptions = {},
): Found {
  try {
    return findTerminal(name, options);
  } catch (cause) {
    const isUnknown = cause instanceof TermconvError &&
      cause.code === "not-found";
    if (!isUnknown || !name || !inspect(name)?.isFile) throw cause;
    const file = printable(name);
    throw new TermconvError(
      "not-found",
      `${file} is a file, and this command takes a terminal's name; ` +
        `for a file, use termconv convert ${file}`,
    );
  }
}
