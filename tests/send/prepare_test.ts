import { assertEquals, assertThrows } from "@std/assert";
import { splitDelays } from "../../lib/terminfo/delays.ts";
import {
  evaluate,
  expand,
  flagOf,
  numberOf,
  prepare,
  stringOf,
  TermconvError,
} from "../../mod.ts";
import {
  denoRun,
  inTempFolder,
  latin1,
  pathOf,
  raw,
  terminal,
} from "../helpers.ts";
import { SETTINGS } from "../property/arbitraries.ts";
import { fc } from "../property/fast_check.ts";

const vt = terminal(raw`t, xenl, cols#80, bel@, rs2=R, smglr=<%p1%d>,
  cup=\E[%i%p1%d;%p2%dH$<5>, Ms=%p1%s:%p2%:-6.4s:%p2%l%d, rmacs=\E%, u0=%gA%{1}%+%PA%gA%d,`);

Deno.test("writeInto writes at its offset, and returns the next", () => {
  const frame = new Uint8Array(12).fill(46);
  const at = prepare(vt, "cup").writeInto(frame, 1, [5, 10]);
  assertEquals([at, prepare(vt, "rmacs").writeInto(frame, at)], [8, 10]);
  assertEquals(latin1(frame), ".\x1b[6;11H\x1b%..");
  assertEquals(
    ["bel", "el", "constructor"].map((name) => prepare(vt, name)),
    Array(3).fill(undefined),
  );
});

Deno.test("a buffer must hold the bytes that are sent, and no more", () => {
  const cup = prepare(vt, "cup");
  assertEquals(cup.writeInto(new Uint8Array(7), 0, [5, 10]), 7);
  const tight = () => cup.writeInto(new Uint8Array(8), 2, [5, 10]);
  assertEquals(
    assertThrows(tight, TermconvError, "needs 7 bytes at offset 2").code,
    "too-large",
  );
  for (const offset of [-1, 0.5, undefined]) {
    const misuse = () => cup.writeInto(new Uint8Array(8), offset, [5, 10]);
    assertEquals(assertThrows(misuse, TermconvError).code, "invalid-argument");
  }
});

Deno.test("a prepared string takes text, padding and static variables as expand does", () => {
  const Ms = prepare(vt, "Ms");
  assertEquals(Ms.parameters, ["text", "text"]);
  assertEquals(
    new TextDecoder().decode(Ms.bytes(["é→😀\ud800", "a→b"])),
    "é→😀\ufffd:a→  :5",
  );
  const padded = prepare(vt, "cup", { baudRate: 9600 }).bytes([0, 0]);
  assertEquals(latin1(padded), "\x1b[1;1H\0\0\0\0\0");
  const counter = prepare(vt, "u0", { variables: {} });
  assertEquals(
    [counter.bytes(), counter.bytes(), expand(vt, "u0")].map(latin1),
    ["1", "2", "1"],
  );
});

Deno.test("a pause's callback may send another string", () => {
  const slow = terminal("t, npc, flash=a$<9>bc, el=xyzzy$<1>,");
  const offsets = [];
  const onPause = (_, offset) =>
    offsets.push(offset, expand(slow, "el").length);
  const flash = prepare(slow, "flash", { baudRate: 300, onPause });
  const frame = new Uint8Array(4);
  flash.writeInto(frame, 1);
  assertEquals([latin1(flash.bytes()), latin1(frame), offsets], [
    "abc",
    "\0abc",
    [2, 5, 1, 5],
  ]);
});

Deno.test("sending finds the delays that translating finds", () => {
  const pieces = fc.constantFrom(..."$< $< $ < > > 1 25 . * / a".split(" "));
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 10 }), (parts) => {
      const flash = parts.join("");
      const expected = splitDelays(flash)
        .map((piece) =>
          typeof piece === "string"
            ? piece
            : "\0".repeat(Math.floor(piece.tenths / 10))
        );
      const sent = expand({ ...vt, strings: { flash } }, "flash", [], {
        baudRate: 9000,
      });
      assertEquals(latin1(sent), expected.join(""));
    }),
    { ...SETTINGS, numRuns: 5000 },
  );
});

Deno.test("writeInto allocates nothing", () =>
  inTempFolder(async (at) => {
    Deno.writeTextFileSync(
      `${at}/script.js`,
      `import { prepare } from "${new URL(`file://${pathOf("mod.ts")}`)}";
      const terminal = ${JSON.stringify(vt)};
      const [cup, Ms] = ["cup", "Ms"].map((name) => prepare(terminal, name, { baudRate: 9600 }));
      const [frame, place, texts] = [new Uint8Array(99), [5, 10], ["a", "→"]];
      function send(count) {
        while (count--) Ms.writeInto(frame, cup.writeInto(frame, 0, place), texts);
      }
      send(1e6);
      gc();
      const before = Deno.memoryUsage().heapUsed;
      send(1e5);
      console.log(Deno.memoryUsage().heapUsed - before < 1e5);`,
    );
    const flags =
      "--v8-flags=--expose-gc,--min-semi-space-size=64,--no-concurrent-recompilation,--no-concurrent-osr";
    assertEquals((await denoRun([flags], [`${at}/script.js`])).out, "true\n");
  }));

Deno.test("a char that is no byte is refused, and not cut down to one", () => {
  for (
    const send of [
      () => evaluate("→"),
      () => expand({ ...vt, strings: { el: "→" } }, "el"),
    ]
  ) {
    assertEquals(assertThrows(send, TermconvError).code, "invalid-argument");
  }
});

Deno.test("the lookups take a termcap code when told that it is one", () => {
  const termcap = { language: "termcap" };
  assertEquals([
    flagOf(vt, "xn", termcap),
    flagOf(vt, "xn"),
    flagOf(vt, "xenl"),
  ], [true, false, true]);
  assertEquals([numberOf(vt, "co", termcap), numberOf(vt, "co")], [
    80,
    undefined,
  ]);
  assertEquals(["rs", "ML", "cup"].map((code) => stringOf(vt, code, termcap)), [
    "R",
    "<%p1%d>",
    undefined,
  ]);
  assertEquals(
    expand(vt, "cm", [1, 2], termcap),
    prepare(vt, "cm", termcap).bytes([1, 2]),
  );
  const lines = terminal("t, dl=many, dl1=one,");
  assertEquals([stringOf(lines, "dl"), stringOf(lines, "dl", termcap)], [
    "many",
    "one",
  ]);
});
