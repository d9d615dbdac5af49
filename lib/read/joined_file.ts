// The file that a conversion's output is to be added to.
import type { Language } from "../model/entry.ts";
import { toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { printable } from "../support/printable.ts";
import { type Catalog, readCatalog } from "./catalog.ts";
import type { ReadOptions } from "./read_options.ts";
import { bytesOf, type NamedSource, toNamed } from "./sources.ts";

export interface JoinedFile {
  /** Nothing that it reports is passed on: its mistakes are not the job's. */
  readonly catalog: Catalog;
  /** What to call it in a message. */
  readonly label: string;
  /** Absent for a file that has no entries yet, if no output format is given. */
  readonly language?: Language;
  /** The newlines that keep added text from running on from its last line. */
  readonly separator: string;
}

export function readJoinedFile(
  source: string | Uint8Array | NamedSource,
  to: Language | undefined,
  findBase: ReadOptions["findBase"],
): JoinedFile {
  const { name, content = "" } = toNamed(source);
  const label = name === undefined ? "the file to join" : printable(name);
  function refuse(why: string): never {
    throw new TermconvError(
      "invalid-argument",
      `cannot write entries for ${label}: ${why}`,
    );
  }
  const catalog = readCatalog(source, { findBase }, "warning");
  const { format = to, entries } = catalog.sources;
  const fault = catalog.diagnostics().find(({ code, severity }) =>
    code === "unreadable-input" || (severity === "error" && !entries.length)
  );
  if (fault) refuse(fault.message);
  if (format === "compiled" || entries.some(({ lastLine }) => !lastLine)) {
    refuse("only termcap and terminfo source can be added to");
  }
  if (to && to !== format) refuse(`it is ${format}, and the output is ${to}`);
  const end = toByteString(bytesOf(content).subarray(-80));
  const separator = (/[^\n]$/.test(end) ? "\n" : "") +
    (/\\[ \t\r]*\n?$/.test(end) ? "\n" : "");
  return { catalog, label, language: format, separator };
}
