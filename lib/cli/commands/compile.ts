import { install } from "../../database/install.ts";
import { type Compilation, compile } from "../../jobs/compile.ts";
import type { Input } from "../../read/input.ts";
import { counted, printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments.ts";
import { readOperands, readOptions } from "../inputs.ts";
import { exitStatus, report } from "../report.ts";
import { print, printJson } from "../streams.ts";

export async function installAndReport(
  { entries, diagnostics: compiling }: Compilation,
  input: Input,
  args: Arguments,
): Promise<number> {
  const installation = install(entries, { directory: args.text("output") });
  const { directory, files, diagnostics: installing } = installation;
  const diagnostics = compiling.concat(installing);
  await report(diagnostics, args, { input });
  if (args.has("json")) {
    printJson({ directory, entryCount: entries.length, files, diagnostics });
  } else if (args.command === "compile") {
    const count = counted(entries.length, "entry", "entries");
    print(
      `${count} compiled; ${counted(files.length, "name")} installed in ${
        printable(directory)
      }\n`,
    );
  }
  return installing.length > 0 ? 2 : exitStatus(diagnostics, args);
}

export function run(args: Arguments): Promise<number> {
  const options = { ...readOptions(args), legacy: args.has("legacy") };
  const input = readOperands(args);
  return installAndReport(compile(input, options), input, args);
}
