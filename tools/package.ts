// Builds the npm tarball, or rehearses publishing to JSR:
//   deno task pack [FILE]     deno task publish-check
import { dirname } from "@std/path/dirname";
import { join } from "@std/path/join";
import config from "../deno.json" with { type: "json" };
import { importMap, pathOf, runDeno } from "./std_source.ts";

function copy(from: string, to: string): void {
  if (Deno.statSync(from).isFile) return Deno.copyFileSync(from, to);
  Deno.mkdirSync(to, { recursive: true });
  for (const { name } of Deno.readDirSync(from)) {
    copy(join(from, name), join(to, name));
  }
}

/** Both commands ignore --import-map, so they run on a copy with its own config. */
async function runOnCopy(
  args: string[],
  extraFolders: string[],
  changes: Record<string, unknown>,
): Promise<number> {
  const folder = Deno.makeTempDirSync({ prefix: "termconv-" });
  try {
    const include = [...config.publish.include, ...extraFolders];
    for (const name of include) copy(pathOf(name), join(folder, name));
    const staged = { ...config, publish: { include }, ...changes };
    Deno.writeTextFileSync(join(folder, "deno.json"), JSON.stringify(staged));
    return await runDeno(args, folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** The database and the command line need Deno, so npm gets the pure library. */
async function pack(file?: string): Promise<number> {
  const start = Deno.env.get("INIT_CWD") ?? Deno.cwd();
  const path = file === undefined
    ? pathOf(`dist/termconv-${config.version}.tgz`)
    : /^([A-Za-z]:)?[\\/]/.test(file)
    ? file
    : join(start, file);
  Deno.mkdirSync(dirname(path), { recursive: true });
  const args = ["pack", "--quiet", "--no-source-maps", "--output", path];
  const status = await runOnCopy(args, [], {
    exports: { ".": "./mod.ts" },
    imports: {},
    publish: { exclude: ["cli.ts", "lib/cli", "lib/database"] },
  });
  if (status === 0) console.log(`Built ${path}`);
  return status;
}

async function checkPublishing(): Promise<number> {
  const args = ["publish", "--dry-run", "--allow-dirty"];
  if (!await importMap()) return runDeno(args, pathOf("."));
  const offline = Deno.readTextFileSync(
    pathOf("tools/offline/import_map.json"),
  );
  const { imports } = JSON.parse(
    offline.replaceAll('"./', '"./tools/offline/'),
  );
  return runOnCopy(args, ["tools/offline"], { imports });
}

const [task, file] = Deno.args;
Deno.exit(await (task === "pack" ? pack(file) : checkPublishing()));
