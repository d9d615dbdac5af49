import { assert, assertEquals, assertMatch } from "@std/assert";
import { fix } from "../../mod.ts";
import {
  bytesOf,
  codes,
  inTempFolder,
  latin1,
  raw,
  run,
  seeded,
  termconv,
} from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";

const THREE = "b|the base:co=80:\nm|mine:\\\n\t:li24:tc=b:\nz|last:it=8:x:\n";

Deno.test("with entries, only those are repaired and reported, and not their bases", () => {
  const result = fix(THREE, { entries: ["m"] });
  assertEquals(
    [result.text, result.fixed.map(({ line }) => line), codes(result)],
    [THREE.replace("li24", "li#24"), [3], []],
  );
  assertEquals(codes(fix(THREE, { entries: ["z"] })), ["syntax-error"]);
});

Deno.test("a name that no entry has is an error", () => {
  const result = fix(THREE, { entries: ["nope"] });
  assertEquals([result.ok, result.text, codes(result)], [false, THREE, [
    "entry-not-found",
  ]]);
});

Deno.test("with entries, the file's line ends are reported and stay", () => {
  const typed = THREE.replaceAll("\n", "\r\n");
  const result = fix(typed, { entries: ["b"] });
  assertEquals([result.text, codes(result)], [typed.replace("co=", "co#"), [
    "unportable-file",
  ]]);
});

Deno.test("a repair of a named entry must not harm one that is not named", () => {
  const typed = raw`b|the base:k1=\x1bA:` + "\na|an heir:kh=\\EA:tc=b:\n";
  const { text, diagnostics } = fix(typed, { entries: ["b"] });
  assertEquals(text, typed);
  assertMatch(diagnostics[0].message, /not repaired/);
});

Deno.test("the diff has three lines of context, and is empty with no repair", () => {
  const lines = Array.from({ length: 12 }, (_, at) => `t${at}:am:\n`);
  const typed = lines.with(0, "t0:co=80:\n").with(11, "t11:li24:").join("");
  const context = (from, to) => " " + lines.slice(from, to).join(" ");
  const noEnd = "\n\\ No newline at end of file\n";
  assertEquals(
    latin1(fix({ name: "f", content: typed }).diff),
    `--- f\n+++ f\n@@ -1,4 +1,4 @@\n-t0:co=80:\n+t0:co#80:\n${context(1, 4)}` +
      `@@ -9,4 +9,4 @@\n${context(8, 11)}-t11:li24:${noEnd}+t11:li#24:${noEnd}`,
  );
  assertEquals(fix(lines.join("")).diff.length, 0);
});

const LINES = [
  "\t:am:\\\n",
  "\t:bw:\\\n",
  "\t:mi:\\\n",
  "\t:ms:\\\n",
  "\t:xn:\\\n",
  "\t:km:\\\n",
  "\t:co=80:\\\n",
  "\t:k1=:\\\n",
  "\n",
  "# caf\xe9\n",
  "\t:cup=\\x1b[%i%p1%d;%p2%dH$<5>:\\\n",
];
const utf16 = (text) => "\xff\xfe" + text.replace(/[^]/g, "$&\0");
const SAVED_AS = [
  String,
  (text) => text.trimEnd(),
  (text) => text.replaceAll("\n", "\r\n"),
  (text) => text.replaceAll("\n", "\r"),
  (text) => "\xef\xbb\xbf" + text,
  utf16,
  (text) => utf16(text.replaceAll("\n", "\r\n")),
];
const NAMES = ["f", "my file", 'é"\\\n\x1b'];

testWith(
  ["patch"],
  "patch turns the input into the result, however it is saved or named",
  () =>
    inTempFolder(async (cwd) => {
      const { pick, below } = seeded(38);
      const entry = (name) =>
        `${name}|a test:\\\n${LINES.filter(() => below(3) > 0).join("")}\t:li${
          pick(["#", ""])
        }24:\n`;
      let patched = 0;
      for (let count = 0; count < 12; count++) {
        const text = ["one", "two", "three"].map(entry).join("");
        for (const save of SAVED_AS) {
          const [name, content] = [pick(NAMES), bytesOf(save(text))];
          const ignore = pick([[], ["unportable-file"]]);
          const { diff, bytes } = fix({ name, content }, { ignore });
          if (diff.length === 0) continue;
          Deno.writeFileSync(`${cwd}/${name}`, content);
          Deno.writeFileSync(`${cwd}/diff`, diff);
          const { code, out, err } = await run(
            "patch",
            ["--batch", "--fuzz=0", "-i", "diff"],
            { cwd },
          );
          assertEquals([code, err, /offset/.test(out)], [0, "", false], out);
          assertEquals(Deno.readFileSync(`${cwd}/${name}`), bytes);
          patched++;
        }
      }
      assert(patched > 70, `${patched}`);
    }),
);

/** How often fix reads a file: each time, it asks once for the base that the file lacks. */
function passesOver(text) {
  let asked = 0;
  const result = fix(text + "other|another:tc=outside:\n", {
    findBase: () => void asked++,
  });
  // Measuring lengths asks again.
  return { passes: asked / 2, result };
}

for (
  const [title, line] of [
    ["a chain", (n) => raw`t${n + 1}|terminal:smso=\E[7m:it=8:tc=t${n}:`],
    ["entries of one name", () => raw`t1|terminal:smso=\E[7m:it=8:tc=t0:`],
  ]
) {
  Deno.test(`${title} takes three passes, whatever the size`, () => {
    for (const length of [3, 200]) {
      const typed = "t0|x:co#80:\n" +
        Array.from({ length }, (_, n) => line(n) + "\n").join("");
      const { passes, result } = passesOver(typed);
      assertEquals([passes, result.fixed.length], [3, length]);
      assert(result.text.startsWith(typed.replaceAll("it=", "it#")));
    }
  });
}

Deno.test("a repair that makes an entry too long is declined, and a shorter one is made", () => {
  const typed = `t|a test:li24:co=80:is=${"x".repeat(999)}:\n`;
  assertEquals(fix(typed).text, typed.replace("co=", "co#"));
});

Deno.test("past a limit, fix fails", async () => {
  const input = "t0|x:co#80:\n" + Array.from(
    { length: 1002 },
    (_, n) => `t${n + 1}:tc=t${n}:\n`,
  ).join("");
  assertEquals(fix(input).ok, false);
  assertEquals((await termconv(["fix"], { input })).code, 1);
});

testWith(
  ["corpus"],
  "a second fix changes nothing where many are declined",
  () => {
    const typed = latin1(Deno.readFileSync(TERMINFO_CORPUS))
      .replaceAll("\\E", "\\x1b");
    const { bytes, fixed } = fix(bytesOf(typed));
    assert(fixed.length > 10_000, `${fixed.length}`);
    assertEquals(fix(bytes).fixed, []);
  },
);
