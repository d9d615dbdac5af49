import { replace } from "../database/replace.ts";
import { failure, inspect } from "../database/system.ts";
import { printable } from "../support/printable.ts";

/** Replaces a file atomically, keeping its mode and any link that leads to it. */
export function writeFile(path: string, bytes: Uint8Array): void {
  const old = inspect(path);
  try {
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile) return Deno.writeFileSync(path, bytes);
    const mode = old?.mode ?? undefined;
    replace(
      old ? Deno.realPathSync(path) : path,
      (temporary) =>
        Deno.writeFileSync(temporary, bytes, { createNew: true, mode }),
    );
  } catch (cause) {
    throw failure(`write ${printable(path)}`, cause);
  }
}
