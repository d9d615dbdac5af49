import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import {
  check,
  convert,
  diff,
  editEntry,
  editTerminal,
  fix,
  parse,
  parseEntries,
} from "../../mod.ts";
import {
  codes,
  inTempFolder,
  raw,
  SAMPLE_TERMINFO,
  termconv,
  terminal,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { soundEntries, trySlips } from "./typing_slips.ts";

const NO_ANSI = raw`
tv|a terminal with codes of its own,
	am, bw, mir, cols#80, it#8, lines#24,
	bel=^G, cbt=\EI, clear=\E*$<50>, cr=\r, cub1=^H, cud1=^V, cuf1=^L,
	cup=\E=%p1%' '%+%c%p2%' '%+%c, cuu1=^K, dch1=\EW, dl1=\ER$<2*>, ed=\Ey,
	home=\E=\s\s, if=/usr/share/tabset/vt100, ind=\n, kbs=^H, kf1=^A@\r, lf1=f1,
	rmacs=\E%%, smacs=\E$, rmso=\EG0, smso=\EG4, civis=\E.0, cnorm=\E.2,
`;

for (const language of ["termcap", "terminfo"]) {
  Deno.test(`no slip in ${language} is repaired to other values that pass`, () => {
    const files = soundEntries(
      Deno.readTextFileSync(SAMPLE_TERMINFO) + NO_ANSI,
      language,
    );
    assert(files.some((text) => text.startsWith("tv|")) && files.length > 1);
    const { wrong, restored } = trySlips(files, language, 31, 900);
    assertEquals(wrong, []);
    assert(restored > 120, `${restored} restored`);
  });

  testWith(["corpus"], `nor is one in real ${language} entries`, () => {
    const database = language === "termcap"
      ? TERMCAP_CORPUS.find((path) => path.includes("freebsd"))
      : TERMINFO_CORPUS;
    const { wrong, restored } = trySlips(
      soundEntries(Deno.readFileSync(database), language),
      language,
      31,
      900,
    );
    console.log(
      `${language}: ${restored} of 900 slips restored, ${wrong.length} wrong`,
    );
    assertEquals(wrong, []);
    assert(restored > 120, `${restored} restored`);
  });
}

const termcap = (fields) => `t|a test:\\\n\t:${fields}:\nb|a base:bw:\n`;
const terminfo = (fields) => `t|a test,\n\t${fields}\nb|a base,\n\tbw,\n`;

Deno.test("what has one reading is repaired", () => {
  for (
    const [file, typed, meant] of [
      [terminfo, raw`el=\E[K. home=\E[H,`, raw`el=\E[K, home=\E[H,`],
      [terminfo, "cols#80; lines#24;", "cols#80, lines#24,"],
      [terminfo, raw`cuu1=\v,`, "cuu1=^K,"],
      [terminfo, "am, USE=b,", "am, use=b,"],
      [termcap, raw`so=\E[7m;se=\E[m`, raw`so=\E[7m:se=\E[m`],
      [termcap, "nd=^S\\\n\tup=^K", "nd=^S:\\\n\t:up=^K"],
      [termcap, "hc,os", "hc:os"],
      [termcap, raw`up=\v:ce=\e[K:kb=^?`, raw`up=^K:ce=\E[K:kb=\177`],
      [termcap, "am:TC=b", "am:tc=b"],
    ]
  ) {
    const result = fix(file(typed));
    assertEquals([result.text, codes(result)], [file(meant), []]);
  }
});

Deno.test("what has two readings stays, with a warning", () => {
  for (
    const typed of [
      terminfo("home=\\E=  \n\tam,"),
      terminfo("am, home=\\E=  "),
      terminfo(raw`kf1=,E[11~,`),
      terminfo(raw`dl1=\EM$<2,>,`),
      terminfo(raw`lf4\f5,`),
      terminfo("kf43^^=,"),
      terminfo(raw`if=/usr/share/tabset\vt100,`),
      terminfo("am, .sc@."),
      termcap("xx=\\\n\t:co#80"),
      termcap("if=/usr/share/tabset:vt100"),
      termcap("is=\\E(0\\\n\t#8\\E(B"),
      termcap("co#80:li#24:\n\t:co#132:li#66"),
    ]
  ) {
    const result = fix(typed);
    assertEquals([result.text, codes(result).length > 0], [typed, true]);
  }
});

Deno.test("a field that lacks its = is not taken for names", () => {
  const { text, entryCount } = fix(
    terminfo("am,\n\tsgr\\E[0%?%p1%p6%|%t;1%;m, bw,"),
  );
  assertEquals(entryCount, 2);
  assertStringIncludes(text, "\n\tsgr");
});

Deno.test("names in the first column start an entry, and a last field keeps its blanks", () => {
  const { terminals } = parse(
    "one|first one,\n\ttsl=^C\\ \n\ntwo|second one,\n\tcols#80,\n",
  );
  assertEquals(terminals.map(({ names }) => names), [["one"], ["two"]]);
  const last = parse("t|a test,\n\thome=\\E=  \n");
  assertEquals([last.terminals[0].strings.home, codes(last)], ["\x1b=  ", [
    "stray-blanks",
  ]]);
});

Deno.test("only the repair that brings a warning is declined, and the user is told why", () => {
  const family = (n) =>
    raw`b${n}|the base:k1=\x1bA:co=80:` + `\na${n}|a child:kh=\\EA:tc=b${n}:\n`;
  const input = [1, 2, 3].map(family).join("") +
    "z|the other:co=80:li24:smso=\\EG4:rmso=\\EG0:\n";
  const { text, diagnostics } = fix(input);
  assertEquals(
    text,
    input.replaceAll("co=", "co#").replace("li24:smso", "li#24:so").replace(
      "rmso",
      "se",
    ),
  );
  assertEquals(diagnostics.map(({ entry }) => entry), ["b1", "b2", "b3"]);
  assertMatch(diagnostics[1].message, /not repaired.* a2: .*same bytes/);
});

Deno.test("following the advice gives the meant entry", () => {
  for (
    const [file, typed, advice, follow, meant] of [
      [
        terminfo,
        raw`hpa=\E[%2dG,`,
        /write (\S+)$/,
        (text) => `hpa=${text},`,
        raw`hpa=\E[%p1%02dG,`,
      ],
      [termcap, "hc,os", /mean (\S+)\?/, String, "hc:os"],
      [
        termcap,
        raw`AL=\E[1L`,
        /write (\w+)$/,
        (name) => raw`${name}=\E[1L`,
        raw`al=\E[1L`,
      ],
      [
        terminfo,
        "home=\\E=  \n",
        /write "(.*?)" if the blanks/,
        String,
        raw`home=\E=\s\s,`,
      ],
    ]
  ) {
    const [{ message }] = check(file(typed)).diagnostics;
    const followed = file(follow(advice.exec(message)[1]));
    assertEquals([diff(followed, file(meant)).equal, codes(check(followed))], [
      true,
      [],
    ], message);
  }
});

Deno.test("advice names only what helps", () => {
  const messageFor = (text) =>
    check(text).diagnostics.find(({ severity }) => severity !== "note").message;
  const twoBases = termcap("tc=a:tc=b") + "a|another:am:\n";
  assertStringIncludes(messageFor(twoBases), "convert -r --to termcap");
  assertEquals(
    codes(check(convert(twoBases, { to: "termcap", resolve: true }).text)),
    [],
  );
  assertStringIncludes(
    messageFor(termcap(raw`vb=\E[?5h$<100>\E[?5l`)),
    "no delay inside a string",
  );
  assertStringIncludes(
    messageFor(terminfo(raw`hpa=\E[%p1%dG%;,`)),
    "remove it, or add the %?",
  );
});

Deno.test("the command says what it did, names the result, and counts as check does", () =>
  inTempFolder(async (at) => {
    const input = raw`t|a test:co=80:li#24:li#25:ce=\e[K:` + "\n";
    const checked = await termconv(["check"], { input });
    assertMatch(
      checked.out,
      /Mistakes +2 in the input; termconv fix repairs 1\n +Misread +1 /,
    );
    const { err } = await termconv(["fix", "-o", `${at}/new`], { input });
    assertStringIncludes(err, 'repaired: t: co: changed "co=80" to "co#80"');
    assertStringIncludes(err, `\n${at}/new:1:22: warning`);
    assertMatch(err, /made 2 repairs[^]*Mistakes +1 left for you\n$/);
  }));

Deno.test("an odd heir does not cost its base a repair", () => {
  const { text } = fix(raw`b+ul|base block, rmul=\x1b[m, smul=\x1b[4m,
good|good heir, am, use=b+ul,
odd|odd heir, sgr0=\x1b[m, sgr=\x1b[0%?%p2%t;1%;m, use=b+ul,
`);
  assertEquals(text.match(/\w+(?==\\x1b)/g), ["sgr"]);
});

Deno.test("a repair's message says what was done", () => {
  const done = (text) => fix(text).fixed[0].message;
  assertEquals(
    done(termcap("tc=b:co#80")),
    'moved "tc=b:" to the end of the entry',
  );
  assertEquals(done(terminfo("cols#80")), 'added "," after "cols#80"');
});

Deno.test("both editors read a string under a termcap code alike", () => {
  const source = "t|a test, am,";
  for (
    const [code, given, name, meant] of [
      ["cl", "50\x1b[H", "clear", "\x1b[H$<50/>"],
      ["cl", "\x1b[H$<50>", "clear", "\x1b[H$<50>"],
      ["ch", "5\x1b[%dG", "hpa", "\x1b[%p1%dG$<5/>"],
      ["ch", "5%p1%d", "hpa", "5%p1%d"],
      ["k1", "50\r", "kf1", "50\r"],
    ]
  ) {
    const changes = { set: { [code]: given }, language: "termcap" };
    const edited = editEntry(parseEntries(source).entries[0], changes);
    assertEquals([
      terminal(edited).strings[name],
      editTerminal(terminal(source), changes).strings[name],
    ], [meant, meant]);
  }
});
