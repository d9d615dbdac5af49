import { fix } from "../../jobs/fix/fix.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { counted, printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { ignoredCodes } from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { exitStatus, isShown, listDiagnostics } from "../io/report.ts";
import { deliver } from "../io/result.ts";
import { printError, printJson } from "../io/streams.ts";
import { FINDING_CLASSES } from "./findings.ts";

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

function closing(
  fixed: readonly Diagnostic[],
  left: readonly Diagnostic[],
  tooLong: number,
): string {
  const counts = FINDING_CLASSES.flatMap(({ holds, names }, at) => {
    const [done, rest] = [fixed, left].map((list) => list.filter(holds).length);
    if (done > 0 || at === 0) {
      return `${counted(done, ...names)} repaired, ${rest} left`;
    }
    return rest > 0 ? `${counted(rest, ...names)} left` : [];
  });
  const lengths = `${
    counted(tooLong, "entry is", "entries are")
  } too long; termconv check --lengths lists them`;
  return [...tooLong > 0 ? [lengths] : [], ...counts.reverse()].map((line) =>
    `termconv: ${line}\n`
  ).join("");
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
    const output = args.text("output") ?? "-";
    const file = output === "-" ? "<stdout>" : output;
    // As in check, the lengths are no mistakes.
    const left = diagnostics.filter(({ kind }) => kind !== "too-long");
    printError(listRepairs(fixed, args.has("verbose")));
    if (left.some(isShown)) {
      printError("Left for you, at these lines of the result:\n");
    }
    await listDiagnostics(left.map((one) => ({ ...one, file })), args, {
      brief: true,
    });
    printError(closing(fixed, left, diagnostics.length - left.length));
  }
  if (refusal) printError(`termconv: ${refusal}\n`);
  return refusal ? 1 : exitStatus(diagnostics, args);
}
