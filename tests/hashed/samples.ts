import { compile } from "../../mod.ts";
import { bytesOf, latin1 } from "../helpers.ts";

// Small databases, made here from the formats' descriptions.

const little = (width, value) =>
  Array.from(
    { length: width },
    (_, at) => String.fromCharCode(value >> 8 * at & 255),
  ).join("");
const big = (width, value) => [...little(width, value)].reverse().join("");
const text = (value) =>
  value ? `${little(2, value.length + 1)}${value}\0` : "\0\0";
const section = (...items) =>
  little(2, 2 + items.join("").length) + little(2, items.length) +
  items.join("");

export function sampleCdb() {
  const entry = (kind, suffix, columns) =>
    kind + text("one" + suffix) + text("uno" + suffix) + text("a test") +
    section(little(2, 1) + "\x01", little(2, 0) + "\xfe") +
    section(little(2, 4) + columns) +
    section(little(2, 3) + text("\x07"), little(2, 7) + text("")) +
    section(
      text("bs") + "f\x01",
      text("xr") + "s" + text("a"),
      text("meml") + "s" + text("b"),
    );
  const records = [
    entry("\x03", ",v3", little(4, 70000)),
    entry("\x01", "", little(2, 32767)),
    "\x02" + little(4, 0) + text("uno"),
  ];
  const data = records.join("");
  const offsets = [0, 1, 2, 3].map((count) =>
    little(1, records.slice(0, count).join("").length)
  );
  const header = [data.length, records.length, 5, 0].map((word) =>
    little(4, word)
  );
  return bytesOf(
    `NBCDB\n\0\x01${"label".padEnd(16, "\0")}${header.join("")}\0\0\0\0\0${
      offsets.join("")
    }${data}`,
  );
}

export const PAGE = 256;

/** One bucket, whose pages follow the header. `last` is the overflow address on the last. */
export function sampleHashFile(
  { word = little, last = 0, value = "two|a long one:tc=one:" } = {},
) {
  const page = (words, content, isFull = false) => {
    const table = [words.length, ...words, isFull ? 0 : 1, 0].map((one) =>
      word(2, one)
    ).join("");
    return table + content.padStart(PAGE - table.length, "\0");
  };
  const [key, small] = ["one", "\0one|a test:am:\0"];
  const large = `\0${value.padEnd(300, ":")}`;
  const keyAt = PAGE - key.length;
  const inFirst = large.slice(0, 200);
  const words = Array(49).fill(0);
  Object.assign(words, {
    0: 0x61561,
    1: 2,
    2: word === little ? 1234 : 4321,
    3: PAGE,
    14: 2,
    15: 1,
  });
  return bytesOf(
    words.map((one) => big(4, one)).join("").padEnd(PAGE, "\0") +
      page([keyAt, keyAt - small.length, 1, 0], small + key) +
      page([PAGE - 2, 1, 2, 0], "tw") +
      page([PAGE - 1, 3, 3, PAGE - 1 - inFirst.length], inFirst + "o", true) +
      page([PAGE - (large.length - 200), 3, last, 0], large.slice(200)),
  );
}

export const sampleBigEndian = () => sampleHashFile({ word: big });

export function sampleTerminfoDb() {
  const [{ bytes }] =
    compile(`two|a long one, is2=${"x".repeat(200)},`).entries;
  return sampleHashFile({ value: latin1(bytes) });
}
