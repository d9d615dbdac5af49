// deno-lint-ignore-file no-process-global
// Apart from the Host, because @std/fs is slow to load and only installing needs it.

import { ensureDirSync } from "@std/fs/ensure-dir";
import { IS_DENO } from "./current.ts";
import { denoPath } from "./deno_path.ts";

/** Makes a folder, with any that it lies in. */
export function makeFolder(path: string): void {
  if (IS_DENO) ensureDirSync(denoPath(path));
  else process.getBuiltinModule("node:fs").mkdirSync(path, { recursive: true });
}
