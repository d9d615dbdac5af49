import { assertMatch } from "@std/assert";
import { inTempFolder, output, run } from "../helpers.ts";

/** Runs a command in a tmux of its own, on a screen of 80 by 24. */
export function inTmux(command, action) {
  return inTempFolder(async (at) => {
    const server = ["-u", "-S", `${at}/socket`, "-f", "/dev/null"];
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
