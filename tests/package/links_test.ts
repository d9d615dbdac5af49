import { assertEquals, assertMatch } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import offline from "../../tools/offline/import_map.json" with { type: "json" };
import { inTempFolder, pathOf, run } from "../helpers.ts";
import { blocksOf } from "./examples.ts";
import { serveRegistry } from "./registry.ts";

/** The adapters, as the @std packages that the checkout asks for. */
const STD = Object.entries(config.imports).map(([name, specifier]) => {
  const modules = Object.entries(offline.imports)
    .filter(([module]) => module.startsWith(name));
  return {
    name,
    version: specifier.split("^")[1],
    exports: Object.fromEntries(
      modules.map(([module, file]) => [module.replace(name, "."), file]),
    ),
    folder: "tools/offline",
    files: modules.map(([, file]) => file.slice("./".length)),
  };
});

Deno.test("with the manual's deno.json, the README's scripts run outside the checkout", () =>
  inTempFolder(async (at) => {
    const cwd = `${at}/app`;
    Deno.mkdirSync(cwd);
    Deno.symlinkSync(pathOf("."), `${at}/termconv`);
    Deno.writeTextFileSync(
      `${cwd}/deno.json`,
      blocksOf("docs/install.md", "json")[0],
    );
    await using server = await serveRegistry(STD);
    const env = {
      JSR_URL: `http://127.0.0.1:${server.addr.port}/`,
      DENO_DIR: `${at}/cache`,
      TERM: "vt100",
    };
    let printed = "";
    for (const script of blocksOf("README.md", "ts")) {
      Deno.writeTextFileSync(`${cwd}/script.ts`, script);
      const args = ["run", "-q", "-R", "-E", "script.ts"];
      const { code, out, err } = await run(Deno.execPath(), args, { cwd, env });
      assertEquals([code, err], [0, ""]);
      printed += out;
    }
    assertMatch(printed, /cols#80,[^]*\x1b\[1mHello\x1b\[m/);
  }));
