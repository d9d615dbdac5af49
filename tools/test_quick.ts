// Runs the tests that are quick and download nothing: deno task test-quick
import { pathOf, runDeno, stdFlags } from "./std_source.ts";

const SLOW = [
  "web",
  "oracle",
  "property",
  "read_back",
  "cli/commands_test.ts",
  "cli/messages_test.ts",
  "package/install_test.ts",
  "package/manual_test.ts",
  "package/npm_test.ts",
  "package/released_test.ts",
  "support/limits_test.ts",
].map((name) => `tests/${name}`);

/** Properties need fast-check, and installing needs Deno's bundler. */
const DOWNLOADS = /from "[./]+(property\/|tools\/install)/;

function quickTestsIn(folder: string): string[] {
  return [...Deno.readDirSync(pathOf(folder))].flatMap((item) => {
    const path = `${folder}/${item.name}`;
    if (SLOW.includes(path)) return [];
    if (item.isDirectory) return quickTestsIn(path);
    const isQuick = path.endsWith("_test.ts") &&
      !DOWNLOADS.test(Deno.readTextFileSync(pathOf(path)));
    return isQuick ? [path] : [];
  });
}

// This leaves out the tests that need the corpus or another program.
Deno.env.set("TERMCONV_QUICK", "1");
if (!Deno.env.has("TERMCONV_IMPORT_MAP")) {
  Deno.env.set("TERMCONV_IMPORT_MAP", pathOf("tools/offline/import_map.json"));
}
Deno.exit(
  await runDeno([
    ..."test -A --no-check --cached-only --parallel".split(" "),
    ...await stdFlags(),
    ...Deno.args,
    ...quickTestsIn("tests"),
  ], pathOf(".")),
);
