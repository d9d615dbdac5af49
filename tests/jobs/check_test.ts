import { assertEquals } from "@std/assert";
import { check, convert } from "../../mod.ts";
import { codes, raw, SAMPLE_TERMCAP, SAMPLE_TERMINFO } from "../helpers.ts";

Deno.test("1023 bytes pass and 1024 fail; indentation counts and line breaks do not", () => {
  const entry = (length) =>
    check(`t:\\\n\t:is=${"a".repeat(length - 8)}:\n`).entries[0];
  assertEquals([entry(1023).length, entry(1023).fits, entry(1023).danger], [
    1023,
    true,
    null,
  ]);
  assertEquals([entry(1024).excess, entry(1024).danger], [
    1,
    "before-expansion",
  ]);
});

Deno.test("the expanded length has the base's fields in place of tc=", () => {
  const { entries } = check(
    "\nt|mine:am:tc=b:\nb|long name:is=abcdef:tc=c:\nc:co#80:\n",
    { limit: 20 },
  );
  const { line, expandedLength, danger, chain, largestFields } = entries[0];
  assertEquals([line, expandedLength, danger], [
    2,
    "t|mine:am:is=abcdef:co#80:".length,
    "after-expansion",
  ]);
  assertEquals(chain, [{ name: "mine", bytes: 10 }, { name: "b", bytes: 10 }, {
    name: "c",
    bytes: 6,
  }]);
  assertEquals(largestFields[0], { code: "is", entry: "b", bytes: 10 });
});

Deno.test("terminfo is measured by its translation, with what fitting would drop", () => {
  const source = Deno.readTextFileSync(SAMPLE_TERMINFO);
  const lengths = (input) =>
    check(input).entries.map((
      { length, expandedLength },
    ) => [length, expandedLength]);
  assertEquals(
    lengths(source),
    lengths(convert(source, { limit: Infinity }).text),
  );
  assertEquals(check(source, { limit: 390 }).entries[2].wouldDrop, [
    "flash",
    "Se",
    "Ss",
    "kLFT",
    "kf13",
  ]);
});

Deno.test("each kind of mistake is found, and only it", () => {
  const cases = [
    ["t:co#x:", "syntax-error"],
    ["t|a:am:\nu|a:am:", "duplicate-name"],
    ["t:co#1:co#2:", "repeated-field"],
    ["t, am, am@,", "repeated-field"],
    ["t:co=80:", "wrong-type"],
    ["t, cols=80,", "wrong-type"],
    ["t, AX=1,", "wrong-type"],
    ["t, smulx=a%p1%d,", "misspelled-capability"],
    ["t:tc=gone:", "missing-base"],
    ["t:tc=t:", "circular-base"],
    ["t:tc=b:am:\nb:bw:", "reference-not-last"],
    [raw`t:cl=\e:`, "unportable-escape"],
    ["t:kb=^?:", "unportable-escape"],
    ["t:am:\r\n", "unportable-file"],
    ["t:cm=%d%z%d:", "malformed-parameters"],
    ["t, cup=%?%p1%t%p2%d,", "malformed-parameters"],
    ["t, cup=%p1%p2%+%+%d,", "malformed-parameters"],
    ["t:cm=a%d:", "argument-count"],
    ["t, el=%p1%d,", "argument-count"],
    ["t:so=a:", "unpaired-mode"],
    ["t, rmcup=a,", "unpaired-mode"],
    ["t, sgr=%p9%d,", "missing-sgr0"],
    ["t, colors#8, pairs#8, op=a,", "missing-color-setter"],
  ];
  for (const [source, code] of cases) {
    assertEquals(codes(check(source)), [code], source);
  }
});

Deno.test("sound files raise nothing", () => {
  for (const path of [SAMPLE_TERMCAP, SAMPLE_TERMINFO]) {
    assertEquals(codes(check(Deno.readFileSync(path))), []);
  }
});

Deno.test("detailLimit leaves out only details, and keeps those of a few entries that fail", () => {
  const input =
    "a, am,\nb, kf1=0123456789, use=a,\nc, kf2=0123456789, use=a,\n";
  const entriesWith = (detailLimit) =>
    check(input, { limit: 15, detailLimit }).entries;
  const whole = entriesWith(undefined);
  assertEquals(whole.map(({ wouldDrop }) => wouldDrop), [[], ["kf1"], ["kf2"]]);
  const bare = whole.map((entry) => ({
    ...entry,
    chain: [],
    largestFields: [],
    wouldDrop: [],
  }));
  assertEquals(entriesWith(2), [bare[0], whole[1], whole[2]]);
  assertEquals(entriesWith(1), bare);
});

Deno.test("a missing companion does not hide a guess, and a repairable error is said to be", () => {
  const { diagnostics } = check(
    String.raw`t|a test, colors#0x1000000, setaf=\E[38;5;%p1%dm,`,
  );
  assertEquals(diagnostics.filter(({ kind }) => kind === "palette").length, 1);
  assertEquals(check("t|a test:co#128#li#32:").account.advice, [
    "termconv fix repairs 1 of the errors.",
  ]);
});
