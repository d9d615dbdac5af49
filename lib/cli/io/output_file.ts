import { inspect, readFile } from "../../host/files.ts";
import type { ConvertReport } from "../../jobs/convert.ts";
import type { NamedSource } from "../../read/sources.ts";
import { printable } from "../../support/printable.ts";
import { STDIN_NAME } from "./inputs.ts";
import { streamAt } from "./streams.ts";
import { isSameFile, writeFile } from "../../host/write_file.ts";

function isInput(path: string, sources: readonly NamedSource[]): boolean {
  const target = inspect(path)!;
  return sources.some(({ name, content }) => {
    if (name !== STDIN_NAME && streamAt(name, 0) === undefined) {
      return isSameFile(target, inspect(name));
    }
    // What came through a pipe can be known only by its bytes.
    return target.size === content.length &&
      readFile(path, target.size).every((byte, at) => byte === content[at]);
  });
}

/** Why the result must not go to `path`, if it would cost the user a file. */
function objection(
  path: string,
  { entryCount, omittedCount, diagnostics }: ConvertReport,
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

/** Writes a result to the file of `-o`, or returns why it does not. */
export function writeResult(
  path: string,
  result: ConvertReport,
  sources: readonly NamedSource[],
): string | undefined {
  const reason = objection(path, result, sources);
  if (reason) return `${printable(path)} is not written: ${reason}`;
  writeFile(path, result.bytes);
}
