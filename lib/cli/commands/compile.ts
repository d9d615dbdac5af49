import { install } from "../../database/install.ts";
import { compile } from "../../jobs/compile.ts";
import { counted, printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { foldersOf, ignoredCodes } from "../arguments/shared_options.ts";
import { readOperands, readOptions } from "../io/inputs.ts";
import { countBySeverity, exitStatus, report, without } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";

export async function run(args: Arguments): Promise<number> {
  const options = { ...readOptions(args), legacy: args.has("legacy") };
  const target = { directory: args.text("output"), folders: foldersOf(args) };
  const ignored = await ignoredCodes(args);
  const input = readOperands(args);
  const { entries, diagnostics: compiling } = compile(input, options);
  const installation = install(entries, target);
  const { directory, files } = installation;
  const diagnostics = without(
    ignored,
    compiling.concat(installation.diagnostics),
  );
  await report(diagnostics, args, { input });
  if (args.has("json")) {
    const ok = countBySeverity(diagnostics).error === 0;
    printJson({
      ok,
      directory,
      entryCount: entries.length,
      files,
      diagnostics,
    });
  } else {
    print(
      `${counted(entries.length, "entry", "entries")} compiled; ` +
        `${counted(files.length, "name")} installed in ${
          printable(directory)
        }\n`,
    );
  }
  return installation.ok ? exitStatus(diagnostics, args) : 2;
}
