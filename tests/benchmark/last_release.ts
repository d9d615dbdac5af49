// This checkout against the last release, both from source.
import { ROOT } from "../../tools/std_source.ts";
import { commandWords, output, pathOf } from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS } from "../oracle/needs.ts";
import { modulesRunBy } from "../send/modules.ts";
import { cost, heading, race, row } from "./race.ts";

const toSubset = (
  system,
) => ["convert", TERMINFO_CORPUS, "--to", "terminfo", "--subset", system];

const JOBS = [
  ["check", ["check", TERMINFO_CORPUS], 0.5],
  ["to termcap", ["convert", TERMINFO_CORPUS, "--to", "termcap", "-r"], 0.7],
  ["to terminfo", ["convert", TERMCAP_CORPUS[2]], 0.8],
  ["--subset svr4", toSubset("svr4"), 0.5],
  ["--subset aix4", toSubset("aix4"), 0.5],
];

/** Unpacks the latest commit that has a folder in testdata/released, and returns its name. */
async function unpackLastRelease(folder) {
  const git = (...args) => output("git", args, { cwd: pathOf(".") });
  const releases = Array.from(
    Deno.readDirSync(pathOf("testdata/released")),
    ({ name }) => name,
  );
  const last = (await git("rev-list", "HEAD")).split("\n")
    .map((commit) => releases.find((name) => commit.startsWith(name)))
    .find(Boolean);
  if (!last) throw new Error("The git history holds no release.");
  await git(
    "archive",
    "-o",
    `${folder}/release.tar`,
    last,
    "cli.ts",
    "mod.ts",
    "lib",
  );
  await output("tar", ["-xf", "release.tar"], { cwd: folder });
  return last;
}

const withDatabase = (root) => `
  import { expand } from "${root}mod.ts";
  import { loadTerminal } from "${root}lib/database/mod.ts";
  Deno.stdout.writeSync(expand(loadTerminal("xterm-256color").terminal, "bold"));`;

const WITH_SEND = `
  import { expand, loadTerminalAsync } from "${ROOT}lib/database/send.ts";
  const { terminal } = await loadTerminalAsync("xterm-256color");
  Deno.stdout.writeSync(expand(terminal, "bold"));`;

export async function againstLastRelease(runs, at) {
  const release = await unpackLastRelease(at);
  const deno = (await commandWords()).slice(0, -1);

  heading("job", release, "goal", "now", "CPU time");
  for (const [name, args, goal] of JOBS) {
    const [old, now] = race(
      [`${at}/cli.ts`, pathOf("cli.ts")].map((cli) => [...deno, cli, ...args]),
      runs,
      at,
    );
    const ratio = (figure) => `${(now[figure] / old[figure]).toFixed(2)}×`;
    row(
      name,
      cost(old),
      `${goal}×`,
      `${ratio("time")} (${cost(now)})`,
      ratio("cpu"),
    );
  }

  const scripts = Object.entries({
    "nothing, and is empty": "",
    [`the main module and database, at ${release}`]: withDatabase("./"),
    "the main module and database": withDatabase(ROOT),
    "send": WITH_SEND,
  }).map(([name, text], index) => {
    const path = `${at}/script${index}.ts`;
    Deno.writeTextFileSync(path, text);
    return { name, path };
  });
  const results = race(scripts.map(({ path }) => [...deno, path]), runs, at);
  heading("a script that imports", "modules run", "whole process");
  for (const [index, { name, path }] of scripts.entries()) {
    row(name, (await modulesRunBy(path)).length, cost(results[index]));
  }
}
