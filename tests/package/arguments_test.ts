import { assertEquals, assertThrows } from "@std/assert";
import * as database from "../../lib/database/mod.ts";
import * as library from "../../mod.ts";
import { codes, inTempFolder, latin1, raw, terminal } from "../helpers.ts";

const {
  convert,
  decode,
  editTerminal,
  encode,
  evaluate,
  expand,
  formatDiagnostic,
  TermconvError,
} = library;
const FUNCTIONS = { ...library, ...database };
const t = terminal(raw`t|Télétel, cols#80, cup=\E[%i%p1%d;%p2%dH, Cs=%p1%s,`);
const [entry] = library.parseEntries("t:am:").entries;
const [diagnostic] = convert("t:co#x:").diagnostics;

const READ = {
  from: "termcap",
  entries: ["t"],
  findBase() {},
  derive: true,
  extensions: true,
  subset: "bsd",
};
const SEND = {
  language: "terminfo",
  baudRate: 1,
  lines: 1,
  onPause() {},
  variables: {},
};
const SEARCH = {
  env: {},
  systemFolders: [],
  systemTermcaps: [],
  builtIn: true,
  order: "ncurses",
};
const CHANGES = {
  set: {},
  remove: ["am"],
  cancel: ["am"],
  names: ["t"],
  description: "a",
  language: "termcap",
};

/** One right call of each function, with a value for its options. */
const callsIn = (directory) => ({
  convert: ["t:am:", {
    ...READ,
    to: "termcap",
    resolve: true,
    limit: 99,
    keep: ["am"],
    width: 9,
    keepLayout: false,
    comments: true,
    longNames: true,
  }],
  check: ["t:am:", { ...READ, limit: 99, ignore: ["wrong-type"] }],
  compile: ["t:am:", { ...READ, legacy: true, commentedOut: true }],
  parse: ["t:am:", READ],
  parseEntries: ["t:am:", { from: "termcap" }],
  diff: ["t:am:", "t:am:", { findBase() {}, subset: "bsd" }],
  translate: ["a", { capability: "cl", to: "terminfo", colors: 8 }],
  editEntry: [entry, CHANGES],
  editTerminal: [t, CHANGES, { language: "termcap" }],
  relativeEntry: [t, [t]],
  descriptionOf: [t],
  formatTerminal: [t, { width: 9 }],
  formatDiagnostic: [diagnostic, { input: "t:co#x:" }],
  formatDiagnostics: [[diagnostic], { input: "t:co#x:", all: true }],
  findCapabilities: [{
    terminfo: "cup",
    termcap: "cm",
    longName: "a",
    type: "string",
  }],
  decode: [encode(t), { layout: "ncurses" }],
  encode: [t],
  encodeText: [t, { to: "hex" }],
  escapeString: ["a", { language: "termcap" }],
  unescapeString: ["a", { language: "termcap" }],
  evaluate: ["a", [1], { language: "termcap", variables: {} }],
  expand: [t, "cup", [1, 2], SEND],
  prepare: [t, "cup", SEND],
  flagOf: [t, "am", { language: "termcap" }],
  numberOf: [t, "co", { language: "termcap" }],
  stringOf: [t, "cm", { language: "termcap" }],
  colorSequence: [t, 1, { background: true, nearest: true, baudRate: 1 }],
  matchKey: [t, new Uint8Array(1)],
  lineDrawing: [t, { utf8: true }],
  initSequence: [t, { columns: 9, baudRate: 1 }],
  resetSequence: [t, { columns: 9, onPause() {} }],
  withCommandCharacter: [t, "a"],
  install: [library.compile("t:am:").entries, { directory, env: {} }],
  readFolder: [directory],
  loadTerminal: ["dumb", SEARCH],
  loadCompiled: ["dumb", SEARCH],
  listTerminals: [SEARCH],
  listTerminalNames: [SEARCH],
  searchPath: [SEARCH],
  baseFinder: [SEARCH],
});

/** Values that no argument of this one's type may have. */
function wrongFor(right) {
  const wrong = [
    typeof right === "boolean" ? "yes" : true,
    typeof right === "number" ? "9" : 9,
    null,
  ];
  if (Array.isArray(right)) return [...wrong, "text", {}, [null]];
  return typeof right === "object" && !ArrayBuffer.isView(right)
    ? [...wrong, "text"]
    : wrong;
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
          attempt(`argument ${at} as ${wrong}`, args.with(at, wrong));
        }
        if (
          right.constructor !== Object || [t, entry, diagnostic].includes(right)
        ) return;
        FUNCTIONS[name](...args.with(at, { ...right, unknownOption: 1 }));
        for (const [option, value] of Object.entries(right)) {
          for (const wrong of wrongFor(value)) {
            attempt(
              `${option} as ${wrong}`,
              args.with(at, { ...right, [option]: wrong }),
            );
          }
        }
      });
    }
    assertEquals(obeyed, []);
  }));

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
      () => library.prepare(t, "cup").writeInto([], 0, [1, 2]),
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

Deno.test("functions that have gained options still serve as an array's callback", () => {
  assertEquals([encode(t)].map(decode), [t]);
  assertEquals([t].map(library.lineDrawing), [library.lineDrawing(t)]);
  assertEquals([{ set: { cols: 1 } }].reduce(editTerminal, t).numbers, {
    cols: 1,
  });
  assertEquals([diagnostic].map(formatDiagnostic), [
    formatDiagnostic(diagnostic),
  ]);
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
  assertEquals(codes(library.compile(editTerminal(t, { set: { co: 132 } }))), [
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
