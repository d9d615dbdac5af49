// What people's scripts and programs do with the command.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { installCommand } from "../../tools/install.ts";
import {
  commandWords,
  denoRun,
  inTempFolder,
  output,
  pathOf,
  termconv,
} from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";

const NETBSD_ORDER = ["--search-order", "netbsd"];

Deno.test("show -0 prints the entry alone, even one that had to be fitted", async () => {
  const env = {
    TERMCAP: `mine|my one:am:${
      "12345".replace(/./g, `l$&=${"x".repeat(300)}:`)
    }`,
  };
  const { out, err } = await termconv([
    "show",
    "mine",
    "--to",
    "termcap",
    "-0",
    ...NETBSD_ORDER,
  ], { env });
  assertMatch(out, /^mine\|my one:[^\n]+:\n$/);
  assertMatch(err, /dropped-to-fit/);
});

Deno.test("infocmp fails for a terminal that is only built in, and show does not", async () => {
  // As on a machine with no terminal installed.
  const script = `import { host } from "${pathOf("lib/host/current.ts")}";
    import { main } from "${pathOf("cli.ts")}";
    host.stat = () => Deno.statSync("");
    console.log(await main(["infocmp", "tmux-256color"]), await main(["show", "tmux-256color"]));`;
  const { out, err } = await denoRun(["-A"], ["-"], { input: script });
  assertMatch(
    out,
    /colors#0x100,[^]*pairs#0x10000,[^]*pairs#65536,[^]*\n2 0\n$/,
  );
  assertMatch(
    err,
    /^termconv: terminal "tmux-256color" is not installed[^\n]*\n$/,
  );
});

testWith(
  ["ncurses"],
  "the stand-ins spell numbers as ncurses does",
  async () => {
    const numbers = [
      0,
      240,
      255,
      256,
      271,
      272,
      495,
      496,
      527,
      528,
      1000,
      32767,
      65536,
      2 ** 24,
      2 ** 31 - 1,
    ];
    const input = numbers.map((number) =>
      `t${number}|a test,\n\tcols#${number},\n`
    ).join("");
    for (const flags of ["-I1", "-C1"]) {
      const numbersIn = (text) => text.match(/(?<=co(ls)?#)\w+/g);
      assertEquals(
        numbersIn((await termconv(["tic", flags, "-"], { input })).out),
        numbersIn(await output("tic", [flags, "-"], { input })),
      );
    }
  },
);

Deno.test("through a link with a stand-in's name, the installed command is that stand-in", () =>
  inTempFolder(async (at) => {
    const command = await installCommand(at);
    for (const name of ["tput", "other"]) {
      Deno.symlinkSync(command, `${at}/${name}`);
    }
    assertEquals(await output(`${at}/tput`, ["-T", "vt100", "cols"]), "80\n");
    assertMatch(await output(`${at}/other`, ["--version"]), /^termconv /);
  }));

testWith(
  ["python"],
  "all of a result arrives through a pipe that does not block",
  async () => {
    const slowReader = `import os, subprocess, sys, time
source, sink = os.pipe()
os.set_blocking(sink, False)
child = subprocess.Popen(sys.argv[1:], stdout=sink)
os.close(sink)
for _ in range(9000):
    time.sleep(0.001)
    piece = os.read(source, 1000)
    if not piece: break
    sys.stdout.buffer.write(piece)
else: child.kill()`;
    const input = Array.from(
      { length: 300 },
      (_, at) => `t${at}|a test, is2=${"x".repeat(at % 9 ? 9 : 9000)},\n`,
    ).join("");
    const words = [...await commandWords(), "convert", "--to", "terminfo"];
    const whole = await output(words[0], words.slice(1), { input });
    assert(whole.length > 4 * 65536);
    assert(
      await output("python3", ["-c", slowReader, ...words], { input }) ===
        whole,
    );
  },
);
