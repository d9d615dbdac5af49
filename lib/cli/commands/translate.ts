import { translate } from "../../jobs/translate.ts";
import { findCapabilities } from "../../model/capabilities/lookup.ts";
import type { Language } from "../../model/entry.ts";
import { printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import { jobOptions } from "../arguments/job_options.ts";
import { exitStatus, report, without } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";

/** The other language than the one that has this name, if only one has. */
function targetFor(name: string): Language {
  const isTermcap = findCapabilities({ termcap: name }).length > 0;
  const isTerminfo = name.length !== 2 ||
    findCapabilities({ terminfo: name }).length > 0;
  if (isTermcap !== isTerminfo) return isTermcap ? "terminfo" : "termcap";
  throw new UsageError(
    `${printable(name)} could be in either language: add --to`,
  );
}

export async function run(args: Arguments): Promise<number> {
  const usage = "NAME=STRING, or NAME and STRING";
  args.expectOperands(1, 2, usage);
  const [capability, text] = args.operands.length === 2
    ? args.operands
    : /^(.+?)=(.*)$/s.exec(args.operands[0])?.slice(1) ?? [];
  if (text === undefined) throw new UsageError(`translate takes ${usage}`);
  const to = args.choice("to", ["terminfo", "termcap"]) ??
    targetFor(capability);
  const { ignore } = await jobOptions(args);
  const colors = args.number("colors");
  const result = translate(text, { capability, to, colors });
  const diagnostics = without(ignore, result.diagnostics);
  if (args.has("json")) printJson({ ...result, diagnostics });
  else if (result.text !== undefined) {
    print(`${result.capability}=${result.text}\n`);
  }
  await report(diagnostics, args);
  return result.ok ? exitStatus(diagnostics, args) : 1;
}
