import { assertEquals, assertThrows } from "@std/assert";
import {
  colorSequence,
  initSequence,
  lineDrawing,
  matchKey,
  resetSequence,
  TermconvError,
} from "../../mod.ts";
import { bytesOf, latin1, raw, terminal } from "../helpers.ts";

function color(fields, color, options = {}) {
  const bytes = colorSequence(terminal(`t, ${fields},`), color, options);
  return bytes && latin1(bytes);
}

Deno.test("a colour index goes through setaf, or setf with red and blue swapped", () => {
  assertEquals(color("colors#8, setaf=a%p1%d, setf=f%p1%d", 1), "a1");
  assertEquals(
    [0, 1, 2, 3, 4, 5, 6, 7, 9].map((index) =>
      color("colors#16, setb=%p1%d", index, { background: true })
    ),
    ["0", "4", "2", "6", "1", "5", "3", "7", "12"],
  );
  assertEquals([color("colors#8, setaf=a", 8), color("am", 0)], [
    undefined,
    undefined,
  ]);
  assertThrows(() => color("am", -1), TermconvError);
});

Deno.test("red, green and blue are packed as RGB says, in each of its types", () => {
  const orange = { red: 255, green: 128, blue: 8 };
  const packed = (fields, rgb = orange) => color(`${fields}, setaf=%p1%x`, rgb);
  assertEquals(packed("RGB, colors#0x1000000"), "ff8008");
  assertEquals(
    packed("RGB, colors#256", { red: 0, green: 255, blue: 85 }),
    "1d",
  );
  assertEquals(packed("RGB#4, colors#4096"), "f80");
  assertEquals(packed("RGB=5/6/5, colors#65536"), "fc01");
  assertEquals(packed("colors#0x1000000"), undefined);
  // 1 would be ANSI red.
  assertEquals(
    packed("RGB, CO#8, colors#0x1000000", { red: 0, green: 0, blue: 1 }),
    "101",
  );
  assertThrows(() => packed("RGB", { ...orange, red: 256 }), TermconvError);
});

Deno.test("on a direct terminal an index past the palette keeps its usual colour", () => {
  const direct = "RGB, colors#0x1000000, setaf=%p1%x";
  assertEquals([7, 9, 196, 244].map((index) => color(direct, index)), [
    "7",
    "ff0000",
    "ff0000",
    "808080",
  ]);
  assertEquals(color(`${direct}, CO#256`, 196), "c4");
  assertEquals(color(direct, { red: 0, green: 0, blue: 1 }), "101");
});

Deno.test("setrgbf and Tc give direct colour, and nearest falls back on the palette", () => {
  const orange = { red: 255, green: 128, blue: 0 };
  assertEquals(
    color("setrgbb=%p1%d/%p2%d/%p3%d", orange, { background: true }),
    "255/128/0",
  );
  for (const flag of ["Tc", "RGB"]) {
    assertEquals(
      color(raw`${flag}, colors#256, setaf=\E[38;5;%p1%dm`, orange),
      "\x1b[38;2;255;128;0m",
    );
  }
  const nearest = (colors, wanted) =>
    color(`colors#${colors}, setaf=%p1%d`, wanted, { nearest: true });
  assertEquals([256, 88, 16, 8].map((colors) => nearest(colors, orange)), [
    "208",
    "68",
    "3",
    "3",
  ]);
  assertEquals([
    nearest(8, 196),
    nearest(8, 2),
    color("am", orange, { nearest: true }),
  ], ["1", "2", undefined]);
});

Deno.test("in a UTF-8 locale, Unicode takes over where acsc is absent or would not work", () => {
  const sent = (fields, utf8) => {
    const { bytes, isAlternate } =
      lineDrawing(terminal(`t, ${fields},`), { utf8 }).hline;
    return [new TextDecoder().decode(bytes), isAlternate];
  };
  assertEquals([sent("acsc=qq", true), sent("U8#1, acsc=qq", false)], [[
    "q",
    true,
  ], ["q", true]]);
  for (const fields of ["U8#1, acsc=qq", raw`acsc=q\304`, "am"]) {
    assertEquals(sent(fields, true), ["─", false]);
  }
});

Deno.test("init tells of each pause at its place in the whole sequence", () => {
  const pauses = [];
  const slow = terminal("t, npc, is1=a$<5/>, is2=b$<7/>c,");
  initSequence(slow, {
    baudRate: 9600,
    onPause: (...pause) => pauses.push(pause),
  });
  assertEquals(pauses, [[5, 1], [7, 2]]);
});

const keys = terminal(
  raw`t, kcub1=^H, kbs=^H, kcuu1=\EA, kf1=\E1, kf10=\E10, kf2=\0x, khlp=,
  kri=\ES, kUP=\ES, kUP5=\EC, kDC16=\EM, kLFT=\EL, kxIN=\EI, el=\EK,`,
);
const match = (text) => matchKey(keys, bytesOf(text));

Deno.test("the longest key wins, and a start of one asks for more", () => {
  const found = (
    text,
  ) => [match(text).key?.name, match(text).key?.length, match(text).needsMore];
  assertEquals(
    [
      "\x1bAxy",
      "\x1b10",
      "\x1b1",
      "\x1b1x",
      "\x1b",
      "x",
      "\x1bK",
      "\b",
      "\0x",
      "\x1bI",
    ].map(found),
    [
      ["kcuu1", 2, false],
      ["kf10", 3, false],
      ["kf1", 2, true],
      ["kf1", 2, false],
      [undefined, undefined, true],
      [undefined, undefined, false],
      [undefined, undefined, false],
      ["kbs", 1, false],
      ["kf2", 2, false],
      ["kxIN", 2, false],
    ],
  );
});

Deno.test("a key's suffix gives its modifiers", () => {
  const held = (text) => {
    const { key } = match(text);
    return [
      key.base,
      ...["shift", "alt", "control", "meta"].filter((name) => key[name]),
    ].join(" ");
  };
  assertEquals(
    ["\x1bA", "\x1bS", "\x1bC", "\x1bL", "\x1bM", "\x1b10"].map(held),
    [
      "kcuu1",
      "kcuu1 shift",
      "kcuu1 control",
      "kcub1 shift",
      "kdch1 shift alt control meta",
      "kf10",
    ],
  );
});

Deno.test("a shape is the terminal's own byte, or else ASCII", () => {
  const glyphs = lineDrawing(terminal(raw`t, acsc=l\332q-x,`));
  assertEquals(Object.keys(glyphs).length, 32);
  const { ulcorner, hline, vline, degree } = glyphs;
  assertEquals(
    [ulcorner, hline, vline, degree].map((
      { byte, isAlternate, unicode },
    ) => [byte, isAlternate, unicode]),
    [
      [0xda, true, "┌"],
      [45, true, "─"],
      [124, false, "│"],
      [39, false, "°"],
    ],
  );
});

Deno.test("reset falls back on each part of init, and both tell of the program and file", () => {
  const set = terminal(
    "t, iprog=/p, is1=a, is2=b, is3=c, rs2=B, if=/i, rf=/r, it#4, tbc=T, hts=H,",
  );
  const told = ({ bytes, ...rest }) => ({ ...rest, bytes: latin1(bytes) });
  assertEquals(
    [initSequence, resetSequence].map((of) => told(of(set, { columns: 9 }))),
    [
      {
        program: "/p",
        file: "/i",
        fileOffset: 15,
        bytes: "ab\rT    H    H\rc",
      },
      {
        program: "/p",
        file: "/r",
        fileOffset: 15,
        bytes: "aB\rT    H    H\rc",
      },
    ],
  );
});

Deno.test("a number after a key's name is a modifier only on the keys that take one", () => {
  const keyFor = (name) => matchKey({ strings: { [name]: "a" } }, [97]).key;
  assertEquals([keyFor("kF5").base, keyFor("kF5").control], ["kF5", false]);
  assertEquals([keyFor("kUP5").base, keyFor("kUP5").control], ["kcuu1", true]);
});
