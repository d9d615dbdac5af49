import type { FoundTerminal } from "../../database/store.ts";
import { variable } from "../../host/environment.ts";
import { editTerminal } from "../../jobs/edit/edit_terminal.ts";
import { relativeEntry } from "../../jobs/edit/relative_entry.ts";
import { parse } from "../../jobs/parse.ts";
import { findCapabilities } from "../../model/capabilities/lookup.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { subsetOf } from "../arguments/job_options.ts";
import { exitStatus, report } from "../io/report.ts";
import { print, printError } from "../io/streams.ts";
import { findNamed, onlyIn } from "../io/terminals.ts";
import {
  flagAdvice,
  formatsOf,
  isExtended,
  printConverted,
  printLocations,
  settleClashes,
  showsObsolete,
  sortOrderOf,
} from "./flags.ts";
import { listing } from "./infocmp_listing.ts";

interface Operand extends FoundTerminal {
  readonly name: string;
}

const STANDARD_NAMES = new Set(
  findCapabilities().map(({ terminfo }) => terminfo),
);

/** Whether the flags ask for a capability at all. */
function isShown(name: string, args: Arguments): boolean {
  if (!STANDARD_NAMES.has(name)) {
    return name[0] === "." ? args.has("commented") : isExtended(args);
  }
  return !name.startsWith("OT") || showsObsolete(args) ||
    formatsOf(args)[0] === "termcap";
}

async function load(
  operand: string | undefined,
  at: number,
  args: Arguments,
): Promise<Operand> {
  const folder = args.text(at === 0 ? "first-folder" : "other-folder");
  const found = await findNamed(operand, folder ? onlyIn(folder) : {});
  const { booleans, numbers, strings, unset = [] } = found.terminal;
  const remove = [booleans, numbers, strings].flatMap(Object.keys)
    .concat(unset.map(({ name }) => name)).filter((name) =>
      !isShown(name, args)
    );
  const terminal = editTerminal(found.terminal, { remove });
  return { ...found, terminal, name: operand ?? variable("TERM")! };
}

function isBsdByDefault(args: Arguments): boolean {
  return formatsOf(args)[0] === "termcap" && !args.has("all-codes") &&
    !subsetOf(args);
}

/** Prints a terminal, as its difference from `others` if there are any. */
function printSource(
  { terminal, source }: Operand,
  others: readonly Operand[],
  args: Arguments,
): readonly Diagnostic[] {
  if (!args.has("quiet") && others.length === 0) {
    print(`#\tReconstructed via termconv from file: ${printable(source)}\n`);
  }
  const bases = others.map(({ terminal, name }) => ({
    ...terminal,
    names: [fromUnicode(name)],
  }));
  const formats = formatsOf(args);
  // Termcap has room for one tc=, and its cancels differ from terminfo's.
  const base = formats[0] === "termcap" ? others[0]?.name : undefined;
  return printConverted(
    bases.length > 0 && !base ? relativeEntry(terminal, bases) : terminal,
    formats.length > 0 ? formats : ["terminfo"],
    {
      base,
      findBase: (name) => bases.find(({ names }) => names[0] === name),
      subset: isBsdByDefault(args) ? "bsd" : subsetOf(args),
    },
    args,
  ).diagnostics;
}

function printComparison(operands: readonly Operand[], args: Arguments): void {
  const [first, ...others] = operands.map(({ name }) => name);
  print(printable(`comparing ${first} to ${others.join(", ")}.`) + "\n");
  const column = args.has("long-names")
    ? "longName"
    : args.has("termcap")
    ? "termcap"
    : "terminfo";
  const lists = args.has("common")
    ? "common"
    : args.has("neither")
    ? "neither"
    : "different";
  const subset = subsetOf(args);
  const terminals = operands.map(({ terminal }) =>
    subset ? parse(terminal, { subset }).terminals[0] : terminal
  );
  print(listing(terminals, {
    lists,
    column,
    sortBy: sortOrderOf(args) ?? column,
    isQuiet: args.has("quiet"),
    isExtended: isExtended(args),
  }));
}

export async function run(args: Arguments): Promise<number> {
  if (args.has("locations")) return printLocations();
  settleClashes(args);
  const isRelative = args.has("relative");
  const listsEach = (["terminfo", "termcap", "bsd", "encoded"] as const).some((
    name,
  ) => args.has(name));
  const compares = args.has("differences") || args.has("common") ||
    args.has("neither") ||
    (args.operands.length > 1 && !listsEach && !isRelative);
  // $TERM stands in for each name that is needed and not given.
  const count = Math.max(args.operands.length, compares || isRelative ? 2 : 1);
  const operands: Operand[] = [];
  for (let at = 0; at < count; at++) {
    operands.push(await load(args.operands[at], at, args));
  }

  const diagnostics = operands.flatMap((operand) => operand.diagnostics);
  if (isRelative) {
    diagnostics.push(...printSource(operands[0], operands.slice(1), args));
  } else if (compares) {
    printComparison(operands, args);
  } else {
    for (const operand of operands) {
      diagnostics.push(...printSource(operand, [], args));
    }
  }
  await report(
    diagnostics,
    args,
    flagAdvice(diagnostics, isBsdByDefault(args)),
  );
  // Scripts ask infocmp whether a terminal is installed.
  const absent = new Set(
    operands.filter(({ kind }) => kind === "built-in").map(({ name }) => name),
  );
  for (const name of absent) {
    printError(
      `termconv: terminal "${printable(name)}" is not installed; ` +
        "this is a small built-in description\n",
    );
  }
  return absent.size > 0 ? 2 : exitStatus(diagnostics, args);
}
