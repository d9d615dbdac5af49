// Installs the termconv command: deno task install [ROOT]
import { dirname } from "@std/path/dirname";
import { join } from "@std/path/join";
import { NCURSES_COMMANDS } from "../lib/cli/ncurses/command_table.ts";
import { TPUT_VARIABLES, VARIABLES } from "../lib/host/environment.ts";
import { pathOf, runDeno, stdFlags } from "./std_source.ts";

const STAND_INS = NCURSES_COMMANDS.map(([name]) => name);

const FLAGS = [
  // Otherwise Deno clears its progress line, and with it the user's last line.
  "-q",
  "--no-config",
  // The command reads and writes whichever files it is told to.
  "--allow-read",
  "--allow-write",
  `--allow-env=${VARIABLES},${TPUT_VARIABLES}`,
  // A run is over before a large young heap, a full collection or deep
  // optimization pays off.
  "--v8-flags=--max-semi-space-size=1," +
  "--initial-old-space-size=100,--no-turbofan,--no-maglev-inlining",
].join(" ");

function shellQuote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** `deno install` would need Deno on the PATH, which it is not under npx. */
function writeLauncher(path: string, script: string): void {
  const deno = Deno.execPath();
  Deno.mkdirSync(dirname(path), { recursive: true });
  if (Deno.build.os === "windows") {
    Deno.writeTextFileSync(
      `${path}.cmd`,
      `@"${deno}" run ${FLAGS} "${script}" %*\r\n`,
    );
    return;
  }
  const lines = [
    "#!/bin/sh",
    `deno=${shellQuote(deno)}`,
    '[ -x "$deno" ] || deno=deno',
    "# Through a link with a stand-in's name, it is that stand-in.",
    `case \${0##*/} in ${STAND_INS.join("|")}) set -- "\${0##*/}" "$@" ;; esac`,
    `exec "$deno" run ${FLAGS} ${shellQuote(script)} "$@"`,
  ];
  Deno.writeTextFileSync(path, lines.join("\n") + "\n", { mode: 0o755 });
}

function scriptsIn(folder: string): string[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => join(folder, name))
    .filter((path) => path.endsWith(".js"));
}

/** At each start Deno reads every module that it can see an import() of. */
function hideLazyImports(script: string): void {
  const code = Deno.readTextFileSync(script);
  Deno.writeTextFileSync(
    script,
    code.replace(/\bimport\(("[^"]+")\)/g, "import(String($1))"),
  );
}

/** Bundles the command into `root`, and returns the path of its launcher. */
export async function installCommand(root: string): Promise<string> {
  // join would strike `link/..` out of the path.
  Deno.mkdirSync(root, { recursive: true });
  root = Deno.realPathSync(root);
  Deno.mkdirSync(join(root, "lib", "termconv"), { recursive: true });
  const folder = Deno.realPathSync(join(root, "lib", "termconv"));
  for (const old of scriptsIn(folder)) Deno.removeSync(old);
  const status = await runDeno([
    ..."bundle --quiet --minify --code-splitting".split(" "),
    ...await stdFlags(),
    `--outdir=${folder}`,
    pathOf("cli.ts"),
  ]);
  if (status !== 0) Deno.exit(status);
  scriptsIn(folder).forEach(hideLazyImports);
  const launcher = join(root, "bin", "termconv");
  writeLauncher(launcher, join(folder, "cli.js"));
  return launcher;
}

if (import.meta.main) {
  const home = Deno.env.get("HOME") ?? Deno.env.get("USERPROFILE") ?? ".";
  Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
  const root = Deno.args[0] ?? Deno.env.get("DENO_INSTALL_ROOT") ??
    join(home, ".deno");
  const launcher = await installCommand(root);
  console.log(`Installed ${launcher}`);
  if (!Deno.env.get("PATH")?.includes(dirname(launcher))) {
    console.log(`Add ${dirname(launcher)} to your PATH.`);
  }
}
