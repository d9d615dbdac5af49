import { install } from "../../database/install.ts";
import { baseFinder } from "../../database/load.ts";
import { searchPath } from "../../database/search_path.ts";
import { host } from "../../host/current.ts";
import { rawVariable, variable } from "../../host/environment.ts";
import { check } from "../../jobs/check/check.ts";
import type { OutputFormat } from "../../jobs/convert.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { NamedSource } from "../../read/sources.ts";
import { toText } from "../../support/bytes.ts";
import { counted } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import { subsetOf } from "../arguments/job_options.ts";
import { readBytes, readOperand, readOperands } from "../io/inputs.ts";
import { exitStatus, listDiagnostics, report } from "../io/report.ts";
import {
  flagAdvice,
  formatsOf,
  printConverted,
  printLocations,
  settleClashes,
} from "./flags.ts";
import { compileAndInstall } from "./tic_install.ts";

interface Input {
  readonly sources: NamedSource[];
  readonly entries?: string[];
}

const IMPLIED_FORMATS: Readonly<Record<string, OutputFormat[]>> = {
  captoinfo: ["terminfo"],
  infotocap: ["termcap"],
  tic: [],
};

/** A list with a slash in it names a file that holds the list. */
function entriesOf(args: Arguments): string[] | undefined {
  const list = args.text("entries");
  if (!list?.includes("/")) return args.list("entries");
  const text = toText(readBytes(list));
  return text.replace(/^#.*/gm, "").split(/[,\s]+/).filter(Boolean);
}

/** `$TERMCAP` as input: an entry, or a file from which `$TERM` is wanted. */
function termcapInput(): Input | undefined {
  const termcap = rawVariable("TERMCAP");
  if (!termcap) return undefined;
  const [{ kind }] = searchPath({
    env: { TERMCAP: String(termcap) },
    systemFolders: [],
    order: "ncurses",
  });
  if (typeof termcap !== "string" || kind === "variable") {
    return { sources: [{ name: "$TERMCAP", content: termcap }] };
  }
  const term = variable("TERM");
  return { sources: readOperand(termcap), entries: term ? [term] : undefined };
}

/** With no file, captoinfo takes `$TERMCAP`. So does tic -I, unless text is piped in. */
function inputOf(args: Arguments, formats: readonly OutputFormat[]): Input {
  const given = (): Input => ({ sources: readOperands(args) });
  if (args.operands.length > 0) return given();
  if (args.command === "captoinfo") return termcapInput() ?? given();
  if (formats[0] !== "terminfo") return given();
  const piped = host.stdin.isTerminal() ? undefined : given();
  return piped?.sources[0].content.length
    ? piped
    : termcapInput() ?? piped ?? given();
}

async function checkOnly(
  sources: NamedSource[],
  options: ReadOptions<System>,
  formats: readonly OutputFormat[],
  args: Arguments,
): Promise<number> {
  const { entries, limit, diagnostics } = check(sources, options);
  const measures = formats.includes("termcap") && !args.has("no-limit");
  const tooLong = entries.filter(({ fits }) => measures && !fits)
    .map(({ name, file, line, excess }): Diagnostic => ({
      severity: "warning",
      code: "too-large",
      message: `as termcap it is ${counted(excess, "byte")} over ${limit}`,
      entry: name,
      file,
      line,
    }));
  await listDiagnostics(diagnostics.concat(tooLong), args, sources);
  return exitStatus(diagnostics, args);
}

export async function run(args: Arguments): Promise<number> {
  if (args.has("locations")) {
    return printLocations(
      install([], { directory: args.text("output") }).directory,
    );
  }
  settleClashes(args);
  const asked = formatsOf(args);
  const formats = asked.length > 0 ? asked : IMPLIED_FORMATS[args.command];
  const installs = formats.length === 0 && !args.has("check");
  if (installs && args.operands.length === 0 && host.stdin.isTerminal()) {
    throw new UsageError(
      "tic needs a file to install, or - for standard input",
    );
  }
  const { sources, entries } = inputOf(args, formats);
  const options = { subset: subsetOf(args), findBase: baseFinder() };
  const chosen = { ...options, entries: entriesOf(args) ?? entries };
  if (args.has("check")) return checkOnly(sources, options, formats, args);
  if (installs) return compileAndInstall(sources, chosen, args);
  const { diagnostics, account } = printConverted(sources, formats, {
    ...chosen,
    resolve: args.has("resolve"),
  }, args);
  const advice = [...flagAdvice(diagnostics), ...account.advice];
  await report(diagnostics, args, advice, sources);
  return exitStatus(diagnostics, args);
}
