import { assert, assertEquals } from "@std/assert";
import * as database from "../../lib/database/mod.ts";
import * as send from "../../lib/database/send.ts";
import * as library from "../../mod.ts";
import {
  sampleCdb,
  sampleHashFile,
  sampleTerminfoDb,
} from "../hashed/samples.ts";
import { denoRun, inTempFolder, pathOf, seeded } from "../helpers.ts";
import { modulesRunBy } from "./modules.ts";

function installIn(directory, source) {
  database.install(library.compile(source).entries, { directory, env: {} });
}

async function outcomeOf(load) {
  try {
    return await load();
  } catch ({ code, message }) {
    return { kind: code, message };
  }
}

Deno.test("./send has the package's own functions, and one more", () => {
  const { loadTerminalAsync, ...others } = send;
  assertEquals(typeof loadTerminalAsync, "function");
  for (const name in others) {
    assert(others[name] === (library[name] ?? database[name]), name);
  }
});

Deno.test("loadTerminalAsync answers as loadTerminal does, on any search path", () =>
  inTempFolder(async (at) => {
    installIn(`${at}/files`, "one, cols#1,\ntwo, cols#2,\nvt100, cols#3,");
    installIn(`${at}/both`, "two, cols#4,");
    installIn(`${at}/damaged`, "one, cols#5,");
    Deno.truncateSync(database.readFolder(`${at}/damaged`)[0].name, 14);
    Deno.writeFileSync(`${at}/both.cdb`, sampleCdb());
    Deno.writeFileSync(`${at}/hashed.db`, sampleTerminfoDb());
    Deno.writeTextFileSync(`${at}/junk.db`, "no database");
    Deno.writeFileSync(`${at}/termcap.db`, sampleHashFile());
    Deno.writeTextFileSync(`${at}/text`, "mine:co#6:tc=two:\none:co#7:\n");

    const { pick, below } = seeded(40);
    const maybe = (...values) => below(3) ? undefined : pick(values);
    const folder = () =>
      `${at}/${
        pick(["files", "files", "both", "damaged", "hashed", "junk", "none"])
      }`;
    const name = () =>
      pick(["one", "two", "uno", "mine", "vt100", "xterm", "none", ""]);
    const kinds = new Set();
    for (let round = 0; round < 400; round++) {
      const asked = pick([name(), name(), undefined, null]);
      const options = {
        env: {
          TERM: pick([name(), name(), undefined]),
          TERMINFO: maybe(folder(), "one|in a variable, cols#8,"),
          TERMINFO_DIRS: maybe(`${folder()}:${folder()}`),
          TERMCAP: maybe(
            "one|in a variable:co#9:",
            `${at}/text`,
            `${at}/termcap`,
          ),
        },
        systemFolders: [folder(), folder()],
        systemTermcaps: pick([[], [`${at}/text`]]),
        order: maybe("netbsd"),
        builtIn: maybe(false),
        fallback: maybe("two", "xterm", "none", 5),
      };
      const expected = await outcomeOf(() =>
        database.loadTerminal(asked, options)
      );
      assertEquals(
        await outcomeOf(() => send.loadTerminalAsync(asked, options)),
        expected,
      );
      kinds.add(expected.kind);
    }
    assertEquals([...kinds].sort(), [
      "built-in",
      "folder",
      "invalid-argument",
      "not-found",
      "termcap-file",
      "variable",
    ]);
  }));

Deno.test("the loaders agree where only some places may be read", () =>
  inTempFolder(async (at) => {
    installIn(`${at}/files`, "two, cols#2,");
    Deno.writeFileSync(`${at}/hashed.db`, sampleTerminfoDb());
    const urlOf = (name) =>
      import.meta.resolve(`../../lib/database/${name}.ts`);
    Deno.writeTextFileSync(
      `${at}/script.ts`,
      `
      import { loadTerminal } from "${urlOf("mod")}";
      import { loadTerminalAsync } from "${urlOf("send")}";
      const options = { env: {}, systemFolders: Deno.args };
      console.log(JSON.stringify([loadTerminal("two", options), await loadTerminalAsync("two", options)]));`,
    );
    for (const allowed of [["files"], ["files", "hashed.db"]]) {
      const { out } = await denoRun(
        [`--allow-read=${allowed.map((name) => `${at}/${name}`)}`],
        [`${at}/script.ts`, `${at}/hashed`, `${at}/files`],
      );
      const [whole, lazy] = JSON.parse(out);
      assert(whole.source.startsWith(`${at}/${allowed.at(-1)}`));
      assertEquals(lazy, whole);
    }
  }));

Deno.test("./send runs no module that parses, checks or writes entries", async () => {
  const run = await modulesRunBy(pathOf("lib/database/send.ts"));
  assert(run.length > 20);
  assertEquals(
    run.filter((url) =>
      /\/lib\/(jobs|write|rules|read|hashed|source)\/|@std|offline/.test(url)
    ),
    [],
  );
});
