import { assertEquals } from "@std/assert";
import { convert, parse } from "../../mod.ts";
import { codes, raw, terminal, terminfoField } from "../helpers.ts";

/** The strings of an entry whose fields are split over a chain of tc=. */
function strings(parts, ...names) {
  const source = parts.map((fields, at) =>
    `t${at}:${fields}:${at + 1 < parts.length ? `tc=t${at + 1}:` : ""}\n`
  ).join("");
  const { strings } = terminal(convert(source, { from: "termcap" }).text);
  return names.map((name) => strings[name] ?? undefined);
}

function everySplit(first, second, names, expected) {
  for (
    const parts of [[`${first}:${second}`], [first, second], [second, first]]
  ) {
    assertEquals(strings(parts, ...names), expected, parts.join(" on "));
  }
}

Deno.test("box characters are in the set that GS selects", () => {
  const [standard, xenix] = [
    raw`as=\EcE:ae=\EcD`,
    raw`GS=\EH^B:GE=\EH^C:G1=3:GH=z`,
  ];
  everySplit(standard, xenix, ["smacs", "rmacs", "acsc"], [
    "\x1bH\x02",
    "\x1bH\x03",
    "k3qz",
  ]);
  const { diagnostics } = convert(`box:${standard}:${xenix}:`);
  assertEquals(
    diagnostics.filter(({ severity }) => severity === "warning").map((
      { capability },
    ) => capability),
    ["as", "ae"],
  );
  everySplit("as=a:ac=qq", "GS=b:G1=3", ["smacs", "GS"], ["a", "b"]);
  everySplit("as=a", "GS=b", ["smacs", "GS"], ["a", "b"]);
});

Deno.test("a vendor's code is decided from the whole resolved entry", () => {
  everySplit("PU=^A", "PD=^B", ["kpp", "knp", "pulse"], [
    "\x01",
    "\x02",
    undefined,
  ]);
  everySplit("PU=a", "am", ["kpp", "pulse"], [undefined, "a"]);
  everySplit("PU=^A:kP=c", "PD=^B", ["kpp", "pulse", "PU"], [
    "c",
    undefined,
    "\x01",
  ]);
  everySplit("ES=#", "EE=#", ["sgr0", "EE"], [undefined, "#"]);
  everySplit("PN=a:PE=b", "PS=b", ["mc5", "mc4"], ["a", "b"]);
  everySplit("PN=a", raw`PS=\E[200~`, ["mc4", "PS"], [undefined, "\x1b[200~"]);
});

Deno.test("a vendor's code or a default does not override a terminfo base", () => {
  const base = "base, sgr0=a, cud1=b, rs2=c,";
  const { strings } = parse(["t:EE=x:nl=y:rs=z:tc=base:", base]).terminals[0];
  assertEquals([strings.sgr0, strings.cud1, strings.rs2], ["a", "b", "z"]);
});

Deno.test("a string that ignores the arguments that programs pass gets a warning", () => {
  assertEquals(terminfoField("LE=ENTR", "cub"), ["cub=ENTR", "argument-count"]);
  assertEquals(terminfoField(raw`UP=2\E[A`, "cuu").slice(1), [
    "argument-count",
  ]);
  assertEquals(terminfoField("ts=a", "tsl"), ["tsl=a"]);
});

Deno.test("an assumed nel is CR and a real line feed", () => {
  everySplit(raw`do=\E[B`, raw`sf=\ED`, ["nel"], [undefined]);
  everySplit(raw`do=\E[B`, "am", ["nel"], ["\r\n"]);
  everySplit(raw`cr=\E[G`, "am", ["nel"], [undefined]);
});

Deno.test("a well-known name of another type is renamed, since tic would drop it", () => {
  const result = convert("kk|kkk|a test:KJ:U8=x:_a=b:");
  const { booleans, strings } = terminal(result.text);
  assertEquals([booleans.TCKJ, strings.TCU8, strings.TC_a], [true, "x", "b"]);
  assertEquals(codes(result), [
    "wrong-type",
    "wrong-type",
    ...Array(3).fill("renamed-capability"),
  ]);
});

Deno.test("no delay follows a $, where ncurses would print it", () => {
  assertEquals(terminfoField(raw`as=5\E$`, "smacs"), [
    raw`smacs=$<5/>\E$`,
    "delay-changed",
  ]);
  assertEquals(terminfoField(raw`as=5\E$$`, "smacs"), [raw`smacs=\E$$$<5/>`]);
  assertEquals(terminfoField("as=5a$<1", "smacs"), ["smacs=a$<$<0>1$<5/>"]);
  assertEquals(terminfoField(raw`cm=5\E=%+ %+ `, "cup").slice(1), [
    "delay-as-text",
  ]);
  assertEquals(terminfoField(raw`cm=5\E=%+@%+@`, "cup").slice(1), []);
  assertEquals(terminfoField(raw`cm=\E=%+ %+ `, "cup").slice(1), []);
});

Deno.test("a percent sign before p1 is not mistaken for terminfo's notation", () => {
  assertEquals(terminfoField("ch=%d%%p1", "hpa"), ["hpa=%p1%d%%p1"]);
});

Deno.test("a cancelled user-defined code cancels a terminfo base's, of any type", () => {
  const { booleans, numbers } =
    parse(["t:XT@:U8@:tc=base:", "base, XT, U8#1,"]).terminals[0];
  assertEquals([booleans, numbers], [{ XT: null }, { U8: null }]);
});
