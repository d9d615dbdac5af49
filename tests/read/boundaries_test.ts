import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  check,
  compile,
  convert,
  diff,
  fix,
  parse,
  parseEntries,
} from "../../mod.ts";
import { codes, raw } from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";

const doubtsOf = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === "doubtful-boundary");

const marked = (mark, text) => text.replace(/^(?=.)/gm, mark);
const TERMINFO = "tt|my terminal,\n\tam, xenl,\n\tcols#80, lines#24,\n";
const TERMCAP = "tt|my terminal:\\\n\t:am:xn:\\\n\t:co#80:li#24:\n";

/** Each with the line and the kind of its first doubt. */
const DAMAGED = [
  ["tt|my terminal,\nam, xenl,\ncols#80, lines#24,\n", 2, "field-for-name"],
  ["tt|my terminal,\n\tam,\nTc, RGB,\n", 3, "field-for-name"],
  ["tt|my terminal:\\\n\t:am:\nco#80:li24:\n", 3, "field-for-name"],
  ["tt|my terminal:\\\n\t:am:\nbs@:li24:\n", 3, "field-for-name"],
  ["tt|a terminal with a long\ndescription,\n\tam,\n", 2, "cut-line"],
  ["tt|alias\n2|my terminal,\n\tam,\n", 2, "cut-line"],
  ["tt|a terminal,\nwide,\n\tam cols#80,\n", 2, "after-empty-entry"],
  ["tt|my terminal:\\\n\t:co#80:ku=\n\\EOA:kd=\\EOB:\n", 3, "cut-line"],
  ["tt|my terminal:\\\n\t:co#80:ku=\\EO\nA:kd=\\EOB:\n", 3, "cut-line"],
  ["tt|my terminal:\\\n\t:co#80:ku=\\\nEOA:kd=\\EOB:\n", 3, "cut-line"],
  ["tt|my terminal:\\\n\t:cm=\\E=%+\n %+ :co#80:\n", 3, "cut-line"],
  ["tt|my terminal,\n\tacsc=\\,\\334q\\\n321,\n", 3, "cut-line"],
  ["tt|my terminal,\n\tcols#80, kb\ns=^H,\n", 3, "cut-line"],
  ["tt|my terminal,\n\tcols#80, kb\n\ts=^H,\n", 3, "cut-line"],
  ["tt|my terminal,\n\tam, cols#8\n\t0, lines#24,\n", 3, "cut-line"],
  ["tt|my terminal,\n\tam, is2=\\Ec\\E\n#8, it#8,\n", 3, "cut-line"],
  [
    "aa|one of two:\\\n\t:am:\\\nbb|the other:\\\n\t:bw:\n\t:co#80:\n",
    3,
    "swapped-lines",
  ],
  [
    "aa|one of two,\n\tam,\n\n\tbw,\nbb|the other,\n\tcols#80,\n",
    5,
    "swapped-lines",
  ],
  ...["> ", ">", "+", "-", "| "].flatMap((mark) =>
    [TERMINFO, TERMCAP].map((text) => [marked(mark, text), 1, "marked-lines"])
  ),
  ["> tt|my terminal,\n> \tam,\n", 1, "marked-lines"],
  [" tt|my terminal,\n-\tcols#80,\n+\tcols#132,\n", 2, "marked-lines"],
  ["     7\ttt|my terminal,\n     8\t\tam, bw,\n", 1, "marked-lines"],
  ["7:tt|my terminal:\\\n8:\t:am:bw:\n", 1, "marked-lines"],
];

Deno.test("every job warns of a doubtful boundary, and fix changes nothing there", () => {
  for (const [text, line, kind] of DAMAGED) {
    const jobs = [check, convert, compile, parse, parseEntries, fix];
    for (const job of [...jobs, (text) => diff(text, TERMINFO)]) {
      const [first] = doubtsOf(job(text));
      assertEquals(
        [first?.line, first?.kind, first?.severity],
        [line, kind, "warning"],
        `${job.name}: ${text}`,
      );
    }
    assertEquals(fix(text).text, text);
    assertEquals(check(text).diagnostics.filter(({ fix }) => fix), [], text);
  }
});

Deno.test("marked lines get one warning, which says what they look like", () => {
  for (const [mark, looks] of [["> ", /quoted/], ["+", /diff/]]) {
    const result = check(marked(mark, TERMINFO));
    assertEquals([result.ok, doubtsOf(result).length], [false, 1]);
    assertMatch(doubtsOf(result)[0].message, looks);
  }
});

Deno.test("the entries on either side of a doubt stay, and the others are repaired", () => {
  const file = (outer, inner) =>
    `one|the first,\n\t${outer},\ntwo|the second,\n\t${inner},\n` +
    `am, ${inner},\nlast|the last,\n\t${outer},\n`;
  assertEquals(
    fix(file("cols=80", "lines=24").replaceAll("\n", "\r\n")).text,
    file("cols#80", "lines=24"),
  );
});

Deno.test("whoever asks for the terminal that lost its fields is warned", () => {
  const [[text]] = DAMAGED;
  assertEquals(doubtsOf(convert(text, { entries: ["tt"] })).length, 1);
  assertEquals(doubtsOf(fix(text, { entries: ["tt"] })).length, 1);
});

Deno.test("odd but believable entries are quiet", () => {
  for (
    const text of [
      "a:co#80\nb:co#132\n",
      "a|the first:\\\n\t:co#80\nplain:tc=a:\n",
      "2621:co#80:\n2622:co#80:\n",
      "am|ampex|Ampex 80:am:\nst:co#80:\nbill croft homebrew:am:\n",
      "t|a test:\\\n\t:is=one\\\n-two\\\n+three:\n",
      "one|\\\ntwo|a test:\\\nco#80:\\\nam:\n",
      "a|the first,\n\tam,\nplain,\n\tuse=a,\n",
      "a|the first,\n\tsgr=\\E[%p1%d\n\t    m,\n\n\tam,\n\nb|the second,\n\tam,\n",
    ]
  ) assertEquals(doubtsOf(check(text)), [], text);
});

testWith(["corpus"], "no boundary in the corpus is in doubt", () => {
  for (const path of [...TERMCAP_CORPUS, TERMINFO_CORPUS]) {
    const result = parse(Deno.readFileSync(path));
    assert(result.terminals.length > 200);
    assertEquals(doubtsOf(result), []);
    assert(!result.diagnostics.some(({ kind }) => kind === "transfer-damage"));
  }
});

Deno.test("what a web page or a mail did to a string is a warning", () => {
  for (
    const field of [
      "cm=\\E=%+\u00a0%+\u00a0",
      raw`ks=\E&gt;`,
      raw`so=\E&amp;dB`,
      raw`ce=3D\E[K`,
    ]
  ) {
    const text = `t|a test:\\\n\u00a0\u00a0:${field}:\n`;
    const result = fix(text);
    assertEquals(result.text, text.replace("\u00a0\u00a0", "  "));
    for (const { diagnostics } of [result, convert(text)]) {
      assert(
        diagnostics.some(({ kind, severity }) =>
          kind === "transfer-damage" && severity === "warning"
        ),
        field,
      );
    }
  }
  assertEquals(codes(parse(raw`t|a test:l1=3D:k1=\E&lt:`)), []);
});

Deno.test("no-break spaces do not make a name of a termcap description", () => {
  assertEquals(fix("t|my\u00a0own\u00a0one:am:\n").text, "t|my own one:am:\n");
});

Deno.test("a comment accepts an odd name, and fix keeps such a comment with its entry", () => {
  const odd =
    "t|a test,\n\tam,\n# termconv-ignore doubtful-boundary\nos,\n\tbw,\n";
  assertEquals(check(odd).diagnostics, []);
  const inner =
    "t|a test:\\\n# termconv-ignore wrong-type co\n\t:co=80:li=24:\n";
  assertEquals(
    fix(inner).text,
    "# termconv-ignore wrong-type co\nt|a test:\\\n\t:co=80:li#24:\n",
  );
});
