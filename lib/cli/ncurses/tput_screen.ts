import { host } from "../../host/current.ts";
import { type TPUT_VARIABLES, variable } from "../../host/environment.ts";
import type { Terminal } from "../../model/terminal.ts";
import { TermconvError } from "../../support/error.ts";

export interface ScreenSize {
  readonly cols: number;
  readonly lines: number;
}

/** A variable that only refines the answer, and so may be out of reach. */
export function optionalVariable(
  name: typeof TPUT_VARIABLES[number],
): string | undefined {
  try {
    return variable(name);
  } catch (cause) {
    if (!(cause instanceof TermconvError)) throw cause;
  }
}

/** The size of the screen: by the environment, the window, the entry, or custom. */
export function screenSize(
  { numbers }: Terminal,
  heedsEnvironment: boolean,
): ScreenSize {
  const hasWindow = [host.stdin, host.stdout, host.stderr].some((stream) =>
    stream.isTerminal()
  );
  const window = hasWindow ? host.windowSize() : undefined;
  const stated = (name: "LINES" | "COLUMNS"): number =>
    heedsEnvironment
      ? Number(/^\d{1,9}$/.exec(optionalVariable(name) ?? ""))
      : 0;
  return {
    cols: stated("COLUMNS") || window?.columns || numbers.cols || 80,
    lines: stated("LINES") || window?.rows || numbers.lines || 24,
  };
}
