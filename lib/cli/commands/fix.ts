import { fix } from "../../jobs/fix/fix.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { counted, printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { ignoredCodes } from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { countMistakes, exitStatus, listDiagnostics } from "../io/report.ts";
import { deliver } from "../io/result.ts";
import { printError, printJson } from "../io/streams.ts";

const MOST_LISTED = 20;

function listRepairs(fixed: readonly Diagnostic[], all: boolean): string {
  const listed = all ? fixed : fixed.slice(0, MOST_LISTED);
  const lines = listed.map(({ file, line, entry, capability, message, code }) =>
    printable(
      [`${file}:${line}`, "repaired", entry, capability, `${message} [${code}]`]
        .filter(Boolean).join(": "),
    )
  );
  const rest = fixed.length - listed.length;
  if (rest > 0) {
    lines.push(`and ${counted(rest, "more repair")} (--verbose lists all)`);
  }
  return lines.map((line) => line + "\n").join("");
}

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 1, "one file at most");
  const options = { ...readOptions(args), ignore: await ignoredCodes(args) };
  const sources = readOperands(args);
  // A folder's first file tells that it is no source.
  const result = fix(sources[0], options);
  const { fixed, diagnostics, from } = result;
  const { refusal } = await deliver(
    { ...result, to: from ?? "terminfo", omittedCount: 0 },
    sources,
    args,
  );
  if (args.has("json")) printJson({ ...result, bytes: undefined });
  else {
    const left = countMistakes(diagnostics);
    printError(listRepairs(fixed, args.has("verbose")));
    if (left > 0) printError("Left for you, at these lines of the result:\n");
    await listDiagnostics(diagnostics, args);
    printError(
      `termconv: ${counted(fixed.length, "mistake")} repaired, ${left} left\n`,
    );
  }
  if (refusal) printError(`termconv: ${refusal}\n`);
  return refusal ? 1 : exitStatus(diagnostics, args);
}
