import { toCompiledText } from "../../compiled/hex_and_base64.ts";
import { variable } from "../../database/environment.ts";
import { Search } from "../../database/search.ts";
import type { Found } from "../../database/store.ts";
import type { ConvertOptions } from "../../jobs/convert.ts";
import { type Diagnostic, reporter } from "../../model/diagnostic.ts";
import { toEntry, toTerminal } from "../../model/terminal.ts";
import { ByteWriter } from "../../support/byte_writer.ts";
import { toBytes, toText } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import { DEFAULT_WIDTH } from "../../support/wrap.ts";
import { terminfoFormatter } from "../../terminfo/format.ts";
import { namesFor } from "../../write/names.ts";
import type { Arguments } from "../arguments.ts";
import { layoutOptions } from "../layout_options.ts";
import { exitStatus, report } from "../report.ts";
import { print, printJson } from "../streams.ts";

// Loading the parsers and translators would take longer than all the rest of
// the usual case, a compiled entry shown as terminfo.

type Output = { bytes: Uint8Array; diagnostics: readonly Diagnostic[] };

async function find(name: string | undefined): Promise<Found> {
  return (name && new Search({}).find(name)) ||
    (await import("../terminals.ts")).findNamed(name);
}

function asTerminfo(
  found: Found,
  { width = DEFAULT_WIDTH }: ConvertOptions,
): Output {
  const diagnostics: Diagnostic[] = [];
  const entry = toEntry(found, diagnostics);
  const names = namesFor(
    entry,
    { owners: new Map(), outsideNames: new Set() },
    "terminfo",
    reporter(diagnostics, entry),
  );

  const output = new ByteWriter();
  if (names) {
    const content = {
      ...names,
      fields: entry.fields,
      commentedOut: [],
      uses: [],
    };
    terminfoFormatter({ width })(content, output);
  }
  return { bytes: output.take(), diagnostics };
}

async function inFormat(
  found: Found,
  options: ConvertOptions,
): Promise<Output> {
  const { to } = options;
  if (to === "termcap") {
    return (await import("../../jobs/convert.ts")).convertTuned(
      toTerminal(found),
      options,
    );
  }
  if (to !== "hex" && to !== "b64") return asTerminfo(found, options);
  const { encode } = await import("../../compiled/encode.ts");
  return {
    bytes: toBytes(toCompiledText(encode(toTerminal(found)), to) + "\n"),
    diagnostics: [],
  };
}

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 1, "one terminal name at most");
  const to = args.choice("to", ["terminfo", "termcap", "json", "hex", "b64"]);
  const layout = layoutOptions(args);
  const found = await find(args.operands[0] ?? variable("TERM"));
  const { kind, source } = found;
  const output = to === "json"
    ? undefined
    : await inFormat(found, { ...layout, to });
  const diagnostics = found.diagnostics.concat(
    output?.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      file: source,
    })) ?? [],
  );

  if (args.has("json")) {
    const text = output && toText(output.bytes);
    printJson({ terminal: toTerminal(found), kind, source, text, diagnostics });
  } else if (output) {
    // What is meant for a variable can do without a comment.
    const isBare = args.has("one-line") || to === "hex" || to === "b64";
    if (!isBare) print(`# Source: ${printable(source)}\n`);
    print(output.bytes);
  } else {
    printJson(toTerminal(found));
  }
  await report(diagnostics, args);
  return exitStatus(diagnostics, args);
}
