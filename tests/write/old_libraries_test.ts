import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { displayName } from "../../lib/model/entry.ts";
import { usageOf } from "../../lib/model/capabilities/usage.ts";
import { SYSTEMS } from "../../lib/model/capabilities/systems.ts";
import {
  compile,
  convert,
  diff,
  evaluate,
  parse,
  parseEntries,
  prepare,
  unescapeString,
} from "../../mod.ts";
import { codes, latin1, raw } from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { MODELS, ticFault, tparm, tputs } from "./old_library.ts";

const NUMBERS = [0, 1, 7, 9, 10, 15, 16, 23, 79, 99, 100, 131, 255, 256, 700];

function argumentsFor(name, value) {
  const { parameters } = prepare({ strings: { [name]: value } }, name);
  const each = (pick) =>
    parameters.map((kind, at) => kind === "text" ? "a label" : pick(at));
  if (name === "sgr") {
    return Array.from(
      { length: 512 },
      (_, bits) => each((at) => bits >> at & 1),
    );
  }
  return NUMBERS.flatMap((
    number,
  ) => [
    each(() => number),
    each((at) => at ? number : 3),
    each((at) => at ? 2 : number),
  ]);
}

/** What the library does wrong with `written`, which stands for `value`. */
function faultOf(model, name, value, written) {
  const isRun = !!usageOf(name + "=").parameters ||
    /%(p\d|[Pg][A-Za-z])/.test(value);
  for (const args of isRun ? argumentsFor(name, value) : [undefined]) {
    const wanted = args ? latin1(evaluate(value, args)) : tputs({}, value);
    try {
      if (
        tputs(model, args ? tparm(model, written, args) : written) !== wanted
      ) return `other bytes for ${args}`;
    } catch ({ message }) {
      // Some arguments make nearly any string print a number past 999, or below 0.
      const isSmall = args.every((one) => !(one < 1 || one > 80));
      if (message !== "garbled number" || isSmall) return message;
    }
  }
}

function faultsAmong(diagnostics) {
  return diagnostics.filter(({ code }) => code !== "vendor-layout")
    .map(({ severity, code }) => `${severity} ${code}`);
}

/** The terminals as source and as compiled files give them, which must agree. */
function written(input, subset) {
  const source = convert(input, { to: "terminfo", subset });
  const { entries, diagnostics } = compile(input, { subset });
  const { layout } = SYSTEMS[subset];
  return [
    [parse(source.bytes).terminals, source.diagnostics],
    [
      parse(entries.map(({ bytes }) => bytes), { layout }).terminals,
      diagnostics,
    ],
  ];
}

Deno.test("each string that a library gets wrong is written so that it sends the same", () => {
  const cases = [
    ["hp", "clear", "^Z$<1/>$<2*/>$<3/*>"],
    ["hp", "cup", raw`\E%p1%02x%p2%2.2X`],
    ["aix", "hpa", "%i%p1%3o;%p1%x"],
    ["aix", "cup", "%p1%2d;%p2%3d"],
    ["aix", "cup", "%p1%4.4d;%p2%5.2d"],
    ["ultrix", "hpa", "%?%p1%{7}%=%ta%eb%;"],
    ["ultrix", "cup", "%?%p1%p2%A%ta%e%p1%p2%O%tb%;"],
    ["ultrix", "hpa", "%z%p1%d"],
    ["svr4", "cup", "%i%p1%d%i%p2%d"],
    ["svr4", "cup", "%?%p1%t%i%;%p1%d%i%p2%d"],
    ["svr4", "hpa", raw`%p1%'\377'%+%d`],
    ["svr4", "cup", "%i%d;%d"],
    ["aix4", "hpa", "%p1%PA%gA%d%gA%d"],
    ["hp", "hpa", raw`\EH%p1%c`],
    ["hp", "hpa", "%i%p1%{2}%+%c"],
    ["aix", "vpa", "^K%c"],
    ["svr4", "rep", "%p2%c%p1%c"],
    ["svr4", "csr", "%p2%p1%c%c"],
    ["svr4", "pfkey", "%p1%c%p2%s"],
    ["svr4", "setf", "%?%p1%ta%eb"],
    ["aix4", "cup", "%?%p1%t%?%p2%ta%eb"],
    ["svr4", "setf", "%p1%Pf%gb%gf%d%d"],
    ["aix4", "hpa", "%?%p1%t%p1%Pa%;%ga%d"],
    ["svr4", "hpa", "%{100}%p1%/%d"],
    ["hp", "cup", "%?%p1%p2%m%ta%eb%;"],
  ];
  for (const [subset, name, spelled] of cases) {
    const value = unescapeString(spelled);
    assert(faultOf(MODELS[subset], name, value, value), spelled);
    for (
      const [[{ strings }], diagnostics] of written(
        `tv|a test, ${name}=${spelled},`,
        subset,
      )
    ) {
      assertEquals(
        faultOf(MODELS[subset], name, value, strings[name]),
        undefined,
        spelled,
      );
      assertEquals(
        diagnostics.filter(({ code }) => code === "text-changed").length,
        1,
        spelled,
      );
    }
  }
});

Deno.test("a string that a library runs rightly is left alone", () => {
  const fields = [
    "hpa=a%p1%{32}%+%c",
    "rep=a%p1%{32}%+%c%p2%c",
    "hpa=%p1%{10}%/%d%p1%'0'%m%d",
    "hpa=%?%p1%t%p1%Pa%ga%d%;",
    `hpa=${"%p1".repeat(9)}%!${"%|".repeat(8)}%d`,
    "cols#999, hpa=%i%p1%d",
    raw`el=a\200, kf1=\200a`,
  ];
  for (const subset of Object.keys(MODELS)) {
    for (const field of fields) {
      const input = `tv|a test, ${field},`;
      for (const [terminals, diagnostics] of written(input, subset)) {
        assertEquals(
          faultsAmong(diagnostics).concat(diff(input, terminals).differences),
          [],
          `${subset} ${field}`,
        );
      }
    }
  }
});

Deno.test("what only some arguments meet, or the library makes good, has a note", () => {
  const cases = [
    ["svr4", "cup", "a%p1%c%p2%c"],
    ["hp", "cuf", "%p1%{40}%-%d"],
    ["ultrix", "cuf", "%p1%{20}%*%d"],
    ["aix", "cuf", "%p1%{11}%*%c"],
  ];
  for (const [subset, name, value] of cases) {
    assert(faultOf(MODELS[subset], name, value, value), value);
    for (
      const [[{ strings }], diagnostics] of written(
        `tv|a test, ${name}=${value},`,
        subset,
      )
    ) {
      assertEquals(evaluate(strings[name], [4, 10]), evaluate(value, [4, 10]));
      assertEquals(
        faultsAmong(diagnostics),
        ["note unportable-parameters"],
        value,
      );
    }
  }
});

Deno.test("what cannot be said is dropped, and what may go wrong has a warning", () => {
  const cases = [
    ["hp", "pln=%p1%d%p2%:-16s", "untranslatable-parameters", false],
    ["aix4", "hpa=%gA%p1%+%d", "untranslatable-parameters", false],
    [
      "ultrix",
      `hpa=${"x".repeat(29)}%p1%d`,
      "untranslatable-parameters",
      false,
    ],
    ["ultrix", `hpa=${"x".repeat(28)}%p1%d`, undefined, true],
    ["hp", `hpa=${"x".repeat(60)}%p1%d`, undefined, true],
    ["hp", "pfkey=%p1%d%p2%s", "unportable-parameters", true],
    ["hp", "xon, el=a$<5/>", "delay-changed", true],
    ["hp", "pb#1200, el=a$<5/>", "delay-changed", true],
    ["svr4", "xon, el=a$<5/>, hpa=%gA%p1%+%02x", undefined, true],
    ["aix", raw`smso=\200^^D`, "untranslatable-parameters", false],
    ["hp", raw`smso=\200^^D`, undefined, true],
    ["hp", "cols#1000, hpa=%i%p1%d", "unportable-parameters", true],
    ["aix", "lines#66, cup=%p1%{16}%*%d;%p2%d", "unportable-parameters", true],
    ["ultrix", "vpa=%p1%{1}%-%d", "unportable-parameters", true],
    ["svr4", "cols#1000, hpa=%i%p1%d", undefined, true],
    [
      "svr4",
      `hpa=${"%p1".repeat(10)}${"%|".repeat(9)}%d`,
      "untranslatable-parameters",
      false,
    ],
    // These fit the stack only until they are rewritten.
    [
      "hp",
      `hpa=${"%p1".repeat(9)}%02x${"%Pa".repeat(8)}`,
      "untranslatable-parameters",
      false,
    ],
    [
      "svr4",
      `hpa=${"%p1".repeat(9)}%c${"%Pa".repeat(8)}`,
      "untranslatable-parameters",
      false,
    ],
  ];
  for (const [subset, fields, code, isKept] of cases) {
    for (
      const [[{ strings }], diagnostics] of written(
        `tv|a test, ${fields},`,
        subset,
      )
    ) {
      assertEquals(
        [codes({ diagnostics })[0], Object.keys(strings).length > 0],
        [code, isKept],
        fields,
      );
    }
  }
  assertMatch(convert("tv:cl=5^Z:", { subset: "aix" }).text, /clear=\^Z\$<5>,/);
});

Deno.test("names are such that the system's tic and setupterm take them", () => {
  const hp = convert("x|tv|a test, am,\ny|another one, am,\n", {
    to: "terminfo",
    subset: "hp",
  });
  assertEquals([hp.text.match(/^\S+\|/gm), new Set(codes(hp))], [[
    "tv|",
    "y-renamed|",
  ], new Set(["invalid-name"])]);
  assertEquals(compile("x|a test, am,", { subset: "hp" }).entries[0].names, [
    "x",
  ]);
  for (const [subset, { header = 513 }] of Object.entries(MODELS)) {
    for (
      const [[{ description }], diagnostics] of written(
        `tv|${"long words ".repeat(12)}, am,`,
        subset,
      )
    ) {
      assertEquals(
        [`tv|${description}`.length < header, codes({ diagnostics }).length],
        [true, +(header === 128)],
        subset,
      );
    }
  }
});

Deno.test("source has nothing that the system's tic would split at or follow", () => {
  const input =
    raw`tv|one\, and use=x, el=a\,b\\\,use=c\\, hpa=%p1%'\,'%^%d, .pause=a,` +
    "\ntw|a/b, am,\n";
  for (const [subset, model] of Object.entries(MODELS)) {
    assert(ticFault(model, input));
    for (
      const style of [{}, {
        breakStrings: true,
        splitConditions: true,
        constants: "quoted",
      }]
    ) {
      const { text } = convert(input, { to: "terminfo", subset, ...style });
      assertEquals(ticFault(model, text), undefined, subset);
      assertEquals(
        parse(text).terminals[0].strings,
        parse(input).terminals[0].strings,
      );
    }
  }
  const [hp, svr4] = ["hp", "svr4"].map((subset) =>
    convert(input, { to: "terminfo", subset })
  );
  assertEquals([hp.text.match(/^t.*/gm), faultsAmong(hp.diagnostics)], [
    ["tv|one; and use x,", "tw|a/b terminal,"],
    ["note text-changed", "note text-changed"],
  ]);
  assertEquals([svr4.text.match(/^t.*/gm), svr4.diagnostics], [[
    raw`tv|one\, and use=x,`,
    "tw|a/b,",
  ], []]);
});

Deno.test("a line that SVR4's tic would split has a warning", () => {
  // A tab, el= and a comma take five bytes.
  for (const [size, expected] of [[1018, []], [1019, ["unportable-length"]]]) {
    const result = convert(`tv|a test, el=${"a".repeat(size)},`, {
      to: "terminfo",
      subset: "svr4",
    });
    assertEquals([codes(result), !!ticFault(MODELS.svr4, result.text)], [
      expected,
      size > 1018,
    ]);
  }
});

Deno.test("an entry that setupterm cannot load is reported", () => {
  const entry = (size) => `tv|a test, el=${"a".repeat(size)},`;
  for (const subset of ["svr4", "aix4"]) {
    const room = 4095 - compile(entry(0), { subset }).entries[0].bytes.length;
    const compiled = (size) => compile(entry(size), { subset });
    const source = (size) =>
      convert(entry(size), { to: "terminfo", subset, breakStrings: true });
    assertEquals(compiled(room).entries[0].bytes.length, 4095);
    assertEquals(faultsAmong(compiled(room + 1).diagnostics), [
      "error too-large",
    ]);
    // The vendor's tic stores the names a second time.
    const left = room - "tv|a test\0".length;
    assertEquals([codes(source(left)), codes(source(left + 1))], [[], [
      "too-large",
    ]]);
  }
  for (const [size, kept] of [[2045, ["colf0", "el"]], [2046, ["el"]]]) {
    for (
      const [[{ strings }], diagnostics] of written(
        entry(size) + " colf0=b,",
        "aix",
      )
    ) {
      assertEquals(Object.keys(strings).sort(), kept);
      assertEquals(
        codes({ diagnostics }).includes("dropped-to-fit"),
        size > 2045,
      );
    }
  }
});

/** The ANSI number of each of setf's first 16 colours. */
const ANSI_COLORS = [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];

/** Checks the setters that `result` has and `original` lacks, and says how many there are. */
function checkDerivedColors(original, result) {
  return [["setf", "setaf"], ["setb", "setab"]].filter(([other, ansi]) => {
    const [derived, source] = [result.strings[other], original.strings[ansi]];
    if (!derived || original.strings[other]) return false;
    for (let color = 0; color < (result.numbers.colors ?? 8); color++) {
      const sent = tputs(MODELS.aix4, tparm(MODELS.aix4, derived, [color]));
      const wanted = latin1(evaluate(source, [ANSI_COLORS[color] ?? color]));
      if (sent !== wanted) {
        assertEquals(sent, wanted, `${original.names[0]} ${other} ${color}`);
      }
    }
    return true;
  }).length;
}

Deno.test("AIX 4 gets setf and setb that send each colour as setaf and setab do", () => {
  const setters = [
    raw`\E[3%p1%dm`,
    raw`\E[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m`,
    raw`\Er%i%p1%d;`,
    raw`\E[3%dm`,
    "a%p1%c",
    "%p1%Pz%%p1%gz%d%p1%02x",
    "%?%p1%ta%eb",
  ];
  for (const setter of setters) {
    const input =
      `tv|a test, colors#256, setaf=${setter}, setab=b${setter}, setf@,`;
    for (const [[result], diagnostics] of written(input, "aix4")) {
      assertEquals(
        checkDerivedColors(parse(input).terminals[0], result),
        2,
        setter,
      );
      assertEquals(
        diagnostics.filter(({ code }) => code === "derived-capability").map((
          { capability },
        ) => capability),
        ["setf", "setb"],
      );
    }
  }
  const stringsFor = (fields, subset) =>
    parse(`tv|a test, ${fields},`, { subset }).terminals[0].strings;
  assertEquals(stringsFor("setaf=%p1%d, setf=own%p1%d", "aix4"), {
    setf: "own%p1%d",
  });
  assertEquals(stringsFor("setaf=%p1%d", "svr4"), { setaf: "%p1%d" });
  // Here the one colour has two numbers, so none is derived.
  assertEquals(stringsFor("setaf=%p1%d%i%p1%d", "aix4"), {});
});

testWith(
  ["corpus"],
  "aix4: each entry of terminfo.src with only setaf gets a setf for every colour",
  () => {
    const input = Deno.readFileSync(TERMINFO_CORPUS);
    const results =
      parse(convert(input, { to: "terminfo", subset: "aix4" }).bytes).terminals;
    const seen = new Set();
    let entries = 0;
    parse(input).terminals.forEach((original, at) => {
      const { setaf, setab, setf, setb } = original.strings;
      const lacking = +(!!setaf && !setf) + +(!!setab && !setb);
      const id = JSON.stringify([
        setaf,
        setab,
        setf,
        setb,
        original.numbers.colors,
      ]);
      entries += Math.sign(lacking);
      if (seen.has(id)) return;
      seen.add(id);
      assertEquals(
        checkDerivedColors(original, results[at]),
        lacking,
        original.names[0],
      );
    });
    console.log(`aix4: setf or setb is derived in ${entries} entries`);
    assert(entries > 0);
  },
);

Deno.test("the older AIX keeps all that its table has, under its own names", () => {
  const strings = { kend: "a", khlp: "b", kcbt: "c", kslt: "d", s1ds: "e" };
  const input = { names: ["tv"], strings };
  assertMatch(
    convert(input, { to: "terminfo", subset: "aix" }).text,
    /kbtab=c, kend=a, khlp=b, ksel=d, font1=e,/,
  );
  for (const [[terminal], diagnostics] of written(input, "aix")) {
    assertEquals([terminal.strings, codes({ diagnostics })], [strings, []]);
  }
});

for (const [subset, model] of Object.entries(MODELS)) {
  testWith(
    ["corpus"],
    `${subset}: every string of terminfo.src is sent as ncurses sends it, or has a warning`,
    () => {
      const input = Deno.readFileSync(TERMINFO_CORPUS);
      const { bytes, text, diagnostics } = convert(input, {
        to: "terminfo",
        subset,
      });
      assertNotMatch(text, /^[^#\n]*\buse=/m);
      assertEquals(ticFault(model, text), undefined);
      const results = parseEntries(bytes).entries;
      const noted = new Set(
        diagnostics.filter(({ code, severity }) =>
          code === "unportable-parameters" && severity === "note"
        )
          .map(({ entry, capability }) => `${entry} ${capability}`),
      );
      const warned = new Set(
        diagnostics.filter(({ severity }) => severity !== "note").map((
          { entry, capability },
        ) => `${entry} ${capability}`),
      );
      const faults = new Map();
      let wrongBefore = 0;
      parse(input).terminals.forEach((terminal, at) => {
        const { names, description = "", fields } = results[at];
        assert(!([...names, description].join("|").length >= model.header));
        const strings = new Map(
          fields.map((
            { name, value, commentedOut },
          ) => [commentedOut || name, value]),
        );
        const stored = fields.filter(({ value }) => typeof value === "string");
        assert(
          !(stored.map(({ value }) => value + "\0").join("").length >
            model.table),
        );
        for (const [name, value] of Object.entries(terminal.strings)) {
          if (
            !value || !usageOf(name + "=").isSent || name.startsWith("OT")
          ) continue;
          const [result, id] = [
            strings.get(name),
            `${displayName(terminal)} ${name}`,
          ];
          // A string that is kept must be right, even where a warning tells of its delay.
          if (result === undefined) assert(warned.has(id), id);
          else if (!faults.has(name + value)) {
            // A note excuses only the quirk that it can be about.
            const excused = name === "cup"
              ? { shifts: false }
              : { leadingNul: true };
            const fault = faultOf(
              noted.has(id) ? { ...model, ...excused } : model,
              name,
              value,
              result,
            );
            faults.set(name + value, fault && `${id}: ${fault}`);
            wrongBefore += Number(
              result !== value && !!faultOf(model, name, value, value),
            );
          }
        }
      });
      console.log(
        `${subset}: ${faults.size} distinct strings kept, of which ${wrongBefore} were wrong as they stood`,
      );
      assert(wrongBefore > 0);
      assertEquals([...faults.values()].filter(Boolean), []);
    },
  );
}

Deno.test("a rewrite of a string that takes no arguments is a warning, since programs send it as it stands", () => {
  const severityFor = (field) =>
    convert(`t|a test, ${field},`, { to: "terminfo", subset: "hp" }).diagnostics
      .find(({ code }) => code === "text-changed").severity;
  assertEquals([severityFor("uc=a%p1%c"), severityFor("hpa=a%p1%c")], [
    "warning",
    "note",
  ]);
});
