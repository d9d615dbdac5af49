import { assert, assertEquals } from "@std/assert";
import { fc } from "./fast_check.ts";
import { parseTermcap } from "../../lib/termcap/parse.ts";
import {
  check,
  convert,
  decode,
  diff,
  encode,
  evaluate,
  findCapabilities,
  parse,
} from "../../mod.ts";
import { codes, latin1 } from "../helpers.ts";
import {
  bytes,
  databases,
  octal,
  SETTINGS,
  termcapPrograms,
  terminals,
  terminfoPrograms,
} from "./arbitraries.ts";

const holds = (...parts) => fc.assert(fc.property(...parts), SETTINGS);
const widths = fc.constantFrom(1, 40, Infinity);
const ARGUMENTS = [[0, 0], [1, 2], [9, 10], [23, 79], [32, 31], [97, 201], [
  300,
  1500,
]];

function termcapValues(text) {
  const [{ fields }] = parseTermcap(text, undefined, []).entries;
  return Object.fromEntries(fields.map(({ key, value }) => [key, value]));
}

Deno.test("terminfo source reads back as it was written", () => {
  holds(terminals, widths, (terminal, width) => {
    assertEquals(
      parse(convert(terminal, { to: "terminfo", width }).bytes).terminals,
      [terminal],
    );
  });
});

Deno.test("a compiled entry reads back as it was written", () => {
  holds(
    terminals,
    (terminal) => assertEquals(decode(encode(terminal)), terminal),
  );
});

Deno.test("termcap source reads back as it was written", () => {
  const code = fc.constantFrom(
    ...findCapabilities({ type: "string" }).map(({ termcap }) => termcap + "="),
  );
  holds(
    fc.dictionary(code, bytes, { noNullPrototype: true, minKeys: 1 }),
    widths,
    (values, width) => {
      const source = `t:${
        Object.entries(values).map(([key, value]) => key + octal(value)).join(
          ":",
        )
      }:`;
      const result = convert(source, {
        from: "termcap",
        to: "termcap",
        limit: Infinity,
        width,
      });
      assertEquals(termcapValues(result.text), values);
      assert(
        !codes(check(result.text, { from: "termcap" })).includes(
          "unportable-escape",
        ),
      );
    },
  );
});

Deno.test("a termcap string sends the same bytes as terminfo", () => {
  holds(termcapPrograms, (program) => {
    const { terminals: [{ strings }], diagnostics } = parse(
      `t:cm=${octal(program)}:`,
    );
    if (strings.cup === null) {
      return assert(diagnostics.some(({ capability }) => capability === "cm"));
    }
    for (const args of ARGUMENTS) {
      assertEquals(
        evaluate(strings.cup, args),
        evaluate(program, args, { notation: "termcap" }),
      );
    }
  });
});

Deno.test("a terminfo string sends the same bytes as termcap, or its loss is reported", () => {
  let translated = 0;
  holds(terminfoPrograms, (cup) => {
    const result = convert({
      names: ["t"],
      booleans: {},
      numbers: {},
      strings: { cup },
    });
    const cm = termcapValues(result.text)["cm="];
    if (cm === undefined) {
      // Some of these strings also ignore an argument, which is a mistake of its own.
      return assertEquals(
        codes(result).filter((code) => code !== "argument-count"),
        ["untranslatable-parameters"],
      );
    }
    translated++;
    for (const args of ARGUMENTS) {
      assertEquals(
        latin1(evaluate(cm, args, { notation: "termcap" })),
        latin1(evaluate(cup, args)),
      );
    }
  });
  assert(translated > SETTINGS.numRuns / 10);
});

Deno.test("whatever changes in any terminal is reported", () => {
  holds(terminals, (terminal) => {
    const { bytes, diagnostics } = convert(terminal, { limit: Infinity });
    const told = diagnostics.map(({ capability }) => capability);
    const untold = diff(terminal, bytes).differences.filter(({ capability }) =>
      !told.includes(capability)
    );
    assertEquals(untold, []);
  });
});

Deno.test("fitted entries fit, and inherit nothing that they should not", () => {
  holds(databases, fc.integer({ min: 20, max: 250 }), (source, limit) => {
    const { text, diagnostics } = convert(source, { limit });
    const checked = check(text, { limit });
    assertEquals(checked.entries.filter(({ fits }) => !fits), []);
    const told = diagnostics.map(({ entry, capability }) =>
      `${entry} ${capability}`
    );
    const { differences, onlyInFirst } = diff(source, text);
    const wrong = differences.filter(({ entry, capability, second }) =>
      second !== null || !told.includes(`${entry} ${capability}`)
    );
    assertEquals([wrong, onlyInFirst], [[], []]);
    assertEquals(
      diff(text, convert(text, { from: "termcap" }).text).differences,
      [],
    );
  });
});
