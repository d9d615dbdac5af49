import { dirname } from "@std/path/dirname";
import { host } from "./current.ts";

/** Tells this run's files from another's. */
export const STAMP: string = Math.random().toString(36).slice(2);

/** For a file that may never have been made, where another failure matters more. */
export function removeQuietly(path: string): void {
  try {
    host.remove(path);
  } catch {
    // There is nothing to tidy, or no way to.
  }
}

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
    removeQuietly(temporary);
    throw cause;
  }
}
