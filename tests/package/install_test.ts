import { assertEquals, assertMatch } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { convert } from "../../mod.ts";
import {
  filesUnder,
  inTempFolder,
  output,
  pathOf,
  run,
  SAMPLE_TERMCAP,
} from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import { serveRegistry } from "./registry.ts";

const DENO = Deno.execPath();
const SAMPLE = Deno.readTextFileSync(SAMPLE_TERMCAP);
const EXPECTED = convert(SAMPLE).text;

function script(specifier) {
  return `import { convert, type Conversion } from "${specifier}";
    const result: Conversion = convert(${
    JSON.stringify(SAMPLE)
  }, { to: "terminfo" });
    console.log(result.text.trimEnd());`;
}

Deno.test("a script with no permissions imports the package from JSR", () =>
  inTempFolder(async (cwd) => {
    const server = await serveRegistry([{
      ...config,
      files: config.publish.include.flatMap(filesUnder),
    }]);
    try {
      Deno.writeTextFileSync(`${cwd}/script.ts`, script(`jsr:${config.name}`));
      const env = {
        JSR_URL: `http://127.0.0.1:${server.addr.port}/`,
        DENO_DIR: `${cwd}/cache`,
      };
      assertEquals(
        await output(DENO, ["run", "--check", "script.ts"], { cwd, env }),
        EXPECTED,
      );
    } finally {
      await server.shutdown();
    }
  }));

Deno.test("a dry run of publishing is clean", async () => {
  const { code, err } = await run(DENO, ["task", "publish-check"], {
    cwd: pathOf("."),
  });
  assertEquals(
    [code, err.match(/^(warning|error)/gim)?.length],
    [0, undefined],
    err,
  );
});

testWith(
  ["git"],
  "a clone installs a command that outlives it and has few permissions",
  () =>
    inTempFolder(async (cwd) => {
      await output("git", [
        "clone",
        "--quiet",
        `file://${pathOf(".")}`,
        "clone",
      ], { cwd });
      await output(DENO, ["task", "install", "../root"], {
        cwd: `${cwd}/clone`,
        env: { INIT_CWD: `${cwd}/clone` },
      });
      Deno.removeSync(`${cwd}/clone`, { recursive: true });
      const command = `${cwd}/root/bin/termconv`;
      assertEquals(
        await output(command, ["convert"], { cwd, input: SAMPLE }),
        EXPECTED,
      );
      await output(command, ["compile", SAMPLE_TERMCAP, "-o", "db"], { cwd });
      assertMatch(
        await output(command, ["show", "desk", "--to", "termcap"], {
          cwd,
          env: { TERMINFO: "db" },
        }),
        /:co#80:/,
      );
      assertEquals(
        Deno.readTextFileSync(command).match(/ -A\b|--allow-\w+=?/g),
        ["--allow-read", "--allow-write", "--allow-env="],
      );
    }),
);
