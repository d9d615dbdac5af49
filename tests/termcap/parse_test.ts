import { assertEquals, assertStringIncludes } from "@std/assert";
import { convert, parse } from "../../mod.ts";
import { codes, raw, terminal } from "../helpers.ts";

Deno.test("termcap escapes decode to their bytes", () => {
  const cases = [
    [raw`\E\e\n\r\t\b\f\\\^x`, "\x1b\x1b\n\r\t\b\f\\^x"],
    [raw`\N\R\T\B\F\c`, "\n\r\t\b\f:"],
    [raw`^A^z^[^\^?`, "\x01\x1a\x1b\x1c\x7f"],
    [raw`\1\12\123\1234\377`, "\x01\nSS4\xff"],
    [raw`\0\000\200^@`, "\x80\x80\x80\x80"],
    [raw`a\sb\:c`, "a b:c"],
    [raw`\E[8^`, "\x1b[8^"],
  ];
  for (const [source, value] of cases) {
    assertEquals(terminal(`t:k1=${source}:co#80:`).strings.kf1, value, source);
  }
});

Deno.test("a backslash before a colon never swallows a field", () => {
  const { strings } = terminal(raw`t:nd=^\\:up=^_:ku=\E\\:am:`);
  assertEquals([strings.cuf1, strings.cuu1, strings.kcuu1], [
    "\x1c",
    "\x1f",
    "\x1b\\",
  ]);
});

Deno.test("termcap numbers are decimal, octal or hexadecimal", () => {
  assertEquals(terminal("t:co#80:li#030:it#0x10:sg#0:").numbers, {
    cols: 80,
    lines: 24,
    it: 16,
    xmc: 0,
  });
});

Deno.test("codes may hold punctuation", () => {
  const { strings } = terminal("t:k;=a:@7=b:#4=c:%1=d:*6=e:&8=f:!1=g:@8@:");
  const names = [
    "kf10",
    "kend",
    "kLFT",
    "khlp",
    "kslt",
    "kund",
    "kSAV",
    "kent",
  ];
  assertEquals(names.map((name) => strings[name]), [..."abcdefg", null]);
});

Deno.test("the first mention wins, and a cancellation hides later ones", () => {
  const { numbers, strings } = terminal("t:co#1:co#2:li@:li#3:ws=x:ws#80:");
  assertEquals(numbers, { cols: 1, lines: null, wsl: 80 });
  assertEquals(strings.ws, "x");
});

Deno.test("a broken field costs that field, and its place is given", () => {
  const result = parse({
    name: "f",
    content: "# x\nt|test:\\\n\t:am:co#x:li#24:\nu:bw:\n",
  });
  const [{ file, line, column, entry, capability, message }] = result
    .diagnostics
    .filter(({ severity }) => severity === "error");
  assertEquals([file, line, column, entry, capability], [
    "f",
    3,
    6,
    "test",
    "co",
  ]);
  assertStringIncludes(message, "not a number");
  assertEquals(result.terminals.map(({ numbers }) => numbers), [
    { lines: 24 },
    {},
  ]);
});

Deno.test("a missing backslash is named, and the rest is still read", () => {
  const result = parse("t:\\\n\t:co#80:\n\t:li#24:\nu:am:\n");
  assertEquals(codes(result), ["missing-continuation"]);
  assertEquals(
    result.diagnostics.find(({ severity }) => severity === "error").line,
    2,
  );
  assertEquals(result.terminals[0].numbers, { cols: 80, lines: 24 });
});

Deno.test("lines under a commented-out first line join no other entry", () => {
  const result = parse("t:co#80:\n#u|old:\\\n\t:li#24:\\\n\t:am:\nv:bw:\n");
  assertEquals([codes(result), result.terminals[0].numbers], [[], {
    cols: 80,
  }]);
});

Deno.test("a field that 4.4BSD does not see counts last", () => {
  const result = parse("t:\\\n\tco#1:\\\n\tli#2:tc=b:\nb:co#80:\n");
  assertEquals(result.terminals[0].numbers, { cols: 80, lines: 2 });
  assertEquals(codes(result), ["missing-separator", "missing-separator"]);
});

Deno.test("commented-out fields stay commented out, in both directions", () => {
  const terminfo =
    convert(raw`t:co#80:.so=\E[7m:..sa=%?%p1%tx%;:.no such:`).text;
  assertStringIncludes(terminfo, raw`.smso=\E[7m, .sgr=%?%p1%tx%;,`);
  assertStringIncludes(terminfo, "# .no such\n");
  assertEquals(terminal(terminfo).strings.smso, undefined);
  assertStringIncludes(
    convert(terminfo).text,
    raw`:.so=\E[7m:..sa=%?%p1%tx%;:`,
  );
});
