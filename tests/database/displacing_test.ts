// What an install does to the terminals that were there, case by case.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { compile } from "../../mod.ts";
import { install, loadTerminal } from "../../lib/database/mod.ts";
import { host } from "../../lib/host/current.ts";
import { denoRun, exists, inTempFolder, pathOf, readTree } from "../helpers.ts";
import { IGNORES_CASE, MACOS, on, termconvOn, WINDOWS } from "../machines.ts";

const NO_SYSTEM = { systemFolders: [], systemTermcaps: [], env: {} };
const put = (source, directory, options = {}) =>
  install(compile(source).entries, { ...NO_SYSTEM, directory, ...options });
const told = ({ diagnostics }) =>
  diagnostics.map(({ outputName, severity, code, kind }) =>
    [outputName, severity, code, kind].filter(Boolean).join(" ")
  );
const columnsOf = (names, TERMINFO) =>
  names.split(" ").map((name) =>
    loadTerminal(name, { ...NO_SYSTEM, env: { TERMINFO } }).terminal.numbers
      .cols
  );

Deno.test("hidden names come with the best known first, and equal entries hide nothing", () =>
  inTempFolder((at) => {
    const entries = (names, cols) =>
      names.replace(
        /\S+ ?/g,
        (name) => `${name.trim()}|a test, cols#${cols},\n`,
      );
    put(entries("rare many many-w many+x vt100 mine same", 1), `${at}/system`);
    const source = entries("rare many vt100 mine fresh", 2) +
      entries("same", 1);
    const env = {
      TERMINFO: `${at}/own`,
      TERMINFO_DIRS: `${at}/system`,
      TERM: "mine",
    };
    assertEquals(
      told(put(source, undefined, { env })),
      ["mine", "vt100", "many", "rare"].map((name) =>
        `${name} note hides-installed`
      ),
    );
    const aside = put(source, `${at}/aside`, { env });
    assertEquals([told(aside), aside.onSearchPath], [[], false]);
  }));

Deno.test("another terminal's name is taken with a warning, and its other names keep it", () =>
  inTempFolder((db) => {
    put("mine|my own terminal, cols#99,\nold|o1|o2|an old one, cols#1,", db);
    assertEquals(told(put("new|mine|old|new terminal, cols#80,", db)), [
      "mine warning entry-replaced terminal",
      "old warning entry-replaced name",
    ]);
    assertEquals(columnsOf("mine old o1 o2", db), [80, 80, 1, 1]);
  }));

Deno.test("a new version may rearrange its names, and its hard links follow it", () =>
  inTempFolder((db) => {
    put("mine|moved|my terminal, cols#1,", db);
    Deno.linkSync(`${db}/m/mine`, `${db}/m/mylink`);
    Deno.copyFileSync(`${db}/m/mine`, `${db}/m/mybackup`);
    assertEquals(
      told(
        put("mine|renamed, cols#2,\nother|moved|another, cols#3,", db, {
          aliasesYield: true,
        }),
      ),
      ["mylink note entry-replaced link"],
    );
    assertEquals(columnsOf("mine mylink mybackup moved", db), [2, 2, 1, 3]);
  }));

Deno.test("of two entries with one name the later gets it, and the first keeps the rest", () =>
  inTempFolder((directory) => {
    const entries = [
      "one|alias|first one, cols#1,",
      "two|one|second one, cols#2,",
    ]
      .flatMap((source) => compile(source).entries);
    assertEquals(told(install(entries, { ...NO_SYSTEM, directory })), [
      "one warning duplicate-name installed",
    ]);
    assertEquals(columnsOf("one alias two", directory), [2, 1, 2]);
  }));

Deno.test("a termcap file on the search path is not in the way of its own move", () =>
  inTempFolder((HOME) => {
    const text = "d0|moved|being moved:co#1:as=a:ae=b:cm=%+A%+A:\n";
    Deno.writeTextFileSync(
      `${HOME}/.termcap`,
      text + "stays|another one:co#2:\n",
    );
    const result = put(text + "stays|its rival:co#3:\n", undefined, {
      env: { HOME },
      onlyNew: true,
    });
    assertEquals([told(result), result.entryCount, result.notInstalled], [
      ["stays note already-installed"],
      1,
      ["stays"],
    ]);
  }));

Deno.test("a dry run foresees what is in the way, and what a disk that ignores case does", async () => {
  const source = "ab|aB|Ax|one, am,\nAB|aux|cd|ef|gh|OLD|two, bw,\n";
  for (const machine of [{}, MACOS, WINDOWS, IGNORES_CASE]) {
    await inTempFolder((at) =>
      on(machine, () => {
        const db = `${at}/db`;
        put("oLD|an old one, am,", db, { folders: "letters" });
        Deno.mkdirSync(`${db}/c/cd`, { recursive: true });
        Deno.writeTextFileSync(`${db}/e`, "");
        Deno.symlinkSync("nowhere", `${db}/g`);
        for (const directory of [db, `${at}/fresh/db`]) {
          const [dry, real] = [true, false].map((dryRun) => {
            assert(!exists(`${at}/fresh`));
            const { files, diagnostics } = put(source, directory, {
              folders: "letters",
              dryRun,
            });
            return { files, diagnostics };
          });
          assertEquals(dry, real);
          assert(
            directory !== db ||
              told(real).filter((one) => /^(cd|ef|gh) error/.test(one))
                  .length === 3,
          );
        }
      })
    );
  }
});

Deno.test("with leave for its folder alone, install works, and onlyNew asks for more", () =>
  inTempFolder(async (at) => {
    const input = `import { compile } from "${pathOf("mod.ts")}";
      import { install } from "${pathOf("lib/database/mod.ts")}";
      for (const options of [{}, { env: { TERMINFO: "${at}" } }, { onlyNew: true }]) try {
        const { entries } = compile("vt100|alias|a test, am,");
        const { files, onSearchPath, diagnostics } = install(entries, { directory: "${at}", ...options });
        console.log(files.length, onSearchPath, diagnostics.map(({ severity }) => severity).join());
        Deno.removeSync("${at}/v", { recursive: true });
      } catch ({ code }) { console.log(code); }`;
    const { out, err } = await denoRun(
      [`--allow-read=${at}`, `--allow-write=${at}`],
      ["-"],
      { input, env: { NO_COLOR: "1" } },
    );
    assertEquals(
      out,
      "2 undefined note\n2 true note\npermission-denied\n",
      err,
    );
  }));

/** Runs our tic with a home of its own, and a source file there. */
const withTic = (source, action) =>
  inTempFolder((HOME) => {
    Deno.writeTextFileSync(`${HOME}/new.ti`, source);
    const tic = (args, env = {}, machine = {}) =>
      termconvOn(machine, ["tic", ...args], { HOME, ...env });
    return action(tic, HOME, `${HOME}/new.ti`);
  });

Deno.test("tic refuses a database for a source, and writes nothing", () =>
  withTic("new|a new one, am,", async (tic, home, file) => {
    const [own, named, other] = [".terminfo", "named", "other"].map((name) =>
      `${home}/${name}`
    );
    for (const db of [own, named, other]) put("cc|with an extra, Ms=a,", db);
    Deno.symlinkSync(`${named}/c/cc`, `${home}/link`);
    const trees = () => [own, named, other].map(readTree);
    const before = trees();
    for (
      const args of [
        [own, file],
        [other, file],
        [own],
        [named],
        [`${named}/c/cc`],
        [`${home}/link`],
        ["-o", other, other],
      ]
    ) {
      const { code, err } = await tic(args, { TERMINFO: named });
      assertEquals([code, trees()], [2, before], args.join(" "));
      assertMatch(err, /use tic -o /);
    }
    const stdin = { ...host.stdin, isTerminal: () => true };
    const atTerminal = await tic([], {}, { stdin });
    assertEquals([atTerminal.code, trees()], [2, before]);
    assertMatch(atTerminal.err, /needs a file/);

    // A source may be kept in the folder, and a database may be copied.
    Deno.writeTextFileSync(`${own}/more.ti`, "more|one more, bw,");
    assertEquals((await tic([file, `${own}/more.ti`])).code, 0);
    assertEquals([...readTree(own).keys()], ["c/cc", "m/more", "n/new"]);
    assertEquals((await tic(["-x", "-o", `${home}/copy`, own])).code, 0);
    assertEquals(readTree(`${home}/copy`), readTree(own));
  }));

Deno.test("tic follows a subfolder's link inside, and says if it must go where the search comes later", () =>
  withTic("mine|alias|a new one, cols#2,", async (tic, home, file) => {
    const TERMINFO = `${home}/db`;
    put("mine|an old one, cols#1,", TERMINFO, { folders: "hex" });
    Deno.symlinkSync("6d", `${TERMINFO}/m`);
    assertEquals((await tic([file], { TERMINFO })).code, 0);
    assertEquals(columnsOf("mine alias", TERMINFO), [2, 2]);
    assert(!exists(`${home}/.terminfo`));

    Deno.renameSync(`${TERMINFO}/6d`, `${home}/outside`);
    Deno.symlinkSync(`${home}/outside`, `${TERMINFO}/6d`);
    Deno.writeTextFileSync(file, "mine|a newer one, cols#3,");
    const { err } = await tic([file], { TERMINFO });
    assertMatch(
      err,
      /"mine" is installed, but programs will find \S+\/db\/m\/mine first/,
    );
    assertEquals(columnsOf("mine", TERMINFO), [2]);
  }));

Deno.test("an install says if this system's ncurses will not search its subfolders", () =>
  inTempFolder(async (at) => {
    const { entries } = compile("mine|my own terminal, cols#99,");
    const isTold = (os, folders, directory) =>
      on(
        { os },
        () =>
          install(entries, {
            env: { TERMINFO: `${at}/db` },
            folders,
            directory,
          })
            .diagnostics.some(({ kind }) => kind === "subfolders"),
      );
    assertEquals(await isTold("linux", "hex"), true);
    assertEquals(await isTold("linux", "hex", `${at}/aside`), false);
    Deno.symlinkSync("6d", `${at}/db/m`);
    assertEquals(await isTold("linux", "hex"), false);
    Deno.removeSync(`${at}/db/m`);
    assertEquals(await isTold("linux", "letters"), false);
    assertEquals(await isTold("darwin", "letters"), true);
  }));
