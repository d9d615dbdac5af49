import { decodeNames, decodeTerminal } from "../compiled/decode.ts";
import { MAX_SIZE } from "../compiled/layout.ts";
import { type Attempt, inspect, readFile, readStart } from "../host/files.ts";
import type { Layout } from "../model/capabilities/systems.ts";
import { type Diagnostic, reporter } from "../model/diagnostic.ts";
import { storedAs } from "../model/entry.ts";
import { fromUnicode } from "../support/bytes.ts";
import { memoize } from "../support/memoize.ts";
import { filesIn, type FolderFile, itemsIn } from "./folder_files.ts";
import { reservedPart, subfoldersOf } from "./folder_names.ts";
import type { Header, Store } from "./store.ts";

const VALID_NAME = /^[^./\\\0][^/\\\0]*$/;

const LOOKS_BEFORE_LISTING = 200;

export function folderStore(
  folder: string,
  attempt: Attempt,
  layout?: Layout,
): Store {
  const files = new Map<string, FolderFile>();
  const headers = new Map<string, Header>();
  // Where thousands of bases are missing, one listing is cheaper than a look for each.
  let looks = 0;
  const namesIn = memoize((subfolder: string) => {
    const items = attempt(folder, () => itemsIn(`${folder}/${subfolder}`));
    return items && new Set(items.map(({ name }) => name.toLowerCase()));
  });
  const mayHold = (subfolder: string, name: string): boolean =>
    ++looks < LOOKS_BEFORE_LISTING ||
    (namesIn(subfolder)?.has(name.toLowerCase()) ?? true);
  return {
    find(name) {
      if (!VALID_NAME.test(name) || reservedPart(name)) return undefined;
      const source = subfoldersOf(name).filter((sub) => mayHold(sub, name))
        .map((sub) => `${folder}/${sub}/${name}`)
        .find((path) => inspect(path)?.isFile);
      if (source === undefined) return undefined;
      const diagnostics: Diagnostic[] = [];
      const report = reporter(diagnostics, { file: source, names: [name] });
      const terminal = storedAs(
        decodeTerminal(readFile(source, MAX_SIZE), report, layout),
        fromUnicode(name),
      );
      return { terminal, kind: "folder", source, diagnostics };
    },

    names() {
      for (const file of filesIn(folder, attempt)) {
        const { name, subfolder } = file;
        const [own, other] = subfoldersOf(name);
        // Where the disk ignores case, x is also the folder X.
        const isIn = (sub: string): boolean =>
          sub === subfolder ||
          (sub.toLowerCase() === subfolder.toLowerCase() &&
            !!inspect(`${folder}/${sub}/${name}`));
        if (isIn(own) || (isIn(other) && !files.has(name))) {
          files.set(name, file);
        }
      }
      // With the links last, most of them need not be followed.
      const names = [...files.keys()];
      return [false, true].flatMap((isLink) =>
        names.filter((name) => files.get(name)!.isSymlink === isLink)
      );
    },

    findHeader(name) {
      const { path: source, isSymlink } = files.get(name)!;
      const stored = fromUnicode(name);
      if (isSymlink && (headers.has(stored) || !inspect(source)?.isFile)) {
        return headers.get(stored);
      }
      const terminal = storedAs(decodeNames(readStart(source)), stored);
      const header: Header = { terminal, kind: "folder", source };
      for (const one of terminal.names) headers.set(one, header);
      return header;
    },
  };
}
