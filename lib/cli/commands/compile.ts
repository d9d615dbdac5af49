import { install } from "../../database/install.ts";
import { compile } from "../../jobs/compile.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { foldersOf, searchOptions } from "../arguments/job_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { exitStatus, printAccount } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";

export async function run(args: Arguments): Promise<number> {
  const options = await readOptions(args);
  const target = {
    ...searchOptions(args),
    directory: args.text("output"),
    folders: foldersOf(args),
    dryRun: args.has("dry-run"),
    onlyNew: args.has("only-new"),
    ignore: options.ignore,
  };
  const input = readOperands(args);
  const compiled = compile(input, options);
  const installed = install(compiled.entries, target);
  const diagnostics = compiled.diagnostics.concat(installed.diagnostics);
  if (args.has("json")) {
    printJson({
      ok: compiled.ok && installed.ok,
      directory: installed.directory,
      entryCount: compiled.entries.length,
      files: installed.files,
      diagnostics,
      account: compiled.account,
      installAccount: installed.account,
    });
  }
  await printAccount([compiled, installed], args, { input }, print);
  return installed.ok ? exitStatus(diagnostics, args) : 2;
}
