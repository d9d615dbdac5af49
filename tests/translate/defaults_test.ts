import { assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { convert } from "../../mod.ts";
import {
  codes,
  raw,
  termcapField,
  terminal,
  terminfoField,
} from "../helpers.ts";

function strings(fields, ...names) {
  const { strings } = terminal(`t:${fields}:`);
  return names.map((name) => strings[name]);
}

function termcap(fields) {
  return convert(`t, ${fields},`, { to: "termcap", width: Infinity }).text;
}

Deno.test("what termcap assumes is spelled out", () => {
  assertEquals(strings("co#80", "bel", "cr", "cud1", "ind", "ht", "nel"), [
    "\x07",
    "\r",
    "\n",
    "\n",
    "\t",
    "\r\n",
  ]);
  assertEquals(strings("nc:ns", "cr", "ind", "nel"), [
    undefined,
    undefined,
    undefined,
  ]);
  assertEquals(strings("xr:NL", "cr", "cud1", "nel"), [
    undefined,
    undefined,
    "\n",
  ]);
});

Deno.test("obsolete codes give their modern capabilities", () => {
  assertEquals(strings("bs:dB#2:dC#3:dN#4:dT#5", "cub1", "cr", "cud1", "ht"), [
    "\b$<2/>",
    "\r$<3/>",
    "\n$<4/>",
    "\t$<5/>",
  ]);
  assertEquals(strings("bc=a:nl=b:i2=c:rs=d", "cub1", "cud1", "is3", "rs2"), [
    ..."abcd",
  ]);
  assertEquals(
    strings(
      "ko=ho,cl,zz:ho=a:cl=5b:ma=^Kk^L ",
      "khome",
      "kclr",
      "kcuu1",
      "kcuf1",
    ),
    ["a", "b", "\v", "\f"],
  );
  assertEquals(strings("G1=a:G2=b:GH=4", "acsc"), ["kalbq4"]);
  const { numbers, booleans } = terminal("t:pt:MT:ug#1:");
  assertEquals([numbers.it, numbers.xmc, booleans.km], [8, 1, true]);
});

Deno.test("a default never replaces a value or a cancellation, even a base's", () => {
  const { strings } = terminal("t:nl=x:bs:tc=b:\nb:do=a:le@:bl@:\n");
  assertEquals([strings.cud1, strings.cub1, strings.bel], ["a", null, null]);
  assertNotMatch(convert("t:co#80:tc=nowhere:").text, /bel|cr=/);
  assertMatch(termcap("bel@, cols#80"), /:bl@:/);
});

Deno.test("vendors' codes are read only where nothing speaks against it", () => {
  assertEquals(
    strings(
      "EE=a:GS=b:HM=^C:PN=d:PS=e",
      "sgr0",
      "smacs",
      "khome",
      "mc5",
      "mc4",
    ),
    [..."ab\x03de"],
  );
  assertEquals(strings("HM=^A:kh=b", "khome", "HM"), ["b", "\x01"]);
  assertEquals(strings("PS=a:PE=b:FL=c%d", "mc4", "PS", "smln"), [
    undefined,
    "a",
    undefined,
  ]);
  assertEquals(strings("UP=a%d", "cuu", "kcuu1"), ["a%p1%d", undefined]);
});

Deno.test("an unknown code that is a terminfo name does not take its meaning", () => {
  const result = convert("t:el=a:ht:am=b:");
  const { strings, booleans } = terminal(result.text);
  assertEquals([strings.el, booleans.am, strings.TCel], [
    undefined,
    undefined,
    "a",
  ]);
  assertEquals(codes(result), [
    "wrong-language",
    "wrong-type",
    ...Array(3).fill("renamed-capability"),
  ]);
  assertMatch(
    convert(result.text, { width: Infinity }).text,
    /:ht:.*:am=b:.*el=a:/,
  );
});

Deno.test("user-defined capabilities are kept where termcap has a code for them", () => {
  const result = convert(
    raw`t, AX, U8#1, Ss=\E[%p1%d q, Smulx=a, cm=b, tc=c,`,
    { width: Infinity },
  );
  assertEquals(result.text, raw`t:AX:U8#1:Ss=\E[%d q:` + "\n");
  const dropped = result.diagnostics.filter(({ code }) =>
    code === "no-equivalent"
  );
  assertEquals(dropped.map(({ capability }) => capability), [
    "Smulx",
    "cm",
    "tc",
  ]);
  assertEquals(terminfoField(raw`Ss=\E[%d q`, "Ss"), [raw`Ss=\E[%p1%d q`]);
});

Deno.test("ML and MT find the right one of their two capabilities", () => {
  assertEquals(strings("ML=a%d;%d:MT=b", "smglr", "smgl", "smgtb"), [
    "a%p1%d;%p2%d",
    undefined,
    "b",
  ]);
  assertEquals(termcapField("smglr=b%p1%d%p2%d", "ML", "smgl=a,"), [
    "ML=a",
    "no-equivalent",
  ]);
});

Deno.test("old programs get the obsolete codes that they look for", () => {
  assertMatch(
    termcap("cub1=^H$<2>, ht=^I, is3=a, rs2=b"),
    /:bs:pt:dB#2:i2=a:i3=a:.*r2=b:rs=b:/,
  );
  assertMatch(
    termcap("cub1=a, cud1=b, ich1=c"),
    /:nc:ns:bc=a:do=b:ei=:ic=c:im=:/,
  );
});

Deno.test("me leaves the character set alone, and ic does not double im", () => {
  const me = (sgr0, rmacs) =>
    termcapField(`sgr0=${sgr0}`, "me", `rmacs=${rmacs},`);
  assertEquals(me(raw`\E[m^O$<2>`, "^O"), [
    raw`me=2\E[m`,
    "charset-reset-removed",
  ]);
  assertEquals(me(raw`\E[0;10m`, raw`\E[10m`), [
    raw`me=\E[0m`,
    "charset-reset-removed",
  ]);
  assertEquals(me(raw`\E[m\E(B`, raw`\E[m`), [raw`me=\E[m\E(B`]);
  assertEquals(termcapField("ich1=a", "ic", "smir=b, rmir=c,"), [
    undefined,
    "double-insert",
  ]);
  assertEquals(termcapField("ich1=$<2>", "ic", "smir=b, rmir=c,"), ["ic=2"]);
});
