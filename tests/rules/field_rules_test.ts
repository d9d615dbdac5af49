import { assert, assertEquals, assertMatch } from "@std/assert";
import { loadTerminal } from "../../lib/database/mod.ts";
import {
  check,
  compile,
  convert,
  decode,
  diff,
  formatDiagnostics,
  parse,
  parseEntries,
  translate,
} from "../../mod.ts";
import { codes, inTempFolder, pathOf, raw, termconv } from "../helpers.ts";
import { fc } from "../property/fast_check.ts";

const JOBS = {
  check,
  compile,
  parse,
  parseEntries,
  toTermcap: (input) => convert(input, { to: "termcap" }),
  toTerminfo: (input) => convert(input, { to: "terminfo" }),
  diff: (input) => diff(input, "other, am,"),
};

const graveOnes = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== "note");

Deno.test("every job reports a slip once, and says what to write", () => {
  const cases = [
    ["t:co=80:", "wrong-type", "write co#80"],
    ["t:sg=#1:", "wrong-type", "write sg#1"],
    ["t, cols=80,", "wrong-type", "write cols#80"],
    ["t, am, AX=1,", "wrong-type", "write AX"],
    ["t, am, kf5^AD^M,", "missing-separator", "write kf5=^AD^M"],
    ["t, am, cols80,", "missing-separator", "write cols#80"],
    ["t:am:co80:", "missing-separator", "write co#80"],
    ["t:bw:bsam:", "missing-separator", "write bs:am"],
    [raw`t, am, clear\E[H,`, "syntax-error", raw`clear=\E[H`],
    [raw`t:am:cl\E[H:`, "syntax-error", raw`cl=\E[H`],
    [raw`t, bold=\E[1m rev=\E[7m,`, "missing-separator", "put a comma"],
    [raw`t:md=\E[1mmr=\E[7m:`, "missing-separator", "put a colon"],
    ["t:am:smcup=x:", "wrong-language", "write ti"],
    ["t:am:lines#50:", "wrong-language", "write li"],
    ["t:am:use=b:", "wrong-language", "write tc"],
    ["t, am, cl=x,", "wrong-language", "write clear"],
    ["t, am, tc=b,", "wrong-language", "write use"],
    [raw`t:cl=\E[H$<5>:`, "wrong-language", "start the string with 5"],
    [raw`t, clear=5\E[H,`, "wrong-language", "$<5>"],
    [
      raw`t, cup=\E[%i%d;%dH,`,
      "malformed-parameters",
      raw`write \E[%i%p1%d;%p2%dH`,
    ],
    [
      raw`t:cm=\E[%i%p1%d;%p2%dH:`,
      "malformed-parameters",
      raw`write \E[%i%d;%dH`,
    ],
    [raw`t, bold=\x1b[1m,`, "unportable-escape", raw`write \E`],
    [raw`t:md=\u001b[1m:`, "unportable-escape", raw`write \E`],
    [raw`t:bl=\a:`, "unportable-escape", "write ^G"],
    ["t:co#80:co#132:", "repeated-field", "this one is lost"],
    ["t, cols#80, cols#132,", "repeated-field", "the earlier one is lost"],
  ];
  for (const [source, code, remedy] of cases) {
    for (const [name, job] of Object.entries(JOBS)) {
      const found = job(source).diagnostics.filter((one) => one.code === code);
      assertEquals(
        found.map((
          { severity, message },
        ) => [severity !== "note", message.includes(remedy)]),
        [[true, true]],
        `${name} ${source}: ${found[0]?.message}`,
      );
    }
  }
});

Deno.test("what only looks like a slip is left alone", () => {
  for (
    const source of [
      raw`t, am, bold=\\x1b, bel=\a, u6=\E[%i%d;%dR, XF@, Tc, fullkbd,`,
      raw`t:co#80:co#80:is=\E=\E[m:l1=1^M:ma#2:ma=^Kk:`,
    ]
  ) assertEquals(codes(parseEntries(source)), [], source);
});

Deno.test("a field that lost its = is not installed as a flag", () => {
  const [{ bytes }] = compile("t, am, kf5^AD^M,").entries;
  assertEquals(decode(bytes).booleans, { am: true });
});

Deno.test("a field after tc= is reported only where the base defeats it", () => {
  assertEquals(codes(compile("t:tc=b:co#132:\nb:co#80:")), [
    "reference-not-last",
  ]);
  assertEquals(codes(compile("t:tc=b:li#24:co#80:\nb:co#80:")), []);
});

Deno.test("a terminal from a termcap comes with the slips of its bases", () => {
  const env = { TERMCAP: "mine:am:tc=base:\nbase:co=80:\nother:li=24:" };
  const { diagnostics } = loadTerminal("mine", { env });
  assertEquals(graveOnes({ diagnostics }).map(({ capability }) => capability), [
    "co",
  ]);
});

Deno.test("translate sees a string that is termcap already", () => {
  for (const capability of ["cm", "cup"]) {
    const result = translate(raw`\E[%i%d;%dH`, { capability, to: "termcap" });
    assertEquals(
      [result.capability, result.text, codes(result)],
      ["cm", raw`\E[%i%d;%dH`, ["malformed-parameters"]],
    );
  }
  assertEquals(
    codes(translate(raw`\x1b[1m`, { capability: "bold", to: "termcap" })),
    ["unportable-escape"],
  );
});

// Each row is one sound field, in termcap and in terminfo.
const SOUND = [
  ["co#80", "cols#80"],
  ["li#24", "lines#24"],
  ["sg#1", "xmc#1"],
  [raw`cl=\E[H\E[J`, raw`clear=\E[H\E[J`],
  [raw`cm=\E[%i%d;%dH`, raw`cup=\E[%i%p1%d;%p2%dH`],
  [raw`cs=\E[%i%d;%dr`, raw`csr=\E[%i%p1%d;%p2%dr`],
  [raw`ch=\E[%i%dG`, raw`hpa=\E[%i%p1%dG`],
  [raw`ce=\E[K`, raw`el=\E[K`],
  [raw`me=\E[m`, raw`sgr0=\E[m`],
  ["k5=^AD^M", "kf5=^AD^M"],
  [raw`ku=\EOA`, raw`kcuu1=\EOA`],
];
const SIGN = /[=#]/;
/** Each gives the fields that stand for a sound one, with the slip in the last. */
const SLIPS = [
  (own) => [own.replace(SIGN, (sign) => sign === "#" ? "=" : "#")],
  (own) => [own.replace("#", "=#")],
  (own) => [own.replace(SIGN, "")],
  (own, other) => [other.split(SIGN)[0] + own.slice(own.search(SIGN))],
  (own, other) => [own.split(SIGN)[0] + other.slice(other.search(SIGN))],
  (own) => [own.replace(raw`\E`, raw`\x1b`)],
  (own) => [own, own + "0"],
];

Deno.test("one slip in a sound entry is reported at its field by every job", () => {
  const entries = fc.shuffledSubarray(SOUND, { minLength: 1 });
  fc.assert(
    fc.property(
      entries,
      fc.nat(),
      fc.nat(1),
      fc.constantFrom(...SLIPS),
      (rows, pick, language, slip) => {
        const at = pick % rows.length;
        const slipped = slip(rows[at][language], rows[at][1 - language]);
        fc.pre(slipped.at(-1) !== rows[at][language]);
        const textOf = (fields) =>
          language
            ? `t|a test, am, bw,\n${
              fields.map((one) => `\t${one},\n`).join("")
            }`
            : `t|a test:am:bw:${
              fields.map((one) => `\\\n\t:${one}:`).join("")
            }\n`;
        const sound = rows.map((row) => row[language]);
        const place = { line: at + slipped.length + 1, column: 3 - language };
        for (const [name, job] of Object.entries(JOBS)) {
          assertEquals(graveOnes(job(textOf(sound))), [], name);
          const text = textOf(sound.toSpliced(at, 1, ...slipped));
          assert(
            graveOnes(job(text)).some(({ line, column }) =>
              line === place.line && column === place.column
            ),
            `${name} misses the slip in ${text}`,
          );
        }
      },
    ),
    { seed: 16, numRuns: 400 },
  );
});

Deno.test("convert, compile and check name the same slips in the typed samples", () =>
  inTempFolder(async (at) => {
    const expected = {
      "typed.termcap":
        "4:9 co|4:15 li24|5:3 cl|5:20 cm|6:3 md|7:3 smcup|8:19 ku|9:40 me",
      "typed.terminfo":
        "4:6 cols80|4:14 li|5:2 clear|5:20 cup|6:2 bold|6:16 rev|7:2 kf5^AD^M|8:26 kcuu1",
    };
    for (const [file, places] of Object.entries(expected)) {
      const runs = await Promise.all(
        [["convert"], ["compile", "-o", at], ["check"]].map((command) =>
          termconv([
            ...command,
            "--strict",
            "--json",
            pathOf(`testdata/${file}`),
          ])
        ),
      );
      const [first, ...others] = runs.map(({ out }) =>
        graveOnes(JSON.parse(out)).map((
          { line, column, capability, code, message },
        ) => `${line}:${column} ${capability} ${code} ${message}`)
      );
      const inAll = first.filter((one) =>
        others.every((list) => list.includes(one))
      );
      assertEquals(
        inAll.map((one) => one.split(" ", 2).join(" ")).sort(),
        places.split("|").sort(),
      );
      assertEquals(runs.map(({ code }) => code), [1, 1, 1]);
    }
  }));

Deno.test("a summary takes cycles for one kind, whatever their entries' names", () => {
  const names = [..."abcdefghijklmnopqrst"].map((letter) => `loop${letter}`);
  const text = names.map((name) => `${name}:am:tc=${name}:\n`).join("");
  const { diagnostics } = convert(text, { keepLayout: true });
  assertMatch(formatDiagnostics(diagnostics), /^.*\n +20 .*cycle +loopa.*\n$/);
});

Deno.test("a summary keeps apart a stray blank and a lost sign", () => {
  const entries = Array.from({ length: 20 }, (_, n) => `t${n}:am: bw:`);
  const { diagnostics } = convert([...entries, "lost:am:co80:"].join("\n"));
  const summary = formatDiagnostics(diagnostics);
  assertMatch(summary, / 20 .* t0 bw/);
  assertMatch(summary, / 1 .* lost co80/);
});
