// Builds the npm tarball, or rehearses publishing to JSR:
//   deno task pack [FILE]     deno task publish-check
import { dirname } from "@std/path/dirname";
import { join } from "@std/path/join";
import config from "../deno.json" with { type: "json" };
import { NCURSES_COMMANDS } from "../lib/cli/ncurses/command_table.ts";
import { importMap, outputPath, pathOf, runDeno } from "./std_source.ts";

function copy(from: string, to: string): void {
  if (Deno.statSync(from).isFile) return Deno.copyFileSync(from, to);
  Deno.mkdirSync(to, { recursive: true });
  for (const { name } of Deno.readDirSync(from)) {
    copy(join(from, name), join(to, name));
  }
}

/** The files below a folder of `root`, by their paths from `root`. */
function filesUnder(root: string, folder: string): string[] {
  return [...Deno.readDirSync(join(root, folder))].flatMap((item) => {
    const path = `${folder}/${item.name}`;
    return item.isDirectory ? filesUnder(root, path) : [path];
  }).sort();
}

/** The adapters of tools/offline, as the imports of a config at the project's top. */
function offlineImports(): Record<string, string> {
  const map = Deno.readTextFileSync(pathOf("tools/offline/import_map.json"));
  return JSON.parse(map.replaceAll('"./', '"./tools/offline/')).imports;
}

/** Both commands ignore --import-map, so they run on a copy with a config of its own. */
async function withOfflineCopy(
  action: (folder: string) => Promise<number>,
): Promise<number> {
  const folder = Deno.makeTempDirSync({ prefix: "termconv-" });
  try {
    const include = [...config.publish.include, "tools/offline"];
    for (const name of include) copy(pathOf(name), join(folder, name));
    const staged = {
      ...config,
      publish: { include },
      imports: offlineImports(),
    };
    Deno.writeTextFileSync(join(folder, "deno.json"), JSON.stringify(staged));
    return await action(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** npm has no import maps, so each module has to name an adapter by its path. */
function importAdapters(root: string, folder: string): void {
  const adapters = offlineImports();
  for (const file of filesUnder(root, folder)) {
    const up = "../".repeat(file.split("/").length - 1);
    const code = Deno.readTextFileSync(join(root, file)).replace(
      /(?<=^import .* from ")@std\/[^"]+/gm,
      (specifier) => up + adapters[specifier].slice("./".length),
    );
    Deno.writeTextFileSync(join(root, file), code);
  }
}

async function run(
  command: string,
  args: string[],
  cwd: string,
): Promise<number> {
  // The Mac's tar would otherwise add a ._ file beside each of ours.
  const env = { COPYFILE_DISABLE: "1" };
  return (await new Deno.Command(command, { args, cwd, env }).spawn().status)
    .code;
}

/** cli.js also runs itself as the main module, which in a user's bundle it would seem to be. */
const COMMAND = "./lib/cli/main.js";

/** Adds what `deno pack` knows nothing of: the command, and facts for npm and bundlers. */
function addNpmParts(folder: string): void {
  const standIns = NCURSES_COMMANDS.map(([name]) => name);
  const launcher = [
    "#!/usr/bin/env node",
    'import { basename } from "node:path";',
    `import { main } from "${COMMAND}";`,
    "// Through a link with a stand-in's name, it is that stand-in.",
    `const standIn = ${
      JSON.stringify(standIns)
    }.filter((name) => name === basename(process.argv[1]));`,
    "process.exitCode = await main([...standIn, ...process.argv.slice(2)]);",
  ];
  Deno.writeTextFileSync(join(folder, "bin.js"), launcher.join("\n") + "\n", {
    mode: 0o755,
  });
  const path = join(folder, "package.json");
  const packed = JSON.parse(Deno.readTextFileSync(path));
  const manifest = {
    ...packed,
    description:
      "Translates terminal descriptions between termcap and terminfo, and checks and repairs them",
    exports: {
      ...packed.exports,
      "./cli": { types: "./cli.d.ts", default: COMMAND },
    },
    bin: { termconv: "./bin.js" },
    sideEffects: false,
    // The releases that have process.getBuiltinModule.
    engines: { node: "^20.16.0 || >=22.3.0" },
  };
  Deno.writeTextFileSync(path, JSON.stringify(manifest, null, 2) + "\n");
}

/** The tarball has the adapters in place of @std, so that it needs no other registry. */
async function pack(file?: string): Promise<number> {
  const path = outputPath(file, `dist/termconv-${config.version}.tgz`);
  Deno.mkdirSync(dirname(path), { recursive: true });
  const status = await withOfflineCopy(async (folder) => {
    importAdapters(folder, "lib");
    for (const unused of ["assert.ts", "import_map.json"]) {
      Deno.removeSync(join(folder, "tools/offline", unused));
    }
    const args = [
      "pack",
      "--quiet",
      "--no-source-maps",
      "--output",
      "plain.tgz",
    ];
    const status = await runDeno(args, folder) ||
      await run("tar", ["-xzf", "plain.tgz"], folder);
    if (status !== 0) return status;
    addNpmParts(join(folder, "package"));
    // Like npm pack, it writes no entries for folders.
    const files = filesUnder(folder, "package").join("\n") + "\n";
    Deno.writeTextFileSync(join(folder, "files"), files);
    return run("tar", ["-czf", path, "-T", "files"], folder);
  });
  if (status === 0) console.log(`Built ${path}`);
  return status;
}

async function checkPublishing(): Promise<number> {
  const args = ["publish", "--dry-run", "--allow-dirty"];
  if (!await importMap()) return runDeno(args, pathOf("."));
  return withOfflineCopy((folder) => runDeno(args, folder));
}

const [task, file] = Deno.args;
Deno.exit(await (task === "pack" ? pack(file) : checkPublishing()));
