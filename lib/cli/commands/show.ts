import type { ConvertOptions } from "../../jobs/convert.ts";
import {
  type FormattedTerminal,
  formatTerminal,
} from "../../jobs/format_terminal.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { Terminal } from "../../model/terminal.ts";
import { toBytes, toByteString } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import {
  ignoredCodes,
  isLegacy,
  layoutOf,
  layoutOptions,
  namesToKeep,
  searchOptions,
  subsetOf,
} from "../arguments/shared_options.ts";
import { exitStatus, report, without } from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";

async function inFormat(
  terminal: Terminal,
  { to, ...layout }: ConvertOptions<System>,
): Promise<Omit<FormattedTerminal, "ok">> {
  if (to === "termcap" || layout.subset || layout.legacy) {
    const { convert } = await import("../../jobs/convert.ts");
    return convert(terminal, { ...layout, to: to ?? "terminfo" });
  }
  if (to !== "hex" && to !== "b64") return formatTerminal(terminal, layout);
  const { encodeText } = await import("../../compiled/encode_text.ts");
  const text = encodeText(terminal, { to }) + "\n";
  return { text, bytes: toBytes(text), diagnostics: [] };
}

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 1, "one terminal name at most");
  const to = args.choice("to", ["terminfo", "termcap", "json", "hex", "b64"]);
  const options = {
    ...layoutOptions(args),
    keep: await namesToKeep(args),
    subset: subsetOf(args),
    legacy: isLegacy(args),
  };
  if (to === "json" && options.subset) {
    throw new UsageError("--subset and --to json cannot go together");
  }
  const ignored = await ignoredCodes(args);
  const found = await findNamed(args.operands[0], {
    ...searchOptions(args),
    layout: layoutOf(args),
  });
  const { terminal, kind, source } = found;
  const output = to === "json"
    ? undefined
    : await inFormat(terminal, { ...options, to });
  const ofOutput =
    output?.diagnostics.map((one) => ({ ...one, file: source })) ?? [];
  const diagnostics = without(ignored, found.diagnostics.concat(ofOutput));

  if (args.has("json")) {
    printJson({ terminal, kind, source, text: output?.text, diagnostics });
  } else if (output) {
    // A variable must hold the entry alone, with no comment.
    const isBare = args.has("one-line") || to === "hex" || to === "b64";
    if (!isBare) print(`# Source: ${printable(source)}\n`);
    print(
      isBare
        ? toBytes(toByteString(output.bytes).replace(/^(?:#[^\n]*\n)+/, ""))
        : output.bytes,
    );
  } else {
    printJson(terminal);
  }
  await report(diagnostics, args);
  return exitStatus(diagnostics, args);
}
