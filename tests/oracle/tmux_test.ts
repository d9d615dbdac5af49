import { assert, assertEquals, assertMatch } from "@std/assert";
import { installCommand } from "../../tools/install.ts";
import { stdFlags } from "../../tools/std_source.ts";
import {
  bytesOf,
  commandWords,
  inTempFolder,
  pathOf,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";
import { testWith } from "./needs.ts";
import { inTmux } from "./tmux.ts";

const exampleWords = async () => [
  Deno.execPath(),
  "run",
  "-qRE",
  ...await stdFlags(),
  pathOf("docs/examples/box.ts"),
];

testWith(
  ["ncurses", "tmux"],
  "the command leaves the rest of the line alone",
  () =>
    inTempFolder(async (at) => {
      const task = [
        Deno.execPath(),
        "task",
        "-q",
        "--cwd",
        pathOf("."),
        "--config",
        pathOf("deno.json"),
        "termconv",
      ];
      for (const words of [[await installCommand(at)], task]) {
        const script = 'printf "Status: "; "$@" tput bold; echo OK';
        await inTmux(
          ["sh", "-c", script, "sh", ...words],
          async (_, screenWith) => {
            assertMatch(
              await screenWith(/ended 0/, "-e"),
              /^Status: \x1b\[1mOK/,
            );
          },
        );
      }
    }),
);

testWith(
  ["ncurses", "tmux"],
  "on a terminal, init and reset wait out their delays",
  () =>
    inTempFolder(async (at) => {
      await termconv(["compile", "-o", at], {
        input: "slow|a test, rs1=A$<600000/>, rs2=B,\n",
      });
      const command = [
        "env",
        `TERMINFO=${at}`,
        ...await commandWords(),
        "tput",
        "-T",
        "slow",
        "reset",
      ];
      await inTmux(command, async (_, screenWith) => {
        assertEquals((await screenWith(/A/)).trim(), "A");
      });
    }),
);

testWith(
  ["ncurses", "tmux"],
  "a control in a file cannot drive the terminal, and UTF-8 stays",
  () =>
    inTempFolder(async (at) => {
      Deno.writeFileSync(
        `${at}/file`,
        bytesOf("# caf\xc3\xa9 \x1b[31m\nt|a \x9b31m test:am:\n"),
      );
      for (const output of ["-", "/dev/stderr", "/dev/tty"]) {
        const command = [
          ...await commandWords(),
          "convert",
          "--keep-layout",
          `${at}/file`,
          "-o",
          output,
        ];
        await inTmux(command, async (_, screenWith) => {
          assertMatch(
            await screenWith(/ended 0/, "-e"),
            /^# caf\xc3\xa9 \?\[31m\nt\|a \?31m test/,
          );
        });
      }
    }),
);

testWith(
  ["ncurses", "tmux"],
  "in a UTF-8 locale the example draws with Unicode",
  async () => {
    await inTmux(
      ["env", "LC_ALL=C.UTF-8", ...await exampleWords()],
      async (_, screenWith) => {
        await screenWith(/\xe2\x94\x8c(\xe2\x94\x80){8}\xe2\x94\x90/);
      },
    );
  },
);

testWith(
  ["ncurses", "tmux"],
  "the example draws a green box that follows the arrow keys",
  async () => {
    const command = ["env", "LC_ALL=C", ...await exampleWords()];
    const boxAt = (top, left) =>
      new RegExp(
        `^\\n{${top}} {${left}}lq{8}k\\n {${left}}x {8}x\\n {${left}}mq{8}j\\n+$`,
      );
    await inTmux(command, async (tmux, screenWith) => {
      await screenWith(boxAt(2, 4));
      // Shift Out marks the line-drawing set.
      await screenWith(/\x1b\[32m\x0elq/, "-e");
      await tmux(
        "send-keys",
        "Down",
        "Down",
        "Right",
        "x",
        "Right",
        "Right",
        "Up",
        "C-Left",
      );
      await screenWith(boxAt(3, 6));
      await tmux("send-keys", "q");
      await screenWith(/^ended 0\n/);
    });
  },
);

testWith(
  ["ncurses", "tmux"],
  "on a terminal, messages are broken between words",
  async () => {
    const args = ["convert", SAMPLE_TERMINFO, "-o", "/dev/null"];
    const { err: piped } = await termconv(args);
    // Messages start with the file's path, so the breaks move with the checkout.
    const words = (text) => text.trim().split(/\s+/);
    const tooWide = (text) =>
      text.split("\n").filter((line) =>
        /\S \S/.test(line) && line.trimEnd().length > 80
      );
    assert(tooWide(piped).length > 0, "no message needs breaking");
    await inTmux([...await commandWords(), ...args], async (_, screenWith) => {
      const screen = await screenWith(/ended 0/, "-J", "-S-");
      assertEquals(words(screen), words(`${piped}ended 0`));
      assertEquals(tooWide(screen), []);
    });
  },
);
