import type { SearchOptions } from "../../database/search_path.ts";
import type { ConvertOptions } from "../../jobs/convert.ts";
import {
  type FormattedTerminal,
  formatTerminal,
} from "../../jobs/format_terminal.ts";
import type { Accounted } from "../../jobs/report/account.ts";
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
import {
  exitStatus,
  listDiagnostics,
  printAccount,
  report,
  without,
} from "../io/report.ts";
import { print, printJson } from "../io/streams.ts";
import { findNamed } from "../io/terminals.ts";

async function inFormat(
  terminal: Terminal,
  { to, ...layout }: ConvertOptions<System>,
  search: SearchOptions,
): Promise<Omit<FormattedTerminal, "ok"> & Partial<Accounted>> {
  const { subset, legacy, onto, base } = layout;
  if (to === "termcap" || subset || legacy || onto || base) {
    const { convert } = await import("../../jobs/convert.ts");
    const { baseFinder } = await import("../../database/load.ts");
    const findBase = base ? baseFinder(search) : undefined;
    return convert(terminal, {
      ...layout,
      findBase,
      to: to ?? (onto ? undefined : "terminfo"),
    });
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
    onto: args.has("onto")
      ? (await import("../io/inputs.ts")).readOnto(args)
      : undefined,
    base: args.text("base"),
    keep: await namesToKeep(args),
    subset: subsetOf(args),
    legacy: isLegacy(args),
    ignore: await ignoredCodes(args),
  };
  const changing = (["subset", "onto", "base"] as const).find((name) =>
    args.has(name)
  );
  if (to === "json" && changing) {
    throw new UsageError(`--${changing} and --to json cannot go together`);
  }
  const found = await findNamed(args.operands[0], {
    ...searchOptions(args),
    layout: layoutOf(args),
  });
  const { terminal, kind, source } = found;
  const output = to === "json"
    ? undefined
    : await inFormat(terminal, { ...options, to }, searchOptions(args));
  const ofOutput =
    output?.diagnostics.map((one) => ({ ...one, file: source })) ?? [];
  const diagnostics = without(
    options.ignore,
    found.diagnostics.concat(ofOutput),
  );

  if (args.has("json")) {
    printJson({
      terminal,
      kind,
      source,
      text: output?.text,
      diagnostics,
      account: output?.account,
    });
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
  const { account } = output ?? {};
  if (!account) await report(diagnostics, args);
  else if (
    !args.has("json") && (diagnostics.length > 0 || account.advice.length > 0)
  ) {
    await listDiagnostics(without(options.ignore, found.diagnostics), args);
    await printAccount({ account, diagnostics: ofOutput }, args, {});
  }
  return exitStatus(diagnostics, args);
}
