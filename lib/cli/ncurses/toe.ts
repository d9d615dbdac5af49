import { listTerminalNames } from "../../database/load.ts";
import { inspect } from "../../host/files.ts";
import { toUnicode } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { listDiagnostics } from "../io/report.ts";
import { print, printError } from "../io/streams.ts";
import { existingFolders, onlyIn } from "../io/terminals.ts";

const NAME_WIDTH = 10;

function shown(text: string): string {
  return printable(toUnicode(text));
}

export async function run(args: Arguments): Promise<number> {
  const places = args.operands.length > 0
    ? args.operands
    : existingFolders().slice(0, args.has("all") ? undefined : 1);
  let status = 0;
  for (const place of places) {
    if (args.operands.length > 0 && !inspect(place)) {
      printError(
        `termconv: there is no folder or database ${printable(place)}\n`,
      );
      status = 2;
      continue;
    }
    if (args.has("headings")) print(`#\n#${printable(place)}:\n#\n`);
    const { terminals, diagnostics } = listTerminalNames(onlyIn(place));
    // Like ncurses, it passes over an entry that has no file of its first name.
    const isFolder = inspect(place)?.isDirectory;
    print(
      terminals.filter(({ names, source }) =>
        !isFolder || source.endsWith(`/${toUnicode(names[0])}`)
      ).map(({ names: [name], description = "(No description)" }) =>
        `${shown(name).padEnd(NAME_WIDTH)}\t${shown(description)}\n`
      ).join(""),
    );
    await listDiagnostics(diagnostics, args);
  }
  return status;
}
