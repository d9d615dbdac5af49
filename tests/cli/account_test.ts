import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { COMMANDS } from "../../lib/cli/arguments/command_table.ts";
import { commandHelp, overview } from "../../lib/cli/arguments/help.ts";
import { wordsFor } from "../../lib/jobs/report/causes.ts";
import {
  check,
  compile,
  convert,
  DIAGNOSTIC_CODES,
  diff,
  fix,
  formatAccount,
  parse,
} from "../../mod.ts";
import { wrap } from "../../lib/support/wrap.ts";
import {
  exists,
  inTempFolder,
  pathOf,
  raw,
  screen,
  termconv,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";

const countsOf = ({ account }) =>
  Object.fromEntries(account.rows.map(({ topic, count }) => [topic, count]));

/** Each diagnostic is in one row, the causes sum to it, and no capability is counted twice. */
function assertAddsUp(result, what) {
  const { rows } = result.account;
  const held = rows.flatMap(({ causes }) =>
    causes.flatMap((one) => one.diagnostics)
  );
  const all = [...result.diagnostics, ...result.fixed ?? []];
  assertEquals([held.length, new Set([...held, ...all]).size], [
    all.length,
    all.length,
  ], what);
  for (
    const { topic, count, causes } of rows.filter(({ causes }) => causes.length)
  ) {
    assertEquals(
      causes.reduce((sum, one) => sum + one.count, 0),
      count,
      `${what}: ${topic}`,
    );
  }
  const costs = rows.filter(({ topic }) =>
    topic === "lost" || topic === "changed"
  );
  const touched = costs.flatMap(({ causes }) =>
    causes.flatMap((one) => one.diagnostics)
  )
    .map(({ line, column, entry, capability }) =>
      [line, entry, capability ?? column].join()
    );
  assertEquals(
    new Set(touched).size,
    costs.reduce((sum, { count }) => sum + count, 0),
    what,
  );
  // The wording is an independent witness of what was lost.
  const unlost = rows.filter(({ topic }) =>
    topic !== "lost" && topic !== "left-out"
  )
    .flatMap(({ causes }) => causes.flatMap((one) => one.diagnostics));
  assertEquals(
    unlost.filter(({ message }) => message.startsWith("dropped")),
    [],
    what,
  );
}

function assertAllJobsAddUp(path) {
  const input = Deno.readFileSync(path);
  for (
    const options of [{}, { missingBase: "omit" }, {
      subset: "hp",
      to: "terminfo",
    }, { to: "termcap", limit: 200 }]
  ) {
    const result = convert(input, options);
    assertAddsUp(result, `${path} ${JSON.stringify(options)}`);
    assertEquals(
      result.entryCount + (countsOf(result)["left-out"] ?? 0),
      result.account.entryCount,
    );
  }
  // Terminals have no lines to tell their diagnostics apart.
  for (const subset of [undefined, "hp"]) {
    assertAddsUp(
      convert(parse(input).terminals, { to: "termcap", limit: 300, subset }),
      path,
    );
  }
  for (const job of [compile, check, fix]) {
    assertAddsUp(job(input), `${path} ${job.name}`);
  }
}

Deno.test("the counts of every account add up", () => {
  for (
    const name of [
      "vendor.termcap",
      "typed.termcap",
      "typed.terminfo",
      "emulator.terminfo",
    ]
  ) {
    assertAllJobsAddUp(pathOf(`testdata/${name}`));
  }
});

testWith(["corpus"], "the counts add up on real files", () => {
  [TERMCAP_CORPUS.find((path) => path.includes("unisoft")), TERMINFO_CORPUS]
    .forEach(assertAllJobsAddUp);
});

Deno.test("what a job did stands apart from what was wrong already", () => {
  const input = raw`one|a/b|first:co=80:\k6=x:^X=y:KJ:
two|second:li#1:li#2:^X=y:tc=gone:
`;
  const result = convert(input, { missingBase: "omit" });
  const { notes: _, ...counts } = countsOf(result);
  assertEquals(counts, {
    "left-out": 1,
    "lost": 2,
    "lost-names": 1,
    "changed": 1,
    "mistakes": 3,
  });
  assertMatch(
    formatAccount(result, { only: "summary", output: "new.ti" }),
    /^Converted 1 of 2 entries to terminfo, and wrote new.ti.\n +Left out +1 entry whose base is not found: two\n/,
  );
});

testWith(
  ["corpus"],
  "on real files each report fits its rows, and ends with the answer",
  () =>
    inTempFolder(async (at) => {
      const options = { cwd: at, env: { TERMINFO: `${at}/db` } };
      const jobs = [
        [["convert", "-o", "new"], 30, /^Converted \d+ /],
        [["compile", "--dry-run"], 30, /^Would install \d+ /],
        [["fix", "-o", "new"], 30, /^Read \d+ entries, made \d+ repair/],
        [["check"], 45, /^Checked \d+ entries; /],
      ];
      for (const path of TERMCAP_CORPUS) {
        for (const [args, most, answer] of jobs) {
          const rows = (await screen([...args, path], options)).trimEnd().split(
            "\n",
          ).flatMap((line) => {
            // Only the lines that start with a place are left to the terminal's width.
            assert(line.length < 80 || line.startsWith(path), line);
            return line.length < 80 ? line : wrap(line.split(" "), {
              separator: " ",
              room: 75,
              lineBreak: "\n",
            }).split("\n");
          });
          assert(
            rows.length <= most,
            `${args[0]} ${path}: ${rows.length} rows`,
          );
          assert(
            rows.slice(-12).some((row) => answer.test(row)),
            `${args[0]} ${path}`,
          );
        }
      }
    }),
);

Deno.test("the help and the words of tables fit 80 columns", () => {
  const help = [
    overview(),
    ...[...COMMANDS].map((pair) => commandHelp(...pair)),
  ].join("");
  assertEquals(help.split("\n").filter(({ length }) => length > 79), []);
  assertEquals(
    DIAGNOSTIC_CODES.map(wordsFor).filter(({ length }) => length > 42),
    [],
  );
});

Deno.test("compile says what it hides, also in a dry run, and --only-new hides nothing", () =>
  inTempFolder(async (at) => {
    await termconv(["compile", "-o", `${at}/system`], {
      input: "known|the real one, colors#8,",
    });
    const options = {
      env: { TERMINFO: `${at}/own`, TERMINFO_DIRS: `${at}/system` },
      input: "known|the old one:co#80:\nfresh|a new one:co#80:\n",
    };
    const compiled = async (...flags) =>
      (await termconv(["compile", ...flags], options)).out;
    assertMatch(
      await compiled("--dry-run"),
      /Would install 2 entries[^]*Hidden +1 name .*: known\n[^]*Nothing was written/,
    );
    assert(!exists(`${at}/own`));
    assertMatch(
      await compiled("--only-new"),
      /Installed 1 of 2 entries[^]*Skipped +1 name .*: known\n/,
    );
    assertEquals([exists(`${at}/own/f/fresh`), exists(`${at}/own/k`)], [
      true,
      false,
    ]);
    assertNotMatch(await compiled("--ignore", "hides-installed"), /Hidden/);
  }));

Deno.test("diff names the entries that it cannot compare", () => {
  const result = diff("a:am:\nb:tc=gone:\nc:tc=gone:\n", "a, am,\nc, am,\n");
  assertEquals([
    result.equal,
    result.differences,
    result.onlyInFirst,
    result.notCompared,
  ], [false, [], ["b"], ["c"]]);
  assertMatch(
    formatAccount(result),
    /Compared 1 pair.*no differences[^]*: b\n.*whose base is not found: c\n/,
  );
});

Deno.test("diff counts an entry once that both sides cannot resolve", () => {
  const [first, second] = ["a:tc=gone:\nb:am:\n", "a, use=gone,\nb, am,\n"].map(
    (content, at) => ({ name: `f${at}`, content }),
  );
  const result = diff(first, second);
  assertEquals([countsOf(result), result.equal, result.ok], [
    { "not-compared": 1 },
    true,
    false,
  ]);
});

Deno.test("diff takes -e, and compares a file with one terminal by its name", async () => {
  const input = "other:co#1:\ndumb:co#2:\nthird:co#3:\n";
  const { code, out } = await termconv(["diff", "-", "dumb"], { input });
  assertEquals(code, 1);
  assertMatch(out, /^dumb: cols: 2 -> 80$/m);
  assertNotMatch(out, /only in/);
  const chosen = (...entries) =>
    diff(input, "other, cols#1,\nthird, cols#4,\n", { entries });
  assertEquals([
    chosen("other").equal,
    chosen("dumb").onlyInFirst,
    chosen("dumb").ok,
    chosen("none").ok,
  ], [true, ["dumb"], true, false]);
});

Deno.test("fix --diff prints a diff and exits 1, or prints nothing and exits 0", async () => {
  const run = (input, ...flags) =>
    termconv(["fix", "--diff", ...flags], { input });
  const input = "a:co=80:\nb:li=24:\n";
  const [some, none] = [await run(input, "-e", "b"), await run("a:co#80:\n")];
  assertEquals(
    [some.code, some.out.match(/^[-+]\w.*/gm), none.code, none.out],
    [1, ["-b:li=24:", "+b:li#24:"], 0, ""],
  );
  assertMatch(
    JSON.parse((await run(input, "--json")).out).diff,
    /^\+a:co#80:$/m,
  );
  assertEquals((await run(input, "-o", "x")).code, 2);
});

Deno.test("an entry on one line to save bytes is told, with the option that gives lines", () => {
  const input = `t|a test, is2=${"a".repeat(60)}, rs2=${"b".repeat(60)},`;
  const advice = (options) => convert(input, options).account.advice.join();
  assertMatch(advice({ limit: 138 }), /on one line; --width/);
  assertEquals([advice({}), advice({ limit: 138, width: Infinity })], ["", ""]);
});

Deno.test("--onto keeps a base of that file, and bad input writes nothing", () =>
  inTempFolder(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/termcap`, "vt|a base:am:co#80:li#24:\n");
    Deno.writeTextFileSync(`${cwd}/junk`, "\0\0\0");
    const run = (...flags) =>
      termconv(["convert", ...flags], {
        cwd,
        input: "mine|my own, cols#132, use=vt,\n",
      });
    assertMatch((await run("--onto", "termcap")).out, /:co#132:[^]*tc=vt:\n$/);
    for (
      const flags of [
        ["--onto", "absent"],
        ["--onto", "junk"],
        ["--onto", "-"],
        ["--onto", "termcap", "--base", "absent"],
        ["--onto", "termcap", "-r"],
      ]
    ) {
      assertEquals(
        [(await run(...flags, "-o", "new")).code, exists(`${cwd}/new`)],
        [2, false],
        flags.join(" "),
      );
    }
    assertEquals((await run("--onto", "termcap", "-o", "termcap")).code, 2);
    assertMatch(Deno.readTextFileSync(`${cwd}/termcap`), /^vt\|/);
  }));

Deno.test("another tool's word for a job suggests that job", async () => {
  assertMatch((await termconv(["lint"])).err, /did you mean check\?/);
});
