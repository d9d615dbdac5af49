// What people's scripts and programs do with the command.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { convert } from "../../mod.ts";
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

/** Runs a command into a small stream that does not block, and passes on what comes. */
const SLOW_READER = `import os, socket, subprocess, sys, time
kind, command = sys.argv[1], sys.argv[2:]
def small(end):
    for buffer in (socket.SO_SNDBUF, socket.SO_RCVBUF):
        end.setsockopt(socket.SOL_SOCKET, buffer, 1)
    return end
if kind == "pipe":
    source, sink = os.pipe()
elif kind == "local socket":
    source, sink = (small(end).detach() for end in socket.socketpair())
else:
    server, client = small(socket.socket()), small(socket.socket())
    server.bind(("127.0.0.1", 0))
    server.listen()
    client.connect(server.getsockname())
    source, sink = server.accept()[0].detach(), client.detach()
os.set_blocking(sink, False)
child = subprocess.Popen(command, stdout=sink)
os.close(sink)
for _ in range(30000):
    time.sleep(0.0005)
    piece = os.read(source, 1000)
    if not piece: break
    sys.stdout.buffer.write(piece)
else: child.kill()`;

for (const kind of ["pipe", "local socket", "network socket"]) {
  testWith(
    ["python"],
    `all of a result arrives once through a ${kind} that does not block`,
    async () => {
      const words = [...await commandWords(), "convert", "--to", "terminfo"];
      // Small and large results are sent in different ways.
      for (const [length, least] of [[250, 65_536], [1100, 300_000]]) {
        const input = Array.from(
          { length },
          (_, at) => `t${at}|a test, is2=${"x".repeat(at % 30 ? 9 : 9000)},\n`,
        ).join("");
        const whole = convert(input, { to: "terminfo" }).text;
        assert(whole.length > least);
        const args = ["-c", SLOW_READER, kind, ...words];
        assert(await output("python3", args, { input }) === whole);
      }
    },
  );
}
