import { assert, assertMatch } from "@std/assert";
import { inTempFolder, output, pathOf, run } from "../helpers.ts";

export const PAGES_WITH_COMMANDS = [
  "README.md",
  "docs/recipes.md",
  "docs/maintaining.md",
];

/** The fenced blocks of one kind on a page of the manual. */
export function blocksOf(page, kind) {
  const pattern = new RegExp(`(?<=^\`\`\`${kind}\\n)[^]*?(?=^\`\`\`)`, "gm");
  return Deno.readTextFileSync(pathOf(page)).match(pattern);
}

export function needsOf(block) {
  const usesPerl = block.includes("perl");
  const usesNcurses = usesPerl || /\b(tic|tput|ssh)\b/.test(block);
  return [
    ...usesNcurses ? ["ncurses", "emulators"] : [],
    ...usesPerl ? ["perl"] : [],
  ];
}

/** The shown output as a pattern, in which a line of ... stands for any lines. */
function patternFor(shown) {
  const parts = shown.split(/^\.\.\.\n/m).map((part) => RegExp.escape(part));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}

/** A folder of commands: termconv, and an ssh whose host is another home here. */
function makeCommands(folder, words) {
  const scripts = {
    termconv: `exec ${words.map((word) => `'${word}'`).join(" ")} "$@"`,
    ssh: 'mkdir -p "$1"; HOME="$PWD/$1" exec sh -c "$2"',
  };
  Deno.mkdirSync(folder);
  for (const [name, script] of Object.entries(scripts)) {
    Deno.writeTextFileSync(`${folder}/${name}`, `#!/bin/sh\n${script}\n`, {
      mode: 0o755,
    });
  }
}

// The commands get a home of their own, and Deno must still find its cache.
const { denoDir } = JSON.parse(
  await output(Deno.execPath(), ["info", "--json"]),
);

/** Gives `action` a shell in a new folder, which has the samples, and `words` as termconv. */
export function withShell(words, action) {
  return inTempFolder((cwd) => {
    Deno.symlinkSync(pathOf("testdata"), `${cwd}/testdata`);
    makeCommands(`${cwd}/bin`, words);
    const env = {
      HOME: cwd,
      DENO_DIR: denoDir,
      PATH: `${cwd}/bin:${Deno.env.get("PATH")}`,
    };
    return action(
      (command) => run("sh", ["-c", `exec 2>&1; ${command}`], { cwd, env }),
      cwd,
    );
  });
}

/** Runs a block's commands, and compares what they print. */
export function assertPrintsAsShown(block, words) {
  return withShell(words, async (shell) => {
    const examples = [...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)];
    assert(examples.length > 0);
    for (const [, command, shown] of examples) {
      const { out } = await shell(command.replace(/^tic /, "timeout 60 tic "));
      assertMatch(out, patternFor(shown));
    }
  });
}
