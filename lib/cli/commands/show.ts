import {
  type FormattedTerminal,
  formatTerminal,
} from "../../jobs/format_terminal.ts";
import type { Accounted } from "../../jobs/report/account.ts";
import type { Terminal } from "../../model/terminal.ts";
import { toBytes, toByteString } from "../../support/bytes.ts";
import { OptionConflict } from "../../support/error.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import {
  type JobOptions,
  jobOptions,
  searchOptions,
} from "../arguments/job_options.ts";
import {
  exitStatus,
  listDiagnostics,
  printAccount,
  report,
  without,
} from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";

/** Printing a terminal as it is needs no parser or converter, which are slow to load. */
async function inFormat(
  terminal: Terminal,
  options: JobOptions,
): Promise<Omit<FormattedTerminal, "ok"> & Partial<Accounted>> {
  const { subset, legacy, onto, base, width } = options;
  const { to = onto ? undefined : "terminfo" } = options;
  if (to === "termcap" || subset || legacy || onto || base) {
    const { convert } = await import("../../jobs/convert.ts");
    return convert(terminal, { ...options, to });
  }
  if (to !== "hex" && to !== "b64") return formatTerminal(terminal, { width });
  const { encodeText } = await import("../../compiled/encode.ts");
  const text = encodeText(terminal, { to }) + "\n";
  return { text, bytes: toBytes(text), diagnostics: [] };
}

export async function run(args: Arguments): Promise<number> {
  args.expectOperands(0, 1, "one terminal name at most");
  const to = args.choice("to", ["terminfo", "termcap", "json", "hex", "b64"]);
  const options = args.has("onto") || args.has("base")
    ? await (await import("../io/inputs.ts")).readOptions(args)
    : await jobOptions(args);
  const { layout, ignore } = options;
  const changing = (["subset", "onto", "base"] as const).find((name) =>
    args.has(name)
  );
  if (to === "json" && changing) throw new OptionConflict(changing, "to");
  const [name] = args.operands;
  const found = await findNamed(name, { ...searchOptions(args), layout });
  const { terminal, kind, source } = found;
  const output = to === "json"
    ? undefined
    : await inFormat(terminal, { ...options, to });
  const ofOutput =
    output?.diagnostics.map((one) => ({ ...one, file: source })) ?? [];
  const diagnostics = without(ignore, found.diagnostics.concat(ofOutput));
  const { text, account } = output ?? {};

  if (args.has("json")) {
    printJson({ terminal, kind, source, text, diagnostics, account });
  } else if (output) {
    // A variable must hold the entry alone, with no comment.
    const isBare = args.has("one-line") || to === "hex" || to === "b64";
    if (!isBare && !args.has("onto")) print(`# Source: ${printable(source)}\n`);
    print(
      isBare
        ? toBytes(toByteString(output.bytes).replace(/^(?:#[^\n]*\n)+/, ""))
        : output.bytes,
    );
  } else {
    printJson(terminal);
  }
  if (!account) await report(diagnostics, args);
  else if (
    !args.has("json") && (diagnostics.length > 0 || account.advice.length > 0)
  ) {
    await listDiagnostics(without(ignore, found.diagnostics), args);
    await printAccount({ account, diagnostics: ofOutput }, args, {});
  }
  return exitStatus(diagnostics, args);
}
