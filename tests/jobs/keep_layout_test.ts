import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  check,
  convert,
  diff,
  editEntry,
  parse,
  parseEntries,
  TermconvError,
} from "../../mod.ts";
import {
  bytesOf,
  codes,
  inTempFolder,
  latin1,
  pathOf,
  raw,
  run,
  termconv,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { fc } from "../property/fast_check.ts";

const KEEP = { keepLayout: true, limit: Infinity };
const throughJson = (data) => JSON.parse(JSON.stringify(data));
const entriesOf = (input, from?) =>
  throughJson(parseEntries(input, { from }).entries);
const SAMPLES = [
  "sample.termcap",
  "vendor.termcap",
  "typed.termcap",
  "sample.terminfo",
  "typed.terminfo",
]
  .map((
    name,
  ) => [
    latin1(Deno.readFileSync(pathOf(`testdata/${name}`))),
    name.split(".")[1],
  ]);

function assertUnchanged(bytes, from?) {
  assertEquals(latin1(convert(bytes, { ...KEEP, from }).bytes), latin1(bytes));
  const entries = entriesOf(bytes, from);
  if (entries.length > 0) {
    assertEquals(latin1(convert(entries, KEEP).bytes), latin1(bytes));
  }
}

/** The text after an edit of its first entry. */
function edited(text, changes) {
  const [first, ...rest] = entriesOf(text);
  return convert([editEntry(first, changes), ...rest], KEEP).text;
}

/** How many lines `diff` takes out and puts in. */
async function changedLines(before, after) {
  let lines;
  await inTempFolder(async (cwd) => {
    Deno.writeFileSync(`${cwd}/a`, before);
    Deno.writeFileSync(`${cwd}/b`, after);
    lines =
      (await run("diff", ["-a", "a", "b"], { cwd })).out.match(/^[<>]/gm) ?? [];
  });
  return lines.length;
}

const SAVED_AS = [
  bytesOf,
  (text) => bytesOf(text.replaceAll("\n", "\r\n")),
  (text) => bytesOf(text.replaceAll("\n", "\r")),
  (text) => bytesOf("\xef\xbb\xbf" + text.trimEnd()),
  (text) => bytesOf(text.replaceAll("\t", "\xc2\xa0 ") + "\x1a"),
  (text) => bytesOf("\xff\xfe" + text.replace(/[^]/g, "$&\0")),
];
const damaged = fc.tuple(
  fc.constantFrom(...SAMPLES),
  fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(3),
      fc.constantFrom("", ...":,\\\n\t #=@|.\xe9\r"),
    ),
    { maxLength: 6 },
  ),
).map(([[text, from], cuts]) => [
  cuts.reduce(
    (text, [at, size, char]) =>
      text.slice(0, at % text.length) + char +
      text.slice(at % text.length + size),
    text,
  ),
  from,
]);

Deno.test("with nothing to change, any file comes back byte for byte", () => {
  fc.assert(
    fc.property(
      damaged,
      fc.constantFrom(...SAVED_AS),
      ([text, from], save) => assertUnchanged(save(text), from),
    ),
    { seed: 17, numRuns: 500 },
  );
});

Deno.test("in any file, an edit wins and changes nothing else", () => {
  fc.assert(
    fc.property(
      damaged,
      fc.constantFrom(...SAVED_AS),
      fc.nat(),
      ([text, from], save, pick) => {
        const entries = entriesOf(save(text), from);
        fc.pre(entries.length > 0);
        const changes = {
          set: { cols: 99, km: true },
          remove: ["am", "bs", "el"],
          cancel: ["bold"],
        };
        const wanted = entries.with(
          pick % entries.length,
          editEntry(entries[pick % entries.length], changes),
        );
        assertEquals(
          parse(convert(wanted, KEEP).bytes, { from }).terminals,
          parse(wanted).terminals,
        );
      },
    ),
    { seed: 17, numRuns: 500 },
  );
});

Deno.test("an edit changes only the lines of its fields", () => {
  const termcap =
    "# Mine.\nt|a test:\\\n\t:so=\\033[7m:co#0x50:\\\n\t:am:\\\n\t:\\k1=x:tc=b:li#9:\nb:li#24:\n";
  const terminfo =
    "t|a test,\r\n\tuse=b, smso=\\e[7m, cols#0x50,\r\n# Why.\r\n\tam,\r\nb, lines#24,";
  const cases = [
    [termcap, { set: { co: 132 } }, "0x50", "132"],
    [termcap, { set: { cols: 132 } }, "0x50", "132"],
    [termcap, { set: { km: true } }, ":am:", ":am:\\\n\t:km:"],
    [termcap, { remove: ["am"] }, "\t:am:\\\n", ""],
    [termcap, { cancel: ["so"] }, raw`so=\033[7m`, "so@"],
    [termcap, { description: "a: b" }, "a test", "a; b"],
    ["t:\\\n\t:am:\\\n\t:bw:\n", { remove: ["bw"] }, "\\\n\t:bw:", ""],
    [
      "t:am:bs:\n",
      { set: { cup: "\x1b[%i%p1%d;%p2%dH" } },
      "bs:",
      raw`bs:cm=\E[%i%d;%dH:`,
    ],
    [terminfo, { set: { cols: 132 } }, "0x50", "132"],
    [terminfo, { set: { bel: "," } }, "\tam,", "\tam,\r\n\tbel=\\,,"],
    [terminfo, { remove: ["cols"] }, " cols#0x50,", ""],
  ];
  for (const [text, changes, old, replacement] of cases) {
    assertEquals(edited(text, changes), text.replace(old, replacement));
  }
});

Deno.test("a value is put where it wins", () => {
  for (
    const text of [
      "t:tc=b:li#9:\nb:li#24:",
      "t:li@:li#1:",
      "t:am: li#9:",
      "t, lines#1, lines#2,",
      "t, use=b,\nb, lines#3,",
    ]
  ) {
    const result = parse(edited(text, { set: { lines: 50 } }));
    assertEquals(
      [result.terminals[0].numbers.lines, codes(result)],
      [50, []],
      text,
    );
  }
});

Deno.test("entries can be added, removed and reordered, and the file keeps its head and tail", () => {
  const [a, b, c] = entriesOf(
    "# Head.\n\n# A.\na:am:\\\n\nb: bw:\nc:km:\n# Tail.",
  );
  const added = {
    language: "termcap",
    names: ["n"],
    fields: [{ name: "co", value: 1 }],
    bases: ["a"],
    comments: "New.",
  };
  assertEquals(
    convert([c, a, added], KEEP).text,
    "# Head.\n\nc:km:\n# A.\na:am:\\\n\n# New.\nn:\\\n\t:co#1:tc=a:\n# Tail.",
  );
  assertEquals(
    convert([b, { ...c, comments: "# C.\n" }], KEEP).text,
    "# Head.\n\n\nb: bw:\n# C.\nc:km:\n# Tail.",
  );
});

Deno.test("a field that could not be read stays with its entry, or is reported", () => {
  const [entry] = entriesOf(raw`t:am:\k1=\EOP:`);
  assertEquals(entry.unreadable, [raw`\k1=\EOP`]);
  assertEquals(codes(convert(entry, { to: "termcap" })), ["syntax-error"]);
  assertEquals(convert({ ...entry, unreadable: [] }, KEEP).text, "t:am:\n");
});

Deno.test("with a limit only long entries change, and those that would lose by it", () => {
  const short = "# Short.\ns:\\\n\t:co#0x50:\n";
  const base = `base|a very long description:ho=\\033H:l1=${
    "x".repeat(20)
  }:am:\n`;
  const result = convert(`${short}${base}c:tc=base:\n`, {
    keepLayout: true,
    limit: 50,
  });
  assertEquals(
    result.text,
    `${short}# Dropped to fit in 50 bytes: l1\n${
      base.replace(/l1=x+:/, "")
    }c:l1=${"x".repeat(20)}:tc=base:\n`,
  );
  assertEquals(codes(result), ["dropped-to-fit"]);
  const hopeless = convert(base, { keepLayout: true, limit: 10 });
  assertEquals([hopeless.text, codes(hopeless)], [base, ["cannot-fit"]]);
});

Deno.test("at any limit, every entry fits or is reported, and loses only what is reported", () => {
  const termcaps = damaged.filter(([, from]) => from === "termcap");
  fc.assert(
    fc.property(
      termcaps,
      fc.integer({ min: 60, max: 400 }),
      ([text, from], limit) => {
        const { bytes, diagnostics } = convert(bytesOf(text), {
          keepLayout: true,
          limit,
          from,
        });
        const reported = (code) =>
          diagnostics.filter((one) => one.code === code);
        const long = check(bytes, { limit, from }).entries.filter(({ fits }) =>
          !fits
        );
        assert(long.length === 0 || reported("cannot-fit").length > 0);
        const [before, after] = [bytesOf(text), bytes].map((one) =>
          parse(one, { from }).terminals
        );
        const losers = reported("dropped-to-fit").map(({ entry }) => entry);
        assertEquals(
          diff(before, after).differences.filter(({ entry }) =>
            !losers.includes(entry)
          ),
          [],
        );
      },
    ),
    { seed: 17, numRuns: 300 },
  );
});

Deno.test("what would rewrite the file is refused", async () => {
  for (
    const options of [
      { to: "terminfo" },
      { resolve: true },
      { entries: ["t"] },
      { subset: "bsd" },
    ]
  ) {
    assertThrows(
      () => convert("t:am:", { ...KEEP, ...options }),
      TermconvError,
    );
  }
  assertThrows(
    () => convert(convert("t:am:", { to: "hex" }).text, KEEP),
    TermconvError,
    "source",
  );
  for (
    const flags of [["--resolve"], ["--one-line"], ["--missing-base", "omit"]]
  ) {
    const { code, err } = await termconv([
      "convert",
      "--keep-layout",
      ...flags,
    ]);
    assertEquals(code, 2);
    assertMatch(
      err,
      new RegExp(`--keep-layout and ${flags[0]} cannot go together`),
    );
  }
});

testWith(
  ["corpus"],
  "every real file comes back as it was, and one edit changes one line",
  async () => {
    for (const file of [...TERMCAP_CORPUS, TERMINFO_CORPUS]) {
      const bytes = Deno.readFileSync(file);
      assertUnchanged(bytes);
      const entries = entriesOf(bytes);
      const at = entries.findIndex(({ names }) => names.includes("vt100"));
      entries[at] = editEntry(entries[at], { set: { hz: true } });
      const lines = await changedLines(bytes, convert(entries, KEEP).bytes);
      assert(lines > 0 && lines <= 3, `${file}: ${lines}`);
    }
  },
);

testWith(
  ["corpus"],
  "fitting a real termcap in place changes few lines, and drops only what check foretold",
  async () => {
    for (const file of TERMCAP_CORPUS) {
      const before = Deno.readFileSync(file);
      const { bytes, diagnostics } = convert(before, { keepLayout: true });
      assertEquals(check(bytes).entries.filter(({ fits }) => !fits), []);
      const lines = await changedLines(before, bytes);
      console.log(
        `${file.split("/").at(-1)}: ${lines} lines taken out or put in`,
      );
      if (file.includes("freebsd")) assert(lines <= 700);
      const dropped = diagnostics.filter(({ code }) =>
        code === "dropped-to-fit"
      );
      const foretold = new Map(
        check(before).entries.map(({ name, wouldDrop }) => [name, wouldDrop]),
      );
      assertEquals(
        dropped.filter(({ entry, capability }) =>
          !foretold.get(entry).includes(capability)
        ),
        [],
      );
      const losers = new Set(dropped.map(({ entry }) => entry));
      assertEquals(
        diff(before, bytes).differences.filter(({ entry }) =>
          !losers.has(entry)
        ),
        [],
      );
    }
  },
);
