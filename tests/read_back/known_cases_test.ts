import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertThrows,
} from "@std/assert";
import { baseFinder, loadTerminal } from "../../lib/database/mod.ts";
import {
  check,
  convert,
  editEntry,
  parse,
  parseEntries,
  TermconvError,
} from "../../mod.ts";
import { codes, inTempFolder, raw, termconv } from "../helpers.ts";
import { TERMCAP_CORPUS, testWith } from "../oracle/needs.ts";

const NOWHERE = { env: {}, systemFolders: [], systemTermcaps: [] };
const keys = (count, sign = ":") =>
  Array.from(
    { length: count },
    (_, at) => `F${(at + 4).toString(36).toUpperCase()}=${"x".repeat(40)}`,
  ).join(sign);
const overGnu = (text) =>
  check(text).diagnostics.filter(({ code }) => code === "unportable-length")
    .map(({ entry }) => entry);
const edited = (text, changes) =>
  convert(editEntry(parseEntries(text).entries[0], changes), {
    keepLayout: true,
  }).text;

Deno.test("on one line, the first field is one that tic knows for a field", () => {
  for (
    const [fields, line] of [
      ["Tc, use=xterm,", "use=xterm,Tc,"],
      ["OTbs, Ss=a, am,", "am,OTbs,Ss=a,"],
      ["Tc,", "\n\tTc,"],
      ["am, u9=a:,", raw`am,u9=a\072,`],
    ]
  ) {
    assertEquals(
      convert(`mine|my one,\n\t${fields}`, { to: "terminfo", width: Infinity })
        .text,
      `mine|my one,${line}\n`,
    );
  }
});

Deno.test("keepLayout leaves a base outside the input alone, and check does not advise it", () =>
  inTempFolder(async (cwd) => {
    const base = `large:${keys(23)}:\n`;
    const findBase = () => parse(base).terminals[0];
    const input =
      raw`mine|my one:so=\E[3m:se=\E[23m:ti=:te=:is=\E[m\E[4l:tc=large:` + "\n";
    const result = convert(input, { keepLayout: true, findBase });
    assertEquals([result.text, codes(result)], [input, ["unportable-length"]]);

    const own = convert(`mine:ti@:${keys(25)}:tc=large:\n`, {
      keepLayout: true,
      findBase,
    });
    assertMatch(own.text, /^mine:ti@:F4=.*:tc=large:$/m);
    assert(check(own.text).entries[0].fits);

    const checked = (input, ...args) =>
      termconv(["check", ...args], { cwd, input, env: { TERMCAP: base } });
    assertMatch(
      (await checked(input)).out,
      /termconv convert --to termcap makes/,
    );
    assertMatch(
      (await checked(input + base, "--limit", "999")).out,
      /termconv convert --keep-layout --limit 999 makes/,
    );
  }));

Deno.test("keepLayout tells of an entry that only GNU finds too long, and keeps it", () => {
  const input = `a|${"long name ".repeat(4)}:am:tc=b:\nb|${
    "long name ".repeat(4)
  }:${keys(22)}:\n`;
  const { text, diagnostics } = convert(input, { keepLayout: true });
  assertEquals([text, diagnostics.map(({ entry, code }) => entry + code)], [
    input,
    ["aunportable-length"],
  ]);
  assertMatch(diagnostics[0].message, /convert --to termcap/);
  assertEquals(overGnu(convert(input, { to: "termcap" }).text), []);
});

testWith(
  ["corpus"],
  "each real entry that failed check meets GNU's count after keepLayout",
  () => {
    const input = Deno.readFileSync(TERMCAP_CORPUS[1]);
    const failed = check(input).entries.filter(({ fits }) => !fits).map((
      { name },
    ) => name);
    assert(failed.length > 20);
    assertEquals(
      overGnu(convert(input, { keepLayout: true }).bytes).filter((name) =>
        failed.includes(name)
      ),
      [],
    );
  },
);

Deno.test("no change puts a field straight after an escaped colon", () => {
  const input = "t|a test:\\\n\t:r2=\\E\\::\\\n\t:r3=x:\n";
  const [{ length }] = check(input).entries;
  for (
    const text of [
      convert(input, { keepLayout: true, limit: length - 2 }).text,
      edited("t:r2=\\E\\::\n", { set: { r3: "x" } }),
    ]
  ) {
    assertNotMatch(text, /\\::r3/);
    assertMatch(text, /r3=x/);
    assertEquals(parse(text).terminals[0].strings.rs2, "\x1b:");
  }
});

Deno.test("a base that is only built in gets a warning, also through another base", () => {
  const TERMCAP = "mid:co#9:tc=xterm:";
  for (const base of ["xterm", "mid"]) {
    const findBase = baseFinder({ ...NOWHERE, env: { TERMCAP } });
    const result = convert(`a:tc=b:\nb:tc=${base}:\n`, {
      findBase,
      entries: ["a"],
    });
    assertEquals(codes(result), ["external-base"]);
  }
  assertEquals(
    codes(
      loadTerminal("top", {
        ...NOWHERE,
        env: { TERMCAP: `top:tc=mid:\n${TERMCAP}` },
      }),
    ),
    ["external-base"],
  );
});

Deno.test("a width is obeyed near the limit, and its cost is told", async () => {
  const input = `t|a test:ti=a:te=b:${keys(22)}:FZ=${"x".repeat(12)}:\n`;
  assertEquals(convert(input, { to: "termcap" }).text.split("\n").length, 2);
  const { text, diagnostics } = convert(input, { to: "termcap", width: 1 });
  assertMatch(text, /^t\|a test:\\\n(\t:[^:]+:\\?\n)+$/m);
  assertEquals(diagnostics.length, 1);
  assertMatch(diagnostics[0].message, /on one line there would be room/);
  assert(check(text).ok);
  const lines = async (flags) =>
    (await termconv(["tic", flags, "-"], { input })).out.match(/^[^#\n].*/gm);
  assertEquals((await lines("-C")).map((line) => line.slice(0, 10)), [
    "t|a test:\\",
    "\t:F4=xxxxx",
  ]);
  assertEquals((await lines("-C0")).length, 1);
});

Deno.test("a cancellation in a base still hides a missing base", () => {
  const { text } = convert("a, use=b,\nb, bw@, use=gone,\n", {
    to: "termcap",
    entries: ["a"],
  });
  assertMatch(text, /:bw@:tc=gone:/);
});

Deno.test("an edit takes out its name's unreadable fields, and means the entry's own field first", () => {
  for (
    const [text, changes, result] of [
      ["t:co#x:am:\n", { set: { co: 132 } }, "t:am:co#132:\n"],
      ["t:co#x:am:\n", { remove: ["cols"] }, "t:am:\n"],
      ["t,\n\tcolumns#x, am,\n", { cancel: ["cols"] }, "t,\n\tam, cols@,\n"],
      ["a|aa:smcup=X:ti=Y:\n", { remove: ["smcup"] }, "a|aa:ti=Y:\n"],
      [
        "a|aa:smcup=X:ti=Y:\n",
        { remove: ["smcup"], language: "terminfo" },
        "a|aa:smcup=X:\n",
      ],
    ]
  ) assertEquals(edited(text, changes), result);
  for (
    const changes of [{ remove: ["tc"] }, { cancel: ["tc"] }, {
      set: { tc: "c" },
    }]
  ) {
    assertThrows(() => edited("t:am:tc=b:\n", changes), TermconvError, "bases");
  }
});

Deno.test("losing the comments at the top of a file gets a warning", () => {
  const middleOf = (text) =>
    convert(JSON.parse(JSON.stringify(parseEntries(text).entries[1])), {
      keepLayout: true,
    });
  const entries = "a:am:\nb:am:\nc:am:\n";
  assertEquals(codes(middleOf("# Licence.\n\n" + entries)), ["text-changed"]);
  assertEquals(codes(middleOf(entries)), []);
});
