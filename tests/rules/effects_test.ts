import { assertEquals, assertMatch } from "@std/assert";
import { check } from "../../mod.ts";
import { raw } from "../helpers.ts";

const BASE = raw`b|a base, am, cols#80, lines#24, el=\E[K, ed=\E[J, cuu1=\E[A,
	cuf1=\E[C, il1=\E[L, dl1=\E[M, sgr0=\E[m, smul=\E[4m, rmul=\E[24m,`;
const COLOR = raw`pairs#64, op=\E[39;49m, setab=\E[48;5;%p1%dm,`;

const found = (fields) =>
  check(`t|a test,\n\t${fields}, use=b,\n${BASE}\n`, { limit: Infinity })
    .diagnostics;
const rank = ({ likelyMistake, severity }) =>
  likelyMistake ? "guess" : severity;
const said = (fields) =>
  found(fields).map((one) => `${rank(one)} ${one.capability}`);
const lines = (text) => text.trim().split(/\n\s*/);

Deno.test("any spelling of the right effect is right", () => {
  for (
    const fields of lines(raw`
      home=\E[;1H
      home=\E[1f
      home=\E[d\r
      home=\233H
      cub1=\E[1j
      cub1=\E[0D
      cuu1=\E[2A\E[B
      cud=\E[%p1%de
      hpa=\r\E[%p1%da
      hpa=\E[G\E[%p1%dC
      vpa=\E[H\E[%p1%dB
      cup=\E[%i%p1%dd\E[%p2%dG
      cup=\E[H\E[%p1%dB\E[%p2%dC
      nel=\E[B\E[G
      clear=\E[24;80H\E[1J\E[H
      clear=\E[255;255H\E[A\E[1J\E[H
      clear=\E[1J\E[J\E[H
      clear=\E[1;1f\E[0J
      el=\E[0K
      dch1=\E[01P
      ech=\E[%p1%dP\E[%p1%d@
      smul=\E[4:1m, rmul=\E[4:0m
      smul=\E[4:1m, sgr=\E[0%?%p2%t;4%;m
      bold=\E[0;1m
      clear=\E^L
      tsl=\E]0;, fsl=^G, Swd=\E]7;
      dsl=\E]2;\342\200\234caf\303\251\342\200\235^G
      dsl=\E]2;\342\234\223\E\\
      is2=\E[H\E[JWelcome to ACME 2.1\r\n\E[m
      Sync=\E[?2026%?%p1%{1}%-%tl%eh%;
      Sync=\EP=%p1%ds\E\\
      ll=\E[24;1H
      ll=\E[99H
      hs, TS=\E]2;, fsl=^G
      flash=\E[?5h$<100/>\E[?5l
      kcuu1=\E[A, kcud1=\E[B, kcuf1=\E[C, kcub1=^H
      setrgbf=\E[38:2::%p1%d:%p2%d:%p3%dm, setrgbb=\E[48;2;%p1%d;%p2%d;%p3%dm
    `)
  ) assertEquals(said(fields), [], fields);
});

Deno.test("another effect is a likely mistake, however it is spelled", () => {
  for (
    const fields of lines(raw`
      home=\E[2f
      cub1=\E[1a
      hpa=\E[%p1%da
      cup=\E[%i%p2%dd\E[%p1%dG
      clear=\E[12;40H\E[1J\E[H
      clear=\E[J\E[H
      smul=\E[4:0m
      rmul=\E[4:1m
      smul=\E[5m
      smul=\E[44m
      Swd=\E]7;
      is2=\E[H\E[JE[m
      sgr0=\E(BE[m
      sgr0=\E((B\E[m
      Sync=\E[?2026%?%p1%{1}%-%th%el%;
      Sync=\E[?2026%?%p1%th%el%;
      ll=\E[25;1H
      ll=\EY8\s, cup=\EY%p1%{32}%+%c%p2%{32}%+%c
      hs
      cnorm=\E[?25l
      ech=\E[%p1%d@
      op=\E[39;94m
      sgr0=\E[m\E(B<2>
      flash=\E[?5h\E[?5l
      acsc=qqI#
      kcuf1=\EOC, kcuu1=\E[A, kcud1=\E[B, kcub1=\E[D
      setfrgb=\E[38;2;%p1%d;%p2%d;%p3%dm
      smacs=^^N, rmacs=^O, sgr0=\E[m^O, sgr=\E[0%?%p2%t;4%;m%?%p9%t^N%e^O%;
      sgr=%?%p2%t\E[4m%;
      sgr0=\E[m, smacs=^N, rmacs=^O, sgr=\E[0%?%p2%t;4%;m%?%p9%t^N%e^O%;
    `)
  ) assertEquals(said(fields), [`guess ${/\w+/.exec(fields)}`], fields);
});

Deno.test("a building block may leave a string open for another's fsl", () => {
  const block = raw`a+cwd|a block, el=\E[K, Swd=\E]7;,`;
  assertEquals(check(block).diagnostics, []);
});

Deno.test("a palette cannot have millions of colours", () => {
  const colors = (count, setaf) =>
    said(raw`colors#${count}, ${COLOR} setaf=\E[38;${setaf}m`)
      .filter((one) => !one.endsWith("setab"));
  assertEquals(colors("0x1000000", "5;%p1%d"), ["guess colors"]);
  assertEquals(colors("256", "5;%p1%d"), []);
  assertEquals(colors("0x1000000", "2;0;0;%p1%{255}%&%d"), []);
});

Deno.test("a vendor's own number is no slip if the entry agrees with itself", () => {
  const sgr = (code) => raw`sgr=\E[0%?%p2%t;4%;%?%p7%t;${code}%;m`;
  const cases = [
    [raw`invis=\E[9m, ${sgr(9)}`, []],
    [raw`invis=\E[9m, ${sgr(8)}`, ["guess invis", "warning sgr"]],
    [raw`invis=\E[9m`, ["note invis"]],
    [raw`civis=\E[5h, cnorm=\E[5l`, []],
    [raw`civis=\E[25l, cnorm=\E[25h`, ["guess civis", "guess cnorm"]],
    [raw`smir=\E[4l, rmir=\E[4h`, ["guess rmir", "guess smir"]],
    [raw`dch=\E[%p1%dX, dch1=\E[X`, []],
    [raw`dch=\E[%p1%dP, dch1=\E[X`, ["guess dch1"]],
    [raw`home=\E[2H, cup=\E[%i%p1%{1}%+%d;%p2%dH`, []],
    [raw`home=\E[2H, cup=\E[%i%p1%d;%p2%dH`, ["guess home"]],
  ];
  for (const [fields, expected] of cases) {
    assertEquals(said(fields).sort(), expected, fields);
  }
});

Deno.test("a note says in words what most terminals do", () => {
  assertEquals(
    found(raw`invis=\E[9m`)[0].message,
    raw`it sends \E[9m; most terminals hide text with \E[8m`,
  );
  assertMatch(found(raw`cup=\E[%p1%d;%p2%dH`)[0].message, /is %i missing\?$/);
});
