import { encode } from "../../compiled/encode.ts";
import { toCompiledText } from "../../compiled/text.ts";
import { convert } from "../../convert.ts";
import { loadTerminal } from "../../database/load.ts";
import { printable } from "../../printable.ts";
import type { Arguments } from "../arguments.ts";
import { layoutOptions } from "../layout.ts";
import { exitStatus, report } from "../report.ts";
import { print, printJson } from "../streams.ts";

export function runShow(args: Arguments): number {
  args.expectOperands(0, 1, "one terminal name at most");
  const to = args.choice("to", ["terminfo", "termcap", "json", "hex", "b64"]) ??
    "terminfo";
  const layout = layoutOptions(args);
  const found = loadTerminal(args.operands[0]);
  const { terminal, source } = found;
  let { diagnostics } = found;

  if (args.has("json") || to === "json") {
    printJson(args.has("json") ? found : terminal);
  } else if (to === "hex" || to === "b64") {
    print(toCompiledText(encode(terminal), to) + "\n");
  } else {
    const conversion = convert(terminal, { ...layout, to });
    diagnostics = diagnostics.concat(
      conversion.diagnostics.map((diagnostic) => ({
        ...diagnostic,
        file: source,
      })),
    );
    // One line is for a variable, where a comment would be in the way.
    if (!args.has("one-line")) print(`# Source: ${printable(source)}\n`);
    print(conversion.bytes);
  }
  report(diagnostics, args);
  return exitStatus(diagnostics, args);
}
