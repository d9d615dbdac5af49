import { variable } from "../../database/environment.ts";
import { check } from "../../jobs/check/check.ts";
import { compileTuned } from "../../jobs/compile.ts";
import type { OutputFormat } from "../../jobs/convert.ts";
import { type Diagnostic, warning } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import { Field } from "../../model/field.ts";
import type { ReadOptions } from "../../read/catalog.ts";
import type { NamedSource } from "../../read/input.ts";
import { toText } from "../../support/bytes.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments.ts";
import { readOperand, readOperands, readOptions } from "../inputs.ts";
import {
  formatsOf,
  printConverted,
  printLocations,
  tuningOf,
} from "../ncurses_flags.ts";
import { exitStatus, listDiagnostics, report } from "../report.ts";
import { installAndReport } from "./compile.ts";

const IMPLIED_FORMATS: Readonly<Record<string, OutputFormat[]>> = {
  captoinfo: ["terminfo"],
  infotocap: ["termcap"],
  tic: [],
};

/** A list with a slash in it names a file that holds the list. */
function entriesOf(args: Arguments): string[] | undefined {
  const list = args.text("entries");
  if (!list?.includes("/")) return args.list("entries");
  const text = toText(readOperand(list).content as Uint8Array);
  return text.replace(/^#.*/gm, "").split(/[,\s]+/).filter(Boolean);
}

/** With no file, captoinfo takes `$TERMCAP`: an entry, or the file with `$TERM`. */
function inputOf(
  args: Arguments,
): { sources: NamedSource[]; entries?: string[] } {
  const termcap = args.command === "captoinfo" && args.operands.length === 0 &&
    variable("TERMCAP");
  if (!termcap) return { sources: readOperands(args) };
  if (!termcap.startsWith("/")) {
    return { sources: [{ name: "$TERMCAP", content: termcap }] };
  }
  const term = variable("TERM");
  return {
    sources: [readOperand(termcap)],
    entries: term ? [term] : undefined,
  };
}

async function checkOnly(
  sources: NamedSource[],
  options: ReadOptions,
  formats: readonly OutputFormat[],
  args: Arguments,
): Promise<number> {
  const { entries, limit, diagnostics } = check(sources, options);
  const measures = formats.includes("termcap") && !args.has("no-limit");
  const tooLong = entries.filter(({ fits }) => measures && !fits)
    .map(({ name, file, line, excess }): Diagnostic => ({
      ...warning(
        "too-large",
        `as termcap it is ${counted(excess, "byte")} over ${limit}`,
      ),
      entry: name,
      file,
      line,
    }));
  await listDiagnostics(diagnostics.concat(tooLong), args, sources);
  return exitStatus(diagnostics, args);
}

/** Under -a, tic compiles `.bel=^G` as a user-defined capability named `.bel`. */
function withCommentedOut(entry: Entry): Entry {
  if (entry.language !== "terminfo") return entry;
  const dotted = entry.commentedOut.map(({ key, value }) =>
    new Field("." + key, value)
  );
  return { ...entry, fields: entry.fields.concat(dotted) };
}

export async function run(args: Arguments): Promise<number> {
  if (args.has("locations")) return printLocations(args);
  const asked = formatsOf(args);
  const formats = asked.length > 0 ? asked : IMPLIED_FORMATS[args.command];
  const { sources, entries } = inputOf(args);
  const options = { ...readOptions(args), entries: entriesOf(args) ?? entries };
  if (args.has("check")) return checkOnly(sources, options, formats, args);
  if (formats.length === 0) {
    const tuning = tuningOf(args, withCommentedOut);
    return installAndReport(
      compileTuned(sources, options, tuning),
      sources,
      args,
    );
  }
  const resolve = args.has("resolve");
  const diagnostics = printConverted(
    sources,
    formats,
    { ...options, resolve },
    args,
  );
  await report(diagnostics, args, { input: sources });
  return exitStatus(diagnostics, args);
}
