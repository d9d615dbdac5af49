import { assertEquals, assertMatch } from "@std/assert";
import { installCommand } from "../../tools/install.ts";
import {
  bytesOf,
  denoRun,
  exists,
  inTempFolder,
  output,
  pathOf,
  run,
  termconv,
} from "../helpers.ts";

const read = Deno.readTextFileSync;
const write = Deno.writeTextFileSync;
const input = "t|a test, am,\n";
const RESULT = "t|a test:\\\n\t:am:\n";
const IS_ROOT = Deno.uid() === 0;
const NOBODY = 65534;

Deno.test("an empty result never replaces a file", () =>
  inTempFolder(async (cwd) => {
    write(`${cwd}/target`, "old");
    for (const input of ["", "# only a comment\n"]) {
      const { code, err } = await termconv(["convert", "-o", "target"], {
        cwd,
        input,
      });
      assertEquals([code, read(`${cwd}/target`)], [1, "old"]);
      assertMatch(err, /target is not written: the result has no entries\n$/);
    }
  }));

Deno.test("an input is never replaced by a result that lacks entries", () =>
  inTempFolder(async (cwd) => {
    Deno.symlinkSync("my.tc", `${cwd}/link`);
    for (
      const [source, ...args] of [
        ["a:am:\nb:tc=b:\n", "my.tc"],
        ["a:am:\na:bs:\n", "link"],
        ["a:am:\nb:bs:\n", "my.tc", "-e", "a"],
        ["a:am:\nb:tc=b:\n", "-"],
        ["a:am:\n\n\t:co#80:\n", "my.tc"],
      ]
    ) {
      write(`${cwd}/my.tc`, source);
      const { code, err } = await termconv(
        ["convert", ...args, "--to", "termcap", "-o", "my.tc"],
        { cwd, input: source },
      );
      assertEquals([code, read(`${cwd}/my.tc`)], [1, source]);
      assertMatch(err, /my.tc is not written: it is an input/);
    }
    write(`${cwd}/my.tc`, input);
    await termconv(["convert", "my.tc", "-o", "my.tc"], { cwd });
    assertEquals(read(`${cwd}/my.tc`), RESULT);
  }));

Deno.test("an input is never replaced by a result that lost a field to an error", () =>
  inTempFolder(async (cwd) => {
    const source = "t:am:\\k1=\\EOP:\n";
    write(`${cwd}/F`, source);
    const { code, err } = await termconv([
      "convert",
      "F",
      "--to",
      "termcap",
      "-o",
      "F",
    ], { cwd });
    assertEquals([code, read(`${cwd}/F`)], [1, source]);
    assertMatch(err, /F is not written: it is an input/);
    const kept = await termconv(["convert", "F", "--keep-layout", "-o", "F"], {
      cwd,
    });
    assertEquals([kept.code, read(`${cwd}/F`)], [0, source]);
  }));

Deno.test("a file that may have an access control list is written in place", () =>
  inTempFolder(async (cwd) => {
    for (
      const [mode, isInPlace] of [[0o660, true], [0o604, true], [0o600, false]]
    ) {
      write(`${cwd}/F`, "old");
      Deno.chmodSync(`${cwd}/F`, mode);
      const { ino } = Deno.statSync(`${cwd}/F`);
      await termconv(["convert", "-o", "F"], { cwd, input });
      const after = Deno.statSync(`${cwd}/F`);
      assertEquals([read(`${cwd}/F`), after.mode & 0o777, after.ino === ino], [
        RESULT,
        mode,
        isInPlace,
      ]);
    }
  }));

Deno.test("where there is no room for the result, the old content stays", () =>
  inTempFolder(async (cwd) => {
    write(`${cwd}/F`, "old", { mode: 0o644 });
    const large = `t|a test:is=${"x".repeat(50_000)}:\n`;
    const command = await installCommand(`${cwd}/root`);
    const script = 'trap "" XFSZ; ulimit -f 8; "$0" convert -o F';
    const { code, err } = await run("bash", ["-c", script, command], {
      cwd,
      input: large,
    });
    assertEquals([code, read(`${cwd}/F`)], [2, "old"]);
    assertMatch(err, /cannot write F: file too large/);
  }));

Deno.test("a circle of links in a folder costs only itself", () =>
  inTempFolder(async (cwd) => {
    await termconv(["compile", "-o", "db"], { cwd, input });
    for (const path of ["x", "t/loop"]) {
      Deno.symlinkSync(path.split("/").at(-1), `${cwd}/db/${path}`);
    }
    assertEquals(
      (await termconv(["convert", "db", "--to", "termcap"], { cwd })).out,
      RESULT,
    );
  }));

Deno.test("-o keeps a file's owner, mode and links, and follows a dangling link", () =>
  inTempFolder(async (cwd) => {
    const kept = (name) => {
      const { uid, gid, mode, nlink } = Deno.statSync(`${cwd}/${name}`);
      return [uid, gid, mode, nlink];
    };
    for (const name of ["plain", "linked"]) {
      write(`${cwd}/${name}`, "old, and longer than the result");
      if (IS_ROOT) Deno.chownSync(`${cwd}/${name}`, NOBODY, NOBODY);
      Deno.chmodSync(`${cwd}/${name}`, 0o666);
    }
    Deno.linkSync(`${cwd}/linked`, `${cwd}/twin`);
    Deno.symlinkSync("made", `${cwd}/dangling`);
    const before = ["plain", "linked"].map(kept);
    for (const name of ["plain", "linked", "dangling"]) {
      await termconv(["convert", "-o", name], { cwd, input });
    }
    assertEquals(["plain", "linked"].map(kept), before);
    for (const name of ["plain", "twin", "made"]) {
      assertEquals(read(`${cwd}/${name}`), RESULT);
    }
  }));

Deno.test("the installed command works in ordinary plumbing", (t) =>
  inTempFolder(async (cwd) => {
    const command = await installCommand(`${cwd}/root`);
    const shell = (script) =>
      run("bash", ["-c", script, command], { cwd, input });

    await t.step("the paths of the standard streams", async () => {
      for (const path of ["/dev/stdin", "/dev/fd/0", "<(cat)"]) {
        assertEquals(
          (await shell(`$0 convert ${path} -o /dev/stdout`)).out,
          RESULT,
        );
      }
      await output(command, ["tic", "-x", "-o", "db", "/dev/stdin"], {
        cwd,
        input,
      });
      assertEquals(exists(`${cwd}/db/t/t`), true);
    });

    await t.step(
      "a place that Deno keeps scripts from cannot be written",
      async () => {
        assertMatch(
          (await shell("$0 convert -o /dev/shm/x")).err,
          /cannot write \/dev\/shm\/x: .* use - and/,
        );
      },
    );

    await t.step("a name that is not UTF-8 is refused", async () => {
      const { code, err } = await shell("$0 convert -o $'caf\\xe9'");
      assertEquals([code, exists(`${cwd}/caf\ufffd`)], [2, false]);
      assertMatch(err, /is not UTF-8/);
      Deno.writeFileSync(`${cwd}/latin`, bytesOf("caf\xe9|cafe|a test, am,"));
      assertMatch(
        (await shell("$0 compile latin -o db")).err,
        /not UTF-8.*cannot-install/,
      );
      assertEquals(
        [...Deno.readDirSync(`${cwd}/db/c`)].map(({ name }) => name),
        ["cafe"],
      );
    });

    await t.step(
      "an 8-bit $TERMCAP is read, and harms no other lookup",
      async () => {
        const set =
          `export TERMCAP=$'mine|caf\\xe9 "x":so=\\x9b\\\\E\\t\\x01:';`;
        assertMatch(
          (await shell(set + "$0 show mine")).out,
          /smso=\\233\\E\^I\^A,/,
        );
        assertEquals((await shell(set + "$0 show vt100")).code, 0);
        assertEquals((await shell("TERMINFO=$'\\xe9' $0 show vt100")).code, 0);
      },
    );

    await t.step("a write-protected file is refused", async () => {
      write(`${cwd}/protected`, "old", { mode: 0o444 });
      Deno.chmodSync(cwd, 0o777);
      // Root may write anything, and nobody may not reach root's Deno.
      Deno.copyFileSync(Deno.execPath(), `${cwd}/deno`);
      write(`${cwd}/source`, input);
      const { code, stderr } = await new Deno.Command(`${cwd}/deno`, {
        args: [
          "run",
          "-A",
          "root/lib/termconv/cli.js",
          "convert",
          "source",
          "-o",
          "protected",
        ],
        cwd,
        env: { DENO_DIR: `${cwd}/cache` },
        uid: IS_ROOT ? NOBODY : undefined,
      }).output();
      assertEquals([code, read(`${cwd}/protected`)], [2, "old"]);
      assertMatch(
        new TextDecoder().decode(stderr),
        /cannot write protected: permission denied/,
      );
    });
  }));

Deno.test("a write that is killed half-way leaves the old bytes in a private file", () =>
  inTempFolder(async (cwd) => {
    const old = "# A file that matters.\n".repeat(9);
    write(`${cwd}/F`, old, { mode: 0o644 });
    const script = `import { host } from "${pathOf("lib/host/current.ts")}";
      import { main } from "${pathOf("cli.ts")}";
      const { open } = host;
      host.open = (...args) => {
        const file = open(...args);
        const writeAt = (bytes, at) => {
          file.writeAt(bytes.subarray(0, 5), at);
          Deno.kill(Deno.pid, "SIGKILL");
        };
        return { ...file, writeAt };
      };
      await main(["convert", "-o", "F"]);`;
    write(`${cwd}/killed.ts`, script);
    await denoRun(["-A"], ["killed.ts"], { cwd, input });
    const copies = () =>
      [...Deno.readDirSync(cwd)].filter(({ name }) =>
        name.startsWith("F.termconv-old-")
      )
        .map((
          { name },
        ) => [
          read(`${cwd}/${name}`),
          Deno.statSync(`${cwd}/${name}`).mode & 0o777,
        ]);
    assertEquals([read(`${cwd}/F`), copies()], [
      RESULT.slice(0, 5) + old.slice(5),
      [[old, 0o600]],
    ]);
    // A later run neither replaces that copy nor leaves one of its own.
    await termconv(["convert", "-o", "F"], { cwd, input });
    assertEquals([read(`${cwd}/F`), copies()], [RESULT, [[old, 0o600]]]);
  }));

Deno.test("replacing an input with the other language gets a warning", () =>
  inTempFolder(async (cwd) => {
    for (
      const [flags, code] of [[[], 1], [["--keep-layout"], 0], [[
        "--to",
        "terminfo",
      ], 0]]
    ) {
      write(`${cwd}/F`, input);
      const result = await termconv([
        "convert",
        "F",
        "-o",
        "F",
        "--strict",
        ...flags,
      ], { cwd });
      assertEquals([result.code, result.err.includes("[input-replaced]")], [
        code,
        code === 1,
      ]);
    }
  }));
