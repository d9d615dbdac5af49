import { assertEquals } from "@std/assert";
import { check, convert, parse } from "../../mod.ts";

// Each of these inputs was found by the fuzzer.

const namesIn = (text) =>
  parse(text, { from: "terminfo" }).terminals.map(({ names }) => names[0]);

Deno.test("two entries with impossible names get two names", () => {
  const { text } = convert("\b,\n\x01,\n", {
    from: "terminfo",
    to: "terminfo",
  });
  assertEquals(namesIn(text), ["renamed", "renamed-2"]);
});

Deno.test("a made-up name does not capture a missing base", () => {
  assertEquals(
    convert("=desk:tc=desk:", { from: "termcap", width: Infinity }).text,
    "desk-renamed,use=desk,\n",
  );
});

Deno.test("a name with = and ^ in it is not read back as a field", () => {
  assertEquals(namesIn(convert("l=^:", { from: "termcap" }).text), ["l=^"]);
});

Deno.test("a tc= that finds nothing counts in the length of entries built on it", () => {
  const source = `base, use=${"x".repeat(30)},\nt, el=${
    "a".repeat(20)
  }, use=base,\n`;
  const { entries } = check(convert(source, { limit: 50 }).text, { limit: 50 });
  assertEquals(entries.map(({ fits }) => fits), [true, true]);
});
