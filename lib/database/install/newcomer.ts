// An entry that is being installed, and how it compares with those that are there.
import { decodeNames, decodeTerminal } from "../../compiled/decode.ts";
import { explainRefusal, quietly, reasonOf } from "../../host/files.ts";
import {
  error,
  type Finding,
  ignore,
  type Report,
} from "../../model/diagnostic.ts";
import { displayName, type Names } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import { toUnicode } from "../../support/bytes.ts";
import { excerpt, printable, quote } from "../../support/printable.ts";
import type { Slot } from "./folder_writer.ts";

/** A terminal as a message names it. */
export function titleOf(terminal: Names): string {
  const { description } = terminal;
  return quote(displayName(terminal)) +
    (description ? ` (${excerpt(description)})` : "");
}

/** The terminal in a compiled file, unless that is damaged. */
export function terminalIn(bytes?: Uint8Array): Terminal | undefined {
  return bytes && quietly(() => decodeTerminal(bytes, ignore));
}

/** Two versions of one terminal each have the name that the other is known by. */
export function isSameTerminal(a: Names, b: Names): boolean {
  return a.names.includes(displayName(b)) && b.names.includes(displayName(a));
}

/** An entry on its way into a folder. */
export class Newcomer {
  /** The names in its file. The rest is decoded only to compare it. */
  readonly header: Names;
  /** Its file, once that is written. */
  first?: Slot;

  constructor(
    readonly names: readonly string[],
    readonly bytes: Uint8Array,
    readonly directory: string,
    readonly report: Report,
  ) {
    this.header = quietly(() => decodeNames(bytes)) ?? { names };
  }

  /** Whether another entry is the same in all but its order, and how it cancels. */
  equals(other?: Terminal): boolean {
    const { names, description } = this.header;
    const own = other && other.description === description &&
      other.names.join("|") === names.join("|") && terminalIn(this.bytes);
    return !!own &&
      (["booleans", "numbers", "strings"] as const).every((group) =>
        Object.keys({ ...own[group], ...other[group] }).every((name) =>
          (own[group][name] ?? null) === (other[group][name] ?? null)
        )
      );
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
      explainRefusal(cause, `write to ${printable(this.directory)}`);
      const message = `cannot install ${quote(name)}: ${reasonOf(cause)}`;
      this.tell(name, error("cannot-install", message));
    }
  }
}
