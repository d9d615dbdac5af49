import { assert, assertEquals, assertMatch } from "@std/assert";
import { DIAGNOSTIC_CODES } from "../../lib/model/diagnostic_codes.ts";
import { LIMITS } from "../../lib/support/limits.ts";
import {
  commandWords,
  exists,
  filesUnder,
  inTempFolder,
  output,
  pathOf,
  run,
} from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";

const read = (path) => Deno.readTextFileSync(pathOf(path));

/** The shown output as a pattern, in which a line of ... stands for any lines. */
function patternFor(shown) {
  const parts = shown.split(/^\.\.\.\n/m).map((part) => RegExp.escape(part));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}

/** A folder of commands: termconv, and an ssh whose host is another home here. */
async function makeCommands(folder) {
  const quoted = (await commandWords()).map((word) => `'${word}'`).join(" ");
  const scripts = {
    termconv: `exec ${quoted} "$@"`,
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

for (const page of ["README.md", "docs/recipes.md"]) {
  const blocks = read(page).match(/(?<=^```console\n)[^]*?(?=^```)/gm);
  blocks.forEach((block, index) => {
    const needs = /\b(tic|tput|ssh)\b/.test(block)
      ? ["ncurses", "emulators"]
      : [];
    testWith(
      needs,
      `${page}: the commands of block ${index + 1} print what it shows`,
      () =>
        inTempFolder(async (cwd) => {
          Deno.symlinkSync(pathOf("testdata"), `${cwd}/testdata`);
          await makeCommands(`${cwd}/bin`);
          const env = {
            HOME: cwd,
            DENO_DIR: denoDir,
            PATH: `${cwd}/bin:${Deno.env.get("PATH")}`,
          };
          const examples = [
            ...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm),
          ];
          assert(examples.length > 0);
          for (const [, command, shown] of examples) {
            const { out } = await run("sh", ["-c", `exec 2>&1; ${command}`], {
              cwd,
              env,
            });
            assertMatch(out, patternFor(shown));
          }
        }),
    );
  });
}

Deno.test("every link in the manual leads to a page and a heading", () => {
  const pages = [
    "README.md",
    ...filesUnder("docs").filter((file) => file.endsWith(".md")),
  ];
  const links = pages.flatMap((page) =>
    (read(page).match(/(?<=\]\()[^)]+/g) ?? []).map((link) =>
      new URL(link, `file:///${page}`)
    )
  );
  const anchorsIn = (page) =>
    read(page).match(/(?<=^#+ ).*/gm).map((title) =>
      "#" + title.toLowerCase().replace(/[^\w ]/g, "").replaceAll(" ", "-")
    );
  assert(links.length > 20);
  assertEquals(
    links.filter(({ pathname, hash }) =>
      !exists(pathOf(pathname.slice(1))) ||
      (hash && !anchorsIn(pathname.slice(1)).includes(hash))
    ).map(String),
    [],
  );
});

Deno.test("the manual lists every diagnostic code, and no other", () => {
  const listed = read("docs/diagnostics.md").split("## Exceptions")[0].match(
    /(?<=^\| `)[a-z\d-]+/gm,
  );
  assertEquals(listed.sort(), DIAGNOSTIC_CODES.toSorted());
});

Deno.test("the manual states every limit", () => {
  const listed = read("docs/input.md").match(/(?<=\| )[\d,]+( MiB)?(?= +\|)/g);
  const limits = Object.entries(LIMITS).map(([name, limit]) =>
    name.endsWith("Bytes")
      ? `${limit / 2 ** 20} MiB`
      : limit.toLocaleString("en")
  );
  assertEquals(listed, limits);
});
