import { memoize } from "../support/memoize.ts";
import { host } from "./current.ts";
import { quietly, splitPath, STAMP, sync, withFile } from "./files.ts";

/** Leaves room for the suffix in a file's name. */
const LONGEST_NAME = 50;

/** Makes a file that only its owner can read, and waits until the disk has it. */
export function createPrivate(path: string, bytes: Uint8Array): void {
  host.create(path, bytes, 0o600);
  const file = host.open(path, "update");
  try {
    sync(file);
  } finally {
    file.close();
  }
}

/** A backup goes beside the file itself, or else beside the link that led to it. */
function placesFor(path: string): { folder: string; prefix: string }[] {
  const isLink = quietly(() => host.lstat(path))?.isSymlink;
  const target = isLink && quietly(() => host.realPath(path));
  return [...target ? [target] : [], path].map((one) => {
    const [folder, name] = splitPath(one);
    const start = [...name].slice(0, LONGEST_NAME).join("");
    return { folder, prefix: `${start}.termconv-old-` };
  });
}

/** Saves a file's bytes beside it, or else in /tmp. Returns where, if it could. */
export function backUp(path: string, bytes: Uint8Array): string | undefined {
  const places = placesFor(path);
  for (
    const { folder, prefix } of [...places, { ...places[0], folder: "/tmp/" }]
  ) {
    const backup = folder + prefix + STAMP;
    try {
      createPrivate(backup, bytes);
      // Until its folder is on the disk too, a power cut may lose its name.
      quietly(() => withFile(folder || ".", "read", sync));
      return backup;
    } catch {
      quietly(() => host.remove(backup));
    }
  }
}

/** Finds the backups that interrupted writes have left beside a file. */
export function backupFinder(): (path: string) => string[] {
  const itemsIn = memoize((folder: string) =>
    quietly(() => host.list(folder || ".")) ?? []
  );
  return (path) =>
    placesFor(path).flatMap(({ folder, prefix }) =>
      itemsIn(folder).filter(({ name }) => name.startsWith(prefix))
        .map(({ name }) => folder + name)
    );
}
