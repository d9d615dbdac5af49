import { variable } from "../../database/environment.ts";
import type { Found } from "../../database/store.ts";
import { byTerminfoKey, isObsolete } from "../../model/capabilities/lookup.ts";
import type { Capabilities } from "../../model/capability_set.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { Field } from "../../model/field.ts";
import { toTerminal } from "../../model/terminal.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { printable } from "../../support/printable.ts";
import { inheritTerminfo } from "../../terminfo/inherit.ts";
import { difference } from "../../write/difference.ts";
import type { Arguments } from "../arguments.ts";
import { listing } from "../infocmp_listing.ts";
import {
  formatsOf,
  isExtended,
  printConverted,
  printLocations,
  showsObsolete,
} from "../ncurses_flags.ts";
import { exitStatus, report } from "../report.ts";
import { print } from "../streams.ts";
import { findNamed } from "../terminals.ts";

interface Operand extends Found {
  readonly name: string;
  /** Those that the flags let through. */
  readonly capabilities: Capabilities;
}

function isShown(key: string, args: Arguments): boolean {
  const standard = byTerminfoKey(key);
  if (!standard) {
    return key[0] === "." ? args.has("commented") : isExtended(args);
  }
  if (formatsOf(args)[0] !== "termcap") {
    return showsObsolete(args) || !isObsolete(key);
  }
  return standard.inBsd || args.has("all-codes");
}

function load(name: string | undefined, at: number, args: Arguments): Operand {
  const folder = args.text(at === 0 ? "first-folder" : "other-folder");
  const onlyThere = { env: {}, systemTermcaps: [], builtIn: false };
  const found = findNamed(
    name ??= variable("TERM"),
    folder ? { ...onlyThere, systemFolders: [folder] } : {},
  );
  const capabilities = found.capabilities.filter(({ key }) =>
    isShown(key, args)
  );
  return { ...found, name: name!, capabilities };
}

/** Prints a terminal, as its difference from `bases` if there are any. */
function printSource(
  { names, description, source, capabilities }: Operand,
  bases: readonly Operand[],
  args: Arguments,
): readonly Diagnostic[] {
  const inherited = inheritTerminfo([], bases.map((base) => base.capabilities));
  const own = bases.length > 0
    ? difference(capabilities, inherited, false)
    : capabilities;
  if (!args.has("quiet") && bases.length === 0) {
    print(`#\tReconstructed via termconv from file: ${printable(source)}\n`);
  }
  const byName = new Map(bases.map((base) => [fromUnicode(base.name), base]));
  const uses = [...byName.keys()].map((value) => new Field("use=", value));
  const formats = formatsOf(args);
  return printConverted(
    toTerminal({ names, description, capabilities: own }),
    formats.length > 0 ? formats : ["terminfo"],
    {
      findBase: (name) => toTerminal(byName.get(name)!),
    },
    args,
    // A Terminal has no bases, so they join it once it has become an entry.
    (entry) =>
      entry.names === names
        ? { ...entry, fields: entry.fields.concat(uses) }
        : entry,
  );
}

export async function run(args: Arguments): Promise<number> {
  if (args.has("locations")) return printLocations(args);
  const isRelative = args.has("relative");
  const compares = args.has("differences") || args.has("common") ||
    (args.operands.length > 1 && formatsOf(args).length === 0 && !isRelative);
  // $TERM stands in for each name that is needed and not given.
  const count = Math.max(args.operands.length, compares || isRelative ? 2 : 1);
  const operands = Array.from(
    { length: count },
    (_, at) => load(args.operands[at], at, args),
  );
  const [first, ...others] = operands;

  const diagnostics = operands.flatMap((operand) => operand.diagnostics);
  if (isRelative) {
    diagnostics.push(...printSource(first, others, args));
  } else if (compares) {
    const names = others.map(({ name }) => name).join(", ");
    print(printable(`comparing ${first.name} to ${names}.`) + "\n");
    print(listing(operands.map(({ capabilities }) => capabilities), {
      listsCommon: args.has("common"),
      isQuiet: args.has("quiet"),
      showsObsolete: isExtended(args),
    }));
  } else {
    for (const operand of operands) {
      diagnostics.push(...printSource(operand, [], args));
    }
  }
  await report(diagnostics, args);
  return exitStatus(diagnostics, args);
}
