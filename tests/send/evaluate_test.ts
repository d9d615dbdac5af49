import { assertEquals, assertThrows } from "@std/assert";
import { evaluate, expand, TermconvError } from "../../mod.ts";
import { latin1, raw, terminal } from "../helpers.ts";

Deno.test("terminfo's % codes compute what tparm does", () => {
  const cases = [
    ["%i%i%p1%d;%p2%d;%p3%d", [1, 2, 3], "2;3;3"],
    ["%p1%3d|%p1%03d|%p1%:-3d|%p1%.2d|%p1%:+d", [7], "  7|007|7  |07|+7"],
    ["%p1%x %p1%#X %p1%#o %p1%4.3x", [255], "ff 0XFF 0377  0ff"],
    ["%p1%c%p2%c%'A'%c", [0, 66], "\x80BA"],
    ["%p1%s%p1%l%d%p1%.1s", ["é"], "\xc3\xa92\xc3"],
    ["%p1%p2%-%d %p1%p2%/%d %p1%p2%m%d %p1%{0}%/%d", [7, 2], "5 3 1 0"],
    ["%p1%p2%&%d%p1%p2%|%d%p1%p2%^%d%p1%~%d%p1%!%d", [6, 3], "275-70"],
    ["%p1%p2%A%d%p1%p2%O%d%p1%p2%>%d%p1%p2%=%d", [1, 0], "0110"],
    ["%?%p1%{1}%=%ta%e%p1%{2}%=%t%?%p2%tb%ec%;%ed%;!", [2, 0], "c!"],
    ["%p1%Pa%ga%ga%*%d%%$<5>", [4], "16%"],
    ["%d;%d", [4, 5], "4;5"],
  ];
  for (const [text, args, expected] of cases) {
    assertEquals(latin1(evaluate(text, args)), expected, text);
  }
});

Deno.test("termcap's % codes compute what tgoto and tparam do", () => {
  const cases = [
    ["5*%2;%3;%%", [4, 5], "04;005;%"],
    ["%r%i%i%d;%d", [4, 5], "7;6"],
    ["%n%.%.", [1, 2], "ab"],
    ["%m%d", [1], "126"],
    ["%B%d;%D%d", [25, 25], "37;7"],
    ["%>\x09\x05%d;%>\x09\x05%d", [9, 10], "9;15"],
    ["%f%d%b%d%s", [1, 2, "x"], "22x"],
    ["%a*c\x03%a+pA%d", [2, 5], "11"],
    ["%-c%a\x01%d", [2, 5], "a6"],
  ];
  for (const [text, args, expected] of cases) {
    assertEquals(
      latin1(evaluate(text, args, { notation: "termcap" })),
      expected,
      text,
    );
  }
});

Deno.test("static variables belong to the caller, and dynamic ones to the call", () => {
  const variables = {};
  const count = "%gA%{1}%+%PA%ga%{1}%+%Pa%gA%d%ga%d";
  const results = [1, 2].map(() => latin1(evaluate(count, [], { variables })));
  assertEquals([results, variables], [["11", "21"], { A: 2 }]);
});

Deno.test("delays become pad characters as the terminal asks", () => {
  const send = (flags, delay, options = {}) =>
    latin1(
      expand(terminal(`t, ${flags} el=a$<${delay}>b,`), "el", [], {
        baudRate: 9000,
        ...options,
      }),
    );
  assertEquals(send("", "2", { baudRate: undefined }), "ab");
  assertEquals(send("", "2"), "a\0\0b");
  assertEquals(send("pad=*,", "1.5*", { lines: 2 }), "a***b");
  assertEquals([send("xon,", "2"), send("xon,", "2/")], ["ab", "a\0\0b"]);
  assertEquals([send("pb#9600,", "2"), send("pb#9000,", "2")], [
    "ab",
    "a\0\0b",
  ]);
  const pauses = [];
  assertEquals(
    send("npc,", "2", { onPause: (...pause) => pauses.push(pause) }),
    "ab",
  );
  assertEquals(pauses, [[2, 1]]);
});

Deno.test("expand leaves % alone where there are no arguments, and knows what is absent", () => {
  const one = terminal(raw`t, rmacs=\E%%, bel@,`);
  assertEquals(latin1(expand(one, "exit_alt_charset_mode")), "\x1b%%");
  for (const name of ["bel", "cup", "toString", "__proto__"]) {
    assertEquals(expand(one, name), undefined);
  }
});

Deno.test("the evaluator refuses huge output and deep nesting", () => {
  for (
    const text of ["%p1%999999999d", "%p1%9000d".repeat(2000), "%?".repeat(101)]
  ) {
    assertEquals(
      assertThrows(() => evaluate(text, [1]), TermconvError).code,
      "limit-exceeded",
    );
  }
});
