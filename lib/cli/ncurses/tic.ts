import type { CompiledEntry } from "../../compiled/compiled_entry.ts";
import {
  install,
  type Installation,
  type InstallOptions,
} from "../../database/install.ts";
import { searchPath } from "../../database/search_path.ts";
import { homeFolder, rawVariable, variable } from "../../host/environment.ts";
import { inspect } from "../../host/files.ts";
import { check } from "../../jobs/check/check.ts";
import { compile } from "../../jobs/compile.ts";
import type { OutputFormat } from "../../jobs/convert.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { Diagnostic, Outcome } from "../../model/diagnostic.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { NamedSource } from "../../read/sources.ts";
import { toText } from "../../support/bytes.ts";
import { TermconvError } from "../../support/error.ts";
import { counted, printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { foldersOf } from "../arguments/shared_options.ts";
import { missingBaseAdvice } from "../commands/advice.ts";
import {
  readBytes,
  readOperand,
  readOperands,
  readOptions,
} from "../io/inputs.ts";
import { exitStatus, listDiagnostics, report } from "../io/report.ts";
import { printError } from "../io/streams.ts";
import {
  flagAdvice,
  formatsOf,
  ncursesReadOptions,
  printConverted,
  printLocations,
} from "./flags.ts";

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

/** With no file, captoinfo takes `$TERMCAP`: an entry, or the file with `$TERM`. */
function inputOf(
  args: Arguments,
): { sources: NamedSource[]; entries?: string[] } {
  const termcap = args.command === "captoinfo" && args.operands.length === 0 &&
    rawVariable("TERMCAP");
  if (!termcap) return { sources: readOperands(args) };
  const [{ kind }] = searchPath({
    env: { TERMCAP: String(termcap) },
    systemFolders: [],
    order: "ncurses",
  });
  if (typeof termcap !== "string" || kind === "variable") {
    return { sources: [{ name: "$TERMCAP", content: termcap }] };
  }
  const term = variable("TERM");
  return {
    sources: readOperand(termcap),
    entries: term ? [term] : undefined,
  };
}

async function checkOnly(
  sources: NamedSource[],
  options: ReadOptions<System>,
  formats: readonly OutputFormat[],
  args: Arguments,
): Promise<number> {
  const { entries, limit, diagnostics } = check(sources, {
    ...options,
    entries: undefined,
  });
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
  await listDiagnostics(diagnostics.concat(tooLong), args, { input: sources });
  return exitStatus(diagnostics, args);
}

/** Where `$TERMINFO` cannot be written, as in an emulator's own folder, tic goes home. */
function installSomewhere(
  entries: readonly CompiledEntry[],
  { directory, folders }: InstallOptions,
): Installation & Outcome & { readonly isFallback?: boolean } {
  const HOME = directory === undefined && variable("TERMINFO") &&
    homeFolder();
  try {
    const installation = install(entries, { directory, folders });
    if (!HOME || installation.ok || installation.files.length > 0) {
      return installation;
    }
  } catch (cause) {
    if (
      !HOME || !(cause instanceof TermconvError) || cause.code !== "io-error"
    ) throw cause;
  }
  return { ...install(entries, { env: { HOME }, folders }), isFallback: true };
}

async function compileAndInstall(
  input: NamedSource[],
  options: ReadOptions<System>,
  args: Arguments,
): Promise<number> {
  const { entries, diagnostics: compiling } = compile(input, {
    ...options,
    ...ncursesReadOptions(args),
    commentedOut: args.has("commented"),
  });
  const output = args.text("output");
  const installation = installSomewhere(entries, {
    directory: output,
    folders: foldersOf(args),
  });
  const { directory, files: [file], isFallback } = installation;
  const diagnostics = compiling.concat(installation.diagnostics);
  await report(diagnostics, args, { input, advice: flagAdvice(diagnostics) });
  // Root expects the system's folder. The file's owner tells who we are.
  const isRoot = !output && file !== undefined && inspect(file)?.uid === 0;
  if (args.has("summary") || isFallback || isRoot) {
    printError(
      `${counted(entries.length, "entry", "entries")} written to ${
        printable(directory)
      }` +
        (isFallback ? ", since $TERMINFO cannot be written\n" : "\n"),
    );
  }
  return installation.ok ? exitStatus(diagnostics, args) : 2;
}

export async function run(args: Arguments): Promise<number> {
  if (args.has("locations")) {
    return printLocations(
      install([], { directory: args.text("output") }).directory,
    );
  }
  const asked = formatsOf(args);
  const formats = asked.length > 0 ? asked : IMPLIED_FORMATS[args.command];
  const { sources, entries } = inputOf(args);
  const options = { ...readOptions(args), entries: entriesOf(args) ?? entries };
  if (args.has("check")) return checkOnly(sources, options, formats, args);
  if (formats.length === 0) return compileAndInstall(sources, options, args);
  const resolve = args.has("resolve");
  const result = printConverted(
    sources,
    formats,
    { ...options, resolve },
    args,
  );
  const { diagnostics } = result;
  const advice = [...flagAdvice(diagnostics), ...missingBaseAdvice(result)];
  await report(diagnostics, args, { input: sources, advice });
  return exitStatus(diagnostics, args);
}
