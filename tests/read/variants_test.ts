import { assertEquals, assertStringIncludes } from "@std/assert";
import { convert, parse } from "../../mod.ts";
import {
  bytesOf,
  codes,
  latin1,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
} from "../helpers.ts";

const utf16 = (text, order) =>
  [...text].map((char) => order === "le" ? char + "\0" : "\0" + char).join("");

const VARIANTS = {
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => "\xef\xbb\xbf" + text,
  "UTF-16LE": (text) => "\xff\xfe" + utf16(text.replaceAll("\n", "\r\n"), "le"),
  "UTF-16BE": (text) => "\xfe\xff" + utf16(text, "be"),
  "UTF-16 with no mark": (text) => utf16(text, "le"),
  "KOI8 comments": (text) => text.replaceAll("# ", "# \xf4\xc5\x9b\xa0"),
  "spaces for tabs": (text) => text.replaceAll("\t", "    "),
  "no-break spaces for tabs": (text) =>
    text.replaceAll("\t", "\xc2\xa0 \xc2\xa0"),
  "blanks after a line": (text) => text.replace(/([\\,:])\n/g, "$1 \t\n"),
  "blank lines inside": (text) => text.replaceAll("\n\t", "\n\n\t"),
  "comments inside": (text) =>
    text.replaceAll("\n\t", "\n# a: b, c\n\t# d\n\t"),
  "no final newline": (text) => text.trimEnd(),
  "no final separator": (text) => text.replace(/[,:]\n(?!\t)/g, "\n"),
  "a final ^Z": (text) => text + "\x1a",
  "every line indented by spaces": (text) => text.replace(/^/gm, "    "),
  "every line indented by a tab": (text) => text.replace(/^/gm, "\t"),
  "every line indented alike": (text) => text.replace(/^\t?/gm, "  "),
  "each entry on one line": (text) =>
    text.replace(/\\?\n\t/g, "").replace(/%d +%e/, "%d%e"),
};

for (const [name, vary] of Object.entries(VARIANTS)) {
  Deno.test(`a file with ${name} gives the same terminals`, () => {
    for (const path of [SAMPLE_TERMCAP, SAMPLE_TERMINFO]) {
      const clean = Deno.readTextFileSync(path);
      const result = parse(bytesOf(vary(clean)));
      assertEquals([codes(result), result.terminals], [
        [],
        parse(clean).terminals,
      ]);
    }
  });
}

Deno.test("the bytes of comments and descriptions are kept", () => {
  const { bytes, text } = convert(
    bytesOf("# \xe9\x80\x9f!\xff\nt|\xf4\xc5 \xa0:am:\n"),
  );
  assertStringIncludes(latin1(bytes), "# \xe9\x80\x9f!\xff\nt|\xf4\xc5 \xa0,");
  assertStringIncludes(text, "t|ôÅ");
  assertStringIncludes(
    convert("# é\nt|Терминал 1:am:").text,
    "# é\nt|Терминал 1,",
  );
});

Deno.test("the format is detected from content, unless it is given", () => {
  const cases = [
    ["t|a, b:am:", "termcap"],
    ["t|a: b,\n\tam,", "terminfo"],
    ["t:xx=a,b:", "termcap"],
    ["t, u0=a:b,", "terminfo"],
    ["t:", "termcap"],
    ["t,", "terminfo"],
  ];
  for (const [source, from] of cases) {
    assertEquals(convert(source).from, from, source);
  }
  assertEquals(convert("t:am:", { from: "terminfo" }).from, "terminfo");
});

Deno.test("an empty file is no error, and a file of another kind is one", () => {
  assertEquals(codes(convert("")), ["no-entries"]);
  assertEquals(convert("# only this\n").text, "# only this\n");
  const others = [
    "\x7fELF\x02\x01\0\0\0",
    '{\n  "a": 1,\n  "b": 2\n}\n',
    "Dear all,\n\nsee below.\n",
    "root:x:0:0:root:/root:/bin/sh\n",
    "root:x:0:\n",
  ];
  for (const other of others) {
    assertEquals(codes(convert(bytesOf(other))), ["unreadable-input"], other);
  }
});
