import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  check,
  compile,
  convert,
  descriptionOf,
  diff,
  editEntry,
  editTerminal,
  escapeString,
  formatTerminal,
  numberOf,
  parse,
  parseEntries,
  relativeEntry,
  TermconvError,
  translate,
  unescapeString,
} from "../../mod.ts";
import {
  codes,
  raw,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
  terminal,
} from "../helpers.ts";

const refused = (action) =>
  assertEquals(assertThrows(action, TermconvError).code, "invalid-argument");

Deno.test("entries come as they are written", () => {
  const content =
    "# Above.\nt|u|a test:am:.so=\\E:co@:tc=a:cm=5%d:tc=b:\n# Below.\n";
  assertEquals(parseEntries({ name: "f", content }).entries, [{
    language: "termcap",
    names: ["t", "u"],
    description: "a test",
    fields: [
      { name: "am", value: true, line: 2, column: 12 },
      { name: "so", value: "\x1b", commentedOut: true, line: 2, column: 15 },
      { name: "co", value: null, line: 2, column: 22 },
      { name: "cm", value: "5%d", afterBases: 1, line: 2, column: 31 },
    ],
    bases: ["a", "b"],
    comments: "# Above.\n",
    closingComments: "# Below.\n",
    layout: {
      text: content.replace("# Below.\n", ""),
      index: 0,
      lineEnd: "\n",
      head: "",
      tail: "# Below.\n",
    },
    file: "f",
    line: 2,
    column: 1,
  }]);
});

Deno.test("every job gives for entries, even through JSON, what it gives for their text", () => {
  const middle = "t:co#1:tc=a:li#1:am:\na:co#2:li#2:\n# The end.\n";
  for (
    const text of [
      middle,
      ...[SAMPLE_TERMCAP, SAMPLE_TERMINFO].map((path) =>
        Deno.readTextFileSync(path)
      ),
    ]
  ) {
    const entries = JSON.parse(JSON.stringify(parseEntries(text).entries));
    // A fix is a change to a text, which entries do not have.
    const assertAlike = (job) => {
      // The account counts the fixes too.
      const { diagnostics, account: _, ...rest } = job(text);
      const { account: _other, ...fromEntries } = job(entries);
      assertEquals(fromEntries, {
        ...rest,
        diagnostics: diagnostics.map(({ fix: _, ...one }) => one),
      });
    };
    for (const to of ["termcap", "terminfo"]) {
      assertAlike((input) => convert(input, { to }));
    }
    [compile, parse].forEach(assertAlike);
    assertEquals([diff(entries, text).equal, codes(check(entries))], [
      true,
      codes(check(text)),
    ]);
  }
  assertEquals(
    check(parseEntries(middle).entries).entries,
    check(middle).entries,
  );
});

Deno.test("a changed entry is checked, and its text stays text", () => {
  const entry = { language: "termcap", names: ["t"], fields: [], bases: [] };
  const written = (changes) =>
    convert({ ...entry, ...changes }, { to: "termcap", width: Infinity }).text;
  assertEquals(
    written({
      comments: "one\nx:am:",
      fields: [{ name: "is", value: ":\n\0" }],
      bases: ["a:b"],
    }),
    "# one\n# x:am:\nt:is=\\072\\n\\200:tc=a\\072b:\n",
  );
  for (const name of ["a:", "tc", "", "a\nb", ".a"]) {
    refused(() => written({ fields: [{ name, value: "x" }] }));
  }
  for (const value of [-1, 1.5, false, "→"]) {
    refused(() => written({ fields: [{ name: "co", value }] }));
  }
  refused(() =>
    written({ language: "terminfo", fields: [{ name: "cols", value: "x" }] })
  );
  refused(() => written({ language: "other" }));
  refused(() => written({ comments: "\u010a" }));
});

Deno.test("one string is translated, with nothing added", () => {
  const toTermcap = (text, capability, options = {}) => {
    const result = translate(text, { capability, to: "termcap", ...options });
    return [result.ok, result.capability, result.text, ...codes(result)];
  };
  assertEquals(
    translate(raw`5\E[%i%d;%dH`, { capability: "cm", to: "terminfo" }),
    {
      ok: true,
      capability: "cup",
      text: raw`\E[%i%p1%d;%p2%dH$<5/>`,
      diagnostics: [],
    },
  );
  assertEquals(
    translate("5a", { capability: "k1", to: "terminfo" }).text,
    "5a",
  );
  assertEquals(toTermcap("^H:", "cursor_left"), [true, "le", raw`^H\072`]);
  assertEquals(toTermcap("%p1%d%p1%d", "hpa"), [
    false,
    "ch",
    undefined,
    "untranslatable-parameters",
  ]);
  assertEquals(toTermcap("a", "Smulx"), [
    false,
    "Smulx",
    undefined,
    "no-equivalent",
  ]);
  const setaf = raw`\E[%?%p1%{8}%<%t3%p1%d%e38;5;%p1%d%;m`;
  assertEquals(toTermcap(setaf, "setaf"), [
    true,
    "AF",
    raw`\E[38;5;%dm`,
    "color-generalized",
  ]);
  assertEquals(toTermcap(setaf, "setaf", { colors: 8 }), [
    true,
    "AF",
    raw`\E[3%dm`,
  ]);
  for (const name of ["cols", "use", "a,b"]) {
    refused(() => toTermcap("a", name));
  }
});

Deno.test("every byte is escaped and unescaped in both languages", () => {
  const bytes = String.fromCharCode(
    ...Array.from({ length: 255 }, (_, at) => at + 1),
  );
  for (const language of ["termcap", "terminfo"]) {
    const text = escapeString(bytes, { language });
    assertMatch(text, /^[ -~]+$/);
    assertEquals(unescapeString(text, { language }), bytes);
  }
  refused(() => escapeString("→"));
});

Deno.test("a terminal is edited as a copy", () => {
  const before = terminal("t, am, XT, Zz, cols#80, bel=a,");
  const after = editTerminal(before, {
    set: { columns: 132, Zz: "\0", bw: true },
    remove: ["am"],
    cancel: ["bel", "XT"],
    description: "caf→",
  });
  assertEquals([after.booleans, after.numbers, after.strings], [
    { XT: null, bw: true },
    { cols: 132 },
    { bel: null, Zz: "\x80" },
  ]);
  assertEquals([descriptionOf(after), before], [
    "caf→",
    terminal("t, am, XT, Zz, cols#80, bel=a,"),
  ]);
  assertEquals(
    formatTerminal(after, { width: Infinity }).text,
    "t|caf→,bw,XT@,cols#132,bel@,Zz=\\200,\n",
  );
  refused(() => editTerminal(before, { set: { cols: "80" } }));
});

Deno.test("values by name may come in a Map, and no other collection passes for empty", () => {
  const [entry] = parseEntries("t:co#80:").entries;
  const set = new Map([["cols", 132], ["am", true]]);
  assertEquals(editEntry(entry, { set }).fields, [
    { name: "co", value: 132 },
    { name: "am", value: true },
  ]);
  assertEquals(
    editTerminal(terminal("t, cols#80,"), { set }),
    terminal("t, am, cols#132,"),
  );
  assertEquals(numberOf({ ...terminal("t, am,"), numbers: set }, "cols"), 132);
  for (
    const wrong of [new Set(["am"]), new Map([["am", true]]).entries(), ["am"]]
  ) {
    refused(() => editEntry(entry, { set: wrong }));
    refused(() => editTerminal(terminal("t, am,"), { set: wrong }));
  }
});

Deno.test("a relative entry cancels what only its bases have", () => {
  const [mine, base] =
    parse("mine, am, cols#1,\nbase, am, bw, cols#2,").terminals;
  const { text } = convert(relativeEntry(mine, [base]), {
    to: "terminfo",
    width: Infinity,
    findBase: () => base,
  });
  assertEquals(text, "mine,bw@,cols#1,use=base,\n");
});

Deno.test("a path in place of content is not ok, and says to read the file", () => {
  for (const path of ["/etc/termcap", "terminfo.src", "C:\\etc\\termcap"]) {
    const results = [
      check(path),
      convert(path, { from: "terminfo" }),
      compile(path),
      parse(path),
      parseEntries(path),
      diff(path, "t:am:"),
    ];
    for (const { ok, diagnostics } of results) {
      assertEquals(ok, false);
      assertMatch(diagnostics[0].message, /read the file first/);
    }
  }
  assertThrows(
    () => check(new URL("file:///etc/termcap")),
    TermconvError,
    "read the file first",
  );
  assertEquals([
    check("t:am:").ok,
    check("t:am:", { limit: 2 }).ok,
    convert("t, Smulx=a,").ok,
  ], [true, false, true]);
});

Deno.test("sorting by termcap code keeps both strings that share one", () => {
  const { text } = convert("t, smglr=b, smgl=a, bel=c,", {
    to: "terminfo",
    sortBy: "termcap",
    width: Infinity,
  });
  assertEquals(text, "t,smgl=a,smglr=b,bel=c,\n");
});
