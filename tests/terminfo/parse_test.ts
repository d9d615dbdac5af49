import { assertEquals } from "@std/assert";
import { findCapabilities, parse } from "../../mod.ts";
import { codes, raw, terminal } from "../helpers.ts";

Deno.test("terminfo escapes decode to their bytes", () => {
  const cases = [
    [raw`\E\e\a\l\n\r\t\b\f\s`, "\x1b\x1b\x07\n\n\r\t\b\f "],
    [raw`\,\:\^\\^,^?^a`, ",:^\\\x0c\x7f\x01"],
    [raw`\0\000^@\1\377`, "\x80\x80\x80\x01\xff"],
    [raw`%^M%\r`, "%^M%\r"],
    ["a\n\t  b\\\nc", "abc"],
  ];
  for (const [source, value] of cases) {
    assertEquals(terminal(`t,\n\tu0=${source}, am,`).strings.u0, value, source);
  }
});

Deno.test("the last mention wins within a terminfo entry", () => {
  const { numbers, strings } = terminal(
    "t, cols#1, cols#0x50, lines#030, bel=a, bel@,",
  );
  assertEquals([numbers, strings], [{ cols: 80, lines: 24 }, { bel: null }]);
});

Deno.test("long names and AIX's names are read", () => {
  const { strings } = terminal(
    "t, cursor_up=a, ksel=b, font0=c, box1=ABCDEFGHIJK,",
  );
  assertEquals(strings, {
    cuu1: "a",
    kslt: "b",
    s0ds: "c",
    acsc: "lAqBkCxDjEmFwGuHvItJnK",
  });
});

Deno.test("a description may hold a comma", () => {
  for (const names of ["t|one, two,\n\tam,", raw`t|one\, two, am,`]) {
    const { description, booleans } = terminal(names);
    assertEquals([description, booleans], ["one, two", { am: true }]);
  }
});

Deno.test("a broken field or entry costs only itself", () => {
  const result = parse(
    "\tcols#1,\nt,\n\tcols=3, no such, lines#24,\nu,\n\tam,\n",
  );
  assertEquals(
    result.diagnostics.map(({ code, line, column }) => [code, line, column]),
    [["syntax-error", 1, 1], ["wrong-type", 3, 2], ["syntax-error", 3, 10]],
  );
  assertEquals(result.terminals.map(({ numbers }) => numbers), [
    { lines: 24 },
    {},
  ]);
});

Deno.test("a missing comma at the end of a line is reported", () => {
  for (const field of ["am", "bel=^G"]) {
    assertEquals(codes(parse(`t,\n\t${field}\n\tcols#80,\n`)), [
      "missing-separator",
    ]);
  }
});

Deno.test("the table is looked up by any of its three names", () => {
  const counts = ["boolean", "number", "string"].map((type) =>
    findCapabilities({ type }).length
  );
  assertEquals(counts, [44, 39, 414]);
  const cup = {
    terminfo: "cup",
    termcap: "cm",
    longName: "cursor_address",
    type: "string",
    parameters: 2,
  };
  for (const by of ["terminfo", "termcap", "longName"]) {
    assertEquals(findCapabilities({ [by]: cup[by] }), [cup]);
  }
  assertEquals(
    findCapabilities({ termcap: "ML" }).map(({ terminfo }) => terminfo),
    ["smgl", "smglr"],
  );
});

Deno.test("blanks at a line break inside a string are kept, and reported", () => {
  const result = parse("t,\n\tel=a \n\t  b,\n");
  assertEquals([result.terminals[0].strings.el, codes(result)], ["a b", [
    "stray-blanks",
  ]]);
});
