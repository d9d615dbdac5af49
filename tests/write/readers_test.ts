import { assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { check, convert } from "../../mod.ts";
import { codes, raw, termcapField, terminfoField } from "../helpers.ts";

const oneLine = (source, options = {}) =>
  convert(source, { to: "termcap", width: Infinity, ...options });

Deno.test("what cannot be avoided is written, and both convert and check name the library", () => {
  const long = "x".repeat(62);
  const cases = [
    [
      "cols#132, hpa=a%p1%02d",
      "ch=a%2",
      /4\.3BSD's, 4\.4BSD's and GNU's.*past 99/,
    ],
    ["cols#1200, hpa=a%p1%d", "ch=a%d", /4\.4BSD's.*past 999/],
    ["hpa=a%i%p1%{1}%+%d", "ch=a%i%i%d", /ncurses applies it once/],
    ["cup=a%p1%d;%p2%{1}%+%d", "cm=a%d;%i%d", /GNU's library writes past/],
    [`cols#80, hpa=${long}%p1%d`, `ch=${long}%d`, /64 bytes.*4\.4BSD's/],
  ];
  for (const [fields, written, reader] of cases) {
    const result = oneLine(`t, ${fields},`);
    assertEquals(result.text.includes(`:${written}:`), true, result.text);
    for (const { diagnostics } of [result, check(result.text)]) {
      const found = diagnostics.filter(({ code }) =>
        code === "unportable-parameters"
      );
      assertEquals(found.length, 1, fields);
      assertMatch(found[0].message, reader);
    }
  }
  assertEquals(termcapField("hpa=a%p1%02d", "ch", "cols#100,"), ["ch=a%2"]);
  assertEquals(terminfoField("cm=a%d;%i%d", "cup"), ["cup=a%p1%d;%p2%{1}%+%d"]);
});

Deno.test("colours are cut to those whose numbers every library can print", () => {
  const result = oneLine(raw`t, colors#4096, setaf=\E[%p1%dm,`);
  assertEquals([result.text, codes(result)], [raw`t:Co#256:AF=\E[%dm:` + "\n", [
    "colors-reduced",
  ]]);
});

Deno.test("a user-defined code that ncurses takes for a standard one is dropped", () => {
  const result = oneLine(raw`t, XF, PS=\E[200~, AX,`);
  assertEquals([result.text, codes(result)], ["t:AX:\n", [
    "no-equivalent",
    "no-equivalent",
  ]]);
  assertEquals(codes(check(raw`t:PS=\E[200~:`)), ["unportable-code"]);
  assertEquals(codes(check("t:PN=a:PS=b:")), []);
});

Deno.test("what ncurses's defaults would override is stated again", () => {
  const { text } = oneLine("t, am, use=a+b,\na+b, kcub1=a, kf1=b,\n");
  assertMatch(text, /^t:am:kl=a:tc=a\+b:$/m);
  assertEquals(codes(check(text)), []);
  const [found] = check("t:am:tc=a+b:\na+b:kl=a:\n").diagnostics.filter((
    { severity },
  ) => severity === "warning");
  assertEquals([found.code, found.capability], ["unportable-reference", "kl"]);
});

Deno.test("tc= takes a name that 4.3BSD has room for, or none", () => {
  const name = "fifteen-letters";
  const child = `t, am, use=${name},\n`;
  assertMatch(
    oneLine(`${child}${name}|short|a base, bw,\n`).text,
    /:tc=short:/,
  );
  assertNotMatch(oneLine(`${child}${name}, bw,\n`).text, /tc=/);
  const termcap = `t:am:tc=${name}:\n${name}:bw:\n`;
  assertEquals(codes(check(termcap)), ["unportable-reference"]);
  const kept = oneLine(termcap, { limit: Infinity });
  assertEquals([kept.text, codes(kept)], [termcap, ["unportable-reference"]]);
});

Deno.test("GNU's count is a warning from check, and the writer keeps within it", () => {
  const chain = (size) =>
    `t:am:tc=base:\nbase|${"a b ".repeat(25)}:is=${"x".repeat(size)}:\n`;
  assertEquals(codes(check(chain(898))), []);
  const over = check(chain(899));
  assertEquals([over.ok, codes(over)], [true, ["unportable-length"]]);
  assertEquals(
    [898, 899].map((size) => oneLine(chain(size)).text.includes("tc=")),
    [true, false],
  );
});

Deno.test("a comment's backslashes never hide the next entry", () => {
  for (const count of [1, 2, 3]) {
    const comment = `# a${"\\".repeat(count)}\n`;
    const { text } = oneLine(`${comment}t, am,\n`);
    assertEquals(text, `${comment}${"\n".repeat(count)}t:am:\n`);
    assertEquals(codes(check(text)), []);
    assertEquals(codes(check(text.replace("\n\n", "\n"))), [
      "unportable-comment",
    ]);
  }
});

Deno.test("an entry with no fields gets one that says nothing", () => {
  assertEquals(oneLine("t|a test,").text, "t|a test:gn@:\n");
  assertEquals(codes(check("t|a test:")), ["unportable-entry"]);
});

Deno.test("a terminfo string past a limit has the code that the manual states", () => {
  for (const hpa of ["%p1%10001d", `%p1${"%p1%+".repeat(1000)}%d`]) {
    assertEquals(termcapField(`hpa=${hpa}`, "ch"), [
      undefined,
      "limit-exceeded",
    ]);
  }
});
