import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import * as database from "../../lib/database/mod.ts";
import * as library from "../../mod.ts";
import { codes, inTempFolder, latin1 } from "../helpers.ts";
import { callsIn, diagnostic, entry, FUNCTIONS, result, t } from "./calls.ts";

const {
  convert,
  editTerminal,
  evaluate,
  expand,
  formatDiagnostic,
  TermconvError,
} = library;
/** Values that have no meaning in place of this one. */
function wrongFor(right) {
  if (typeof right === "boolean") return ["false"];
  if (typeof right === "number") return [true, "nine"];
  if (Array.isArray(right)) return [true, 9, "text", {}, [Symbol.iterator]];
  return typeof right === "object" && !ArrayBuffer.isView(right)
    ? [true, 0.5, "text"]
    : [true, 9];
}

Deno.test("every function refuses each argument and option of a wrong type", () =>
  inTempFolder((directory) => {
    const calls = callsIn(directory);
    assertEquals(
      Object.keys(FUNCTIONS).filter((name) =>
        /^[a-z]/.test(name) && !(name in calls)
      ),
      [],
    );
    const obeyed = [];
    for (const [name, args] of Object.entries(calls)) {
      const attempt = (what, wrongArgs) => {
        try {
          FUNCTIONS[name](...wrongArgs);
        } catch (cause) {
          if (cause.code === "invalid-argument") return;
        }
        obeyed.push(`${name}: ${what}`);
      };
      FUNCTIONS[name](...args);
      args.forEach((right, at) => {
        for (const wrong of wrongFor(right)) {
          attempt(
            `argument ${at} as ${Deno.inspect(wrong)}`,
            args.with(at, wrong),
          );
        }
        if (
          right.constructor !== Object ||
          [t, entry, diagnostic, result].includes(right)
        ) return;
        FUNCTIONS[name](...args.with(at, { ...right, unknownOption: 1 }));
        for (const [option, value] of Object.entries(right)) {
          for (const wrong of wrongFor(value)) {
            attempt(
              `${option} as ${Deno.inspect(wrong)}`,
              args.with(at, { ...right, [option]: wrong }),
            );
          }
        }
      });
    }
    assertEquals(obeyed, []);
  }));

Deno.test("an unknown option is noted, with the name that was likely meant", () =>
  inTempFolder((directory) => {
    const calls = callsIn(directory);
    const notesOf = (name, more) =>
      FUNCTIONS[name](
        ...calls[name].with(-1, { ...calls[name].at(-1), ...more }),
      )
        .diagnostics.filter(({ code }) => code === "unknown-option").map((
          { message },
        ) => message);
    for (
      const name
        of "convert check compile fix diff parse parseEntries translate install"
          .split(" ")
    ) {
      assertEquals(
        [
          notesOf(name, { unset: undefined }).length,
          notesOf(name, { odd: 1 }).length,
        ],
        [0, 1],
        name,
      );
    }
    assertMatch(
      notesOf("convert", { reslove: true })[0],
      /"reslove".*did you mean resolve\?/,
    );
    assertMatch(
      FUNCTIONS.formatAccount(FUNCTIONS.convert("t:am:", { reslove: true })),
      /"reslove"[^]*Unknown +1 option/,
    );
  }));

Deno.test("U+FFFD in a comment does not change how the rest is read", () => {
  assertMatch(
    FUNCTIONS.convert("# café \ufffd\nt|a test:am:\n").text,
    /^# café \ufffd\n/,
  );
});

Deno.test("a refusal names the argument", () => {
  const cases = [
    [
      () => database.install([], "/dir"),
      'options must be an object, not "/dir"',
    ],
    [
      () => library.formatDiagnostics(convert("t:co#x:")),
      "diagnostics must be an array",
    ],
    [() => library.findCapabilities("cup"), "query must be an object"],
    [() => convert("t:am:", { entries: "a" }), "entries must be an array"],
    [() => convert({ name: "a", content: 1 }), "content must be"],
    [() => expand(t, "cup", 5, 10), "args must be an array"],
    [() => expand({ terminal: t }, "cup"), "terminal must be a Terminal"],
    [
      () => library.prepare(t, "cup").writeInto("", 0, [1, 2]),
      "buffer must be",
    ],
    [
      () => library.prepare(t, "cup").writeInto(new Uint8Array(9), 0, [{}, 2]),
      "args must be",
    ],
  ];
  for (const [call, message] of cases) {
    assertThrows(call, TermconvError, message);
  }
});

Deno.test("digits are read as tput reads them, and stay text where text is wanted", () => {
  assertEquals(latin1(expand(t, "cup", ["5", "0x10"])), "\x1b[6;17H");
  assertEquals(latin1(expand(t, "Cs", ["010"])), "010");
  assertEquals(
    latin1(evaluate("%i%d;%d", [5, 10], { language: "termcap" })),
    "6;11",
  );
});

Deno.test("editTerminal takes termcap codes if told to, and junk is reported if not", () => {
  const set = { co: 132, cm: "%d;%d", rs: "R" };
  for (
    const edited of [
      editTerminal(t, { set, language: "termcap" }),
      editTerminal(t, { set }, { language: "termcap" }),
    ]
  ) {
    assertEquals([edited.numbers, edited.strings.cup, edited.strings.rs2], [
      { cols: 132 },
      "%p1%d;%p2%d",
      "R",
    ]);
  }
  assertEquals(
    editTerminal(t, { remove: ["co"], language: "termcap" }).numbers,
    {},
  );
  assertEquals(codes(library.compile(editTerminal(t, { set: { li: 50 } }))), [
    "wrong-language",
  ]);
});

Deno.test("a description survives being passed back, as bytes or as text", () => {
  for (const text of [t.description, library.descriptionOf(t)]) {
    assertEquals(
      library.descriptionOf(editTerminal(t, { description: text })),
      "Télétel",
    );
    assertEquals(
      library.descriptionOf(editTerminal(t, { description: text + " 2" })),
      "Télétel 2",
    );
  }
});

Deno.test("a diagnostic shows its line as it is now, if the bytes have changed", () => {
  const input = new TextEncoder().encode("t:co#x:");
  const before = formatDiagnostic(diagnostic, { input });
  input[0] = "u".charCodeAt(0);
  assertEquals(
    formatDiagnostic(diagnostic, { input }),
    before.replace("| t:", "| u:"),
  );
});
