import { assert, assertEquals, assertMatch } from "@std/assert";
import { stdFlags } from "../../tools/std_source.ts";
import {
  commandWords,
  inTempFolder,
  output,
  pathOf,
  run,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";
import { testWith } from "./needs.ts";

/** Runs a command in a tmux of its own, on a screen of 80 by 24. */
function inTmux(command, action) {
  return inTempFolder(async (at) => {
    const server = ["-S", `${at}/socket`, "-f", "/dev/null"];
    const tmux = (...args) => output("tmux", [...server, ...args]);
    async function screenWith(pattern, ...flags) {
      for (let tries = 0;; tries++) {
        const screen = await tmux("capture-pane", "-p", ...flags);
        if (pattern.test(screen)) return screen;
        if (tries === 600) assertMatch(screen, pattern);
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    }
    const script = 'TERM=tmux-256color "$@"; echo ended $?; cat';
    await tmux(
      "new-session",
      "-d",
      "-x80",
      "-y24",
      "sh",
      "-c",
      script,
      "sh",
      ...command,
    );
    try {
      await action(tmux, screenWith);
    } finally {
      await run("tmux", [...server, "kill-server"]);
    }
  });
}

testWith(
  ["ncurses", "tmux"],
  "the example draws a green box that follows the arrow keys",
  async () => {
    const command = [
      Deno.execPath(),
      "run",
      "-R",
      "-E",
      ...await stdFlags(),
      pathOf("docs/examples/box.ts"),
    ];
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
