import { assert, assertEquals, assertMatch } from "@std/assert";
import { LIMITS } from "../../lib/support/limits.ts";
import { stdFlags } from "../../tools/std_source.ts";
import { inTempFolder, pathOf, run } from "../helpers.ts";

const read = (path) => Deno.readTextFileSync(pathOf(path));

/** The shown output as a pattern, in which a line of ... stands for any lines. */
function patternFor(shown) {
  const parts = shown.split(/^\.\.\.\n/m).map((part) => RegExp.escape(part));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}

Deno.test("the README's commands print what it shows", () =>
  inTempFolder(async (cwd) => {
    Deno.symlinkSync(pathOf("testdata"), `${cwd}/testdata`);
    const program = [
      Deno.execPath(),
      "run",
      "-A",
      ...await stdFlags(),
      pathOf("cli.ts"),
    ];
    const examples = [
      ...read("README.md").matchAll(
        /^\$ (termconv .*)\n((?:(?!\$ |```).*\n)*)/gm,
      ),
    ];
    assert(examples.length >= 3);
    for (const [, command, shown] of examples) {
      const script = `${command.replace("termconv", '"$@"')} 2>&1`;
      const { out } = await run("sh", ["-c", script, "sh", ...program], {
        cwd,
      });
      // The README has spaces where the output has tabs.
      assertMatch(out.replaceAll("\t", " ".repeat(8)), patternFor(shown));
    }
  }));

Deno.test("the manual lists every diagnostic code, and no other", () => {
  const declared = read("lib/model/diagnostic.ts").match(
    /(?<=^ {2}\| ")[a-z\d-]+/gm,
  );
  const listed = read("docs/diagnostics.md").split("## Exceptions")[0].match(
    /(?<=^\| `)[a-z\d-]+/gm,
  );
  assertEquals(listed.sort(), declared.sort());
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
