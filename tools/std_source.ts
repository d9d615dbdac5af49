// No imports: this file runs before it is known whether any can be had.

export const ROOT = new URL("../", import.meta.url);

const PROBE_SECONDS = 20;

export function pathOf(relative: string): string {
  const { pathname } = new URL(relative, ROOT);
  return decodeURIComponent(pathname).replace(/^\/(?=[A-Za-z]:)/, "");
}

/** A path that the user gave a task, from where it was started; or else the usual one. */
export function outputPath(given: string | undefined, usual: string): string {
  if (given === undefined) return pathOf(usual);
  const isAbsolute = /^([A-Za-z]:)?[\\/]/.test(given);
  return isAbsolute
    ? given
    : `${Deno.env.get("INIT_CWD") ?? Deno.cwd()}/${given}`;
}

/** Whether the @std packages are in Deno's cache, or can be put there. */
async function reachesJsr(): Promise<boolean> {
  const packages = ["assert", "cli/parse-args", "fs/ensure-dir", "path/join"];
  const probe = packages.map((name) => `import "@std/${name}";`).join("");
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", "--config", pathOf("deno.json"), probe],
    signal: AbortSignal.timeout(PROBE_SECONDS * 1000),
  }).output();
  return success;
}

/**
 * The import map that supplies @std, or undefined for the packages on JSR.
 * `$TERMCONV_IMPORT_MAP` decides it without asking, and passes the answer on.
 */
export async function importMap(): Promise<string | undefined> {
  const chosen = Deno.env.get("TERMCONV_IMPORT_MAP");
  if (chosen !== undefined) {
    return chosen ? Deno.realPathSync(chosen) : undefined;
  }
  const offline = await reachesJsr()
    ? undefined
    : pathOf("tools/offline/import_map.json");
  if (offline) {
    console.error(
      "JSR cannot be reached: using tools/offline in place of @std.",
    );
  }
  Deno.env.set("TERMCONV_IMPORT_MAP", offline ?? "");
  return offline;
}

/** The flags that make a Deno command find @std. */
export async function stdFlags(): Promise<string[]> {
  const map = await importMap();
  return ["--config", pathOf("deno.json"), ...map ? ["--import-map", map] : []];
}

export async function runDeno(args: string[], cwd?: string): Promise<number> {
  const child = new Deno.Command(Deno.execPath(), { args, cwd }).spawn();
  return (await child.status).code;
}
