import { fromUnicode, toUnicode } from "../bytes.ts";
import { readCatalog, type ReadOptions } from "../catalog.ts";
import { decodeBytes } from "../compiled/decode.ts";
import { MAX_SIZE } from "../compiled/layout.ts";
import {
  type Diagnostic,
  entryLabel,
  ignore,
  reporter,
} from "../diagnostic.ts";
import { TermconvError } from "../error.ts";
import type { NamedSource } from "../input/read.ts";
import { describeTrouble, type Node } from "../link.ts";
import { ownNames } from "../output/names.ts";
import { printable } from "../printable.ts";
import { type Terminal, toTerminal } from "../terminal.ts";
import type { Location } from "./search_path.ts";
import { explainRefusal, inspect, readFile } from "./system.ts";

/** A terminal, and where it was found. */
export interface FoundTerminal {
  /** The description. */
  readonly terminal: Terminal;
  /** The kind of place that held it; `built-in` if none on this machine did. */
  readonly kind: Location["kind"];
  /** Its file, `$TERMINFO`, `$TERMCAP` or `built in`. */
  readonly source: string;
  /** What was adapted in reading it, and what had to be passed over first. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Somewhere that holds terminals. `find` throws for one that is unusable. */
export interface Store {
  find(name: string): FoundTerminal | undefined;
  names(): string[];
}

function namesIn(folder: string): string[] {
  try {
    return Array.from(Deno.readDirSync(folder), ({ name }) => name)
      .filter((name) => !name.startsWith("."));
  } catch (cause) {
    explainRefusal(cause, `read ${printable(folder)}`);
    return [];
  }
}

/** The subfolder for a name: its first letter, or on macOS that letter's code. */
export function subfoldersFor(name: string): [letter: string, hex: string] {
  return [name[0], name.charCodeAt(0).toString(16).padStart(2, "0")];
}

export function folderStore(folder: string): Store {
  return {
    find(name) {
      if (!/^[^./\\\0][^/\\\0]*$/.test(name)) return undefined;
      const source = subfoldersFor(name).map((sub) =>
        `${folder}/${sub}/${name}`
      )
        .find((path) => inspect(path)?.isFile);
      if (source === undefined) return undefined;
      const diagnostics: Diagnostic[] = [];
      const report = reporter(diagnostics, { file: source, names: [name] });
      const terminal = decodeBytes(readFile(source, MAX_SIZE), report);
      return { terminal, kind: "folder", source, diagnostics };
    },
    names: () => namesIn(folder).flatMap((sub) => namesIn(`${folder}/${sub}`)),
  };
}

/** Source texts that are read as one, so that `tc=` can reach across them. */
export function textStore(
  sources: readonly (NamedSource & Location)[],
  options: ReadOptions,
): Store {
  const catalog = readCatalog(sources, options);
  const nodes = new Map(catalog.selected.map((node) => [node.entry, node]));
  const parsed = Map.groupBy(catalog.diagnostics(), ({ entry }) => entry);

  function load(node: Node): FoundTerminal {
    const { entry, trouble } = node;
    if (trouble) {
      throw new TermconvError(
        "invalid-entry",
        describeTrouble(trouble).message,
      );
    }
    const diagnostics = [...parsed.get(entryLabel(entry)) ?? []];
    const report = reporter(diagnostics, entry);
    const names = ownNames(entry, catalog.owners, ignore);
    const capabilities = catalog.meanings.inTerminfo(node, report);
    const { kind, name } = sources.find(({ name }) => name === entry.file)!;
    const terminal = toTerminal({ ...entry, names }, capabilities);
    return { terminal, kind, source: name, diagnostics };
  }

  return {
    find(name) {
      const entry = catalog.owners.get(fromUnicode(name));
      if (entry) return load(nodes.get(entry)!);
      const unreadable = parsed.get(undefined)
        ?.find(({ code }) => code === "unreadable-input");
      if (unreadable) {
        throw new TermconvError("invalid-entry", unreadable.message);
      }
      return undefined;
    },
    names: () => [...catalog.owners.keys()].map(toUnicode),
  };
}
