// Reading and writing where the disk is full, odd, or holds what a kill left.
import { assertEquals, assertMatch } from "@std/assert";
import { denoRun, inTempFolder, pathOf, readTree } from "../helpers.ts";
import { failing, termconvOn, WINDOWS, withFiles } from "../machines.ts";

const read = Deno.readTextFileSync;
const write = Deno.writeTextFileSync;
const namesIn = (folder) =>
  Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
const RESULT = "t|a test:\\\n\t:am:\n";
const ONLY_THE_ACCOUNT = /^Converted [^\n]*\n$/;

function testWithInput(name, test) {
  Deno.test(name, () =>
    inTempFolder((at) => {
      write(`${at}/in`, "t|a test, am,\n");
      return test(
        at,
        (machine, to) =>
          termconvOn(machine, ["convert", `${at}/in`, "-o", `${at}/${to}`]),
      );
    }));
}

testWithInput(
  "-o does without what a file system lacks",
  async (at, convert) => {
    for (
      const message of [
        "Invalid argument (os error 22)",
        "Function not implemented (os error 38)",
        "Operation not supported (os error 95)",
        "Incorrect function. (os error 1)",
      ]
    ) {
      const fail = failing(message);
      for (
        const machine of [withFiles(() => ({ sync: fail })), { chmod: fail }]
      ) {
        for (const mode of [0o644, 0o600]) {
          write(`${at}/F`, "old", { mode });
          const { code, err } = await convert(machine, "F");
          assertEquals([code, read(`${at}/F`)], [0, RESULT]);
          assertMatch(err, ONLY_THE_ACCOUNT);
          assertEquals(namesIn(at), ["F", "in"]);
        }
      }
    }
  },
);

testWithInput("a sync that really fails stops -o", async (at, convert) => {
  const sync = failing("Input/output error (os error 5)");
  for (const mode of [0o644, 0o600]) {
    write(`${at}/F`, "old", { mode });
    const { code, err } = await convert(withFiles(() => ({ sync })), "F");
    assertEquals([code, read(`${at}/F`)], [2, "old"]);
    assertMatch(err, /cannot write \S+\/F: input\/output error\n$/);
  }
});

testWithInput(
  "a backup and its folder are synced before the file",
  async (at, convert) => {
    write(`${at}/F`, "old", { mode: 0o644 });
    const synced = [];
    const sync = (path) =>
      synced.push(path.slice(at.length).replace(/-\w+$/, ""));
    await convert(withFiles((_, path) => ({ sync: () => sync(path) })), "F");
    assertEquals(synced.slice(0, 3), ["/F.termconv-old", "/", "/F"]);
  },
);

testWithInput(
  "a failed -o leaves no part of a new file",
  async (at, convert) => {
    const fail = failing("No space left on device (os error 28)");
    const full = {
      ...withFiles((file) => ({
        write: (bytes) => file.write(bytes.subarray(0, 5)) && fail(),
      })),
      create: (path, bytes) =>
        fail(Deno.writeFileSync(path, bytes.subarray(0, 5))),
    };
    Deno.symlinkSync("target", `${at}/dangling`);
    for (const name of ["new", "dangling"]) {
      const { code, err } = await convert(full, name);
      assertEquals([code, namesIn(at)], [2, ["dangling", "in"]]);
      assertMatch(err, /no space left on device\n$/);
    }
  },
);

testWithInput(
  "reading a file tells of a backup that was left beside it",
  async (at) => {
    write(`${at}/in.termconv-old-abc`, "old");
    write(`${at}/i`, RESULT);
    Deno.symlinkSync("in", `${at}/link`);
    for (
      const args of [["convert"], ["check", "--json"], ["fix"], ["tic", "-I"], [
        "diff",
        `${at}/i`,
      ]]
    ) {
      for (const name of ["in", "link"]) {
        const { code, err } = await termconvOn({}, [...args, `${at}/${name}`]);
        assertEquals([code, err.match(/(?<=old content is in )[^:]+/g)], [0, [
          `${at}/in.termconv-old-abc`,
        ]]);
      }
    }
  },
);

testWithInput(
  "on Windows -o replaces a file, and still spares an input",
  async (at, convert) => {
    write(`${at}/F`, "old");
    const { code, err } = await convert(WINDOWS, "F");
    assertEquals([code, read(`${at}/F`)], [0, RESULT]);
    assertMatch(err, ONLY_THE_ACCOUNT);
    const source = "a:am:\nb:bs:\n";
    write(`${at}/F`, source);
    const args = ["convert", `${at}/F`, "-e", "a", "-o", `${at}/f`];
    assertMatch((await termconvOn(WINDOWS, args)).err, /it is an input/);
    assertEquals([read(`${at}/F`), namesIn(at)], [source, ["F", "in"]]);
  },
);

testWithInput(
  "a folder with no entries is a warning beside other input, and else an error",
  async (at) => {
    const convert = (...args) =>
      termconvOn({}, ["convert", "--to", "termcap", ...args]);
    await termconvOn({}, ["compile", `${at}/in`, "-o", `${at}/db`]);
    const [db, empty, readme] = ["db", "empty", "readme"].map((name) =>
      `${at}/${name}`
    );
    Deno.mkdirSync(empty);
    Deno.mkdirSync(`${readme}/x`, { recursive: true });
    write(`${readme}/README`, "Put your own entries here.");
    for (const args of [[db, empty], [readme, db]]) {
      const { code, out, err } = await convert(...args);
      assertEquals([code, out], [0, RESULT]);
      assertMatch(err, /(empty|readme): warning: .*\[no-entries\]/);
    }
    assertEquals((await convert(db, empty, "--from", "compiled")).code, 0);
    for (
      const args of [[empty], [empty, readme], [db, at], [db, `${at}/absent`]]
    ) {
      assertEquals((await convert(...args)).code, 2);
    }
  },
);

testWithInput(
  "link/.. is the folder above the link's target, whatever Deno allows",
  async (cwd) => {
    for (const [index, permissions] of [["-A"], ["-R", "-W", "-E"]].entries()) {
      const [real, link] = [`${cwd}/real${index}`, `bin${index}`];
      Deno.mkdirSync(`${real}/bin`, { recursive: true });
      Deno.symlinkSync(`${real}/bin`, `${cwd}/${link}`);
      const termconv = (args, env?) =>
        denoRun(permissions, [pathOf("cli.ts"), ...args], { cwd, env });
      await termconv(["convert", "in", "-o", `${link}/../F`]);
      await termconv(["compile", `${link}/../F`, "-o", `${link}/../db`]);
      assertEquals([
        read(`${real}/F`),
        [...readTree(`${real}/db`).values()].length,
      ], [RESULT, 1]);
      assertMatch(
        (await termconv(["show", "t"], { TERMINFO: `${link}/../db` })).out,
        /^t\|a test,/m,
      );
    }
    assertEquals(namesIn(cwd), ["bin0", "bin1", "in", "real0", "real1"]);
  },
);
