// Damage that once came out of fix wrong and passing, and right text that once got a warning.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { check, fix } from "../../mod.ts";

const ofKind = (kind, text) =>
  check(text).diagnostics.filter((one) => one.kind === kind);

Deno.test("a terminal may have the name of a string capability", () => {
  const text = "aa|a test,\n\tam,\n# A comment.\nwind,\n\tcols#80,\n";
  assertEquals(ofKind("field-for-name", text), []);
  assertEquals(ofKind("field-for-name", text.replace("wind", "bw")).length, 1);
});

Deno.test("the rest of a wrapped description or string is in doubt, and not repaired", () => {
  for (
    const [text, line] of [
      ["tt|a terminal with a long\n\tdescription,\n\tam,\n", 2],
      ["tt|keys for V\n\tT220 and others,\n\tam,\n", 2],
      ["tt|a test:\\\n\t:if=/usr/share/tabset/std\ncrt:\\\n\t:li#24:\n", 3],
    ]
  ) {
    assertEquals(ofKind("cut-line", text).map((one) => one.line), [line]);
    assertEquals(fix(text).text, text);
  }
  const sound = "tt|a test,\n\tam, cols#80,\n";
  assertEquals(fix(sound.replace(",", "")).text, sound);
  assertEquals(ofKind("cut-line", "aa|a test:tc=crt\ncrt:li#24:\n"), []);
  assertEquals(ofKind("cut-line", "aa|a test:me=\\E[m\ndialup:li#24:\n"), []);
});

Deno.test("no comma is advised at the end of a line that may be cut off", () => {
  for (const rest of ["cols#8\n0, lines#24,", "kb\ns=^H,"]) {
    const [{ message }] = ofKind("missing-comma", `tt|a test,\n\t${rest}\n`);
    assert(!message.includes("write"), message);
  }
  const [{ message }] = ofKind("missing-comma", "tt|a test,\n\tam\n\tbw,\n");
  assertMatch(message, /write "am,"/);
});

Deno.test("Markdown's fences are not repaired into entries", () => {
  const text = "```\ntt|my terminal,\n\tam,\n```\n";
  assertEquals(fix(text).text, text);
});

Deno.test("check warns once of a name that tic cannot read", () => {
  const warned = (field) =>
    check(`tt|a test,\n\tam, ${field},\n`).diagnostics
      .filter(({ severity }) => severity === "warning").map(({ kind }) => kind);
  assertEquals(warned("^M"), ["unreadable"]);
  assertEquals(warned("my-flag"), ["unreadable"]);
  assertEquals(warned("cols80;"), ["missing-sign"]);
  assertEquals(warned("my_flag"), []);
});

Deno.test("a % code that ends inside a character is shown in octal", () => {
  const { diagnostics } = check("tt|a test,\n\thpa=%p1%\u2018 \u2019%+%c,\n");
  assertMatch(diagnostics[0].message, /^"%\\342" is not/);
});

Deno.test("a ^M that was copied from an editor is one doubt, and nothing is repaired", () => {
  for (
    const sound of [
      "tt|my terminal,\n\tam, cols#80,\n\tel=\\E[K,\n",
      "tt|my terminal:\\\n\t:am:co#80:\\\n\t:ce=\\E[K:\n",
    ]
  ) {
    const text = sound.replaceAll("\n", "^M\n");
    assertEquals(ofKind("marked-lines", text).length, 1);
    assertEquals(fix(text).text, text);
  }
  assertEquals(ofKind("marked-lines", "tt|a test:am:cr=^M\n"), []);
});
