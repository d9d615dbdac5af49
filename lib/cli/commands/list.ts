import { listTerminalNames } from "../../database/load.ts";
import { toUnicode } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { searchOptions } from "../arguments/job_options.ts";
import { listDiagnostics } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";

const NAME_WIDTH = 22;

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 0, "no operands");
  const { terminals, diagnostics } = listTerminalNames(searchOptions(args));
  const rows = terminals.map((
    { name, names, description = "", kind, source },
  ) => ({
    name: toUnicode(name),
    names: names.map(toUnicode),
    description: toUnicode(description),
    kind,
    source,
  }));
  const lines = rows.map(({ name, names, description }) => {
    const others = names.filter((other) => other !== name);
    const also = others.length > 0 ? ` (also ${others.join(", ")})` : "";
    const line = `${name.padEnd(NAME_WIDTH)}  ${description}${also}`;
    return printable(line.trimEnd()) + "\n";
  });
  if (args.has("json")) printJson({ terminals: rows });
  else print(lines.join(""));
  await listDiagnostics(diagnostics, args);
  return 0;
}
