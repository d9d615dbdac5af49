import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
} from "@std/assert";
import { compile, convert, decode, diff, parse } from "../../mod.ts";
import { codes, SAMPLE_TERMCAP, terminal } from "../helpers.ts";

const oneLine = (input, options = {}) =>
  convert(input, { width: Infinity, ...options }).text;

Deno.test("tc= splices its base in where it stands", () => {
  const source =
    "t:co#1:tc=a:li#1:it#1:tc=b:\na:co#2:li#2:sg@:\nb:it#3:sg#3:vt#3:\n";
  const expected = { cols: 1, lines: 2, it: 1, vt: 3 };
  for (
    const input of [source, oneLine(source), oneLine(source, { to: "termcap" })]
  ) {
    const { xmc, ...numbers } = terminal(input).numbers;
    assertEquals([numbers, xmc ?? null], [expected, null]);
  }
  assertMatch(oneLine(source), /use=a,use=b,/);
});

Deno.test("own fields beat use=, the earlier base wins, and its cancellation hides", () => {
  const source =
    "t, use=a, cols#1, use=b,\na, cols#2, lines#2, it@, Xx@,\nb, lines#3, it#3, vt#3, Xx#3,\n";
  assertEquals(terminal(source).numbers, { cols: 1, lines: 2, vt: 3 });
  const [first] = oneLine(source).split("\n");
  assertMatch(first, /^(?:(?!tc=).)*:tc=\w:$/);
  assertEquals(diff(source, oneLine(source)).differences, []);
});

Deno.test("a dropped capability does not show through from the base", () => {
  const text = oneLine("t, hpa=a%p1%x, use=b,\nb, hpa=b%p1%d, cols#80,\n");
  assertMatch(text, /^t:ch@:tc=b:/);
});

Deno.test("cancelling one type of a code keeps the other", () => {
  assertMatch(
    oneLine("t, OTma@, use=b,\nb, ma#1, OTma=ab,\n"),
    /^t:ma#1:ma@:tc=b:/,
  );
});

Deno.test("resolve expands references, across files and languages", () => {
  const files = [
    "t:co#132:tc=b:",
    "b, lines#24, sgr=%?%p1%ta%;, use=c,",
    "c:am:",
  ];
  const text = oneLine(files, { to: "terminfo", resolve: true });
  assertNotMatch(text, /use=/);
  const { booleans, numbers, strings } = terminal(text);
  assertEquals([booleans, numbers, strings.sgr], [{ am: true }, {
    cols: 132,
    lines: 24,
  }, "%?%p1%ta%;"]);
});

Deno.test("a cycle is named with its chain, and costs only its entries", () => {
  const result = convert(
    "a:tc=b:\nb:tc=c:\nc:tc=a:\nd:tc=a:\nself:tc=self:\nfine:am:\n",
  );
  const chains = result.diagnostics.filter(({ code }) =>
    code === "circular-base"
  )
    .map(({ message }) => message.split(": ")[1]);
  assertEquals(chains, [
    "a -> b -> c -> a",
    "b -> c -> a -> b",
    "c -> a -> b -> c",
    "d -> a -> b -> c -> a",
    "self -> self",
  ]);
  assertEquals(result.entryCount, 1);
});

Deno.test("a missing base stays a reference, and is an error when resolving", () => {
  const source = "a, cols#1, use=b,\nb, am, smul@, use=gone,\n";
  const kept = convert(source, { width: Infinity });
  assertEquals(kept.text, "a:co#1:tc=b:\nb:am:us@:tc=gone:\n");
  assertEquals(kept.diagnostics.map(({ severity }) => severity), [
    "warning",
    "warning",
  ]);
  assertStringIncludes(kept.diagnostics[0].message, "a -> b -> gone");
  assertMatch(oneLine(kept.text), /smul@,use=gone,/);
  const resolved = convert(source, { resolve: true });
  assertEquals([resolved.text, resolved.diagnostics[0].severity], [
    "",
    "error",
  ]);
});

Deno.test("a duplicate that cannot be resolved does not take the file down", () => {
  assertMatch(
    oneLine("vt1:am:\nvt1|other:tc=gone:\n"),
    /\nother,\.use=gone,\n/,
  );
});

Deno.test("findBase supplies a base, also for an entry that extends its namesake", () => {
  const findBase = (name) =>
    name === "b" ? terminal("b, cols#80, sgr=%?%p1%ta%;,") : undefined;
  assertEquals(
    oneLine("t:co#80:am:tc=b:", { findBase }),
    "t,am,cols#80,use=b,\n",
  );
  assertEquals(oneLine("b, am, use=b,", { findBase }), "b:am:co#80:\n");
});

Deno.test("a selected entry stands alone, and others' faults are not its own", () => {
  const result = convert("t:am:tc=b:\nb:co#80:\nu:co#x:\n", {
    entries: ["t", "no"],
    to: "termcap",
    width: Infinity,
  });
  assertEquals([result.text, codes(result)], ["t:am:co#80:\n", [
    "entry-not-found",
  ]]);
});

Deno.test("every name still finds the entry that it found", () => {
  const found = (input) =>
    compile(input).entries.map((
      { names, bytes },
    ) => [names, decode(bytes).numbers.cols]);
  const termcap = "du|dialup:co#1:\nx|dialup|a/b|one, two:co#2:\n";
  assertEquals(found(oneLine(termcap)), [[["du", "dialup"], 1], [["x"], 2]]);
  const terminfo = "a|same|b, cols#1,\nb|same|x: y, cols#2,\n";
  assertEquals(found(oneLine(terminfo)), [[["a"], 1], [["b", "same"], 2]]);
});

Deno.test("names are only names", () => {
  const source =
    "__proto__|constructor|x y:__proto__#1:\nt:tc=__proto__:\n../x:am:\nu|\x1b[2J|a\x1b]b:am:\n";
  const result = convert("#\x1b[2J\n" + source, { from: "termcap" });
  assertEquals(Object.entries(terminal(result.text, "t").numbers), [[
    "TC__proto__",
    1,
  ]]);
  assertEquals(parse(result.text).terminals.map(({ names }) => names[0]), [
    "constructor",
    "t",
    "x-renamed",
    "u",
  ]);
  assert(
    !(result.text + JSON.stringify(result.diagnostics)).match(/\x1b|\\u001b/),
  );
});

Deno.test("comments and order survive, and reformatting changes nothing else", () => {
  const source = Deno.readTextFileSync(SAMPLE_TERMCAP);
  const outline = (text) =>
    text.match(/^(#.*|\w[\w-]*|)(?=[|:,]|$)/gm).filter(Boolean);
  const terminfo = convert(source).text;
  assertEquals(outline(terminfo), outline(source));
  assertEquals(convert(terminfo, { to: "terminfo" }).text, terminfo);
  const reformatted = convert(source, { to: "termcap" });
  assertEquals(reformatted.diagnostics, []);
  for (const text of [terminfo, reformatted.text, convert(terminfo).text]) {
    assertEquals(diff(source, text).differences, []);
  }
});
