import { assertEquals, assertMatch } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import offline from "../../tools/offline/import_map.json" with { type: "json" };
import { inTempFolder, pathOf, run } from "../helpers.ts";
import { blocksOf } from "./examples.ts";

/** Serves the adapters as the @std packages, as JSR would, on the loopback interface. */
async function serveStd() {
  const responses = new Map();
  for (const [name, specifier] of Object.entries(config.imports)) {
    const version = specifier.split("^")[1];
    const [exports, manifest] = [{}, {}];
    for (const [module, file] of Object.entries(offline.imports)) {
      if (!module.startsWith(name)) continue;
      const bytes = Deno.readFileSync(pathOf(`tools/offline/${file}`));
      const digest = await crypto.subtle.digest("SHA-256", bytes);
      exports[`.${module.slice(name.length)}`] = file;
      manifest[file.slice(1)] = {
        size: bytes.length,
        checksum: `sha256-${new Uint8Array(digest).toHex()}`,
      };
      responses.set(`/${name}/${version}${file.slice(1)}`, bytes);
    }
    responses.set(
      `/${name}/meta.json`,
      JSON.stringify({ versions: { [version]: {} } }),
    );
    responses.set(
      `/${name}/${version}_meta.json`,
      JSON.stringify({ manifest, exports }),
    );
  }
  return Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      const body = responses.get(new URL(url).pathname);
      return new Response(body, { status: body ? 200 : 404 });
    },
  );
}

Deno.test("with the manual's deno.json, the README's scripts run outside the checkout", () =>
  inTempFolder(async (at) => {
    const cwd = `${at}/app`;
    Deno.mkdirSync(cwd);
    Deno.symlinkSync(pathOf("."), `${at}/termconv`);
    Deno.writeTextFileSync(
      `${cwd}/deno.json`,
      blocksOf("docs/install.md", "json")[0],
    );
    await using server = await serveStd();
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
    assertMatch(printed, /cols#80,[^]*\x1b\[1mHello\n/);
  }));
