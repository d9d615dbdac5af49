import { decode } from "../../compiled/decode.ts";
import type { CompiledFile } from "../../compiled/compiled_entry.ts";
import {
  install,
  type Installation,
  type InstallOptions,
} from "../../database/install.ts";
import { homeFolder, variable } from "../../host/environment.ts";
import { inspect, quietly } from "../../host/files.ts";
import { Places } from "../../host/places.ts";
import { compile } from "../../jobs/compile.ts";
import type { System } from "../../model/capabilities/systems.ts";
import type { Diagnostic, Outcome } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { NamedSource } from "../../read/sources.ts";
import { TermconvError } from "../../support/error.ts";
import { counted, printable } from "../../support/printable.ts";
import { type Arguments, UsageError } from "../arguments/arguments.ts";
import { foldersOf } from "../arguments/job_options.ts";
import { exitStatus, listsAll, report } from "../io/report.ts";
import { printError } from "../io/streams.ts";
import { flagAdvice, ncursesReadOptions } from "./flags.ts";

/** These are only notes, but tell which entry programs will find. */
const ALWAYS_TOLD: readonly DiagnosticCode[] = [
  "hides-installed",
  "hidden-install",
];
const MORE_NAMES_SHOWN = 5;

/** The folder to install into, and then the one to fall back on, if there is one. */
function targetsOf(args: Arguments): string[] {
  const output = args.text("output");
  if (output) return [output];
  const HOME = variable("TERMINFO") && homeFolder();
  return [{}, ...HOME ? [{ env: { HOME } }] : []]
    .map((options) => install([], options).directory);
}

function isCompiled({ content }: NamedSource): boolean {
  return typeof content !== "string" && !!quietly(() => decode(content));
}

/** A database among the files was meant to follow -o. Compiled again, it would lose what needs -x. */
function refuseDatabase(
  sources: readonly NamedSource[],
  targets: readonly string[],
  args: Arguments,
): void {
  const lacksFlag = !args.has("output") && !sources.every(isCompiled) &&
    args.operands.find((path) => inspect(path)?.isDirectory);
  const database = lacksFlag || targets.find((target) => {
    const places = new Places(target);
    return sources.some((one) =>
      places.holds(target, one.name) && isCompiled(one)
    );
  });
  if (!database) return;
  const folder = printable(database);
  throw new UsageError(
    `nothing is written: ${folder} is a database to install into, and not source to read; ` +
      `to install FILE there, use tic -o ${folder} FILE`,
  );
}

/** Where `$TERMINFO` cannot be written, as in an emulator's own folder, tic goes home. */
function installSomewhere(
  entries: readonly CompiledFile[],
  [directory, home]: readonly string[],
  options: InstallOptions,
): Installation & Outcome {
  try {
    const installation = install(entries, { ...options, directory });
    if (!home || installation.ok || installation.files.length > 0) {
      return installation;
    }
  } catch (cause) {
    const isUnwritable = cause instanceof TermconvError &&
      cause.code === "io-error";
    if (!home || !isUnwritable) throw cause;
  }
  return install(entries, { ...options, directory: home });
}

/** The first of some notes in full, and the others by name. */
function lineAbout(notes: readonly Diagnostic[]): string {
  const others = notes.slice(1).map(({ outputName }) => outputName);
  const shown = others.slice(0, MORE_NAMES_SHOWN).join(", ");
  const rest = others.length - MORE_NAMES_SHOWN;
  return notes[0].message + (shown && `; likewise ${shown}`) +
    (rest > 0 ? ` and ${rest} more, which --verbose lists` : "");
}

export async function compileAndInstall(
  input: NamedSource[],
  options: ReadOptions<System>,
  args: Arguments,
): Promise<number> {
  const targets = targetsOf(args);
  refuseDatabase(input, targets, args);
  const { entries, diagnostics: compiling } = compile(input, {
    ...options,
    ...ncursesReadOptions(args),
    commentedOut: args.has("commented"),
  });
  const installation = installSomewhere(entries, targets, {
    folders: foldersOf(args),
    aliasesYield: true,
  });
  const { directory, entryCount = 0, files: [file] } = installation;
  const diagnostics = compiling.concat(installation.diagnostics);
  const toldApart = listsAll(args) ? [] : ALWAYS_TOLD;
  const others = diagnostics.filter(({ code }) => !toldApart.includes(code));
  await report(others, args, flagAdvice(diagnostics), input);
  for (const code of toldApart) {
    const notes = diagnostics.filter((one) => one.code === code);
    if (notes.length > 0) printError(`termconv: ${lineAbout(notes)}\n`);
  }
  const isFallback = directory !== targets[0];
  // Root expects the system's folder. The file's owner tells who we are.
  const isRoot = !args.has("output") && file !== undefined &&
    inspect(file)?.uid === 0;
  if (args.has("summary") || isFallback || isRoot) {
    const count = counted(entryCount, "entry", "entries");
    const why = isFallback ? ", since $TERMINFO cannot be written" : "";
    printError(`${count} written to ${printable(directory)}${why}\n`);
  }
  return installation.ok ? exitStatus(diagnostics, args) : 2;
}
