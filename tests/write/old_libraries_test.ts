import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { displayName } from "../../lib/model/entry.ts";
import { usageOf } from "../../lib/model/capabilities/usage.ts";
import { SYSTEMS } from "../../lib/model/capabilities/systems.ts";
import {
  compile,
  convert,
  evaluate,
  parse,
  parseEntries,
  prepare,
  unescapeString,
} from "../../mod.ts";
import { codes, latin1, raw } from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { MODELS, tparm, tputs } from "./old_library.ts";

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
      return message;
    }
  }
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
      const results = parseEntries(bytes).entries;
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
            const fault = faultOf(model, name, value, result);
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
