import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  check,
  compile,
  convert,
  decode,
  encode,
  TermconvError,
} from "../../mod.ts";
import { bytesOf, codes, latin1, terminal } from "../helpers.ts";

const shorts = (...values) =>
  latin1(new Uint8Array(new Int16Array(values).buffer));
const RICH = terminal(
  "t|a test, am, bw@, cols#80, lines@, bel=^G, cr@, AX, U8#1, Ss=x, Zz@,",
);

Deno.test("an entry is laid out as term(5) says", () => {
  const expected = shorts(0o432, 2, 2, 1, 2, 2) + "t\0" + "\0\x01" +
    shorts(80, -1, 0) + "\x07\0";
  assertEquals(latin1(encode(terminal("t, am, cols#80, bel=^G,"))), expected);
});

Deno.test("cancellations, user-defined names and large numbers come back", () => {
  const large = {
    ...RICH,
    numbers: { colors: 0x1000000 },
    unset: [{ name: "Gone", type: "string" }],
  };
  for (const one of [RICH, large]) assertEquals(decode(encode(one)), one);
  assertEquals([RICH, large].map((one) => latin1(encode(one)).slice(0, 2)), [
    shorts(0o432),
    shorts(0o1036),
  ]);
});

Deno.test("tables longer than the standard one are read as far as it goes", () => {
  const file = shorts(0o432, 2, 46, 0, 0, 0) + "t\0" + "\x01" +
    "\0".repeat(44) + "\x01";
  assertEquals(decode(bytesOf(file)).booleans, { bw: true });
  assertEquals(codes(convert(bytesOf(file))), ["no-equivalent"]);
});

Deno.test("a cut file is refused with its section and offset", () => {
  const bytes = encode(RICH);
  const readable = [];
  for (let length = 0; length < bytes.length; length++) {
    try {
      readable.push(decode(bytes.subarray(0, length)));
    } catch (error) {
      assertMatch(error.message, /^cannot decode the [a-z ]+ at offset \d+: /);
    }
  }
  // Only a cut just before the extended section leaves a whole entry.
  assertEquals(readable.map(({ strings }) => strings), [{
    bel: "\x07",
    cr: null,
  }]);
});

Deno.test("an inconsistent file is refused, and costs only itself", () => {
  const outside = bytesOf(
    shorts(0o432, 2, 0, 0, 1, 2) + "t\0" + shorts(9) + "a\0",
  );
  assertThrows(
    () => decode(outside),
    TermconvError,
    "string table at offset 25",
  );
  assertThrows(
    () => decode(bytesOf(shorts(0o432, 2, -1, 0, 0, 0))),
    TermconvError,
    "header at offset 4",
  );
  const result = convert([outside, "u:am:"]);
  assertEquals([codes(result), result.entryCount], [["unreadable-input"], 1]);
});

Deno.test("an entry may take 32,768 bytes and no more", () => {
  const sized = (size) => ({
    names: ["t"],
    booleans: {},
    numbers: {},
    strings: { cbt: "a".repeat(size - 17) },
  });
  assertEquals(decode(encode(sized(32768))), sized(32768));
  assertThrows(() => encode(sized(32769)), TermconvError, "32769 bytes");
});

Deno.test("legacy output caps numbers and sheds extensions, and says so", () => {
  const result = compile(
    `t, colors#0x1000000, pairs#65536, Aa=a, Big=${"b".repeat(5000)},`,
    { legacy: true },
  );
  const [{ bytes }] = result.entries;
  assert(bytes.length <= 4096);
  assertEquals([decode(bytes).numbers, decode(bytes).strings], [{
    colors: 32767,
    pairs: 32767,
  }, { Aa: "a" }]);
  assertEquals(codes(result), [
    "number-capped",
    "number-capped",
    "dropped-to-fit",
  ]);
  assertEquals(
    codes(compile(`t, is2=${"b".repeat(5000)},`, { legacy: true })),
    ["too-large"],
  );
});

Deno.test("hex: and b64: work both ways, and compiled input is detected", () => {
  const one = terminal("t|a test, cols#80, kf1=\\377\\376\\373,");
  for (const to of ["hex", "b64"]) {
    const { text } = convert(one, { to });
    assertEquals([text.slice(0, 4), decode(text)], [to + ":", one]);
    assertEquals(
      convert("# wrapped\n" + text.replace(/.{20}/g, "$&\n")).text,
      convert(encode(one)).text,
    );
    assertThrows(
      () => decode(text.trim() + "!"),
      TermconvError,
      "wrong character",
    );
  }
  assertEquals(check(encode(one)).from, "compiled");
});

Deno.test("a name in a compiled file cannot add a field to source text", () => {
  const result = convert(
    encode({ ...RICH, strings: { "use": "x", "a,am": "y", "\x1b": "z" } }),
  );
  assertEquals([terminal(result.text).strings, codes(result)], [
    {},
    Array(3).fill("invalid-name"),
  ]);
});

Deno.test("a char that is no byte cannot turn into a separator", () => {
  // The low bytes of these are a comma, a colon and a newline.
  for (const wide of ["a\u012c", "\u043a", "a\u010a"]) {
    for (const given of [{ names: [wide] }, { description: wide }]) {
      for (const write of [convert, compile, encode]) {
        const error = assertThrows(
          () => write({ ...RICH, ...given }),
          TermconvError,
          wide,
        );
        assertEquals(error.code, "invalid-argument");
      }
    }
  }
});

Deno.test("compiling cancels an inherited user-defined flag", () => {
  const result = compile("kid, XT@, use=par,\npar, XT, am,\n");
  assertEquals([decode(result.entries[0].bytes).booleans, codes(result)], [
    { am: true },
    [],
  ]);
  assertEquals(
    decode(compile(convert("t:XT@:tc=b:\nb:XT:\n").text).entries[0].bytes)
      .booleans,
    {},
  );
});
