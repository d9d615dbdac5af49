import { assertEquals } from "@std/assert";
import { check, compile, convert, expand, parse } from "../../mod.ts";
import { codes, raw, termcapField, terminal } from "../helpers.ts";

Deno.test("a stray backslash does not swallow the next entry", () => {
  for (
    const [first, second] of [
      ["one|first terminal:co#80:tc=vt52:\\", "vt52|my own terminal:li#9:"],
      [
        "one|first terminal:\\\n\t:co#80:tc=vt52\\",
        "vt52|my own terminal:\\\n\t:li#9:",
      ],
      ["one:co#80:tc=vt52:\\", "vt52:li#9:"],
      [
        "one|first terminal, cols#80, use=vt52,\\",
        "vt52|my own terminal, lines#9,",
      ],
    ]
  ) {
    const { terminals, diagnostics } = parse(`${first}\n${second}\n`);
    assertEquals(terminals.map(({ numbers }) => numbers), [{
      cols: 80,
      lines: 9,
    }, { lines: 9 }]);
    const lines = first.split("\n");
    assertEquals(
      diagnostics.filter(({ severity }) => severity === "error").map((
        { line, column },
      ) => [line, column]),
      [[lines.length, lines.at(-1).length]],
    );
  }
});

Deno.test("names, fields and strings may still go on at the margin", () => {
  const result = parse("one|\\\ntwo|a test:\\\nco#80:ac=aa\\\nzz||:\\\nam:\n");
  assertEquals([result.terminals.length, codes(result)], [1, []]);
  assertEquals(result.terminals[0].strings.acsc, "aazz||");
});

Deno.test("a last name that is read as the description is reported, or kept", () => {
  assertEquals(codes(parse("aaa|bbb, am,")), ["ambiguous-name"]);
  assertEquals(codes(parse("aaa|b b, am,")), []);
  const [{ bytes: content }] = compile("aaa|bbb, am,").entries;
  assertEquals(terminal({ name: "terminfo/b/bbb", content }).names, [
    "aaa",
    "bbb",
  ]);
  assertEquals(terminal({ name: "terminfo/a/aaa", content }).names, ["aaa"]);
});

Deno.test("a malformed % code is translated as libtinfo runs it", () => {
  assertEquals(termcapField(raw`indn=\E[%P1%dS`, "SF"), [
    raw`SF=\E[%dS`,
    "malformed-parameters",
  ]);
});

Deno.test("an octal escape that tic reads otherwise gets a warning", () => {
  for (const source of [raw`t, bel=\018,`, raw`t:bl=\269:`]) {
    const { diagnostics: [{ severity, code }] } = parse(source);
    assertEquals([severity, code], ["warning", "unportable-escape"]);
  }
  assertEquals(codes(parse(raw`t, bel=\\018\0338,`)), []);
});

Deno.test("a very long names line is still termcap", () => {
  const names = Array.from({ length: 400 }, (_, at) => `name${at}`).join("|");
  for (const rest of [":am:", ":\\\n\t:am:"]) {
    assertEquals(convert(`${names}|a, b${rest}`).from, "termcap");
  }
});

Deno.test("a compiled file may have a line end after it", () => {
  for (const source of ["t, bel=a,", "t, bel=ab,", "t, XT,"]) {
    const [{ bytes }] = compile(source).entries;
    for (const end of [[10], [13, 10]]) {
      assertEquals(parse(new Uint8Array([...bytes, ...end])), parse(bytes));
    }
  }
});

Deno.test("pb#0 turns optional padding off, as in libtinfo", () => {
  const sent = (fields) =>
    expand(terminal(`t, ${fields} el=a$<10>,`), "el", [], { baudRate: 9000 })
      .length;
  assertEquals([sent(""), sent("pb#0,"), sent("pb#1,")], [11, 1, 11]);
});

Deno.test("check finds a delay after a $ in terminfo source", () => {
  assertEquals(
    ["a$$<5>", "a$$$<5>"].map((el) => codes(check(`t, el=${el},`))),
    [["delay-as-text"], []],
  );
});
