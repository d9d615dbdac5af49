import { assertEquals, assertThrows } from "@std/assert";
import { check, compile, convert, TermconvError } from "../../mod.ts";
import { codes, terminal } from "../helpers.ts";

const lines = (count, line) =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n") + "\n";

Deno.test("too large an input is refused", () => {
  assertThrows(
    () => convert(new Uint8Array(32 * 2 ** 20 + 1)),
    TermconvError,
    "32 MiB",
  );
});

Deno.test("a chain converts up to 1000 deep, and only what is past that is refused", () => {
  const result = convert(
    lines(20000, (n) => `t${n}:tc=t${n + 1}:`) + "t20000:co#80:\n",
  );
  assertEquals([result.entryCount, [...new Set(codes(result))]], [1001, [
    "limit-exceeded",
  ]]);
});

Deno.test("too many entries are refused", () => {
  assertThrows(
    () => convert("t:am:\n".repeat(200_001)),
    TermconvError,
    "limit of 200000",
  );
});

Deno.test("one field cannot pile up too many diagnostics", () => {
  assertThrows(
    () => convert(`t, is2=${"\\q".repeat(2_000_002)},`),
    TermconvError,
    "limit of 2000000",
  );
});

Deno.test("diamonds of references stay small", () => {
  const terminfo = lines(300, (n) => `t${n}, use=t${n + 1}, use=t${n + 1},`) +
    "t300, cols#80,\n";
  assertEquals(terminal(convert(terminfo).text).numbers, { cols: 80 });
  const termcap = lines(300, (n) => `t${n}:tc=t${n + 1}:tc=t${n + 1}:`) +
    "t300:co#80:\n";
  assertEquals(
    check(termcap).entries[0].expandedLength,
    Number.MAX_SAFE_INTEGER,
  );
});

Deno.test("too much inheritance is refused", () => {
  const source = `b, is2=${"a".repeat(2 ** 20)},\n` +
    lines(200, (n) => `t${n}, use=b,`);
  assertThrows(
    () => convert(source, { resolve: true }),
    TermconvError,
    "128 MiB",
  );
});

Deno.test("a megabyte-long field converts, and is too large to compile", () => {
  const source = `t:is=${"\\E".repeat(2 ** 19)}:`;
  const back = convert(convert(source).text, { limit: Infinity });
  assertEquals(terminal(back.text).strings.is2, "\x1b".repeat(2 ** 19));
  assertEquals(codes(compile(source)), ["too-large"]);
});

Deno.test("an entry may have many thousands of names of its own", () => {
  const source = `b,\n${
    lines(20000, (n) => `\tx${n}#${n},`)
  }t, x19999#1, x19998@, use=b,\n`;
  const { numbers } = terminal(
    convert(source, { to: "terminfo", resolve: true }).text,
    "t",
  );
  assertEquals([numbers.x19997, numbers.x19998, numbers.x19999], [
    19997,
    undefined,
    1,
  ]);
});

Deno.test("a string past a limit costs only itself", () => {
  const doubling = "%p1%Pa" + "%ga%ga%+%Pa".repeat(100) + "%ga%d";
  const terminfo = `t, cols#80, hpa=${
    "%?".repeat(200)
  }, vpa=%p1%999999999d, cuu=${doubling},`;
  assertEquals(convert(terminfo, { width: Infinity }).text, "t:co#80:\n");
  assertEquals(codes(convert(`t:ch=${"%D".repeat(100)}%d:`)), [
    "limit-exceeded",
  ]);
});
