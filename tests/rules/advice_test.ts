import { assert, assertMatch } from "@std/assert";
import { check } from "../../mod.ts";
import { raw } from "../helpers.ts";

const adviceOn = (name, text) =>
  check(text).diagnostics.filter(({ capability }) => capability === name)
    .map(({ message }) => message);

Deno.test("a value that is another capability's gets that name, if the entry lacks it", () => {
  const cases = [
    ["af", raw`af=\E[3%dm`, "AF"],
    ["ab", raw`ab=5\E[4%dm`, "AB"],
    ["do", raw`do=^J:do=\E[%dB`, "DO"],
    ["do", raw`do=\E[%dB:do=^J`, "DO"],
    ["up", raw`up=\E[%dk`, "UP"],
    ["ND", raw`ND=\E[%dC`, "RI"],
    ["nd", raw`nd=\E[%dC`, "RI"],
    ["ri", raw`ri=\E[%dC`, "RI"],
    ["ce", raw`ce=\E[K:ce=\E[J`, "cd"],
    ["ce", raw`ce=\E[J:up=\E[A`, "cd"],
    ["AL", raw`AL=\E[L`, "al"],
  ];
  for (const [name, fields, meant] of cases) {
    const advice = adviceOn(name, `t|a test:${fields}:`);
    assert(advice.length > 0, fields);
    for (const one of advice) assert(one.endsWith(`write ${meant}`), one);
    const beside = adviceOn(name, `t|a test:${fields}:tc=b:\nb:${meant}=x:`);
    for (const one of beside) assert(!one.includes(`write ${meant}`), one);
  }
  assertMatch(
    adviceOn("cuf1", raw`t|a test, cuf1=\E[%p1%dC,`)[0],
    /write cuf$/,
  );
  assertMatch(
    adviceOn("setfrgb", raw`t|a test, setfrgb=\Ex%p1%d%p2%d%p3%d,`)[0],
    /did you mean setrgbf\?/,
  );
});

Deno.test("on any terminal, a count of arguments tells one step from many", () => {
  assertMatch(adviceOn("do", raw`t:do=\E&a+%dR:`)[0], /did you mean DO,/);
  assertMatch(adviceOn("DO", raw`t:DO=\EB:`)[0], /did you mean do,/);
});

Deno.test("a lacking capability that is only commented out is pointed to", () => {
  const color = raw`Co#8:pa#64:op=\E[m:`;
  const hidden = raw`..AF=\E[3%p1%dm:`;
  const hint = /AF is there, but a dot comments it out/;
  assertMatch(adviceOn("Co", `t:${color}${hidden}`)[0], hint);
  assertMatch(adviceOn("AB", raw`t:${color}${hidden}AB=\E[4%dm:`)[0], hint);
  assertMatch(adviceOn("Co", `t:${color}tc=a+b:\na+b:${hidden}`)[0], hint);
  assert(!hint.test(adviceOn("Co", `t:${color}`)[0]));
});

Deno.test("two slips of termcap's punctuation say what to write", () => {
  assertMatch(adviceOn("co", "t:co#128#li#32:")[0], /co#128:li#32/);
  assertMatch(adviceOn("nd", raw`t:nd=^\\:up=^K:`)[0], /write "nd=\\034:"/);
});
