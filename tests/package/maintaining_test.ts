// The recipes of docs/maintaining.md that are files, and not commands.
import { assertEquals, assertMatch } from "@std/assert";
import { commandWords, exists } from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import { blocksOf, withShell } from "./examples.ts";

const recipe = (kind) => blocksOf("docs/maintaining.md", kind)[0];
const GIT = "git -c user.name=test -c user.email=test@example.com";

function testRecipe(needs, name, test) {
  testWith(
    needs,
    name,
    async () =>
      withShell(await commandWords(), (shell, cwd) => {
        const write = (file, text) =>
          Deno.writeTextFileSync(`${cwd}/${file}`, text, { mode: 0o755 });
        return test(shell, write, cwd);
      }),
  );
}

testRecipe(
  ["git"],
  "the workflow's step fails on what is new, and the matcher finds its lines",
  async (shell, write) => {
    const old = "old|an old one:co=80:\n";
    write("termcap", old);
    await shell(
      `git init -q && git add termcap && ${GIT} commit -qm old && git update-ref refs/remotes/origin/main HEAD`,
    );
    const step = `GITHUB_BASE_REF=main; ${recipe("yaml").split("- run: |")[1]}`;
    assertEquals((await shell(step)).code, 0);
    write(
      "termcap",
      `${old}new|a new one:li=24:\nbig|a long one:is=${"x".repeat(1100)}:\n`,
    );
    const { code, out } = await shell(step);
    const annotations = JSON.parse(recipe("json")).problemMatcher.flatMap((
      { pattern: [{ regexp, file, line }] },
    ) =>
      [...out.matchAll(new RegExp(regexp, "gm"))].map((found) =>
        `${found[file]}:${found[line]}`
      )
    );
    assertEquals([code, annotations], [1, ["termcap:2", "termcap:3"]]);
  },
);

testRecipe(
  ["git"],
  "the hook refuses a commit only for a new mistake",
  async (shell, write) => {
    const commit = async (text, flags = "") => {
      write("termcap", text);
      return (await shell(`git add termcap && ${GIT} commit -qm next ${flags}`))
        .code;
    };
    await shell("git init -q && mkdir -p .git/hooks");
    write(".git/hooks/pre-commit", recipe("sh"));
    const old = "old|an old one:co=80:\n";
    assertEquals(
      [
        await commit(old),
        await commit(old, "--no-verify"),
        await commit(`${old}a|a b:am:\n`),
        await commit(`${old}a|a b:li=2:\n`),
      ],
      [1, 0, 0, 1],
    );
  },
);

testRecipe(
  ["vim"],
  "Vim's quickfix list gets each finding's place",
  async (shell, write) => {
    write("termcap", "a|a b:am:\nb|b c:am:co=80:\n");
    write("setup.vim", recipe("vim"));
    write(
      "list.vim",
      `silent make\ncall writefile(map(getqflist(), 'v:val.lnum . " " . v:val.col . " " . v:val.text'), "found")\nqa!\n`,
    );
    await shell(
      "timeout 60 vim -N -u NONE -i NONE -es -S setup.vim -S list.vim termcap",
    );
    assertMatch(
      (await shell("cat found")).out,
      /^2 10 b: co: .*\[wrong-type\]\n$/,
    );
  },
);

testRecipe(
  ["make"],
  "a second make fails as the first did",
  async (shell, write, cwd) => {
    write("Makefile", recipe("make"));
    write("my.terminfo", "t|a test, Smulx=a,\n");
    assertEquals([
      (await shell("make")).code,
      (await shell("make")).code,
      exists(`${cwd}/termcap`),
    ], [2, 2, false]);
    write("my.terminfo", "t|a test, am,\n");
    assertEquals([(await shell("make")).code, exists(`${cwd}/termcap`)], [
      0,
      true,
    ]);
  },
);
