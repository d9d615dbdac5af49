// An install is read back: every name is looked up before it and after it.
import { assert, assertEquals } from "@std/assert";
import { compile } from "../../mod.ts";
import { install, loadTerminal } from "../../lib/database/mod.ts";
import { host } from "../../lib/host/current.ts";
import { exists, inTempFolder, latin1, seeded } from "../helpers.ts";
import { termconvOn } from "../machines.ts";
import { NAMES, seededEntries, seededMachine } from "./seeded_folders.ts";

const RUNS = Number(Deno.env.get("TERMCONV_INSTALLS") ?? 100);
const NO_SYSTEM = { systemFolders: [], systemTermcaps: [], builtIn: false };
const NOT_FOUND_BECAUSE = [
  "hidden-install",
  "already-installed",
  "duplicate-name",
];

/** What each name finds. An entry is known by its `cols`. */
function lookUpAll(env) {
  return Object.fromEntries(NAMES.map((name) => {
    try {
      const { terminal: { names, numbers: { cols } }, source } = loadTerminal(
        name,
        { ...NO_SYSTEM, env },
      );
      return [name, {
        names,
        cols,
        source,
        ino: exists(source) && Deno.lstatSync(source).ino,
      }];
    } catch (cause) {
      assertEquals(cause.code, "not-found");
      return [name, undefined];
    }
  }));
}

function everythingIn(path) {
  if (!exists(path)) return [];
  const { isSymlink, isFile, ino } = Deno.lstatSync(path);
  if (isSymlink) return [`${path} -> ${Deno.readLinkSync(path)}`];
  if (isFile) return [`${path} ${ino} ${latin1(Deno.readFileSync(path))}`];
  return [
    path,
    ...[...Deno.readDirSync(path)].flatMap(({ name }) =>
      everythingIn(`${path}/${name}`)
    ),
  ].sort();
}

const usualName = ({ names }) => names.find((name) => name !== "q9") ?? "q9";
const areVersions = (a, b) =>
  a.names.includes(usualName(b)) && b.names.includes(usualName(a));

/** Whether a name is a hard link to a file that its terminal's new version replaced. */
function isLeftBehind(
  name,
  { source, before: { folder: was }, after: { folder: is } },
) {
  return was[name] && was[name].cols === is[name].cols &&
    source.filter((entry) => areVersions(entry, was[name])).flatMap((
      { names },
    ) => names)
      .some((one) =>
        was[one]?.ino === was[name].ino && is[one].ino !== was[one].ino &&
        is[one].source === was[one].source
      );
}

/** The ways in which the report can be wrong about one name, each true if it is. */
function faultsOf(name, run) {
  const { source, isOnPath, onlyNew, before, after, strays } = run;
  const told = run.told.filter((one) => one.name === name);
  const says = (...codes) => told.some(({ code }) => codes.includes(code));
  const warns = told.some(({ code, severity }) =>
    code === "entry-replaced" && severity === "warning"
  );
  const asked = source.find(({ names }) => names.includes(name));
  const changes = (view) =>
    before[view][name]?.cols !== after[view][name]?.cols;
  const takes = (view) => before[view][name] && changes(view);
  const loses = (view) =>
    takes(view) &&
    !source.some((entry) => areVersions(entry, before[view][name]));
  const isFound = asked &&
    after[isOnPath ? "path" : "folder"][name]?.cols === asked.cols;
  const hides = isFound && isOnPath && after.later[name] &&
    after.later[name].cols !== asked.cols;
  const unsaid = {
    "it changes": !asked && (changes("path") || changes("folder")) &&
      !says("entry-replaced"),
    "a terminal in the folder loses it": loses("folder") && !warns,
    "a terminal elsewhere loses it": !asked && loses("path") && !warns,
    "it is not found": asked && !isFound && !says(...NOT_FOUND_BECAUSE) &&
      !warns,
    "it is not new": asked && onlyNew && (takes("path") || takes("folder")) &&
      !warns,
    "its hard link is stale": !asked && isLeftBehind(name, run),
  };
  // A link that leads nowhere or to another folder may be told of, and change no lookup.
  return strays.has(name) ? unsaid : {
    ...unsaid,
    "it hides, or not": !!hides !== says("hides-installed"),
    "it is taken unasked": !asked && loses("folder"),
    "it is found after all": isFound && says(...NOT_FOUND_BECAUSE),
    "it replaces nothing": warns && !changes("folder") && !changes("path"),
    "it is new after all": says("already-installed") && !before.path[name] &&
      !before.folder[name],
  };
}

function faultsIn(run) {
  return NAMES.flatMap((name) =>
    Object.entries(faultsOf(name, run)).filter(([, isSo]) => isSo).map((
      [fault],
    ) => `${name}: ${fault}`)
  );
}

function byLibrary(text, directory, env, { below, pick }) {
  const { entries } = compile(text);
  const options = {
    ...NO_SYSTEM,
    env,
    directory,
    onlyNew: below(4) === 0,
    aliasesYield: below(4) === 0,
    folders: pick([undefined, undefined, "letters", "hex"]),
  };
  const untouched = everythingIn(env.HOME.replace(/\/home$/, ""));
  const rehearsal = install(entries, { ...options, dryRun: true });
  assertEquals(everythingIn(env.HOME.replace(/\/home$/, "")), untouched);
  const result = install(entries, options);
  // Only the words of the account differ.
  assertEquals({ ...rehearsal, account: rehearsal.account.rows }, {
    ...result,
    account: result.account.rows,
  });
  const got = ({ names }) =>
    names.some((name) =>
      result.files.some((file) => file.endsWith(`/${name}`))
    );
  assertEquals([result.entryCount, result.notInstalled, result.onSearchPath], [
    entries.filter(got).length,
    entries.filter((entry) => !got(entry)).map(usualName),
    !directory.endsWith("aside"),
  ]);
  const told = result.diagnostics.map(({ outputName, code, severity }) => ({
    name: outputName,
    code,
    severity,
  }));
  return { onlyNew: options.onlyNew, told };
}

async function byTic(text, directory, env) {
  const file = `${env.HOME}.ti`;
  Deno.writeTextFileSync(file, text);
  const { list } = host;
  // Listing the real system's folders would take most of the time.
  const machine = {
    list: (path) => /^\/(usr|lib|etc)\b/.test(path) ? [] : list(path),
  };
  const output = directory === env.TERMINFO ? [] : ["-o", directory];
  const { code, err } = await termconvOn(machine, [
    "tic",
    "-v",
    ...output,
    file,
  ], env);
  assertEquals(code, 0, err);
  const told = [
    ...err.matchAll(/(warning|note): \w+: "(\w+)".*\[([\w-]+)\]$/gm),
  ]
    .map(([, severity, name, code]) => ({ name, code, severity }));
  return { told };
}

async function oneInstall(seed, installer, at) {
  const random = seeded(Math.imul(seed, 2654435761));
  const { folders, env, strays } = seededMachine(at, random);
  const directory = random.pick(folders);
  const source = seededEntries(random, 1 + random.below(3), false);
  const later = folders.slice(folders.indexOf(directory) + 1, 3);
  const lookUp = () => ({
    path: lookUpAll(env),
    folder: lookUpAll({ TERMINFO: directory }),
    later: lookUpAll({ TERMINFO_DIRS: later.join(":"), TERMCAP: env.TERMCAP }),
  });
  const elsewhere = () =>
    folders.filter((one) => one !== directory).flatMap(everythingIn);
  const [before, untouched] = [lookUp(), elsewhere()];
  const outcome = await installer(
    source.map(({ text }) => text).join(""),
    directory,
    env,
    random,
  );
  assertEquals(elsewhere(), untouched);
  return {
    source,
    strays,
    isOnPath: directory !== folders[3],
    before,
    after: lookUp(),
    ...outcome,
  };
}

for (const [subject, installer] of [["install", byLibrary], ["tic", byTic]]) {
  Deno.test(`each name that ${subject} changes was asked for or is in its report`, async () => {
    const faults = [];
    const needed = new Set();
    for (let seed = 1; seed <= RUNS; seed++) {
      await inTempFolder(async (at) => {
        const run = await oneInstall(seed, installer, at);
        faults.push(...faultsIn(run).map((fault) => `seed ${seed}: ${fault}`));
        // The test can fail: it misses each kind of diagnostic that is held back.
        for (const { code } of run.told) {
          const told = run.told.filter((one) => one.code !== code);
          if (faultsIn({ ...run, told }).length > 0) needed.add(code);
        }
      });
    }
    assertEquals(faults, []);
    for (
      const code of [
        "hides-installed",
        "hidden-install",
        "entry-replaced",
        "duplicate-name",
      ]
    ) {
      assert(needed.has(code), code);
    }
  });
}
