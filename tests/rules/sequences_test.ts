import { assert, assertEquals } from "@std/assert";
import { readPieces } from "../../lib/strings/controls.ts";
import { check } from "../../mod.ts";
import { raw } from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { MODERN, slippedStrings } from "./string_slips.ts";

const ANSI = raw`am, home=\E[H, cuu1=\E[A, sgr0=\E[m, rmul=\E[24m, smul=\E[4m,
	smir=\E[4h, rmir=\E[4l, smso=\E[7m, rmso=\E[27m, cnorm=\E[?25h,`;

const found = (text) => check(text, { limit: Infinity }).diagnostics;
const said = (fields) =>
  found(`t|a test,\n\t${fields}, use=b,\nb|a base,\n\t${ANSI}\n`).map((one) =>
    `${
      one.likelyMistake ? "guess" : one.severity
    } ${one.code} ${one.capability}`
  );

Deno.test("bytes are read as ECMA-48 has it, in 7 and 8 bits", () => {
  const pieces = [
    ["control", "\r"],
    ["text", "caf\xe9"],
    ["escape", "\x1b(0"],
    ["sequence", "\x1b[?12;25h"],
    ["sequence", "\x9b2 q"],
    ["string", "\x1b]2;a\x07"],
    ["string", "\x1bP\x1b[m\x1b\\"],
    ["string", "\x90a\x9c"],
    ["control", "\x8d"],
    ["broken", "\x1b[1; 7m"],
    ["broken", "\x1b"],
    ["unfinished", "\x1b[?25"],
  ];
  assertEquals(
    readPieces(pieces.map(([, bytes]) => bytes).join("")).map(Object.values),
    pieces,
  );
});

Deno.test("a string is judged by what the terminal does with it", () => {
  const cases = {
    "warning malformed-sequence": raw`civis=\E[?25 il=\E[%p1%d smso=\E[1;\s7m`,
    "guess malformed-sequence":
      raw`ed=E[J el=/E[K smul=\EE[4m cuf1=\E[[C smir=\E4h
      sc=\E77,rc=\E8 Cs=\E]12;%p1%s,Cr=\E]112^G is2=\E[7?l kf5=\E15~ ed=\233JJ`,
    "guess wrong-sequence":
      raw`cud=\E[%p11%dB bold=\E[m el=\E[J el=\EK dch=\E[%p1%dM
      cup=\E[%p1%d;%p2%dH cup=\E[%i%p2%d;%p1%dH clear=\E[H\E[K smso=\E[77m
      Setulc=\E[58::2::%p1%d::1::2m is2=\E[?1;7l smcup=\E[?1049h,rmcup=\E[?149l`,
  };
  for (const [expected, fields] of Object.entries(cases)) {
    for (const field of fields.split(/\s+/)) {
      assertEquals(said(field), [`${expected} ${field.split("=")[0]}`], field);
    }
  }
  assertEquals(
    found(raw`t:ho=\E[H:up=\E[A:ce=/E[K:`).map((
      one,
    ) => [one.capability, one.likelyMistake]),
    [["ce", true]],
  );
});

Deno.test("a colour string is run up to the last colour", () => {
  const colors = (count) =>
    said(
      raw`colors#${count}, pairs#64, op=\E[m, setaf=\E[3%p1%dm, setab=\E[4%p1%dm`,
    );
  assertEquals(colors(8), []);
  assertEquals(colors(16), [
    "guess wrong-sequence setaf",
    "guess wrong-sequence setab",
  ]);
});

Deno.test("vendors' own sequences and other kinds of terminal raise nothing", () => {
  for (
    const field
      of raw`rs1=\Ec\E]R bold=\E[=7;<4m is2=\E[?7;?8h is1=\E%!0\ETM1\E%!1 civis=\E[=0c
      tsl=\E]2;,fsl=^G rep=%p1%c\E[%p2%{1}%-%db cuf1=\s kf1=\E[[A kDC=\E[3$ clear=^L
      is1=\E[?7l,is2=\E[?7h Setulc=\E[58:2::%p1%d:1:2m ed=\EJ,el=\EK`.split(
        /\s+/,
      )
  ) assertEquals(said(field), [], field);
  assertEquals(
    found(raw`t|a test, smso=\EG4, rmso=\EG0, home=^^, smm=\E[, rmm=\E],`),
    [],
  );
});

testWith(
  ["corpus"],
  "modern entries are silent, and seven in eight slips in their strings are found",
  () => {
    const database = Deno.readFileSync(TERMINFO_CORPUS);
    const entries = [
      ...MODERN,
      "xterm-direct",
      "ghostty",
      "wezterm",
      "konsole",
      "putty",
      "rxvt",
      "ms-terminal",
    ];
    assertEquals(
      check(database, { entries }).diagnostics.filter(({ code }) =>
        /sequence|entry-not/.test(code)
      ),
      [],
    );
    const missed = [...slippedStrings(database, 32, 600)].filter((
      { entry, sound },
    ) => found(entry).length <= found(sound).length);
    assert(missed.length <= 75, missed.map(({ field }) => field).join("\n"));
  },
);
