import { inspect, readFile } from "../../host/files.ts";
import { isSameFile, writeFile } from "../../host/write_file.ts";
import type { ConvertReport } from "../../jobs/convert.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { NamedSource } from "../../read/sources.ts";
import { printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import { STDIN_NAME } from "./inputs.ts";
import { print, printError, streamAt } from "./streams.ts";

/** A file that a command has made from its input. */
type Result = Pick<
  ConvertReport,
  "from" | "to" | "bytes" | "entryCount" | "omittedCount" | "diagnostics"
>;

interface Delivery {
  /** Why the file of `-o` is not written. */
  readonly refusal?: string;
  /** The file that is written. */
  readonly file?: string;
  readonly warnings?: readonly Diagnostic[];
}

function isInput(path: string, sources: readonly NamedSource[]): boolean {
  const target = inspect(path)!;
  return sources.some(({ name, content }) => {
    if (target.ino && name !== STDIN_NAME && streamAt(name, 0) === undefined) {
      return isSameFile(target, inspect(name));
    }
    // After a pipe, or where files have no numbers, only the bytes can tell.
    return target.size === content.length &&
      readFile(path, target.size).every((byte, at) => byte === content[at]);
  });
}

/** Why the result must not go to `path`, if it would cost the user a file. */
function objection(
  path: string,
  { entryCount, omittedCount, diagnostics }: Result,
  sources: readonly NamedSource[],
): string | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.some(({ code }) => code === "unreadable-input")) {
    return "an input cannot be read";
  }
  const exists = inspect(path, { purpose: "write" })?.isFile;
  if (entryCount === 0 && (exists || errors.length > 0)) {
    return "the result has no entries";
  }
  // With these errors the text is all there: joined up, or left as it was.
  const hasLoss = errors.some(({ code }) =>
    code !== "missing-continuation" && code !== "cannot-fit"
  );
  if (!exists || !(omittedCount || hasLoss) || !isInput(path, sources)) return;
  const lack = omittedCount
    ? "some entries"
    : "what the errors above are about";
  return `it is an input, and the result lacks ${lack}; choose another file`;
}

function languageChange(
  path: string,
  { from, to }: Result,
  sources: readonly NamedSource[],
): Diagnostic[] {
  const format = to === "hex" || to === "b64" ? "compiled" : to;
  if (from === format || !inspect(path)?.isFile || !isInput(path, sources)) {
    return [];
  }
  const hint = from === "compiled"
    ? ""
    : `; to keep a file's language, give --keep-layout or --to ${from}`;
  return [{
    severity: "warning",
    code: "input-replaced",
    message: `this input was ${from}, and is now replaced by ${to}${hint}`,
    file: path,
  }];
}

/**
 * Sends a result where `-o` says, or says why it does not. With no `-o` it goes
 * to standard output, unless JSON goes there.
 */
export function deliver(
  result: Result,
  sources: readonly NamedSource[],
  args: Arguments,
): Delivery {
  const path = args.text("output") ?? "-";
  const stream = streamAt(path, 1);
  if (stream === 1 && !args.has("json")) print(result.bytes);
  if (stream === 2) printError(result.bytes);
  if (stream === 1 || stream === 2) return {};
  const onto = args.text("onto");
  const joined = onto && inspect(onto);
  if (joined && isSameFile(joined, inspect(path))) {
    throw new UsageError(
      "-o would replace the file of --onto; add to it with >>",
    );
  }
  const reason = objection(path, result, sources);
  if (reason) {
    return { refusal: `${printable(path)} is not written: ${reason}` };
  }
  const warnings = languageChange(path, result, sources);
  const unguarded = `termconv: no copy of ${printable(path)} can be kept ` +
    "while it is written; do not interrupt\n";
  writeFile(path, result.bytes, () => printError(unguarded));
  return { file: path, warnings };
}
