import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { check, compile, convert, parse, TermconvError } from "../../mod.ts";
import { raw } from "../helpers.ts";

const TERMCAP =
  raw`vt|a base:am:bs:co#80:li#24:co=oops:ic=\E[@:im=\E[4h:ae=^O:me=\E[m^O:
broken:tc=nowhere:
`;
const TERMINFO = "vt|a base,\n\tam, Tc, cols#80, lines#24,\n";
const MINE = "mine|my terminal, cols#132, use=vt,\n";

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const oneLine = (input, options) =>
  convert(input, { width: Infinity, ...options });
const terminalIn = (text) => parse(text).terminals[0];
const filler = (count) =>
  Array.from({ length: count }, (_, at) => `z${at}=${"x".repeat(96)}:`).join(
    "",
  );

Deno.test("onto keeps the reference, in the file's language, and says nothing of that file", () => {
  for (const input of [MINE, "mine|my terminal:co#132:tc=vt:"]) {
    const [termcap, terminfo] = [TERMCAP, TERMINFO].map((onto) =>
      oneLine(input, { onto })
    );
    assertEquals(termcap.text, "mine|my terminal:co#132:tc=vt:\n");
    assertEquals(termcap.diagnostics, []);
    assertEquals(terminfo.text, "mine|my terminal,cols#132,use=vt,\n");
    assertEquals([terminfo.entryCount, terminfo.omittedCount], [1, 0]);
  }
});

Deno.test("the base of the joined file wins over an installed one", () => {
  const findBase = () => terminalIn("vt|installed, cols#132,");
  assertStringIncludes(
    oneLine(MINE, { onto: TERMCAP, findBase }).text,
    ":co#132:tc=vt:",
  );
});

Deno.test("an entry keeps its meaning where the input's base is not the file's", () => {
  const input = "vt|ours, cols#80, lines#25,\n" + MINE;
  const onto = "vt|theirs:am:co#80:li#24:\n";
  assertEquals(
    oneLine(input, { onto, entries: ["mine"] }).text,
    "mine|my terminal:co#132:li#25:am@:tc=vt:\n",
  );
  const both = convert(input, { onto });
  const mine = parse(onto + both.text).terminals.at(-1);
  assertEquals([mine.numbers.lines, !mine.booleans.am], [25, true]);
  assert(
    both.diagnostics.some(({ code, entry }) =>
      code === "duplicate-name" && entry === "vt"
    ),
  );
});

Deno.test("a base that is written on another entry hides nothing new from its heirs", () => {
  const input =
    "vt|ours, cols#80,\nmid|a part, bw, use=vt,\nmore|a part, am,\n" +
    "mine|my terminal, use=mid, use=more,\n";
  const { text } = convert(input, {
    onto: TERMINFO.replace("Tc, ", ""),
    entries: ["mid", "more", "mine"],
  });
  assertStringIncludes(text, "use=vt,");
  const { booleans, numbers } = parse(TERMINFO + text).terminals.at(-1);
  assertEquals([booleans.am, booleans.bw, numbers.cols, numbers.lines], [
    true,
    true,
    80,
    undefined,
  ]);
});

Deno.test("what changes the meaning of an inherited field is written out", () => {
  const onto = raw`vt|a base:ic=\E[@:` + "\n";
  const result = oneLine(raw`mine|my own, smir=\E[4h, rmir=\E[4l, use=vt,`, {
    onto,
  });
  assertStringIncludes(result.text, ":ic@:tc=vt:");
  assert(codesOf(result).includes("double-insert"));
});

Deno.test("an entry never names itself as its base", () => {
  for (const onto of [TERMCAP, TERMINFO]) {
    for (const base of [undefined, "vt"]) {
      const result = convert("vt|patched one, cols#132, use=vt,", {
        onto,
        base,
      });
      assert(!/(tc|use)=/.test(result.text), result.text);
      assertEquals(terminalIn(result.text).numbers.lines, 24);
      assert(codesOf(result).includes("duplicate-name"));
    }
  }
});

Deno.test("the length is judged with the joined base", () => {
  const input = `mine|my terminal, kf1=${"y".repeat(200)}, use=vt,`;
  const onto = `vt|a base:${filler(9)}\n`;
  const fitted = convert(input, { onto });
  assert(check(onto + fitted.text).ok);
  assert(codesOf(fitted).includes("base-inlined"));

  const kept = convert(input, {
    onto: `vt|a base:${filler(10)}k2=${"x".repeat(50)}:\n`,
  });
  assertStringIncludes(kept.text, ":tc=vt:");
  assertEquals(codesOf(kept), ["unportable-length"]);

  const asked = convert(
    `mine|my terminal, cols#80, kcuu1=${"y".repeat(200)},`,
    {
      onto,
      base: "vt",
    },
  );
  assertMatch(asked.text, /:co#80:[^]*:tc=vt:\n$/);
  assert(codesOf(asked).includes("unportable-length"));
});

Deno.test("on the asked base, an entry loses what is worth least", () => {
  const onto = `vt|a base:co#80:k1=${"x".repeat(900)}:\n`;
  const input = `mine|my terminal, cols#132, kf1=${"x".repeat(900)}, kf20=${
    "y".repeat(200)
  },`;
  const result = oneLine(input, { onto, base: "vt" });
  assertMatch(result.text, /^mine\|my terminal:co#132:tc=vt:$/m);
  assertEquals(result.diagnostics.map(({ capability }) => capability), [
    "kf20",
  ]);
  assert(check(onto + result.text).ok);
});

Deno.test("base writes a terminal as its difference, with the cancellations that it needs", () => {
  const mine = terminalIn("mine|my terminal, bw, cols#80, lines#50,");
  const findBase = (name) => name === "vt" ? terminalIn(TERMINFO) : undefined;
  assertEquals(
    oneLine(mine, { base: "vt", findBase }).text,
    "mine|my terminal:bw:li#50:Tc@:am@:tc=vt:\n",
  );
  const terminfo = oneLine(mine, { base: "vt", onto: TERMINFO });
  assertEquals(terminfo.text, "mine|my terminal,am@,bw,Tc@,lines#50,use=vt,\n");
  assertEquals(terminfo.diagnostics.map(({ capability }) => capability), [
    "Tc",
  ]);
});

Deno.test("a base that the output holds is the one that the others are written on", () => {
  const input = "mine|my terminal, am, cols#132,\n" + TERMINFO;
  const findBase = () => terminalIn("vt|installed, bw,");
  assertStringIncludes(
    oneLine(input, { base: "vt", findBase }).text,
    "mine|my terminal:co#132:Tc@:li@:tc=vt:\nvt|a base:am:",
  );
});

Deno.test("the output does not run on from the file's last line", () => {
  for (const onto of ["vt:li#24:", "vt:li#24:\\\n", "vt:li#24:\\"]) {
    const { terminals } = parse(onto + convert(MINE, { onto }).text);
    assertEquals(terminals.map(({ numbers }) => numbers.cols), [
      undefined,
      132,
    ]);
  }
});

Deno.test("a file that cannot be joined, and a base that cannot be used, are refused", () => {
  const cases = [
    [
      { onto: { name: "notes", content: "hello there\n" } },
      "notes: this is not",
    ],
    [
      { onto: compile(TERMINFO).entries[0].bytes },
      "only termcap and terminfo source",
    ],
    [{ onto: TERMCAP, to: "terminfo" }, "it is termcap"],
    [{ onto: 7 }, "onto must be"],
    [{ onto: TERMCAP, base: "brokn" }, "did you mean broken"],
    [{ onto: TERMCAP, base: "broken" }, "its own bases"],
    [{ base: "" }, "is not found"],
    [{ base: "vt", resolve: true }, "cannot go together"],
    [{ onto: TERMINFO, to: "hex" }, "cannot go together"],
    [{ onto: TERMINFO, keepLayout: true }, "cannot go together"],
  ];
  for (const [options, message] of cases) {
    assertThrows(() => convert(MINE, options), TermconvError, message);
  }
});

Deno.test("onto warns where a dropped code told what the base's code means", () => {
  const onto = raw`vt|a base:co#80:PU=\E[I:` + "\n";
  const mine = raw`mine|my terminal:PD=\E[G:tc=vt:`;
  const misread = (options) =>
    oneLine(mine, { onto, ...options }).diagnostics
      .filter(({ kind }) => kind === "companion-dropped")
      .map(({ capability }) => capability);
  assertEquals(misread({ subset: "bsd" }), ["PU"]);
  assertEquals(misread({}), []);
});

Deno.test("an only entry cannot be written as a difference from itself", () => {
  for (const to of ["termcap", "terminfo"]) {
    const { diagnostics } = convert("t|a test, am,", { to, base: "t" });
    assertEquals(
      diagnostics.filter(({ severity }) => severity === "warning").map((
        { kind },
      ) => kind),
      ["asked-base"],
    );
  }
});
