import { decodeBytes } from "../compiled/decode.ts";
import { MAX_SIZE } from "../compiled/layout.ts";
import { type Diagnostic, reporter } from "../model/diagnostic.ts";
import { storedAs } from "../model/entry.ts";
import { fromUnicode } from "../support/bytes.ts";
import { printable } from "../support/printable.ts";
import type { Store } from "./store.ts";
import { explainRefusal, inspect, readFile } from "./system.ts";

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
      const decoded = decodeBytes(readFile(source, MAX_SIZE), report);
      return {
        ...storedAs(decoded, fromUnicode(name)),
        kind: "folder",
        source,
        diagnostics,
      };
    },
    names: () => namesIn(folder).flatMap((sub) => namesIn(`${folder}/${sub}`)),
  };
}
