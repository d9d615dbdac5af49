import { listTerminals } from "../../database/load.ts";
import { displayName } from "../../model/entry.ts";
import { toUnicode } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments.ts";
import { listDiagnostics } from "../report.ts";
import { print, printJson } from "../streams.ts";

const NAME_WIDTH = 22;

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 0, "no operands");
  const all = listTerminals();
  const rows = all.map(({ terminal, kind, source }) => ({
    name: toUnicode(displayName(terminal)),
    names: terminal.names.map(toUnicode),
    description: toUnicode(terminal.description ?? ""),
    kind,
    source,
  }));
  if (args.has("json")) {
    printJson({ terminals: rows });
  } else {
    print(
      rows.map(({ name, names, description }) => {
        const others = names.filter((other) => other !== name);
        const also = others.length > 0 ? ` (also ${others.join(", ")})` : "";
        return printable(
          `${name.padEnd(NAME_WIDTH)}  ${description}${also}`.trimEnd(),
        ) + "\n";
      }).join(""),
    );
  }
  const skipped = all.flatMap(({ diagnostics }) => diagnostics)
    .filter(({ code }) => code === "unreadable-input");
  await listDiagnostics([...new Set(skipped)], args);
  return 0;
}
