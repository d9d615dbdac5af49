import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  bytesOf,
  inTempFolder,
  output,
  pathOf,
  run,
  SAMPLE_TERMCAP,
  termconv,
} from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import { inTmux } from "../oracle/tmux.ts";
import {
  assertPrintsAsShown,
  blocksOf,
  PAGES_WITH_COMMANDS,
} from "./examples.ts";

const ALL_EXPORTS = `
  import { convert, type Conversion, expand, type Terminal } from "@termconv/termconv";
  import { loadTerminal } from "@termconv/termconv/database";
  import type { BooleanName, TermcapCode } from "@termconv/termconv";
  import { loadTerminalAsync } from "@termconv/termconv/send";
  import { main } from "@termconv/termconv/cli";
  const result: Conversion = convert("t:co#80:");
  const bare = { env: {}, systemFolders: [], systemTermcaps: [] };
  const terminal: Terminal = loadTerminal("tmux-256color", bare).terminal;
  console.log(result.entryCount, expand(terminal, "setaf", [196])?.length, loadTerminal("vt420").kind);
  const names: [BooleanName, TermcapCode] = ["xenl", "k;"];
  // @ts-expect-error: the names are literal types.
  const misspelled: BooleanName = "xnel";
  console.log((await loadTerminalAsync("vt420")).kind, (await loadTerminalAsync("xterm", bare)).kind);
  const status: number = await main(["--version"]);`;
const ALL_EXPORTS_PRINT = /^1 11 folder\nfolder built-in\ntermconv \d/;

testWith(
  ["node", "ncurses", "emulators", "tmux", "perl"],
  "the npm tarball, outside the checkout",
  (t) =>
    inTempFolder(async (cwd) => {
      await output(Deno.execPath(), ["task", "pack", `${cwd}/termconv.tgz`], {
        cwd: pathOf("."),
      });
      Deno.writeTextFileSync(`${cwd}/package.json`, '{ "type": "module" }');
      Deno.symlinkSync(pathOf("testdata"), `${cwd}/testdata`);
      const bin = (name) => `${cwd}/node_modules/.bin/${name}`;

      await t.step("holds files only", async () => {
        const listing = await output("tar", ["-tvzf", "termconv.tgz"], { cwd });
        assertEquals(new Set(listing.match(/^./gm)), new Set("-"));
      });

      await t.step("installs with no registry at all", async () => {
        await output("npm", ["install", "--offline", "./termconv.tgz"], {
          cwd,
        });
      });
      await output("npm", [
        "install",
        "typescript@5.9.3",
        "esbuild@0.28.2",
        "bun@1.5.0",
      ], { cwd });
      const runtimes = {
        node: [bin("termconv")],
        bun: [bin("bun"), "--bun", bin("termconv")],
      };

      await t.step(
        "has four exports with their types, for Node and for Bun",
        async () => {
          Deno.writeTextFileSync(`${cwd}/script.ts`, ALL_EXPORTS);
          const flags = "--strict --module nodenext --target es2022 script.ts"
            .split(" ");
          const { code, out } = await run(bin("tsc"), flags, { cwd });
          assert(code === 0, out);
          for (const runtime of ["node", bin("bun")]) {
            assertMatch(
              await output(runtime, ["script.js"], { cwd }),
              ALL_EXPORTS_PRINT,
            );
          }
        },
      );

      await t.step("runs the README's scripts under Node", async () => {
        for (const script of blocksOf("README.md", "ts")) {
          Deno.writeTextFileSync(`${cwd}/example.js`, script);
          assert(
            await output("node", ["example.js"], {
              cwd,
              env: { TERM: "xterm-unheard-of" },
            }),
            script,
          );
        }
      });

      await t.step(
        "runs the README's commands and the recipes under Node",
        async () => {
          for (
            const block of PAGES_WITH_COMMANDS.flatMap((page) =>
              blocksOf(page, "console")
            )
          ) {
            await assertPrintsAsShown(block, runtimes.node);
          }
        },
      );

      for (const [name, [command, ...words]] of Object.entries(runtimes)) {
        await t.step(
          `the command does under ${name} what it does under Deno`,
          async () => {
            Deno.writeFileSync(`${cwd}/old`, bytesOf("x".repeat(9000)));
            const lines = [
              ["convert", SAMPLE_TERMCAP],
              ["convert", SAMPLE_TERMCAP, "-o", "old"],
              ["convert", "old", "--keep-layout"],
              ["convert", "absent/file"],
              ["compile", SAMPLE_TERMCAP, "-o", "db"],
              ["diff", "db", SAMPLE_TERMCAP],
              ["show", "xterm-256color"],
              ["toe", "db"],
              ["tput", "-T", "xterm", "-S"],
            ];
            for (const args of lines) {
              const options = { cwd, input: "cup 1 2\ncols" };
              assertEquals(
                await run(command, [...words, ...args], options),
                await termconv(args, options),
              );
            }
            await inTmux(
              [command, ...words, "tput", "lines", "cols"],
              async (_, screenWith) => {
                await screenWith(/^24\n80\nended 0/);
              },
            );
          },
        );
      }

      await t.step("is a stand-in through a link with its name", async () => {
        Deno.symlinkSync(bin("termconv"), `${cwd}/tput`);
        assertEquals(
          await output(`${cwd}/tput`, ["-T", "vt100", "cols"]),
          "80\n",
        );
      });

      await t.step(
        "lets a bundled program import ./cli, and stay itself",
        async () => {
          const input =
            'import { main } from "@termconv/termconv/cli"; console.log(typeof main);';
          for (
            const [format, file] of [["esm", "bundle.mjs"], [
              "cjs",
              "bundle.cjs",
            ]]
          ) {
            await output(bin("esbuild"), [
              "--bundle",
              "--platform=node",
              `--format=${format}`,
              `--outfile=${file}`,
            ], { cwd, input });
            for (
              const [runtime, ...words] of [["node"], [bin("bun")], [
                Deno.execPath(),
                "run",
                "-A",
              ]]
            ) {
              assertEquals(await run(runtime, [...words, file], { cwd }), {
                code: 0,
                out: "function\n",
                err: "",
              });
            }
          }
        },
      );

      await t.step("lets a bundler drop what is not used", async () => {
        const sizeWith = async (name) => {
          const input = `export { ${name} } from "@termconv/termconv";`;
          return (await output(bin("esbuild"), [
            "--bundle",
            "--minify",
            "--format=esm",
          ], { cwd, input })).length;
        };
        assert(await sizeWith("escapeString") < await sizeWith("convert") / 10);
      });
    }),
);
