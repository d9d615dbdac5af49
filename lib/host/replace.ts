import { dirname } from "@std/path/dirname";
import { host } from "./current.ts";

const STAMP = Math.random().toString(36).slice(2);

/**
 * Has `create` make a file beside `path`, and renames it into place. Readers
 * see the old or the new, never a part; a link at `path` is replaced, not followed.
 */
export function replace(
  path: string,
  create: (temporary: string) => void,
): void {
  const temporary = `${dirname(path)}/.termconv-${STAMP}`;
  try {
    create(temporary);
    host.rename(temporary, path);
  } catch (cause) {
    try {
      host.remove(temporary);
    } catch {
      // It was never made, and the first failure is the one to report.
    }
    throw cause;
  }
}
