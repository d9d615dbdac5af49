import { assert, assertEquals, assertMatch } from "@std/assert";
import { loadTerminal } from "../../lib/database/mod.ts";
import { initSequence, resetSequence } from "../../mod.ts";
import {
  exists,
  inTempFolder,
  latin1,
  output,
  run,
  termconv,
} from "../helpers.ts";
import { testWith } from "./needs.ts";

async function agree(args, options = {}) {
  const settings = {
    ...options,
    env: { TERM: "xterm", LINES: "", COLUMNS: "", ...options.env },
  };
  const [ours, theirs] = await Promise.all([
    termconv(["tput", ...args], settings),
    run("tput", args, settings),
  ]);
  assertEquals(
    [ours.code, ours.out],
    [theirs.code, theirs.out],
    args.join(" "),
  );
  return ours;
}

testWith(
  ["ncurses"],
  "tput prints what the real one does, with its exit status",
  async () => {
    const lines = [
      ..."am|bw|AX|OTbs|cols|xmc|colors|longname|clear|-x clear|kf1|u6|u6 1 2"
        .split("|"),
      ..."cup 5 10|cup 1|cup x y|cup 0x10 010|-- cup -1 2|setaf|Ss 2"
        .split("|"),
      ..."sgr 1 0 1|Ms c aGk=|bold cup 1 2 sgr0|am bw cols|flash|smm|pfkey"
        .split("|"),
      ..."nosuch|cursor_address|-z|-Tnosuch am|-Tunknown am|-Tdumb clear"
        .split("|"),
      ..."-Tdumb lines|-T vt100 cup 5 10|-Tvt100 E3|-Tatt4410 pfx 1 5".split(
        "|",
      ),
      "-Txterm-256color setaf 200",
      "-Tadm3a cup 0 4",
    ];
    const statuses = new Set();
    for (const line of lines) statuses.add((await agree(line.split(" "))).code);
    assertEquals([...statuses].sort(), [0, 1, 2, 3, 4]);
    await agree([]);
    await agree(["am"], { env: { TERM: "" } });
  },
);

testWith(
  ["ncurses"],
  "tput -S takes a name and its arguments from each line",
  async () => {
    for (
      const input of [
        "bold\ncup 1 2\n",
        "bw\ncols\nbw\n",
        "bold\nnosuch\ncols\n",
        "\n cup 1 2 bold\n",
      ]
    ) {
      await agree(["-S"], { input });
    }
  },
);

testWith(["ncurses"], "tput heeds $COLUMNS, $LINES and $CC", async () => {
  const env = { COLUMNS: "33", LINES: "7" };
  assertEquals((await agree(["cols", "lines"], { env })).out, "33\n7\n");
  assertEquals((await agree(["-Txterm", "cols"], { env })).out, "80\n");
  const changed = { env: { CC: "!" } };
  assertEquals(
    (await agree(["-Ttek4024", "clear"], changed)).out,
    "!era\r\n\n",
  );
  // tput 6.4 forgets the other strings; terminfo(5) says all.
  assertEquals(
    (await termconv(["tput", "-Ttek4024", "cmdch", "cuf1"], changed)).out,
    "!!rig\r",
  );
  await agree(["-Ttek4024", "cmdch"], { env: { CC: "gcc" } });
});

// The real tput sets the modes of a tty, so it gets one. At speed 0 it pads nothing.
const WITH_TTY = `
import json, os, subprocess, sys, termios
_, tty = os.openpty()
def sent(name, action):
    modes = termios.tcgetattr(tty)
    modes[4] = modes[5] = termios.B0
    termios.tcsetattr(tty, termios.TCSANOW, modes)
    done = subprocess.run(["tput", "-T", name, action], stderr=tty, stdout=subprocess.PIPE)
    return done.stdout.decode("latin1")
print(json.dumps([[sent(name, "init"), sent(name, "reset")] for name in sys.argv[1:]]))`;

const SET_UP = `
tabs|a test, cols#20, it#6, cr=<cr>, tbc=<tbc>, hts=<hts>, is1=1, is2=2, is3=3, rs2=R,
wide|a test, cols#20, it#30, tbc=<tbc>, hts=<hts>,
cleared|a test, cols#20, mgc=<mgc>, smglr=<%p1%d %p2%d>,
both|a test, cols#20, smglr=<%p1%d %p2%d>,
each|a test, cols#20, smglp=<l%p1%d>, smgrp=<r%p1%d>,
here|a test, cols#20, smgl=<l>, smgr=<r>, cuf=<%p1%d>,
spaces|a test, cols#20, smgl=<l>, smgr=<r>, rs1=a, rs3=c,
`;

testWith(
  ["ncurses", "python"],
  "init and reset send what the real tput sends",
  () =>
    inTempFolder(async (TERMINFO) => {
      const env = { TERMINFO };
      Deno.writeTextFileSync(`${TERMINFO}/stops`, "<file>");
      const input =
        `${SET_UP}filed|a test, is2=2, is3=3, if=${TERMINFO}/stops,\n`;
      await termconv(["compile"], { env, input });
      const names = [
        ...input.match(/^\w+/gm),
        "xterm",
        "vt220",
        "linux",
        "screen",
      ];
      const theirs = JSON.parse(
        await output("python3", ["-c", WITH_TTY, ...names], { env }),
      );
      for (const [at, name] of names.entries()) {
        const ours = [];
        for (const action of ["init", "reset"]) {
          ours.push(
            (await termconv(["tput", "-T", name, action], { env })).out,
          );
        }
        assertEquals(ours, theirs[at], name);
      }
      const { terminal } = loadTerminal("tabs", { env });
      assertEquals(
        [initSequence, resetSequence].map((of) => latin1(of(terminal).bytes)),
        theirs[0],
      );
    }),
);

Deno.test("tput tells of an entry's program, and never runs it", () =>
  inTempFolder(async (at) => {
    Deno.writeTextFileSync(`${at}/setup`, `#!/bin/sh\ntouch ${at}/ran\n`, {
      mode: 0o755,
    });
    const env = { TERM: "t", TERMINFO: `t, is2=a, iprog=${at}/setup,` };
    const { code, out, err } = await termconv(["tput", "init"], { env });
    assertEquals([code, out], [0, "a"]);
    assertMatch(err, /setup is not run/);
    assert(!exists(`${at}/ran`));
  }));

Deno.test("tput keeps static variables from one string to the next", async () => {
  const env = { TERM: "t", TERMINFO: "t, setaf=%p1%PA, setab=%gA%d-%p1%d," };
  assertEquals(
    (await termconv(["tput", "-S"], { env, input: "setaf 3\nsetab 4\n" })).out,
    "3-4",
  );
});
