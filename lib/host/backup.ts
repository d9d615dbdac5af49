import { host } from "./current.ts";
import { withFile } from "./files.ts";
import { removeQuietly, STAMP } from "./replace.ts";

/** Leaves room for the suffix in a file's name. */
const LONGEST_NAME = 50;

/** Makes a file that only its owner can read, and waits until the disk has it. */
export function createPrivate(path: string, bytes: Uint8Array): void {
  host.create(path, bytes, 0o600);
  withFile(path, "update", (file) => file.sync());
}

/** Saves a file's bytes beside it, or else in /tmp. Returns where, if it could. */
export function backUp(path: string, bytes: Uint8Array): string | undefined {
  const start = path.search(host.os === "windows" ? /[^\\/]*$/ : /[^/]*$/);
  const name = [...path.slice(start)].slice(0, LONGEST_NAME).join("");
  for (const folder of [path.slice(0, start), "/tmp/"]) {
    const backup = `${folder}${name}.termconv-old-${STAMP}`;
    try {
      createPrivate(backup, bytes);
      return backup;
    } catch {
      removeQuietly(backup);
    }
  }
}
