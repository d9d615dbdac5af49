import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { readFolder } from "../../lib/database/mod.ts";
import {
  check,
  compile,
  convert,
  diff,
  fix,
  TermconvError,
} from "../../mod.ts";
import {
  bytesOf,
  codes,
  inTempFolder,
  latin1,
  output,
  pathOf,
  raw,
  run,
  termconv,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { fc } from "../property/fast_check.ts";

const SOUND = {
  termcap: raw`# A café.
base|the base:\
	:am:li#24:ce=\E[K:
tv|tv2|a small terminal:\
	:bs:mi:co#80:\
	:cl=50\E[H\E[J:cm=\E[%i%d;%dH:\
	:ti=\E[?47h:k5=\E[16~:\
	:li#25:tc=base:
last|the last one:\
	:bw:k1=^A@\r:
`,
  terminfo: raw`# A café.
base|the base,
	am, lines#24, el=\E[K,
tv|tv2|a small terminal,
	bw, mir, cols#80,
	clear=\E[H\E[J$<50>, cup=\E[%i%p1%d;%p2%dH,
	smcup=\E[?47h, kf5=\E[16~,
	lines#25, use=base,
last|the last one,
	bw, kf1=^A@\r,
`,
};

/** Slips of layout: what is typed in place of what. Other readers lose by each. */
const UNTIDY = {
  termcap: [
    ["#80:\\", "#80:\\ \t"],
    ["#80:\\\n", "#80:\\\n\n"],
    ["#80:\\\n", "#80:\\\n#\t:co#9:\\\n"],
    ["\ntv|", "\n  tv|"],
    ["tv|", "tv |"],
    ["|tv2", "| tv2"],
    ["16~:\\", "16~\\"],
    ["tc=base:", "tc=base"],
    ["\nlast", "\n  # Last.\nlast"],
  ],
  terminfo: [
    ["\ntv|", "\n  tv|"],
    ["tv|", "tv |"],
    ["|tv2", "| tv2"],
    ["#80,\n", "#80,\n\t# Why not.\n"],
    ["\nlast", "\n\f\nlast"],
    ["E[K,", "E[K"],
    ["mir,", "mir ,"],
    ["cols#", "cols #"],
    ["#80,", "#80,,"],
    ["terminal,\n\t", "terminal, OTbs, "],
  ],
};
const SLIPS = {
  termcap: [
    ...UNTIDY.termcap,
    ["co#80", "co=80"],
    ["co#80", "co=#80"],
    ["co#80", "cols#80"],
    ["li#24", "li24"],
    ["bs:mi", "bsmi"],
    [raw`ce=\E`, raw`ce=\x1b`],
    [raw`ce=\E`, raw`ce\E`],
    ["ti=", "smcup="],
    ["k1=", "\\k1="],
    ["%d;%d", "%p1%d;%p2%d"],
    [raw`50\E[H\E[J`, raw`\E[H\E[J$<50>`],
    ["%dH:\\", "%dH:"],
    ["E[K:", "E[K:\\"],
    ["\t:bs", "\tbs"],
    ["li#25:tc=base", "tc=base:li#25"],
    ["tc=base", "use=base"],
    [":bw:", ":bw:k2=:"],
    ["café.", "café.\\"],
  ],
  terminfo: [
    ...UNTIDY.terminfo,
    ["cols#80", "cols=80"],
    ["lines#24", "lines24"],
    [raw`el=\E`, raw`el=\x1b`],
    ["kf1=", "kf1"],
    ["%p1%d;%p2%d", "%d;%d"],
    [raw`\E[H\E[J$<50>`, raw`50\E[H\E[J`],
    ["$<50>", "$<50"],
    ["#80,", "#80"],
    ["#80,", "#80,\\"],
    ["%dH,", "%dH"],
    ["47h,", "47h"],
    ["am, lines#24, el=\\E[K,", "lines#24, el=\\E[K\n\tam,"],
    ["bw, mir", "bw mir"],
    ["#25,", "#25"],
    ["\tsmcup", "smcup"],
    ["use=base", "tc=base"],
    ["\tbw, kf1", "\tbw, kf2=, kf1"],
  ],
};
const SAVED_AS = [
  (text) => text.replaceAll("\n", "\r\n"),
  (text) => text.replaceAll("\n", "\r"),
  (text) => "\ufeff" + text,
  (text) => text.replaceAll("\t", "\u00a0\u00a0"),
  (text) => bytesOf("\xff\xfe" + text.replace(/[^]/g, "$&\0")),
];

const withSlip = (text, [sound, typed]) => text.replace(sound, () => typed);
const mistakesOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== "note").map((
    { entry, code, capability },
  ) => `${entry} ${code} ${capability}`);

function assertSettled(input, from?) {
  const { bytes } = fix(input, { from });
  assertEquals(latin1(fix(bytes, { from }).bytes), latin1(bytes));
  const before = new Set(mistakesOf(check(input, { from })));
  assertEquals(
    mistakesOf(check(bytes, { from })).filter((one) =>
      !before.has(one) && !one.includes("unportable-length")
    ),
    [],
  );
  return bytes;
}

for (const [language, sound] of Object.entries(SOUND)) {
  Deno.test(`a sound ${language} file comes back byte for byte`, () => {
    for (
      const text of [
        sound,
        Deno.readTextFileSync(pathOf(`testdata/sample.${language}`)),
      ]
    ) {
      const result = fix(text);
      assertEquals([result.text, result.fixed, codes(result)], [text, [], []]);
    }
  });

  Deno.test(`each slip in ${language} is a mistake to check, and is undone`, () => {
    for (const slip of SLIPS[language]) {
      const typed = withSlip(sound, slip);
      assert(
        check(typed).diagnostics.some(({ severity, line, fix }) =>
          severity !== "note" && line && fix
        ),
        slip[1],
      );
      const result = fix(typed);
      assertEquals(
        [diff(sound, result.text).equal, codes(result)],
        [true, []],
        slip[1],
      );
      // Blanks, comments and order aside, it is the very text.
      const fields = (text) =>
        text.replace(/^#.*|OTbs,/gm, "").split(/[\s:,]+/).sort();
      assertEquals(fields(result.text), fields(sound), slip[1]);
    }
  });

  Deno.test(`converting untidy ${language} loses nothing, and gives only a note`, () => {
    for (const slip of UNTIDY[language]) {
      const typed = withSlip(sound, slip);
      const { entries, diagnostics } = compile(typed);
      assertEquals(codes({ diagnostics }), [], slip[1]);
      assert(diff(sound, entries.map(({ bytes }) => bytes)).equal, slip[1]);
      assertEquals(entries[1].names, ["tv", "tv2"]);
    }
  });

  Deno.test(`several slips in ${language}, however it is saved, are all undone`, () => {
    const files = fc.tuple(
      fc.subarray(SLIPS[language], { maxLength: 2 }),
      fc.constantFrom(String, ...SAVED_AS),
    );
    fc.assert(
      fc.property(files, ([slips, save]) => {
        // Two slips in one field may well have two readings.
        const lines = slips.map(([text]) =>
          sound.slice(0, sound.indexOf(text) + 1).split("\n").length
        );
        fc.pre(!(Math.abs(lines[0] - lines[1]) <= 1));
        const bytes = assertSettled(save(slips.reduce(withSlip, sound)));
        assertEquals([diff(sound, bytes).equal, codes(check(bytes))], [
          true,
          [],
        ]);
      }),
      { seed: 26, numRuns: 200 },
    );
  });

  Deno.test(`in any damaged ${language}, fixing adds no warning, and twice changes no more`, () => {
    const cuts = fc.array(
      fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...":,\\\n\t #=@|.%")),
      { maxLength: 5 },
    );
    fc.assert(
      fc.property(
        fc.subarray(SLIPS[language], { maxLength: 4 }),
        cuts,
        (slips, cuts) => {
          const damaged = cuts.reduce(
            (text, [at, size, char]) =>
              text.slice(0, at % text.length) + char +
              text.slice(at % text.length + size),
            slips.reduce(withSlip, sound),
          );
          assertSettled(damaged, language);
        },
      ),
      { seed: 26, numRuns: 400 },
    );
  });
}

testWith(
  ["ncurses"],
  "tic misreads each untidy terminfo file, and reads its repair",
  () =>
    inTempFolder(async (at) => {
      let count = 0;
      async function isReadRight(text) {
        const folder = `${at}/${count++}`;
        const { code, err } = await run("tic", ["-x", "-o", folder, "-"], {
          input: text.replace("é", "e"),
        });
        return code === 0 && err === "" && diff(text, readFolder(folder)).equal;
      }
      for (const slip of UNTIDY.terminfo) {
        // diff passes over obsolete codes.
        const typed = withSlip(SOUND.terminfo, slip).replace("OTbs", "E3=a");
        assertEquals(
          [await isReadRight(typed), await isReadRight(fix(typed).text)],
          [false, true],
          slip[1],
        );
      }
    }),
);

testWith(
  ["perl"],
  "Perl's Term::Cap reads each repaired termcap file as the sound one",
  () =>
    inTempFolder(async (at) => {
      const script = `for my $name (qw(tv tv2)) {
      my $t = eval { Tgetent Term::Cap { TERM => $name, OSPEED => 9600 } } or next;
      print map { "$_=$t->{$_};" } grep /^_..$/, sort keys %$t;
    }`;
      const read = (text) => {
        Deno.writeTextFileSync(`${at}/f`, text);
        return output("perl", ["-MTerm::Cap", "-e", script], {
          env: { TERMCAP: `${at}/f`, TERMPATH: `${at}/f` },
        });
      };
      const expected = await read(SOUND.termcap);
      assertMatch(expected, /_am=1;.*_li=25;/s);
      let misread = 0;
      for (const slip of UNTIDY.termcap) {
        const typed = withSlip(SOUND.termcap, slip);
        misread += Number(await read(typed) !== expected);
        assertEquals(await read(fix(typed).text), expected, slip[1]);
      }
      assert(misread >= 6, `${misread}`);
    }),
);

Deno.test("what has two readings is left to the user, and has no fix", () => {
  for (
    const text of [
      "t:ku=A:ku=B:\n",
      "t:co=80:co#132:\n",
      "t:smcup=A:ti=B:\n",
      "t:am:so=A:\n",
      "t|a test,\n\tam, li#24,\n",
      "t:am:ri=A:\n",
      raw`t:am:so?=\E!:`,
      raw`t:cm=\E[%p1%d;%p1%x:`,
      "t:tc=a:tc=b:\na:am:\nb:bw:\n",
      "t:am:tc=ofice:\noffice:am:\n",
      `t:am:is=${"x".repeat(1100)}:\n`,
      raw`t:am:P0=\EOP:L0=F1:LD=\x1b:PA=:`,
    ]
  ) {
    const result = fix(text);
    assertEquals([result.text, result.fixed], [text, []], text);
    assert(codes(result).length > 0, text);
    assertEquals(check(text).diagnostics.filter(({ fix }) => fix), [], text);
  }
});

Deno.test("a repair that would bring a new warning is not made, and the others are", () => {
  assertEquals(fix("t:li24:co=80:cols#90:\n").text, "t:li#24:co#80:cols#90:\n");
  assertEquals(fix("t:am:li24:smso=A:\n").text, "t:am:li#24:smso=A:\n");
  assertEquals(fix("t:am:smso=A:rmso=B:\n").text, "t:am:so=A:se=B:\n");
});

Deno.test("one repair may bring the next to light, and each is listed at its line in the input", () => {
  const { text, fixed } = fix("t:am:\\\n\n\t:cup=\\033[%i%p1%d;%p2%dH$<5>:\n");
  assertEquals(text, "t:am:\\\n\t:cm=5\\033[%i%d;%dH:\n");
  assertEquals(fixed.map(({ line }) => line), [2, 3, 3, 3]);
});

Deno.test("a flag that every reader takes for part of the description is put on a new line", () => {
  assertEquals(codes(compile("t|my one, Tc, am,\n")), ["ambiguous-name"]);
  assertEquals(fix("t|my one, Tc, am,\n").text, "t|my one,\n\tTc, am,\n");
  assertEquals(fix("t|my one, RGB,\n\tam,\n").fixed, []);
});

Deno.test("a character whose last byte looks like a blank stays whole", () => {
  for (
    const [typed, repaired] of [
      ["là |a test:am:\n", "là|a test:am:\n"],
      ["t:am:\\\n# voilà\n\t:bw:\n", "# voilà\nt:am:\\\n\t:bw:\n"],
      ["t:am:l1=à\\\n\t:bw:\n", "t:am:l1=à:\\\n\t:bw:\n"],
      ["b:am:\nt:tc=b:l1=à\n", "b:am:\nt:l1=à:tc=b:\n"],
      ["t|a test,\n\tam, lf1=à\n", "t|a test,\n\tam, lf1=à,\n"],
    ]
  ) assertEquals(fix(typed).text, repaired);
});

Deno.test("a fix is data that an editor can apply", () => {
  const [{ fix }] = JSON.parse(
    JSON.stringify(
      check("t:am:\\\n\u00a0:co=80:\n").diagnostics.filter(({ capability }) =>
        capability
      ),
    ),
  );
  assertEquals(fix, {
    edits: [{ line: 2, column: 4, endLine: 2, endColumn: 9, text: "co#80" }],
  });
});

Deno.test("an ignored kind stays as it is, and only source can be fixed", () => {
  assertEquals(
    fix("t:co=80:\r\n", { ignore: ["unportable-file"] }).text,
    "t:co#80:\r\n",
  );
  assertEquals(
    fix("t:co=80:\r\n", { ignore: ["wrong-type"] }).text,
    "t:co=80:\n",
  );
  assertThrows(
    () => fix(convert("t:am:", { to: "hex" }).text),
    TermconvError,
    "source",
  );
});

Deno.test("the command repairs a file in place, and check foretells how much", () =>
  inTempFolder(async (cwd) => {
    Deno.copyFileSync(pathOf("testdata/typed.termcap"), `${cwd}/F`);
    const checked = await termconv(["check", "F"], { cwd });
    assertMatch(
      checked.out,
      /Mistakes +8 in the input; termconv fix repairs 7$/m,
    );
    assertEquals(
      checked.err.match(/^F:\d+/gm).map((place) => +place.slice(2)),
      [4, 4, 5, 5, 6, 7, 8, 9, 9],
    );
    const json = JSON.parse(
      (await termconv(["fix", "F", "--json"], { cwd })).out,
    );
    const { code, out, err } = await termconv(["fix", "F", "-o", "F"], { cwd });
    assertEquals([
      code,
      out,
      Deno.readTextFileSync(`${cwd}/F`),
      json.fixed.length,
    ], [0, "", json.text, 8]);
    assertMatch(
      err,
      /F:4:9: repaired: desk: co: [^]*F:8:19: warning: [^]*made 8 repairs[^]*Mistakes +1 left for you\n$/,
    );
    for (
      const command of [["fix"], ["convert"], ["compile", "-o", "db"], [
        "check",
      ]]
    ) {
      const status = async (...flags) =>
        (await termconv([...command, "F", "--strict", ...flags], { cwd })).code;
      assertEquals(
        [await status(), await status("--ignore", "repeated-field")],
        [1, 0],
        command[0],
      );
    }
  }));

testWith(
  ["corpus"],
  "fixing a real file settles it, and changes no more lines than it has repairs",
  () => {
    for (const path of [...TERMCAP_CORPUS, TERMINFO_CORPUS]) {
      const before = Deno.readFileSync(path);
      const { fixed, bytes } = fix(before);
      assert(fixed.length > 0);
      assertEquals(fix(bytes).fixed, []);
      const lines = new Set(latin1(before).split("\n"));
      assert(
        latin1(bytes).split("\n").filter((line) => !lines.has(line)).length <=
          fixed.length,
      );
      assert(
        mistakesOf(check(bytes)).length < mistakesOf(check(before)).length,
      );
    }
  },
);
