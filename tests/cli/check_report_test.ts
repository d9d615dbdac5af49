import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { check } from "../../mod.ts";
import { codes, raw, termconv } from "../helpers.ts";

const entries = (count, fields) =>
  Array.from({ length: count }, (_, at) => `tty${at}|a test:${fields}:\n`).join(
    "",
  );

Deno.test("a likely mistake is shown and marked, and does not fail --strict", async () => {
  const input = raw`t|a test, kcu1=\EA, colours#8,`;
  const { code, out, err } = await termconv(["check", "--strict"], { input });
  assertEquals([code, err.match(/: likely mistake: /g).length], [0, 2]);
  assertStringIncludes(out, "2 likely mistakes, which may be meant\nPassed.\n");
});

Deno.test("what only some library misreads is counted apart, in a table of its own", async () => {
  const input = entries(20, "am:ch=%>ab%d") + "last|a test:co=80:\n";
  const { out, err } = await termconv(["check"], { input });
  assertMatch(
    err,
    /^Mistakes:\n +1 .* last co line 21\nMisread:\n +20 +with % codes .*\n$/,
  );
  assertMatch(
    out,
    /Mistakes +1 in the input; termconv fix repairs 1\n +Misread +20 places/,
  );
  assertEquals(
    (await termconv(["check", "--verbose"], { input })).err.match(
      /ignores its %>/g,
    ).length,
    20,
  );
});

Deno.test("--lengths lists every long entry, and fails only for length or what cannot be read", async () => {
  const run = (input) =>
    termconv(["check", "--lengths", "--strict", "--limit", "40"], { input });
  const long = await run(entries(30, "co=80:is=" + "x".repeat(40)));
  assertEquals([long.code, long.out.match(/^tty\d+ .*>$/gm).length, long.err], [
    1,
    30,
    "",
  ]);
  assertEquals((await run(entries(2, "co=80:so=a"))).code, 0);
  assertEquals((await run(entries(1, "tc=no-such-terminal"))).code, 1);
  const { ok, diagnostics } = check("t:co=80:so=a:", { lengthsOnly: true });
  assertEquals([ok, diagnostics], [true, []]);
});

Deno.test("an only entry whose fields are all mistyped is still read, and told of with its place", () => {
  for (
    const [input, from] of [["a|a b:am,bs:", "termcap"], [
      "a|a b:am;bs;",
      "termcap",
    ], ["a|a b, am; bw;", "terminfo"]]
  ) {
    const result = check(input);
    assertEquals(result.from, from);
    assert(
      codes(result).length > 0 &&
        result.diagnostics.every(({ line }) => line === 1),
      input,
    );
  }
});
