import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { check, compile, convert, fix } from "../../mod.ts";
import { codes, inTempFolder, raw, seeded, termconv } from "../helpers.ts";
import { TERMCAP_CORPUS, testWith } from "../oracle/needs.ts";

const LIMIT = 80;
const long = (size) => `is=${"x".repeat(size)}`;
const countOf = ({ account }, wanted) =>
  account.rows.find(({ topic }) => topic === wanted)?.count ?? 0;

/** What fails against a baseline: `entry code` for each warning or error, and the long entries. */
function news(now, old) {
  const { diagnostics, entries } = check(now.join("\n"), {
    baseline: old.join("\n"),
    limit: LIMIT,
  });
  return [
    ...diagnostics.filter(({ severity }) => severity !== "note").map((
      { entry, code },
    ) => `${entry} ${code}`),
    ...entries.filter(({ fits, excused }) => !fits && !excused).map((
      { name },
    ) => `${name} long`),
  ];
}

const OLD = [
  "one|first:co=80:",
  `two|second:${long(90)}:`,
  raw`three|third:\k6=a:`,
  "twin|a:am:",
  "other|twin|b:bw:",
];

Deno.test("only what the baseline lacks is reported, and the rest is counted", () => {
  assertEquals(news(OLD, OLD), []);
  assertEquals(news(OLD.toReversed(), OLD), []);
  assertEquals(news([...OLD, "four|fourth:co=132:"], OLD), ["four wrong-type"]);
  assertEquals(news(OLD.with(0, "one|first:li=24:"), OLD), ["one wrong-type"]);
  assertEquals(news(OLD.with(2, raw`three|third:\k7=a:`), OLD), [
    "three syntax-error",
  ]);
  assertEquals(news(OLD.with(0, "uno|one|first, renamed:am:co=80:"), OLD), []);
  const result = check(OLD.slice(1).join("\n"), {
    baseline: OLD.join("\n"),
    limit: LIMIT,
  });
  assertEquals([result.ok, countOf(result, "known"), countOf(result, "gone")], [
    true,
    3,
    1,
  ]);
});

Deno.test("a base that is mistyped anew is new", () => {
  assertEquals(news(["a|a b:tc=typo:"], ["a|a b:tc=gone:"]), [
    "a missing-base",
  ]);
});

Deno.test("a check of one entry says that a second has its name", () => {
  for (
    const input of [
      "foot|a t:co#1:\nx1|foot|b t:co#2:\nz|c t:am:\n",
      "foot|a t, am,\nfoot|b t, bw,\nz|c t, am,\n",
    ]
  ) {
    assertEquals([
      codes(check(input, { entries: ["foot"] })),
      codes(check(input, { entries: ["z"] })),
    ], [["duplicate-name"], []]);
  }
  assertEquals(
    codes(check("t|a t, am, box1=abcdefghijk,\n", { entries: ["t"] })),
    [],
  );
});

Deno.test("an account counts what was silenced", () => {
  const entry = "t|a test, Smulx=a,\n";
  for (
    const result of [
      convert(entry, { ignore: ["no-equivalent"] }),
      convert(`# termconv-ignore no-equivalent\n${entry}`),
    ]
  ) {
    assertEquals([countOf(result, "lost"), countOf(result, "accepted")], [
      0,
      1,
    ]);
  }
});

Deno.test("a long entry fails if it is new or grew, and not if it shrank", () => {
  const sized = (size) => OLD.with(1, `two|second:${long(size)}:`);
  assertEquals([
    news(sized(91), OLD),
    news(sized(89), OLD),
    news(OLD, sized(9)),
  ], [["two long"], [], ["two long"]]);
});

Deno.test("the account says by how much a long entry grew", () => {
  const { account } = check(`big:${long(93)}:`, {
    baseline: `big:${long(90)}:`,
    limit: LIMIT,
  });
  assertEquals(account.rows[0].examples, ["big (grew by 3)"]);
});

Deno.test("a mistake in a base is new once, and a new heir of an old one is not", () => {
  const heirs = ["kid|child:tc=top:", "tot|grandchild:tc=kid:"];
  const sound = ["top|base:am:", ...heirs];
  for (
    const [field, found] of [
      ["co=80", "wrong-type"],
      ["ch=%>ab%d", "unportable-parameters"],
      ["tc=gone", "missing-base"],
      [long(90), "long"],
    ]
  ) {
    const base = `top|base:am:${field}:`;
    assertEquals(news([base, ...heirs], sound), [`top ${found}`]);
    if (found !== "long") assertEquals(news([base, ...heirs], [base]), []);
  }
});

testWith(
  ["corpus"],
  "a real file in a shuffled order has nothing new, until a mistake is added",
  () => {
    const { below } = seeded(38);
    const baseline = Deno.readTextFileSync(
      TERMCAP_CORPUS.find((path) => path.includes("freebsd")),
    );
    const blocks = baseline.split(/(?<=[^\\]\n)(?<!^#.*\n)(?=\S)/m);
    assert(blocks.length > 700);
    const shuffled = blocks.map((text) => [below(1e9), text]).sort(([a], [b]) =>
      a - b
    ).map(([, text]) => text).join("");
    const result = check(`${shuffled}mine|my own:co=132:\n`, { baseline });
    assertEquals([result.ok, codes(result), countOf(result, "gone")], [true, [
      "wrong-type",
    ], 0]);
  },
);

Deno.test("the command reads a baseline from a pipe, and refuses one that it cannot read", () =>
  inTempFolder(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/F`, "one|first:co=80:\n");
    const status = async (input, old = "-", file = "F") =>
      (await termconv(["check", "--strict", file, "--baseline", old], {
        cwd,
        input,
      })).code;
    assertEquals(
      [
        await status("one|first:co=80:\n"),
        await status("one|first:am:\n"),
        await status("\0\0"),
        await status("", "absent"),
        await status("", "-", "-"),
      ],
      [0, 1, 2, 2, 2],
    );
    assertThrows(
      () => check("t:am:", { baseline: new Uint8Array(9) }),
      Error,
      "baseline cannot be read",
    );
  }));

const keys = (comment, more = "") =>
  `${comment}\nt|a test, kbs=^H, kdch1=^H,${more}\n`;
const shown = ({ diagnostics }) =>
  diagnostics.filter((one) => one.severity !== "note" || one.likelyMistake).map(
    ({ code }) => code,
  );

Deno.test("a comment silences its code in its entry, for the capabilities that it names", () => {
  const both = "# termconv-ignore key-conflict kbs kdch1 -- one key does both";
  const clash = raw` kf3=\EOR, kf4=\EOR,`;
  assertEquals(shown(check(keys(both))), []);
  assertEquals(shown(check(keys("#termconv-ignore key-conflict kbs"))), []);
  assertEquals(shown(check(keys("# termconv-ignore key-conflict", clash))), []);
  assertEquals(shown(check(keys(both, clash))), ["key-conflict"]);
  assertEquals(shown(check(keys(both, " kf1=^H,"))), ["key-conflict"]);
  assertEquals(
    shown(check(keys(both) + "u|another one, kbs=^H, kdch1=^H,\n")),
    [
      "key-conflict",
    ],
  );
  // The comment goes into the termcap with its entry, and holds there.
  assertEquals(shown(check(convert(keys(both)).text)), []);
});

Deno.test("a comment holds in every job, and fix leaves its field alone", () => {
  const input = "# termconv-ignore wrong-type co\nt|a test:co=80:li=24:\n";
  for (const job of [check, convert, compile]) {
    const found = job(input).diagnostics.filter(({ code }) =>
      code === "wrong-type"
    );
    assertEquals(found.map(({ capability }) => capability), ["li"], job.name);
  }
  assertEquals(fix(input).text, input.replace("li=", "li#"));
  assertEquals(
    codes(convert("# termconv-ignore no-equivalent\nt|a test, Smulx=a,\n")),
    [],
  );
});

Deno.test("a comment of no use is a note at its line, and no error is silenced", () => {
  for (
    const [comment, fields, message, left] of [
      ["wrong-typ", "am", /did you mean wrong-type/, []],
      ["wrong-type", "am", /silences nothing/, []],
      ["wrong-type co li", "co=80", /no wrong-type for li/, []],
      ["", "am", /needs the code/, []],
      ["syntax-error", "co#x", /cannot silence an error/, ["syntax-error"]],
    ]
  ) {
    const result = check(
      `a:am:\n# termconv-ignore ${comment}\n# More.\nt|a test:${fields}:\n`,
    );
    const [note] = result.diagnostics;
    assertEquals([note.code, note.severity, note.line, codes(result)], [
      "unused-ignore",
      "note",
      2,
      left,
    ]);
    assertMatch(note.message, message);
  }
  // Only convert can tell whether it loses anything.
  assertEquals(
    check("# termconv-ignore dropped-to-fit\nt|a test, am,\n").diagnostics,
    [],
  );
});

Deno.test("a comment accepts an entry that is long on purpose, and --ignore does not", () => {
  const entry = `t|a test:${long(1100)}:\n`;
  const accepted =
    `# termconv-ignore unportable-length -- only ncurses reads it\n${entry}`;
  const { ok, entries: [{ fits, excused }], diagnostics } = check(accepted);
  assertEquals([ok, fits, excused, diagnostics], [true, false, true, []]);
  assertEquals([
    fix(accepted).diagnostics,
    check(accepted, { lengthsOnly: true }).ok,
  ], [[], true]);
  assertEquals(check(entry, { ignore: ["unportable-length"] }).ok, false);
});
