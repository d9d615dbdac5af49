import { assertEquals, assertStringIncludes } from "@std/assert";
import { convert, diff, expand } from "../../mod.ts";
import {
  codes,
  latin1,
  raw,
  termcapField,
  terminal,
  terminfoField,
} from "../helpers.ts";

const BOTH_WAYS = [
  [raw`\E[%i%d;%dH`, raw`\E[%i%p1%d;%p2%dH`],
  [raw`\E=%+ %+ `, raw`\E=%p1%' '%+%c%p2%' '%+%c`],
  [raw`\E&a%r%2c%3Y`, raw`\E&a%p2%02dc%p1%03dY`],
  [raw`a%.%B%.`, "a%p1%c%p2%{10}%/%{16}%*%p2%{10}%m%+%c"],
  [raw`a%D%+9%.`, "a%p1%p1%{16}%m%{2}%*%-%'9'%+%c%p2%c"],
  [raw`a%>^S\f%+@%.`, "a%?%p1%{19}%>%t%p1%{12}%+%e%p1%;%'@'%+%c%p2%c"],
  [raw`a%r%n%.%.`, "a%p2%'`'%^%c%p1%'`'%^%c"],
  [raw`a%d;%d%%`, "a%p1%d;%p2%d%%"],
  [raw`a%+\377%.`, "a%p1%{255}%+%{255}%&%c%p2%c"],
  [raw`2.5*a%d;%d`, "a%p1%d;%p2%d$<2.5*/>"],
  [raw`0*%d;%d`, "%p1%d;%p2%d"],
];

/** ncurses ignores these codes, so writing one comes with a warning. */
const warningsFor = (termcap) =>
  /%[BD>]/.test(termcap) ? ["unportable-parameters"] : [];

Deno.test("parameters are written in the other notation, both ways", () => {
  for (const [termcap, terminfo] of BOTH_WAYS) {
    assertEquals(terminfoField(`cm=${termcap}`, "cup"), [`cup=${terminfo}`]);
    assertEquals(termcapField(`cup=${terminfo}`, "cm"), [
      `cm=${termcap}`,
      ...warningsFor(termcap),
    ]);
  }
});

Deno.test("terminfo is translated by what it computes, however it is spelled", () => {
  const cases = [
    [raw`\E[%p1%{1}%+%dG`, raw`\E[%i%dG`],
    [raw`\E[%{3}%p1%+%{2}%-%Pa%ga%2.2dG`, raw`\E[%i%2G`],
    ["a%p1%p1%?%{30}%>%t%' '%+%;%'`'%+%c", "a%>^^ %+`"],
    ["a%?%p1%{5}%>%t%p1%{2}%+%c%e%p1%c%;", "a%>^E^B%."],
    ["a%p1%{1}%-%c", raw`a%+\377`],
  ];
  for (const [terminfo, termcap] of cases) {
    assertEquals(termcapField(`hpa=${terminfo}`, "ch"), [
      `ch=${termcap}`,
      ...warningsFor(termcap),
    ]);
  }
  assertEquals(termcapField("hpa=a%d", "ch"), [
    "ch=a%d",
    "malformed-parameters",
  ]);
});

Deno.test("old and GNU spellings are read", () => {
  const cases = [[raw`a%\102%.`, "a%B%."], ["a%6%.", "a%B%."], [
    raw`a%\068%.`,
    "a%D%.",
  ], ["a%02", "a%2"]];
  for (const [old, usual] of cases) {
    assertEquals(
      terminfoField(`ch=${old}`, "hpa"),
      terminfoField(`ch=${usual}`, "hpa"),
    );
  }
  assertEquals(terminfoField("pk=a%d%s", "pfkey"), ["pfkey=a%p1%d%p2%s"]);
  assertEquals(terminfoField("wi=a%d;%d;%d;%d", "wind"), [
    "wind=a%p1%d;%p2%d;%p3%d;%p4%d",
  ]);
});

Deno.test("what termcap cannot send is dropped and reported", () => {
  const strings = [
    "a%p1%da%p1%d",
    "a%p1%2d",
    "a%p1%x",
    "a%p1%{20}%+%d",
    "a%p1%p2%+%d",
    "a%p3%d",
    "a%p1%s",
    "a%gA%d",
    "a$<%p1%d>",
    "%?%p1%ta%eb%;",
    "%?%p1%{5000}%=%ta%;%p1%d",
    "a%p1%{4096}%m%d",
  ];
  for (const string of strings) {
    // Programs may pass u0 any number of arguments.
    assertEquals(termcapField(`u0=%p1%Pz${string}`, "u0"), [
      undefined,
      "untranslatable-parameters",
    ], string);
  }
});

Deno.test("% is text in a string without arguments", () => {
  assertEquals(terminfoField(raw`is=\E%d%^M%^A`, "is2"), [
    raw`is2=\E%d%\r%\001`,
  ]);
  assertEquals(termcapField(raw`rmacs=\E%%`, "ae"), [raw`ae=\E%%`]);
});

Deno.test("a string without arguments that holds terminfo's codes is reported", () => {
  assertEquals(termcapField("sgr0=a%{0}%PA", "me"), [
    "me=a%{0}%PA",
    "malformed-parameters",
  ]);
  assertEquals(termcapField("mcud=a%p1%c", "Zf"), [
    undefined,
    "untranslatable-parameters",
  ]);
});

Deno.test("a malformed termcap code is kept as text and reported", () => {
  assertEquals(terminfoField("cm=a%.%", "cup"), [
    "cup=a%p1%c%%",
    "malformed-parameters",
  ]);
});

Deno.test("termcap is written only in spellings that all libraries share", () => {
  assertEquals(termcapField(raw`kf1=\s:^?\0^\\351\^a\^`, "k1"), [
    raw`k1= \072\177\200\034\351\^a\136`,
  ]);
});

Deno.test("delays move to the other end, and a loss is reported", () => {
  assertEquals(terminfoField("ce=.1a", "el"), ["el=a$<0.1/>"]);
  assertEquals(termcapField("el=a$<5*>", "ce"), ["ce=5*a"]);
  assertEquals(termcapField("flash=a$<100/>b$<2>", "vb"), [
    "vb=102ab",
    "delay-changed",
  ]);
  assertEquals(termcapField("el=7a", "ce"), ["ce=0*7a"]);
  assertEquals(termcapField("el=.a$<5>", "ce"), ["ce=5.0.a"]);
  assertEquals(termcapField("el=7a$<5>", "ce"), ["ce=5*7a", "delay-changed"]);
  assertEquals(codes(convert("t, xon, el=a$<5>,"), true), ["delay-mandatory"]);
});

Deno.test("the leading digits of keys, labels and line-drawing pairs are text", () => {
  for (const [code, name] of [["k1", "kf1"], ["l1", "lf1"], ["ac", "acsc"]]) {
    assertEquals(terminfoField(`${code}=10ab`, name), [`${name}=10ab`]);
    assertEquals(termcapField(`${name}=10ab`, code), [
      `${code}=10ab`,
      ...code === "ac" ? [] : ["unportable-parameters"],
    ]);
  }
});

Deno.test("termcap text that looks like a terminfo delay is still sent", () => {
  assertEquals(latin1(expand(terminal("t:ce=a$<5>:"), "el")), "a$<5>");
  assertEquals(
    diff("t:ce=a$<5>:", convert(convert("t:ce=a$<5>:").text).text).differences,
    [],
  );
});

const INDEXED =
  raw`\E[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m`;

Deno.test("256 colours take the general form", () => {
  assertEquals(termcapField(`setaf=${INDEXED}`, "AF", "colors#256,"), [
    raw`AF=\E[38;5;%dm`,
    "color-generalized",
  ]);
  assertEquals(termcapField(`setaf=${INDEXED}`, "AF", "colors#8,"), [
    raw`AF=\E[3%dm`,
  ]);
});

Deno.test("other colour strings keep the first eight, with Co and pa to match", () => {
  const result = convert(raw`t, colors#16, pairs#256,
    setaf=\E[%?%p1%{8}%<%t%p1%{30}%+%e%p1%{82}%+%;%dm, setf=%?%p1%{1}%=%t4%e%p1%d%;,`);
  assertStringIncludes(result.text, ":Co#8:pa#64:");
  assertStringIncludes(result.text, raw`:AF=\E[3%dm:` + "\n");
  assertEquals(codes(result), [
    "colors-reduced",
    "colors-reduced",
    "colors-reduced",
    "untranslatable-parameters",
  ]);
});
