import { dirname } from "@std/path/dirname";
import { host } from "./current.ts";
import { quietly, STAMP } from "./files.ts";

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
    quietly(() => host.remove(temporary));
    throw cause;
  }
}
