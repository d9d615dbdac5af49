import { type Converted, convertTuned, withText } from "../../jobs/convert.ts";
import { isError } from "../../model/diagnostic.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments.ts";
import { readOperands, readOptions } from "../inputs.ts";
import { layoutOptions } from "../layout_options.ts";
import { exitStatus, report } from "../report.ts";
import { print, printError, printJson } from "../streams.ts";

function failedToRead({ entryCount, diagnostics }: Converted): boolean {
  return diagnostics.some(({ code }) => code === "unreadable-input") ||
    (entryCount === 0 && diagnostics.some(isError));
}

export async function run(args: Arguments): Promise<number> {
  const options = {
    ...readOptions(args),
    ...layoutOptions(args),
    to: args.choice("to", ["terminfo", "termcap", "hex", "b64"]),
    resolve: args.has("resolve"),
  };
  const conversion = convertTuned(readOperands(args), options);
  const { bytes, diagnostics } = conversion;
  const output = args.text("output") ?? "-";
  if (output === "-") {
    if (!args.has("json")) print(bytes);
  } else if (failedToRead(conversion)) {
    printError(`termconv: ${printable(output)} is not written\n`);
  } else {
    // Importing @std/path starts Deno's Node layer, a tenth of a whole run.
    const { writeFile } = await import("../write_file.ts");
    writeFile(output, bytes);
  }
  if (args.has("json")) {
    printJson({ ...withText(conversion), bytes: undefined });
  }
  report(diagnostics, args);
  return exitStatus(diagnostics, args);
}
