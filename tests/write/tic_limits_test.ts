import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { baseFinder } from "../../lib/database/mod.ts";
import { compile, convert, decode, parse } from "../../mod.ts";
import { codes, terminal } from "../helpers.ts";

const namesIn = (text) => parse(text).terminals.map(({ names }) => names[0]);

Deno.test("omit turns an entry without its base, and those on it, into comments", () => {
  const source = "odd:tc=gone:\nodder:am:tc=odd:\nkid:am:tc=par:\npar:co#80:\n";
  assertEquals(convert(source).missingBases, ["gone"]);
  for (const to of ["terminfo", "termcap"]) {
    const result = convert(source, { to, missingBase: "omit" });
    assertEquals(namesIn(result.text), ["kid", "par"]);
    assertEquals(
      [result.entryCount, result.omittedCount, result.missingBases],
      [2, 2, []],
    );
    assertEquals(codes(result), ["missing-base", "missing-base"]);
    assertMatch(result.text, /^#.*(use|tc)=gone/m);
    assertMatch(result.text, /^\t.*(use|tc)=par/m);
  }
});

Deno.test("no use= names a base that only termconv can find", () => {
  const findBase = baseFinder({
    env: {},
    systemFolders: [],
    systemTermcaps: [],
  });
  const { text } = convert("t:co#132:tc=vt100:", { findBase });
  assertNotMatch(text, /use=/);
  assertEquals(terminal(text).numbers.lines, 24);
});

Deno.test("a description is never another entry's name", () => {
  const source = "base|base terminal, am,\nmid|middle terminal, use=base,\n" +
    "top|base\n\tbel=^G, use=mid,\n";
  assertMatch(
    convert(source, { to: "terminfo" }).text,
    /^top\|base terminal,$/m,
  );
});

Deno.test("a flag with a well-known string's name does not hide the string", () => {
  const source = "kid, Ss, use=par,\npar, Ss=a,\n";
  const result = compile(source);
  const { booleans, strings } = decode(result.entries[0].bytes);
  assertEquals([booleans, strings, codes(result)], [{}, { Ss: "a" }, [
    "wrong-type",
  ]]);
  assertEquals(terminal(convert(source, { to: "terminfo" }).text).booleans, {});
});

Deno.test("names and description are cut to what ncurses can load", () => {
  const described = compile(`t|u|${"long words ".repeat(60)}:am:`);
  const { names, description } = decode(described.entries[0].bytes);
  assertEquals([names, codes(described)], [["t", "u"], ["text-changed"]]);
  assert(description.length > 490 && description.length <= 508);
  const many = Array.from({ length: 200 }, (_, at) => `name${at}`);
  const named = compile(`${many.join("|")}:am:`);
  assertEquals([named.entries[0].names, codes(named)], [many.slice(0, 73), [
    "invalid-name",
  ]]);
});

Deno.test("an entry with more bases than tic follows is written in full", () => {
  const bases = Array.from({ length: 33 }, (_, at) => `b${at}`);
  const source = `t, ${bases.map((name) => `use=${name},`).join("")}\n` +
    bases.map((name) => `${name}, X${name},\n`).join("");
  assertNotMatch(convert(source, { to: "terminfo" }).text, /use=/);
});

Deno.test("legacy masks ncv, whose bits a cap would all set", () => {
  const result = compile("t, ncv#32770, colors#65536,", { legacy: true });
  assertEquals(decode(result.entries[0].bytes).numbers, {
    colors: 32767,
    ncv: 2,
  });
  assertEquals(codes(result), ["number-capped", "number-capped"]);
});
