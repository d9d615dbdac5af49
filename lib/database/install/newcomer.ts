import { explainRefusal, reasonOf } from "../../host/files.ts";
import {
  type Diagnostic,
  error,
  type Finding,
  type Report,
  reporter,
} from "../../model/diagnostic.ts";
import { displayName, type Names } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import { toUnicode } from "../../support/bytes.ts";
import { excerpt, printable, quote } from "../../support/printable.ts";
import type { Slot } from "./folder_writer.ts";
import { terminalIn } from "./versions.ts";

/** A terminal as a message names it. */
export function titleOf(terminal: Names): string {
  const { description } = terminal;
  return quote(displayName(terminal)) +
    (description ? ` (${excerpt(description)})` : "");
}

/** An entry on its way into a folder. */
export class Newcomer {
  readonly names: readonly string[];
  readonly bytes: Uint8Array;
  readonly terminal: Terminal;
  readonly report: Report;
  /** Its file, once that is written. */
  first?: Slot;
  readonly #directory: string;

  constructor(
    { names, bytes }: Pick<Newcomer, "names" | "bytes">,
    directory: string,
    diagnostics: Diagnostic[],
  ) {
    this.names = names;
    this.bytes = bytes;
    this.terminal = terminalIn(bytes) ??
      { names, booleans: {}, numbers: {}, strings: {} };
    this.report = reporter(diagnostics, { file: directory, names });
    this.#directory = directory;
  }

  /** Reports on one name. */
  tell(name: string, finding: Finding): void {
    this.report({ ...finding, outputName: printable(toUnicode(name)) });
  }

  /** Takes a step for one name, so that a failure costs only that name. */
  attempt<Result>(name: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (cause) {
      explainRefusal(cause, `write to ${printable(this.#directory)}`);
      const message = `cannot install ${quote(name)}: ${reasonOf(cause)}`;
      this.tell(name, error("cannot-install", message));
    }
  }
}
